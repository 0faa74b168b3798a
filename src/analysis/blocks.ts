import { ensure } from "../logic/collections";
import type { SoundRule } from "../logic/rule-set";

/** Groups of rules that share no variable with each other, in the order of the text. */
export function blocksOf(rules: readonly SoundRule[]): SoundRule[][] {
  const keysOf = ({ meaning, formula }: SoundRule) =>
    meaning.unknowns.size === 0
      ? meaning.names
      : [...meaning.names, ...formula.variables.map(({ name }) => name)];
  const users = new Map<string, SoundRule[]>();
  for (const rule of rules) for (const key of keysOf(rule)) ensure(users, key, () => []).push(rule);
  const placed = new Set<SoundRule>();
  return rules.flatMap((first) => {
    if (placed.has(first)) return [];
    const block = new Set([first]);
    for (const rule of block) {
      placed.add(rule);
      for (const key of keysOf(rule)) {
        users.get(key)?.forEach((user) => block.add(user));
        users.delete(key);
      }
    }
    return [[...block].sort((a, b) => a.id - b.id)];
  });
}
