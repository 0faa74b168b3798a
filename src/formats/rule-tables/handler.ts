/** Tables with a rule in each row: CSV, TSV and workbooks. */
import { parse } from "../../language/parser";
import type { Handler } from "../handlers";

/** How much of a text is enough to see how it starts. */
const START_LENGTH = 10_000;

export const handler: Handler = {
  /** A text that starts with a rule is spared the loading of the CSV library. */
  async claimsText({ text }) {
    const [first] = parse(text.slice(0, START_LENGTH)).statements;
    const startsWithRule =
      first &&
      first.kind !== "broken" &&
      first.expression.kind !== "name" &&
      first.expression.kind !== "text";
    return !startsWithRule && (await import("./separator")).startsWithHeader(text);
  },
  readText: async (file, options) => (await import("./reader")).readDelimitedRules(file, options),
  readWorkbook: async (workbook, options) => (await import("./reader")).readWorkbookRules(workbook, options),
  async write(text, { layout }, format) {
    const { writeDelimitedRules, writeWorkbookRules } = await import("./writer");
    if (format === "xlsx") return writeWorkbookRules(text, layout);
    return writeDelimitedRules(
      text,
      format === "tsv" ? "\t" : (layout?.separator?.replace("\t", ",") ?? ","),
      layout,
    );
  },
};
