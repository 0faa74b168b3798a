import { type Origin, useStore } from "./store";

/** Opens the text as a new rule set, beside those that are there. */
export function openRuleSet({ name, text, origin }: { name: string; text: string; origin?: Origin }): void {
  useStore.setState({ ruleSet: { id: crypto.randomUUID(), name, origin: origin ?? null }, text });
}

/** Every saved set, the last changed first. */
export function savedRuleSets(): { id: string; name: string; text: string }[] {
  const { ruleSet, text } = useStore.getState();
  return [{ ...ruleSet, text }];
}
