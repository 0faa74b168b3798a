/** Changes a record, as locally as it can, until all inequalities hold. */
import { isAsTight } from "../logic/formula";
import type { Rational } from "../logic/rational";
import type { Variable } from "../logic/variable";
import type { Draft } from "./draft";
import type { Glpk } from "./glpk";
import { solveSystem } from "./linear-system";
import { bestMove, type Surroundings } from "./moves";
import type { Row } from "./simplex";

/**
 * All rows but `broken` hold for the draft. Afterwards all do, or else the draft is as it was and the
 * result is the multiples of rows that add up to a contradiction.
 *
 * A linear program gets only the rows that were seen to be in the way. If those clash, all do; and if its
 * solution breaks others, they join the next program.
 */
export function repair<Item extends Row>(
  broken: readonly Item[],
  draft: Draft,
  around: Surroundings<Item>,
  glpk: Glpk,
): Map<Item, Rational> | undefined {
  const start = draft.mark;
  const inTheWay = new Set(broken);
  for (let unmet = broken; !nudge(unmet, draft, around, inTheWay);) {
    draft.undoTo(start);
    const solution = solveSystem(withOwnLimits(inTheWay, around), draft, glpk);
    if ("weights" in solution) return solution.weights;
    for (const [variable, value] of solution.moves)
      if (!value.equals(draft.number(variable))) draft.set(variable, value);
    unmet = [...solution.moves.keys()].flatMap((variable) => unmetOn(variable, draft, around));
    unmet.forEach((row) => inTheWay.add(row));
  }
  return undefined;
}

const unmetOn = <Item extends Row>(variable: Variable, draft: Draft, around: Surroundings<Item>) =>
  around.about(variable).rows.filter(({ formula }) => !draft.meets(formula));

/** Mends one row after another, moving each variable once at most. That settles most questions. */
function nudge<Item extends Row>(
  broken: readonly Item[],
  draft: Draft,
  around: Surroundings<Item>,
  inTheWay: Set<Item>,
): boolean {
  const moved = new Set<Variable>();
  const queue = [...broken];
  for (const row of queue) {
    if (draft.meets(row.formula)) continue;
    inTheWay.add(row);
    const move = bestMove(row.formula, draft, around, moved);
    if (!move) return false;
    draft.set(move.variable, move.value);
    moved.add(move.variable);
    queue.push(...unmetOn(move.variable, draft, around));
  }
  return true;
}

/** Adds the other half of each equality, and the tightest limits on each variable by itself. */
function withOwnLimits<Item extends Row>(rows: ReadonlySet<Item>, around: Surroundings<Item>): Item[] {
  const terms = new Set([...rows].map(({ formula }) => formula.term));
  const variables = new Set([...terms].flatMap((term) => term.variables));
  return [...variables].flatMap((variable) => {
    let tightest: Item[] = [];
    for (const row of around.about(variable).rows) {
      const { term } = row.formula;
      const isWanted = term.variables[0] === variable && (term.variables.length === 1 || terms.has(term));
      if (!isWanted || tightest.some(({ formula }) => isAsTight(formula, row.formula))) continue;
      tightest = [...tightest.filter(({ formula }) => !isAsTight(row.formula, formula)), row];
    }
    return tightest;
  });
}
