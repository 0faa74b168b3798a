/** Which case a search tries next. Any choice is sound; a good one is quick. */
import { cheapest } from "../../common/collections";
import { type Formula, isAtom, type Member, member } from "../../logic/formula";
import { admits, type Label } from "../../logic/values";
import type { Model } from "../arithmetic/model";
import type { Assignment } from "./assignment";
import { bestMove, costOf } from "../arithmetic/moves";
import type { Fact } from "../proofs/proof";

const MOST_PARTS_WEIGHED = 6;
const NO_SIMPLE_MOVE = 20;

/** For an OR that the model fails. Undefined where the facts leave it no choice. */
export function decision(
  { formula, inference }: Fact,
  model: Model,
  assignment: Assignment,
): Formula | undefined {
  const open: Formula[] = [];
  for (const part of isAtom(formula) ? [] : formula.parts) {
    if (!assignment.against(part) && open.push(part) === MOST_PARTS_WEIGHED) break;
  }
  if (open.length < 2) return undefined;
  // A number that must not be whole is best moved into the gap beside it, which is the first case.
  if (inference.by === "gap" && open[0]?.kind === "and") return open[0];
  const part = cheapest(open, (each) => effortFor(each, model, assignment));
  return part?.kind === "member" && part.isNegated ? escapeFrom(part, model, assignment) : part;
}

/** Of a few labels that the facts leave and that pass the statement, the one that breaks least. */
export function easiestLabel(statement: Member, model: Model, assignment: Assignment): Label | undefined {
  const { variable } = statement;
  const labels = assignment.labelsFor(variable).filter((label) => admits(statement, label));
  return labels.length > 1
    ? cheapest(labels, (label) => costOf(variable, label, model, assignment))
    : labels[0];
}

/**
 * In a lookup table each category has a rule, so leaving one category only runs into the next.
 * Supposing that next one settles the table in one case a category, where denials would pile up.
 */
function escapeFrom(denial: Member, model: Model, assignment: Assignment): Formula {
  const label = easiestLabel(denial, model, assignment);
  const runsIntoAnother = typeof label === "string" && costOf(denial.variable, label, model, assignment) > 0;
  return runsIntoAnother ? member(denial.variable, [label]) : denial;
}

/** A guess at how much would break if the model were made to pass it. */
function effortFor(formula: Formula, model: Model, assignment: Assignment): number {
  if (model.satisfies(formula)) return 0;
  if (formula.kind === "bound") return bestMove(formula, model, assignment)?.cost ?? NO_SIMPLE_MOVE;
  if (formula.kind === "member" || formula.kind === "whole") return 1;
  const efforts = formula.parts
    .slice(0, MOST_PARTS_WEIGHED)
    .map((part) => effortFor(part, model, assignment));
  return formula.kind === "or" ? Math.min(...efforts) : efforts.reduce((total, each) => total + each, 0);
}
