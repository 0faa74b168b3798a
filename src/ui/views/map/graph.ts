import type { Report } from "../../../analysis/report";

/** Rules that share variables, directly or through other rules. It holds only what decides the picture's shape. */
export interface Block {
  number: number;
  rules: { id: number; variables: string[] }[];
}

/** Largest first. A rule with an error is in no block. */
export function blocksOf({ rules }: Pick<Report, "rules">): Block[] {
  const blocks = new Map<number, Block>();
  for (const { id, variables, block: number } of rules) {
    if (number === null) continue;
    const block = blocks.get(number) ?? { number, rules: [] };
    block.rules.push({ id, variables });
    blocks.set(number, block);
  }
  return [...blocks.values()].sort((a, b) => b.rules.length - a.rules.length || a.number - b.number);
}

export const variablesOf = ({ rules }: Block): string[] => [
  ...new Set(rules.flatMap((rule) => rule.variables)),
];

export const ruleKey = (id: number): string => `rule ${id}`;

export const variableKey = (name: string): string => `variable ${name}`;
