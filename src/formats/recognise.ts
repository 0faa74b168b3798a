/** Tells the format of a file: by the user's choice, else by its name, else by its content. */
import { parse } from "../language/parser";
import { styleOf } from "../language/style";
import { banffTraits } from "./banff/text-reader";
import { isXml } from "./banff/handler";
import { FileError } from "./file-error";
import { type Format, FORMAT_NAMES, formatOfName, isWorkbook, type ReadOptions } from "./formats";
import { type Handler, handlerOf, type Workbook } from "./handlers";
import { checkLength } from "./limits";
import type { TextFile } from "./text-file";

interface Recognised {
  format: Format;
  /** Where another reading would give the rules another meaning. */
  doubts?: string[];
}

const FAIL_AS_NAME =
  "Here fail: is read as the name of a rule that must hold. In Banff it means the opposite; for that, read the file as Banff.";

async function firstToClaim(claims: (handler: Handler) => unknown): Promise<Format | undefined> {
  for (const format of FORMAT_NAMES) if (await claims(handlerOf(format))) return format;
  return undefined;
}

export async function recogniseWorkbook(workbook: Workbook, { format }: ReadOptions): Promise<Format> {
  if (format && handlerOf(format).readWorkbook) return format;
  return (await firstToClaim(({ claimsWorkbook }) => claimsWorkbook?.(workbook))) ?? "xlsx";
}

export async function recogniseText(file: TextFile, options: ReadOptions): Promise<Recognised> {
  if (isXml(file.text)) return { format: "banff" };
  const named = options.format ?? formatOfName(file.name);
  if (named && isWorkbook(named))
    throw new FileError("This is not a workbook. If it is a table saved as text, read it as CSV.");
  if (named === "csv" || named === "tsv" || (!options.format && asksForTable(options)))
    return { format: "csv" };
  checkLength(file.decoded.text.length);
  // The extensions .R and .txt are given to all kinds of text.
  if (named && (options.format || named !== "validate")) return { format: named };
  const format = await firstToClaim(({ claimsText }) => claimsText?.(file));
  return format ? { format } : recogniseRules(file.text);
}

const asksForTable = ({ separator, headerRow, columns }: ReadOptions) =>
  [separator, headerRow, columns?.rule].some((choice) => choice !== undefined);

/** Plain rules are ours if they have names or plain words, and R's otherwise. Banff's mean something else, so that is never a guess. */
function recogniseRules(text: string): Recognised {
  const { statements } = parse(text);
  const isOurs = statements.some(
    ({ kind, name, source }) => kind === "rule" && (name !== undefined || styleOf(source).inWords),
  );
  const format = isOurs ? "rules" : "validate";
  if (statements.some(({ name }) => name?.toLowerCase() === "fail"))
    return { format, doubts: [FAIL_AS_NAME] };
  const banff = banffTraits(text);
  if (!banff.isValid) return { format };
  const meaning = `${banff.isRelaxed ? "reads < as <=, " : ""}ignores letter case and by default takes every variable as non-negative`;
  const doubt = `These may be Banff edits, but are read as they stand. Banff ${meaning}. For that, read the file as Banff.`;
  return { format, doubts: [doubt] };
}
