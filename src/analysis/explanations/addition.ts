import { capitalise } from "../../common/words";
import { type Bound, twinIn } from "../../logic/formula";
import { otherSide } from "../../logic/inequality";
import { Rational } from "../../common/rational";
import type { Fact } from "../../solver/proofs/proof";
import type { Step } from "../results";
import { equalityBehind, type Sources, stepOn } from "./sources";

/**
 * "Line 1 plus 2 × line 4 gives …": all inequalities of a clash but `target` add up to the opposite of that one.
 * Below it stands each row as it is added, all facing the same way.
 */
export function addition(clash: Fact, target: Fact, sources: Sources): Step {
  const { phrases, study, ruleOf } = sources;
  const weights = clash.inference.by === "sum" ? clash.inference.weights : [];
  const weightOf = (fact: Fact) => weights[clash.from.indexOf(fact)] ?? Rational.ONE;
  const opposed = target.formula as Bound;
  const side = otherSide(opposed.side);
  const facing = otherSide(phrases.sideOf(opposed));
  const { scale } = phrases.facing(opposed, facing);
  const placeOf = (fact: Fact) => ruleOf(fact)?.id ?? Number.MAX_SAFE_INTEGER;
  const added = clash.from.filter((fact) => fact !== target).sort((a, b) => placeOf(a) - placeOf(b));

  let limit = Rational.ZERO;
  const rows = added.map((fact) => {
    const formula = fact.formula as Bound;
    const weight = weightOf(fact).dividedBy(weightOf(target));
    limit = limit.plus(weight.times(formula.limit).times(Rational.of(formula.side * side)));
    const shown = phrases.facing(formula, facing, equalityBehind(fact) !== undefined);
    const factor = weight.times(scale).dividedBy(shown.scale);
    const times = factor.equals(Rational.ONE) ? "" : `${factor.toString()} × `;
    const rule = ruleOf(fact);
    const isTurned = rule && phrases.turnedRound(rule.meaning) === shown.text;
    const line = rule && study.cite([rule]) + (isTurned ? " (turned round)" : "");
    const isAllOfRule = rule && (added.length === 1 || rule.formula === formula || twinIn(rule.formula));
    const text = (times ? `${times}(${shown.text})` : shown.text) + (line ? `, from ${line}` : "");
    return { name: times + (isAllOfRule ? line : `(${shown.text})`), step: stepOn(sources, [fact], text) };
  });
  const isStrict = added.some(({ formula }) => (formula as Bound).isStrict);
  const result = phrases.scaledTo({ term: opposed.term, side, isStrict, limit }, scale, facing);
  const text = `${capitalise(rows.map(({ name }) => name).join(" plus "))} gives ${result}.`;
  return stepOn(sources, added, text, rows.length > 1 ? rows.map(({ step }) => step) : []);
}
