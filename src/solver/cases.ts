/** Which case a search tries next. Any choice is sound; a good one is quick. */
import { cheapest } from "../common/collections";
import { type Formula, isAtom, type Member, member } from "../logic/formula";
import { admits, type Label } from "../logic/values";
import type { Draft } from "./draft";
import type { Known } from "./known";
import { bestMove, costOf } from "./moves";
import type { Fact } from "./proof";

const MOST_PARTS_WEIGHED = 6;
const NO_SIMPLE_MOVE = 20;

/** For an OR that the draft fails. Undefined where the facts leave it no choice. */
export function caseToTry({ formula, inference }: Fact, draft: Draft, known: Known): Formula | undefined {
  const open: Formula[] = [];
  for (const part of isAtom(formula) ? [] : formula.parts) {
    if (!known.against(part) && open.push(part) === MOST_PARTS_WEIGHED) break;
  }
  if (open.length < 2) return undefined;
  // A number that must not be whole is best moved into the gap beside it, which is the first case.
  if (inference.by === "gap" && open[0]?.kind === "and") return open[0];
  const part = cheapest(open, (each) => effortFor(each, draft, known));
  return part?.kind === "member" && part.isNegated ? escapeFrom(part, draft, known) : part;
}

/** Of a few labels that the facts leave and that pass the statement, the one that breaks least. */
export function easiestLabel(statement: Member, draft: Draft, known: Known): Label | undefined {
  const { variable } = statement;
  const labels = known.labelsFor(variable).filter((label) => admits(statement, label));
  return labels.length > 1 ? cheapest(labels, (label) => costOf(variable, label, draft, known)) : labels[0];
}

/**
 * In a lookup table each category has a rule, so leaving one category only runs into the next.
 * Supposing that next one settles the table in one case a category, where denials would pile up.
 */
function escapeFrom(denial: Member, draft: Draft, known: Known): Formula {
  const label = easiestLabel(denial, draft, known);
  const runsIntoAnother = typeof label === "string" && costOf(denial.variable, label, draft, known) > 0;
  return runsIntoAnother ? member(denial.variable, [label]) : denial;
}

/** A guess at how much would break if the draft were made to pass it. */
function effortFor(formula: Formula, draft: Draft, known: Known): number {
  if (draft.satisfies(formula)) return 0;
  if (formula.kind === "bound") return bestMove(formula, draft, known)?.cost ?? NO_SIMPLE_MOVE;
  if (formula.kind === "member" || formula.kind === "whole") return 1;
  const efforts = formula.parts.slice(0, MOST_PARTS_WEIGHED).map((part) => effortFor(part, draft, known));
  return formula.kind === "or" ? Math.min(...efforts) : efforts.reduce((total, each) => total + each, 0);
}
