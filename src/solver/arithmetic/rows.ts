/** Inequalities as the linear parts of the solver take them. */
import type { Formula } from "../../logic/formula";
import { type Inequality, isAsTight, type Side } from "../../logic/inequality";
import type { Variable } from "../../logic/variable";

export interface Row {
  readonly formula: Inequality;
}

/** What is said of a variable: the rows that must hold, and other statements that had better keep holding. */
export interface Occurrences<Item extends Row> {
  about(variable: Variable): { rows: readonly Item[]; clauses: readonly { formula: Formula }[] };
  isSettled?(clause: { formula: Formula }): boolean;
}

/** Of the rows on one variable, the tightest that limits it by itself on this side. */
export function ownLimit<Item extends Row>(rows: readonly Item[], side: Side): Item | undefined {
  let tightest: Item | undefined;
  for (const row of rows) {
    const { formula } = row;
    const isOwn = formula.side === side && formula.term.variables.length === 1;
    if (isOwn && (!tightest || isAsTight(formula, tightest.formula))) tightest = row;
  }
  return tightest;
}
