/** Why a block of rules contradicts itself (section 7 of Daalmans's paper), and how to end that with the least loss. */
import type { Glpk } from "../../solver/arithmetic/glpk";
import { lightestHittingSet } from "../../solver/cores/hitting-set";
import { Solver } from "../../solver/solver";
import { Rulebook, type Stated } from "../rulebook";
import type { Work } from "../task";

/** Rules are given by their place in the block. */
export interface Conflicts {
  /** Sets of rules that share no rule, each contradictory with no rule to spare. */
  independent: number[][];
  /** Without these the block is consistent. Absent where the budget ran out first. */
  drop?: number[];
  isSmallest: boolean;
}

const MOST_ROUNDS = 300;

/** It starts from nothing, so the conflicts that it reports depend on the text alone. */
export function* conflictsIn(block: readonly (Stated & { isKept: boolean })[], glpk: Glpk): Work<Conflicts> {
  const solver = new Solver(glpk);
  const rules = block.map(({ formula }, place) => ({ formula, place }));
  const known: number[][] = [];
  let isDecided = true;

  function* conflictsWithout(left: readonly number[]): Work<number[][]> {
    const book = new Rulebook(
      solver,
      rules.filter(({ place }) => !left.includes(place)),
    );
    const conflicts: number[][] = [];
    for (const rule of (yield* book.open()).keys()) {
      const others = yield* book.whyNot(rule.formula);
      if (others) conflicts.push([...others, rule].map(({ place }) => place).sort((a, b) => a - b));
      else isDecided = false;
    }
    known.push(...conflicts);
    return conflicts;
  }

  const independent: number[][] = [];
  for (let found; (found = yield* conflictsWithout(independent.flat())).length > 0;) {
    for (const conflict of found.sort((a, b) => a.length - b.length)) {
      if (!independent.some((other) => other.some((place) => conflict.includes(place))))
        independent.push(conflict);
    }
  }
  // Drop the fewest rules that break up the conflicts known so far, until that leaves no other. Later rules go first.
  const weightOf = (place: number) => (block[place]?.isKept ? block.length : 1);
  for (let round = 0; round < MOST_ROUNDS && isDecided; round++) {
    const { items, isLightest } = lightestHittingSet(
      known.map((conflict) => conflict.toReversed()),
      weightOf,
    );
    if ((yield* conflictsWithout(items)).length === 0 && isDecided)
      return { independent, drop: items, isSmallest: isLightest };
  }
  return { independent, drop: isDecided ? independent.flat() : undefined, isSmallest: false };
}
