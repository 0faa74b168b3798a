import { isSound, readRuleSet, type SoundRule } from "../../src/logic/rule-set";

/** The rules, and those that Algorithm 3 asks about, in its order. */
export function questionsOn(text: string): { rules: SoundRule[]; asked: SoundRule[] } {
  const rules = readRuleSet(text).rules.filter(isSound);
  const asked = rules.filter(({ isKept, meaning }) => !isKept && !meaning.root.isDeclaration);
  return { rules, asked: asked.reverse() };
}
