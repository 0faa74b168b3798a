/** Model rotation, after Marques-Silva and Lynce (2011): one record that shows a premise to be needed leads to others. */
import { type Atom, atomsOf, type Formula } from "../../logic/formula";
import type { Value, Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import { Model } from "./model";
import { justMeeting } from "../arithmetic/moves";
import { type Among, counts, type Premises } from "../evidence/premises";
import type { Premise } from "../proofs/proof";

/** Trying each atom of a long code list against all the others would cost more than it saves. */
const MOST_ATOMS = 8;

type Move = [Variable, Value];

/**
 * `record` meets the goal and passes all of `among` but `failed`, so the goal is possible without that premise.
 * Where mending it by one variable fails just one other premise, the same is true of that one. All are added to `needed`.
 */
export function rotate(
  failed: Premise,
  record: Values,
  goal: Formula,
  premises: Premises,
  among: Among,
  needed: Set<Premise>,
): void {
  const model = new Model(record);
  /** Depth first, so that one model serves all: each step starts from the model as it was at `mark`. */
  const steps: { premise: Premise; mark: number; move?: Move }[] = [{ premise: failed, mark: 0 }];
  const onlyFailedOn = (variable: Variable) => {
    const { atoms, clauses } = premises.on(variable);
    const [first, ...others] = [...atoms, ...clauses].filter(
      (given) => counts(given.premise, among) && !model.satisfies(given.formula),
    );
    return others.every((given) => given.premise === first?.premise) ? first?.premise : undefined;
  };
  const movesFor = (atom: Atom): Move[] => {
    if (atom.kind === "whole" || model.satisfies(atom)) return [];
    if (atom.kind === "bound") return justMeeting(atom, model);
    // In a lookup table, the category of another rule leads to that rule.
    const open = premises
      .on(atom.variable)
      .clauses.filter(({ premise }) => among.has(premise) && !needed.has(premise));
    return open.slice(0, MOST_ATOMS).flatMap(({ formula }) => intoCategoryOf(formula, atom.variable));
  };
  needed.add(failed);
  for (let step; (step = steps.pop());) {
    const { formula } = step.premise;
    model.undoTo(step.mark);
    if (step.move) model.set(...step.move);
    for (const atom of atomsOf(formula).slice(0, MOST_ATOMS)) {
      for (const move of movesFor(atom)) {
        const premise = model.trying(...move, () => {
          const next = onlyFailedOn(move[0]);
          return next && !needed.has(next) && model.satisfies(formula) && model.satisfies(goal)
            ? next
            : undefined;
        });
        if (!premise) continue;
        needed.add(premise);
        steps.push({ premise, mark: model.mark, move });
      }
    }
  }
}

/** The move to the first category that the formula names for the variable. */
function intoCategoryOf(formula: Formula, variable: Variable): Move[] {
  const named = atomsOf(formula).find((atom) => atom.kind === "member" && atom.variable === variable);
  const [label] = named?.kind === "member" ? named.values : [];
  return label === undefined ? [] : [[variable, label]];
}
