/** The exact lowest and highest value of a variable. */
import { and, bound, type Bound, type Formula, not, or, TRUE } from "../../logic/formula";
import { isAsTight, otherSide, type Side } from "../../logic/inequality";
import { type Term, termOf } from "../../logic/linear";
import { Rational } from "../../common/rational";
import type { Work } from "../../common/work";
import type { Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import { Memory } from "../evidence/memory";
import { ALL, type Among, Witness } from "../evidence/premises";
import { type Reach, Region } from "./region";
import type { Solver } from "../solver";

/** The tightest limit that every record keeps to. It is strict where no record is at it. */
export type RangeEnd = Bound | "none" | "undecided";

const MOST_ROUNDS = 300;
const FIRST_LEAP = 1_000_000n;

type Last = { reach?: Reach; end?: RangeEnd };

export class Ranges {
  private readonly last = new Memory<Variable, Record<Side, Last>>();
  /** The last limit that was found and no rule states, and the record that led to one. */
  private readonly latest: Partial<Record<Side, Rational>> = {};
  private nearest?: Witness<Values>;
  /** A recent record, far from the base record, from which a variable went on without end. */
  private open?: Witness<Values>;

  constructor(private readonly solver: Solver) {}

  /**
   * The upper end for side 1, and the lower for side -1, among the records that meet `given`, which some do.
   * `given` is about categories and flags only.
   */
  *endOf(variable: Variable, side: Side, among: Among, given = TRUE): Work<RangeEnd> {
    const stated = this.statedLimit(variable, side, among);
    const end = yield* this.find(variable, side, among, given, stated);
    if (typeof end === "object" && end !== stated) {
      // It is implied, so searches may use it. A total's limit then follows at once from those of its parts.
      this.solver.premises.addLemma(or([not(given), end]));
      if (!end.limit.isZero) this.latest[side] = end.limit;
    }
    return end;
  }

  private *find(
    variable: Variable,
    side: Side,
    among: Among,
    given: Formula,
    stated?: Bound,
  ): Work<RangeEnd> {
    const term = termOf(variable);
    const last = this.lastOf(variable)[side];
    if (last.reach?.direction && this.stands(last.reach.witness, among, given)) return "none";
    const escape = stated || typeof last.end === "object" ? undefined : this.escape(term, side, among, given);
    if (escape) return this.note(last, { reach: escape, end: "none" });
    // Most limits are as they were, or as one rule states them, or 0, or that of a part.
    const zero = side === -1 ? Rational.ZERO : undefined;
    let ceiling: Rational | undefined;
    const before = typeof last.end === "object" ? last.end.limit : undefined;
    for (const limit of [before, stated?.limit, zero, this.latest[side]]) {
      if (!limit || (ceiling && limit.compare(ceiling) !== -side)) continue;
      const passing = yield* this.solver.ask(and([given, beyond(term, side, limit)]), among);
      if (passing.kind !== "impossible") continue;
      const end = yield* this.confirm(term, side, limit, among, given, last.reach);
      if (end) return (last.end = end);
      ceiling = limit;
    }
    return this.note(last, yield* this.explore(term, side, among, given, ceiling));
  }

  /** Many variables have no end, and a few moves from a record at hand show it. */
  private escape(term: Term, side: Side, among: Among, given: Formula): Reach | undefined {
    const { solver } = this;
    for (const start of [this.witnessOf(solver.premises.base), this.open]) {
      if (!start || !this.stands(start, among, given)) continue;
      // Lemmas and rules that were set aside only narrow the region, so a hopeless try ends sooner.
      const reach = new Region(solver, ALL, start, term, side).escape();
      if (reach) return this.checked(reach, among);
    }
    return undefined;
  }

  private checked(reach: Reach, among: Among): Reach {
    if (!this.solver.premises.accept(reach.witness, among)) throw new Error("A range failed its check.");
    return reach;
  }

  private witnessOf(record: Values): Witness<Values> {
    return new Witness(record === this.solver.premises.base ? [] : [...record.own.keys()], record);
  }

  private note(last: Last, found: Last & { end: RangeEnd }): RangeEnd {
    Object.assign(last, found);
    // All variables that go along with this one have no end either.
    for (const other of found.reach?.direction?.own.keys() ?? []) {
      const sign = found.reach?.direction?.number(other).sign;
      if (sign === 1 || sign === -1) Object.assign(this.lastOf(other)[sign], found);
    }
    return found.end;
  }

  age(): void {
    this.last.age();
  }

  private stands(witness: Witness, among: Among, given: Formula): boolean {
    return witness.record.satisfies(given) && this.solver.premises.accept(witness, among);
  }

  private lastOf(variable: Variable): Record<Side, Last> {
    return this.last.recall(variable, () => ({ 1: {}, [-1]: {} }));
  }

  private statedLimit(variable: Variable, side: Side, among: Among): Bound | undefined {
    let tightest: Bound | undefined;
    for (const { formula, premise } of this.solver.premises.on(variable).atoms) {
      const isOwn = formula.kind === "bound" && formula.side === side && formula.variables.length === 1;
      if (isOwn && among.has(premise) && (!tightest || isAsTight(formula, tightest))) tightest = formula;
    }
    return tightest;
  }

  /** Of a limit that no record passes: the end, if records get to it, or as near as one likes. */
  private *confirm(
    term: Term,
    side: Side,
    limit: Rational,
    among: Among,
    given: Formula,
    reach?: Reach,
  ): Work<Bound | undefined> {
    const { kind } = yield* this.solver.ask(and([given, reaching(term, side, limit)]), among);
    const isNeared = () => reach?.edge?.total(term).equals(limit) && this.stands(reach.witness, among, given);
    const isEnd = kind === "possible" || (kind === "impossible" && isNeared());
    return isEnd ? bound({ term, side, isStrict: kind === "impossible", limit }) : undefined;
  }

  /** Each round leaps ahead, goes to the edge of the region where it lands, and asks whether any record lies beyond. */
  private *explore(
    term: Term,
    side: Side,
    among: Among,
    given: Formula,
    ceiling?: Rational,
  ): Work<Last & { end: RangeEnd }> {
    const { solver } = this;
    // The record that took one sum to its limit is mostly near one that takes the next.
    const isNear = ceiling && this.nearest && this.stands(this.nearest, among, given);
    const first = yield* solver.ask(given, among);
    if (first.kind !== "possible") return { end: "undecided" };
    let record = (isNear && this.nearest?.record) || first.record;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const target = targetFor(record.total(term), side, round, ceiling);
      const landing =
        target && (yield* solver.askOnce(and([given, reaching(term, side, target)]), among, record));
      if (landing?.kind === "possible") record = landing.record;
      if (landing?.kind === "impossible") ceiling = target;
      const start = this.witnessOf(record);
      const reach = this.checked(yield* new Region(solver, among, start, term, side).reach(ceiling), among);
      if (!reach.edge) {
        if (start.variables.length >= (this.open?.variables.length ?? 0) / 2) this.open = start;
        return { reach, end: "none" };
      }
      const limit = reach.edge.total(term);
      this.nearest = start;
      const further = yield* solver.ask(and([given, beyond(term, side, limit)]), among, record);
      if (further.kind === "undecided") break;
      if (further.kind === "impossible")
        return { reach, end: (yield* this.confirm(term, side, limit, among, given, reach)) ?? "undecided" };
      record = further.record;
      yield;
    }
    return { end: "undecided" };
  }
}

/**
 * Without a ceiling, ever further ahead. With one, first to just short of it, and then half of the way.
 * A far ceiling says little, and a record is quicker to find than a proof, so no step more than trebles the value.
 */
function targetFor(here: Rational, side: Side, round: number, ceiling?: Rational): Rational | undefined {
  if (!ceiling) return here.floor().plus(Rational.of(BigInt(side) * FIRST_LEAP ** BigInt(round + 1)));
  const half = ceiling.minus(here).abs().dividedBy(Rational.of(2));
  const stride = here.abs().plus(Rational.ONE).times(Rational.of(2));
  const step = (half.compare(stride) < 0 ? half : stride).times(Rational.of(side));
  const target = round === 0 ? ceiling.minus(Rational.of(side)) : here.plus(step).floor();
  return target.compare(here) === side && ceiling.compare(target) === side ? target : undefined;
}

const beyond = (term: Term, side: Side, limit: Rational) =>
  bound({ term, side: otherSide(side), isStrict: true, limit });

const reaching = (term: Term, side: Side, limit: Rational) =>
  bound({ term, side: otherSide(side), isStrict: false, limit });
