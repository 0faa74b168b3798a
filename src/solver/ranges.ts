/** The exact lowest and highest value of a variable. */
import { bound, isAsTight, type Bound, otherSide, type Side } from "../logic/formula";
import { type Term, termOf } from "../logic/linear";
import { Rational } from "../logic/rational";
import type { Variable } from "../logic/variable";
import { Memory } from "./memory";
import type { Among } from "./premises";
import { type Reach, Region } from "./region";
import type { Solver } from "./solver";

/** The tightest limit that every record keeps to. It is strict where no record is at it. */
export type End = Bound | "none" | "undecided";

const MOST_ROUNDS = 300;
const FIRST_LEAP = Rational.of(1_000_000);
const TWO = Rational.of(2);

type Last = { reach?: Reach; end?: End };

export class Ranges {
  private readonly last = new Memory<Term, Record<Side, Last>>();

  constructor(private readonly solver: Solver) {}

  /** The upper end for side 1, and the lower for side -1. Pauses between rounds of questions. */
  *endOf(variable: Variable, side: Side, among: Among): Generator<void, End> {
    const term = termOf(variable);
    const last = this.last.recall(term, () => ({ 1: {}, [-1]: {} }))[side];
    const stated = this.statedLimit(term, side, among);
    if (last.end === "none" && last.reach && this.solver.premises.accept(last.reach.witness, among))
      return "none";
    const likely = typeof last.end === "object" ? [last.end, stated] : [stated];
    for (const guess of likely) {
      const end = guess && this.confirm(guess, among, last.reach);
      if (end) return (last.end = end);
    }
    const found = yield* this.explore(term, side, among, stated?.limit);
    Object.assign(last, found);
    return found.end;
  }

  age(): void {
    this.last.age();
  }

  private statedLimit(term: Term, side: Side, among: Among): Bound | undefined {
    let tightest: Bound | undefined;
    for (const { formula, premise } of this.solver.premises.on(term.variables[0])) {
      const isLimit = formula.kind === "bound" && formula.term === term && formula.side === side;
      if (isLimit && among.has(premise) && (!tightest || isAsTight(formula, tightest))) tightest = formula;
    }
    return tightest;
  }

  /** The end, if no record passes this limit and records get to it, or as near as one likes. */
  private confirm(
    { term, side, limit }: Pick<Bound, "term" | "side" | "limit">,
    among: Among,
    reach?: Reach,
  ): Bound | undefined {
    const check = (isStrict: boolean) =>
      this.solver.check(bound({ term, side: otherSide(side), isStrict, limit }), among).kind;
    if (check(true) !== "impossible") return undefined;
    const atLimit = check(false);
    const isNeared = () =>
      reach?.edge?.total(term).equals(limit) && this.solver.premises.accept(reach.witness, among);
    const isEnd = atLimit === "possible" || (atLimit === "impossible" && isNeared());
    return isEnd ? bound({ term, side, isStrict: atLimit === "impossible", limit }) : undefined;
  }

  /** Each round leaps ahead, goes to the edge of the region where it lands, and asks whether any record lies beyond. */
  private *explore(
    term: Term,
    side: Side,
    among: Among,
    ceiling?: Rational,
  ): Generator<void, Last & { end: End }> {
    const { solver } = this;
    const beyond = (limit: Rational, isStrict: boolean) =>
      bound({ term, side: otherSide(side), isStrict, limit });
    let record = solver.premises.base;
    let leap = FIRST_LEAP.times(Rational.of(side));
    for (let round = 0; round < MOST_ROUNDS; round++, leap = leap.times(FIRST_LEAP)) {
      const here = record.total(term);
      const target = ceiling ? here.plus(ceiling).dividedBy(TWO) : here.floor().plus(leap);
      const landing = solver.checkOnce(beyond(target, false), among);
      if (landing.kind === "possible") record = landing.record;
      if (landing.kind === "impossible") ceiling = target;
      const reach = new Region(solver, among, record, term, side).reach(ceiling);
      if (!solver.premises.accept(reach.witness, among)) throw new Error("A range failed its check.");
      if (!reach.edge) return { reach, end: "none" };
      const limit = reach.edge.total(term);
      const further = solver.check(beyond(limit, true), among);
      if (further.kind !== "possible")
        return { reach, end: this.confirm({ term, side, limit }, among, reach) ?? "undecided" };
      record = further.record;
      yield;
    }
    return { end: "undecided" };
  }
}
