import type { Codebook } from "../../analysis/codebook/codebook";
import { present } from "../../common/collections";

/** From the header of a table of records. */
export const codebookOfNames = (source: string, names: string[]): Codebook => ({
  source,
  variables: present([...new Set(names.map((name) => name.trim()))]).map((name) => ({ name })),
});
