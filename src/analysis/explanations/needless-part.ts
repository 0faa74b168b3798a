import { quote } from "../../common/words";
import type { Formula } from "../../logic/formula";
import type { Part } from "../../logic/translate";
import { leavesOf, type NeedlessPart } from "../passes/parts";

/** Whether what is written there is true for every record that passes, as against for none. */
export const isAlwaysMet = ({ kind, part }: NeedlessPart<unknown>): boolean =>
  (kind === "guaranteed") === part.isPositive;

/** Where the part is the whole THEN and always holds: that the IF is not met. */
export function unmetIfOf({ kind, part }: NeedlessPart<unknown>, root: Part): Formula | undefined {
  const [unmet, then] = root.node.kind === "if" && root.connective === "or" ? root.parts : [];
  return kind === "guaranteed" && part === then ? unmet?.formula : undefined;
}

/** `others` cites the other rules behind it, and `restsOnItself` tells whether its own rule is needed too. */
export function describeNeedless(
  needless: NeedlessPart<unknown>,
  root: Part,
  text: string,
  others: string,
  restsOnItself: boolean,
): string {
  if (restsOnItself && unmetIfOf(needless, root))
    return `Where the IF is not met, ${quote(text)} ${others ? `follows from ${others}` : "holds anyway"}.`;
  const part = `${needless.part.isPositive ? "part" : "condition"} ${quote(text)}`;
  const isMet = isAlwaysMet(needless);
  if (restsOnItself) {
    const record = others ? `A record that passes ${others}` : "A record";
    return `${record} can pass this rule only if the ${part} ${isMet ? "holds" : "does not hold"}.`;
  }
  return `The ${part} ${isMet ? "always" : "never"} holds${others ? ` for records that pass ${others}` : ", whatever the values"}.`;
}

/** What the replacements do to the rule. */
export function describeChange({ part, replacements }: NeedlessPart<unknown>, root: Part): string {
  const [first] = replacements.keys();
  if (first?.connective === "branches")
    return `So the ${part === first.parts[0] ? "ELSE" : "THEN"} can be dropped.`;
  const gone = new Set([...replacements.keys()].flatMap(leavesOf));
  const condition = root.node.kind === "if" ? root.parts[0] : undefined;
  if (condition && leavesOf(condition).every((leaf) => gone.has(leaf))) return "So the IF can be dropped.";
  if (replacements.has(part)) return "So it can be left out.";
  return `So the other ${replacements.size > 1 ? "alternatives" : "alternative"} can be dropped.`;
}
