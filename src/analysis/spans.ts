/** Where things stand in the text. */
import { spanOfRule } from "../language/rules";
import { shift, type Span } from "../language/text";
import { type Expression, isWritten, nodesOf, withoutBrackets } from "../language/tree";
import type { ReadRule, SoundRule } from "../logic/rule-set";

/** The rule's own tree. A step's meaning is that of another, which nobody wrote. */
export const writtenOf = ({ step, meaning }: Pick<SoundRule, "step" | "meaning">): Expression =>
  step?.node ?? meaning.expression;

/** Where a node of a rule stands in the text. For a node in a definition, that is where the rule uses the definition. */
export function spanOf(rule: ReadRule, node: Expression): Span {
  const own = rule.meaning ? nodesOf(writtenOf({ ...rule, meaning: rule.meaning })).filter(isWritten) : [];
  const holds = (each: Expression) => nodesOf(each, { throughShorthands: true }).includes(node);
  const bare = withoutBrackets(node);
  const written = own.includes(bare) ? bare : own.findLast(holds);
  return written ? shift(written, rule.statement.sourceStart) : spanOfRule(rule);
}

/** The first place where a rule names a variable. */
export function spanOfName(rule: ReadRule, name: string): Span {
  const nodes = rule.meaning
    ? nodesOf(writtenOf({ ...rule, meaning: rule.meaning }), { throughShorthands: true })
    : [];
  const node = nodes.find((each) => each.kind === "name" && each.name === name);
  return node ? spanOf(rule, node) : spanOfRule(rule);
}
