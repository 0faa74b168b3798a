/** What stands between us and the YAML library: limits, negations that look like tags, comments and errors. */
import { CST, isNode, isPair, isScalar, Lexer, type Node, parseDocument, visit, type YAMLError } from "yaml";
import { count, shorten } from "../../../common/words";
import { FileError } from "../../file-error";
import { YAML_LIMITS } from "../../limits";

/** Stands for each `!` while YAML is parsed, which would otherwise take a negation for a tag and drop it. */
const NO_TAG = "\ufdd0";
const TAG =
  /(?<=^|[\s[{,])!(?!!(?:str|int|float|bool|null|seq|map|timestamp)\s| +(?:'[^\n]*'|[|>][-+]?)[ \t]*$)/gm;

export const guardNegations = (yaml: string): string => yaml.replace(TAG, NO_TAG);

export const unguarded = (text: string): string => text.replaceAll(NO_TAG, "!");

/** Whether a value without quotes starts with `!`, which other readers do take for a tag. */
export const looksTagged = (node: unknown): boolean =>
  isScalar(node) && node.type === "PLAIN" && String(node.value).startsWith(NO_TAG);

export const startOf = (node: unknown): number => (isNode(node) ? (node.range?.[0] ?? 0) : 0);

/** Every scalar stays text. Double keys are left to the caller, since the library takes quadratic time over them. */
export function parseYaml(yaml: string) {
  checkTokens(yaml);
  const document = parseDocument(yaml, { schema: "failsafe", uniqueKeys: false, prettyErrors: false });
  if (document.errors.some(({ code }) => code === "RESOURCE_EXHAUSTION")) throw tooDeep();
  return document;
}

/** Counting tokens takes a fraction of the time and memory that parsing them does. */
function checkTokens(yaml: string): void {
  let [tokens, depth] = [0, 0];
  for (const token of new Lexer().lex(yaml)) {
    depth += Number(token === "[" || token === "{") - Number(token === "]" || token === "}");
    if (depth > YAML_LIMITS.nesting) throw tooDeep();
    if (++tokens > YAML_LIMITS.tokens) {
      throw new FileError(
        `This YAML has more than ${count(YAML_LIMITS.tokens)} values, signs and spaces, which is the limit.`,
      );
    }
  }
}

export const tooDeep = (): FileError =>
  new FileError(`Lists and fields nest more than ${YAML_LIMITS.nesting} levels deep, which is the limit.`);

export function complaintAbout({ code, message }: YAMLError): string {
  if (code === "TAB_AS_INDENT") return "YAML can't be indented with tabs. Use spaces.";
  const advice =
    "Check its indentation, and put a rule that holds a colon or starts with a sign in single quotes.";
  return `This is not valid YAML (${shorten(unguarded(message))}). ${advice}`;
}

/** The tokens that the lexer adds, which are not in the text. */
const MARKERS: string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];

export function commentsIn(yaml: string): { start: number; text: string }[] {
  const comments = [];
  let start = 0;
  let isScalar = false;
  for (const token of yaml.includes("#") ? new Lexer().lex(yaml) : []) {
    if (token.startsWith("#") && !isScalar) comments.push({ start, text: unguarded(token).trimEnd() });
    if (isScalar || !MARKERS.includes(token)) start += token.length;
    isScalar = !isScalar && token === CST.SCALAR;
  }
  return comments;
}

/** The end of the line on which a node's last value ends. */
export function lineEndOf(item: unknown, yaml: string): number {
  if (isPair(item)) return Math.max(lineEndOf(item.key, yaml), lineEndOf(item.value, yaml));
  let end = 0;
  const note = (_: unknown, node: Node) => {
    const [start = 0, own = 0] = node.range ?? [];
    if (own > start && (!("items" in node) || node.flow))
      end = Math.max(end, start + yaml.slice(start, own).trimEnd().length);
  };
  if (isNode(item)) visit(item, { Node: note });
  const lineEnd = yaml.indexOf("\n", Math.max(0, end - 1));
  return lineEnd < 0 ? yaml.length : lineEnd;
}
