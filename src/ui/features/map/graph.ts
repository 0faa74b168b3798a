import type { Assessment } from "../../../analysis/results";
import { groupBy, occurrencesOf } from "../../../common/collections";
import { stepsIn } from "../../../display/questionnaire";
import { some } from "../../../common/words";

/** Rules that share variables, directly or through other rules. It holds only what decides the picture's shape. */
export interface Block {
  number: number;
  rules: { id: number; variables: string[] }[];
}

/** Largest first. A rule with an error is in no block, and the steps of a questionnaire have a map of their own. */
export function blocksOf({ rules, outline }: Pick<Assessment, "rules" | "outline">): Block[] {
  const steps = stepsIn({ outline });
  const blocks = [...groupBy(rules, ({ id, block }) => (steps.has(id) ? null : block))].flatMap(
    ([number, members]) =>
      number === null ? [] : { number, rules: members.map(({ id, variables }) => ({ id, variables })) },
  );
  return blocks.sort((a, b) => b.rules.length - a.rules.length || a.number - b.number);
}

/** The most used first. */
export function variablesOf({ rules }: Block): string[] {
  const uses = occurrencesOf(rules.flatMap((rule) => rule.variables));
  return [...uses].sort(([, a], [, b]) => b - a).map(([name]) => name);
}

export function titleOf(block: Block): string {
  const [hub, ...others] = variablesOf(block);
  const size = some(block.rules.length, "rule");
  return hub === undefined ? size : `${size}: ${hub}${others.length > 0 ? ", …" : ""}`;
}

export const ruleKey = (id: number): string => `rule ${id}`;

export const variableKey = (name: string): string => `variable ${name}`;
