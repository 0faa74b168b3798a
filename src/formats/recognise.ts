/** Tells what a text file holds: by the user's choice, else by its name, else by its content. */
import { parse } from "../language/parser";
import { styleOf } from "../language/style";
import { banffTraits } from "./banff/text-reader";
import { withUnixLineEnds } from "./decoding";
import { FileError } from "./file-error";
import { formatOfName, type ReadOptions } from "./formats";
import { checkLength } from "./limits";
import { hasBlocks } from "./validate/blocks";
import { isScript } from "./validate/script";

/** Finer than a format, since validate's files and Banff's come in several shapes, each with its own reader. */
export type Shape = "rules" | "r-text" | "r-script" | "blocks" | "yaml" | "table" | "banff" | "xml";

interface Recognised {
  shape: Shape;
  /** Where another reading would give the rules another meaning. */
  doubts?: string[];
}

/** How much of a text is enough to see how it starts. */
const START_LENGTH = 10_000;

const XML_START = /^\s*<[?!\p{L}]/u;

const FAIL_AS_NAME =
  "Here fail: is read as the name of a rule that must hold. In Banff it means the opposite; for that, read the file as Banff.";

export async function recognise(fileName: string, text: string, options: ReadOptions): Promise<Recognised> {
  if (XML_START.test(text.slice(0, START_LENGTH))) return { shape: "xml" };
  const format = options.format ?? formatOfName(fileName);
  if (format === "lp") throw new FileError("LP files are written for other solvers, and can't be read back.");
  if (format === "xlsx")
    throw new FileError("This is not a workbook. If it is a table saved as text, read it as CSV.");
  if (format === "csv" || format === "tsv" || (!options.format && asksForTable(options)))
    return { shape: "table" };
  checkLength(text.length);
  if (format === "rules" || format === "banff" || format === "yaml") return { shape: format };
  if (hasBlocks(withUnixLineEnds(text))) return { shape: "blocks" };
  if (isScript(text)) return { shape: "r-script" };
  if (options.format) return { shape: "r-text" };
  return (await startsLikeTable(text)) ? { shape: "table" } : recogniseRules(text);
}

const asksForTable = ({ separator, headerRow, columns }: ReadOptions) =>
  [separator, headerRow, columns?.rule].some((choice) => choice !== undefined);

/** A text that starts with a rule is spared the loading of the CSV library. */
async function startsLikeTable(text: string): Promise<boolean> {
  const [first] = parse(text.slice(0, START_LENGTH)).statements;
  const startsWithRule =
    first && first.kind !== "broken" && first.expression.kind !== "name" && first.expression.kind !== "text";
  return !startsWithRule && (await import("./rule-tables/separator")).startsWithHeader(text);
}

/** Banff's edits mean something else than the same text in R, so only what is certainly Banff is read as such. */
function recogniseRules(text: string): Recognised {
  const banff = banffTraits(text);
  if (banff.isCertain) return { shape: "banff" };
  const { statements } = parse(text);
  const isOurs = statements.some(
    ({ kind, name, source }) => kind === "rule" && (name !== undefined || styleOf(source).inWords),
  );
  const shape = isOurs ? "rules" : "r-text";
  if (statements.some(({ name }) => name?.toLowerCase() === "fail")) return { shape, doubts: [FAIL_AS_NAME] };
  if (!banff.isValid) return { shape };
  const meaning = `${banff.isRelaxed ? "reads < as <=, " : ""}ignores letter case and by default takes every variable as non-negative`;
  const doubt = `These may be Banff edits, but are read as they stand. Banff ${meaning}. For that, read the file as Banff.`;
  return { shape, doubts: [doubt] };
}
