import { quote } from "../../common/words";
import type { NeedlessPart } from "../passes/parts";

/** Whether what is written there is true for every record that passes, as against for none. */
export const isAlwaysMet = ({ kind, part }: NeedlessPart<unknown>): boolean =>
  (kind === "guaranteed") === part.isPositive;

/** `others` cites the other rules behind it, and `restsOnItself` tells whether its own rule is needed too. */
export function describeNeedless(
  needless: NeedlessPart<unknown>,
  text: string,
  others: string,
  restsOnItself: boolean,
): string {
  const part = `${needless.part.isPositive ? "part" : "condition"} ${quote(text)}`;
  const isMet = isAlwaysMet(needless);
  if (restsOnItself) {
    const record = others ? `A record that passes ${others}` : "A record";
    return `${record} can pass this rule only if the ${part} ${isMet ? "holds" : "does not hold"}.`;
  }
  return `The ${part} ${isMet ? "always" : "never"} holds${others ? ` for records that pass ${others}` : ", whatever the values"}.`;
}
