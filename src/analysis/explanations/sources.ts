import { bound, conjunctsOf, type Formula, junctionOf, twinIn } from "../../logic/formula";
import { otherSide } from "../../logic/inequality";
import type { SoundRule } from "../../logic/rule-set";
import type { Fact } from "../../solver/proofs/proof";
import type { Step } from "../results";
import type { Study } from "../study";
import type { Phrasebook } from "./phrasebook";

/** Where the facts of one proof come from, and how they are worded. */
export interface Sources {
  phrases: Phrasebook;
  study: Study;
  /** The rule that states a fact. Undefined for a fact that was supposed or derived. */
  ruleOf(fact: Fact): SoundRule | undefined;
}

/** A step that rests on these facts. */
export const stepOn = (
  { study, ruleOf }: Sources,
  facts: readonly Fact[],
  text: string,
  steps: Step[] = [],
): Step => ({
  text,
  rules: study.idsOf(facts.flatMap((fact) => ruleOf(fact) ?? [])),
  steps,
});

/** The equality that a fact is one half of, where its rule or supposition states one. */
export function equalityBehind({ formula, inference, from }: Fact): Formula | undefined {
  const whole =
    inference.by === "premise"
      ? inference.premise.formula
      : inference.by === "part"
        ? from[0]?.formula
        : undefined;
  if (formula.kind !== "bound" || !whole) return undefined;
  const twin = bound({ ...formula, side: otherSide(formula.side) });
  const pair = junctionOf("and", [formula, twin]);
  return conjunctsOf(whole).includes(twin) && twinIn(pair) ? pair : undefined;
}
