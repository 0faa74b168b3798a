/** What must hold for an item to be shown, in the pieces that its author wrote. */
import { list, quote } from "../../common/words";
import { comparison, numeral } from "../../language/build";
import { ancestorsOf, type Item } from "../../language/form/outline";
import { type Expression, isChain, withoutBrackets } from "../../language/tree";
import type { Formula } from "../../logic/formula";
import type { StepRule } from "../../logic/rule-set";
import { printFor } from "../rewriting";
import type { Interview } from "./interview";

export interface Condition {
  /** The step in which it stands. */
  rule: StepRule;
  written: Expression;
  formula: Formula;
}

/** The parts that an AND joins, however it is bracketed. */
export function partsOf(written: Expression | undefined): Expression[] {
  const node = written && withoutBrackets(written);
  if (!written || !node) return [];
  const isAnd = node.kind === "junction" && node.operator === "and" && !isChain(node);
  return isAnd ? node.operands.flatMap(partsOf) : [written];
}

/** Of a part of a step's WHEN. */
export function formulaIn({ step }: StepRule, part: Expression, interview: Interview): Formula {
  return interview.formulaOf(step.evaluator.condition(part));
}

export function ownConditionsOf(item: Item, interview: Interview): Condition[] {
  const rule = interview.placingOf(item);
  if (!rule || item.circle) return [];
  const { verb, condition, value } = rule.step.node;
  const count = verb === "repeat" && value ? [comparison(value, ">=", numeral("1"))] : [];
  return [...partsOf(condition), ...count].map((written) => ({
    rule,
    written,
    formula: formulaIn(rule, written, interview),
  }));
}

/** Its own come first, then those of the groups around it. */
export const conditionsOf = (item: Item, interview: Interview): Condition[] =>
  [item, ...ancestorsOf(item)].flatMap((each) => ownConditionsOf(each, interview));

export const sayCondition = ({ rule, written }: Pick<Condition, "rule" | "written">): string =>
  quote(printFor(rule, withoutBrackets(written)));

/** Each with its place, unless that is `here`. */
export function sayConditions(
  conditions: readonly Condition[],
  { study }: Interview,
  here?: StepRule,
): string {
  const placeOf = ({ rule }: Condition, index: number) =>
    rule === here || conditions[index + 1]?.rule === rule ? "" : ` (${study.cite([rule])})`;
  return list(conditions.map((each, index) => sayCondition(each) + placeOf(each, index)));
}
