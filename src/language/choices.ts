/** A multiple choice is stored as its codes with spaces between, so `x HAS CHOSEN "a"` has a pattern test as its R twin. */
import { call, textOf } from "./build";
import type { Span } from "./text";
import { argumentsOf, type Expression, functionOf, NOWHERE, unwrap } from "./tree";

/** `count_chosen(x)` is how many choices x has. */
export const COUNT_CHOSEN = "count_chosen";

const [BEFORE, AFTER] = ["(^| )", "( |$)"];

const patternFor = (code: string) => BEFORE + code.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&") + AFTER;

export const hasChosen = (subject: Expression, code: string, codeSpan: Span = NOWHERE): Expression =>
  call("grepl", [{ ...textOf(patternFor(code)), ...codeSpan }, subject]);

export interface ChoiceTest {
  subject: Expression;
  code: string;
  /** Where the code is written. */
  literal: Expression;
}

export function choiceTestedBy(node: Expression): ChoiceTest | undefined {
  const isTest = node.kind === "call" && functionOf(node) === "grepl";
  const [pattern, subject] = (isTest && argumentsOf(node, ["pattern", "x"])) || [];
  const literal = pattern && unwrap(pattern);
  if (!subject || literal?.kind !== "text") return undefined;
  const code = literal.value.slice(BEFORE.length, -AFTER.length).replace(/\\(.)/gs, "$1");
  return patternFor(code) === literal.value ? { subject, code, literal } : undefined;
}
