/**
 * How far a term can go from one record while each OR keeps to a part that holds for that record.
 * Within such a region the question is linear. What is found here is checked against the premises themselves.
 */
import { ensure } from "../../common/collections";
import { type Atom, evaluate, type Formula, isAtom } from "../../logic/formula";
import { allows, type Inequality, otherSide, type Side } from "../../logic/inequality";
import type { Term } from "../../logic/linear";
import { Rational } from "../../common/rational";
import type { Work } from "../../common/work";
import { Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import { type Among, counts, Witness } from "../evidence/premises";
import { Theory } from "../arithmetic/theory";
import type { Solver } from "../solver";

/** `limit` is that of the inequality which the row was made from. */
interface RegionRow {
  formula: Inequality;
  limit: Rational;
}

/** Records that go on without end, or that come as near as one likes to `edge`. */
export type Reach = { witness: Witness; direction?: Values; edge?: Values };

/** Bound propagation can close in on a limit for ever. Linear programs reach it, as they have only so many bases. */
const ROUNDS_WITH_PROPAGATION = 2;

const closedAt = ({ term, side }: Inequality, limit: Rational): Inequality => ({
  term,
  side,
  isStrict: false,
  limit,
});

/** What an atom asks of a direction in which it holds for ever: its recession cone. */
const receding = (atom: Atom): Inequality[] => (atom.kind === "bound" ? [closedAt(atom, Rational.ZERO)] : []);

export class Region {
  private readonly record: Values;
  private readonly atoms = new Map<Formula, Atom[]>();
  private readonly byVariable = new Map<Variable, Atom[]>();

  constructor(
    private readonly solver: Solver,
    private readonly among: Among,
    private readonly start: Witness<Values>,
    private readonly term: Term,
    private readonly side: Side,
  ) {
    this.record = start.record;
  }

  /** Records that go on without end, if a few moves lead there. */
  escape(): Reach | undefined {
    const direction = new Values();
    const theory = this.theoryFor(direction, receding);
    return theory.repairsLocally(this.probe(Rational.of(this.side))) ? this.endless(direction) : undefined;
  }

  /** `ceiling` is a value that the term is known not to pass. */
  *reach(ceiling?: Rational): Work<Reach> {
    let limit = ceiling;
    if (!limit) {
      const direction = new Values();
      limit = yield* this.push(direction, Rational.of(this.side), receding);
      if (!limit) return this.endless(direction);
    }
    for (let round = 0; ; round++) {
      const edge = new Values(new Map(), this.record);
      limit = yield* this.push(edge, limit, (atom) => this.closed(atom), round < ROUNDS_WITH_PROPAGATION);
      if (!limit) return this.nearing(edge);
    }
  }

  /** Moves the model until the term is at `target`. Failing that, gives a nearer value that the term can't pass. */
  private *push(
    model: Values,
    target: Rational,
    rowsFor: (atom: Atom) => Inequality[],
    mayPropagate = true,
  ): Work<Rational | undefined> {
    const { side } = this;
    const probe = this.probe(target);
    const weights = yield* this.theoryFor(model, rowsFor).solve(probe, mayPropagate);
    if (!weights) return undefined;
    let total = Rational.ZERO;
    for (const [{ formula, limit }, weight] of weights)
      total = total.plus(weight.times(limit).times(Rational.of(formula.side * side)));
    return total.dividedBy(weights.get(probe) ?? Rational.ZERO);
  }

  private probe(target: Rational): RegionRow {
    const { term, side } = this;
    return { formula: { term, side: otherSide(side), isStrict: false, limit: target }, limit: Rational.ZERO };
  }

  private theoryFor(model: Values, rowsFor: (atom: Atom) => Inequality[]): Theory<RegionRow> {
    const byAtom = new Map<Atom, RegionRow[]>();
    const rowsOf = (atom: Atom) =>
      ensure(byAtom, atom, () =>
        rowsFor(atom).map((formula) => ({
          formula,
          limit: atom.kind === "bound" ? atom.limit : formula.limit,
        })),
      );
    const rowsOn = (variable: Variable) => {
      const rows: RegionRow[] = [];
      for (const atom of this.atomsOn(variable)) rows.push(...rowsOf(atom));
      return rows;
    };
    return new Theory(model, rowsOn, this.solver, undefined, false);
  }

  /** Strict limits may be touched, and whole numbers stay as they are. */
  private closed(atom: Atom): Inequality[] {
    if (atom.kind === "bound") return [closedAt(atom, atom.limit)];
    if (atom.kind === "member" || atom.isNegated) return [];
    const pinned = { term: atom.term, isStrict: false, limit: this.record.total(atom.term) };
    return [
      { ...pinned, side: 1 },
      { ...pinned, side: -1 },
    ];
  }

  private atomsOn(variable: Variable): Atom[] {
    return ensure(this.byVariable, variable, () => {
      const found: Atom[] = [];
      const { atoms, clauses } = this.solver.premises.on(variable);
      for (const { formula, premise } of atoms.concat(clauses)) {
        if (!counts(premise, this.among)) continue;
        for (const atom of ensure(this.atoms, formula, () => this.holding(formula)))
          if (atom.kind !== "member" && atom.term.byVariable.has(variable)) found.push(atom);
      }
      return found;
    });
  }

  /** The atoms that make it hold. Of an OR it takes a part that does not stand in the term's way, if it can. */
  private holding(formula: Formula): Atom[] {
    if (isAtom(formula)) return [formula];
    if (formula.kind === "and") return formula.parts.flatMap((part) => this.holding(part));
    const options = formula.parts
      .filter((part) => this.record.satisfies(part))
      .map((part) => this.holding(part));
    const isFree = (atom: Atom) =>
      atom.kind !== "bound" || (atom.term.variables.length === 1 && atom.side !== this.side);
    return options.find((atoms) => atoms.every(isFree)) ?? options[0] ?? [];
  }

  /** The record plus ever larger multiples of a direction. Some of those multiples keep every whole number whole. */
  private endless(direction: Values): Reach {
    const { record } = this;
    const witness = this.witness(direction, (atom) => {
      const drift = atom.kind === "bound" ? direction.position(atom.term, Rational.ZERO) : 0;
      return atom.kind === "bound" && drift !== 0 ? allows(atom, drift) : record.satisfies(atom);
    });
    return { witness, direction };
  }

  /** The records just short of the edge, on the straight line to it from the record. */
  private nearing(edge: Values): Reach {
    const { record } = this;
    const witness = this.witness(edge, (atom) => {
      if (atom.kind === "bound")
        return allows(atom, edge.position(atom.term, atom.limit) || record.position(atom.term, atom.limit));
      const isMoving = atom.kind === "whole" && !edge.total(atom.term).equals(record.total(atom.term));
      return isMoving ? atom.isNegated : record.satisfies(atom);
    });
    return { witness, edge };
  }

  private witness({ own }: Values, holds: (atom: Atom) => boolean): Witness {
    const { record, start } = this;
    return new Witness(
      [...own.keys()],
      { get: (variable) => record.get(variable), satisfies: (formula) => evaluate(formula, holds) },
      start.variables.length > 0 ? start : undefined,
    );
  }
}
