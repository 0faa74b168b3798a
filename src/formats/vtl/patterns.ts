/** `match_characters` as R's `grepl`, and back. */
import { call, logical, textOf } from "../../language/build";
import { type Expression, functionOf, unwrap } from "../../language/tree";

/** VTL's engines read escapes and `(?…)` as Perl does, and R's default does not. */
const needsPerl = (pattern: string) => /\\|\(\?/.test(pattern);

export function wholeMatch(subject: Expression, pattern: string): Expression {
  const node = call("grepl", [textOf(`^(${pattern})$`), subject]);
  if (node.kind === "call" && needsPerl(pattern)) node.arguments.push({ name: "perl", value: logical(true) });
  return node;
}

/** What `wholeMatch` made the node of, so that a pattern goes back as it came. */
export function asWholeMatch(node: Expression): { subject: Expression; pattern: string } | undefined {
  if (node.kind !== "call" || functionOf(node) !== "grepl") return undefined;
  const [first, subject, perl] = node.arguments.map(({ value }) => value && unwrap(value));
  const pattern = first?.kind === "text" ? /^\^\((.*)\)\$$/s.exec(first.value)?.[1] : undefined;
  if (pattern === undefined || !subject || !isBalanced(pattern) || pattern.includes("[:")) return undefined;
  const names = node.arguments.map(({ name }) => name ?? "").join();
  const isAsMade = needsPerl(pattern)
    ? names === ",,perl" && perl?.kind === "logical" && perl.value
    : names === ",";
  return isAsMade ? { subject, pattern } : undefined;
}

/** The brackets around `a)|(b` are no pair. */
function isBalanced(pattern: string): boolean {
  let depth = 0;
  for (const [piece] of pattern.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|[()]/gs)) {
    depth += Number(piece === "(") - Number(piece === ")");
    if (depth < 0) return false;
  }
  return depth === 0;
}
