/** Tells a script or a notebook from a file that holds only rules. */
import { parse } from "../../../language/parser";
import { withoutBrackets } from "../../../language/tree";
import { extensionOf } from "../../formats";
import type { TextFile } from "../../text-file";
import { hasBlocks } from "../blocks";
import { piecesOf } from "./scanning";

/** The functions that take rules, by their package. */
export const RULE_FUNCTIONS = new Map(
  Object.entries({
    validator: "validate",
    check_that: "validate",
    editset: "editrules",
    editmatrix: "editrules",
    editarray: "editrules",
    editfile: "editrules",
  } as const),
);

const RULE_CALL = new RegExp(String.raw`\b(?:${[...RULE_FUNCTIONS.keys()].join("|")})\s*\(`);

/** R code in R Markdown and Quarto, and in Sweave. */
const CHUNK =
  /(^[ \t>]*`{3,}[ \t]*\{[rR]\b.*\n|^<<.*>>=.*\n)([^]*?)(?=^[ \t>]*`{3,}[ \t]*$|^@[ \t]*$|$(?![^]))/gm;

/** What scripts do, and files of rules don't. */
const PROGRAM =
  /^[ \t]*(?:suppress\w+\(|(?:library|require|source|setwd|print|cat|plot|for|write[._]\w+)\s*\(|[\w.]+[ \t]*(?:<-|=)[ \t]*(?:function\s*\(|(?:\w+::)?read[._]))/m;

const isNotebook = ({ name, text }: TextFile) =>
  ["rmd", "qmd", "rnw"].includes(extensionOf(name)) || text.search(CHUNK) >= 0;

export function isScript(file: TextFile): boolean {
  const { text } = file;
  if (isNotebook(file)) return true;
  if (!RULE_CALL.test(text) && !PROGRAM.test(text)) return false;
  if (hasBlocks(text)) return false;
  const code = [...piecesOf(text)].filter(({ kind }) => kind !== "comment");
  const hasCall = code.some(
    (piece, index) => RULE_FUNCTIONS.has(piece.text) && code[index + 1]?.text === "(",
  );
  return hasCall || (PROGRAM.test(text) && !isMostlyRules(text));
}

function isMostlyRules(text: string): boolean {
  const { statements } = parse(text);
  const rules = statements.filter((statement) => {
    if (statement.kind !== "rule" || statement.source.includes("{")) return false;
    const node = withoutBrackets(statement.expression);
    return node.kind === "comparison"
      ? !/^[^=<>!]*=[^=]/.test(statement.source)
      : node.kind !== "call" && node.kind !== "name" && !/%>%|\|>/.test(statement.source);
  });
  return 2 * rules.length >= statements.length && rules.length > 0;
}

/** The text with spaces for all that is not R, so that each offset and line stays. */
export function codeOf(file: TextFile): string {
  const { text } = file;
  if (!isNotebook(file)) return text;
  const blank = (prose: string) => prose.replace(/[^\n]/g, " ");
  let code = "";
  for (const { 1: head = "", 2: chunk = "", index } of text.matchAll(CHUNK))
    code += blank(text.slice(code.length, index + head.length)) + chunk;
  return code + blank(text.slice(code.length));
}
