/** Changes a record, as locally as it can, until all inequalities hold. */
import { type End, type Side, subsumes } from "../../logic/inequality";
import type { Rational } from "../../common/rational";
import type { Variable } from "../../logic/variable";
import type { Model } from "./model";
import type { Glpk } from "./glpk";
import { solveSystem } from "./linear-system";
import { bestMove, type Restraints } from "./moves";
import type { Row, Occurrences } from "./rows";
import { ImpliedBounds } from "./implied-bounds";

/** Rows that push each other up, such as x > y and y > x, would go on for ever. */
const MOST_MOVES = 4;
/** After so many programs, each next one gets all neighbouring rows, so that few more are needed. */
const LAZY_PROGRAMS = 2;

/**
 * All rows but `broken` hold for the model. Afterwards all do, or else the model is as it was and the
 * result is the multiples of rows that add up to a contradiction.
 *
 * Nudging one variable after another settles most questions. The rest go to a linear program, which gets only
 * the rows that were in the way. If those clash, all do; and if its solution breaks others, they join the next one.
 */
export function repair<Item extends Row>(
  broken: readonly Item[],
  model: Model,
  around: Occurrences<Item>,
  glpk: Glpk,
): Map<Item, Rational> | undefined {
  const start = model.mark;
  const inTheWay = new Set(broken);
  if (new LocalSearch(model, around, inTheWay).mend(broken).length === 0) return undefined;
  const bounds = new ImpliedBounds(around);
  let programs = 0;
  model.undoTo(start);
  for (let stuck = new LocalSearch(model, around, inTheWay, bounds).mend(broken); stuck.length > 0;) {
    model.undoTo(start);
    for (const row of stuck) {
      const weights = bounds.against(row);
      if (weights) return weights;
    }
    if (++programs > LAZY_PROGRAMS) widen(inTheWay, around);
    const solution = solveSystem(withOwnLimits(inTheWay, around), model, glpk);
    if ("weights" in solution) return solution.weights;
    const local = new LocalSearch(model, around, inTheWay, bounds);
    solution.moves.forEach((value, variable) => local.move(variable, value));
    const unmet = [...solution.moves.keys()].flatMap((variable) => local.unmetOn(variable));
    unmet.forEach((row) => inTheWay.add(row));
    stuck = local.mend(unmet);
  }
  return undefined;
}

/** Mends one row after another. A variable keeps to the heading of its first move, so no move undoes another. */
class LocalSearch<Item extends Row> implements Restraints {
  private readonly moves = new Map<Variable, { heading: number; count: number }>();

  constructor(
    private readonly model: Model,
    private readonly around: Occurrences<Item>,
    private readonly inTheWay: Set<Item>,
    private readonly bounds?: ImpliedBounds<Item>,
  ) {}

  /** Gives the rows that no move could mend. Without bounds it is a first try, and ends at the first such row. */
  mend(broken: readonly Item[]): Item[] {
    const stuck = new Set<Item>();
    const queue = [...broken];
    for (const row of queue) {
      if (stuck.has(row) || this.model.meets(row.formula)) continue;
      this.inTheWay.add(row);
      const move = bestMove(row.formula, this.model, this.around, this);
      if (!move && !this.bounds) return [row];
      if (!move) {
        stuck.add(row);
        continue;
      }
      this.move(move.variable, move.value);
      queue.push(...this.unmetOn(move.variable));
    }
    return [...stuck];
  }

  move(variable: Variable, value: Rational): void {
    const heading = value.compare(this.model.number(variable));
    if (heading === 0) return;
    this.moves.set(variable, { heading, count: (this.moves.get(variable)?.count ?? 0) + 1 });
    this.model.set(variable, value);
  }

  unmetOn(variable: Variable): Item[] {
    return this.around.about(variable).rows.filter(({ formula }) => !this.model.meets(formula));
  }

  get isTimid(): boolean {
    return this.bounds !== undefined;
  }

  mayMove(variable: Variable, heading: Side): boolean {
    const moved = this.moves.get(variable);
    return !moved || (moved.heading === heading && moved.count < MOST_MOVES);
  }

  impliedBound(variable: Variable, heading: Side): End | undefined {
    return this.bounds?.of(variable, heading);
  }
}

/** Adds all rows on the variables of these rows. */
function widen<Item extends Row>(rows: Set<Item>, around: Occurrences<Item>): void {
  for (const variable of new Set([...rows].flatMap(({ formula }) => formula.term.variables))) {
    around.about(variable).rows.forEach((row) => rows.add(row));
  }
}

/** Adds the other half of each equality, and the tightest limits on each variable by itself. */
function withOwnLimits<Item extends Row>(rows: ReadonlySet<Item>, around: Occurrences<Item>): Item[] {
  const terms = new Set([...rows].map(({ formula }) => formula.term));
  const variables = new Set([...terms].flatMap((term) => term.variables));
  return [...variables].flatMap((variable) => {
    let tightest: Item[] = [];
    for (const row of around.about(variable).rows) {
      const { term } = row.formula;
      const isWanted = term.variables[0] === variable && (term.variables.length === 1 || terms.has(term));
      if (!isWanted || tightest.some(({ formula }) => subsumes(formula, row.formula))) continue;
      tightest = [...tightest.filter(({ formula }) => !subsumes(row.formula, formula)), row];
    }
    return tightest;
  });
}
