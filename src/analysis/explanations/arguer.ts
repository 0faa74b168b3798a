/**
 * Searches for the plainest argument: by unit propagation, then by the cases that the IFs name, then by
 * contradiction, and last by any cases. It decides nothing itself: each inference is a question to the solver, whose proof was checked.
 */
import { cheapest } from "../../common/collections";
import { FALSE, type Formula, not, or, twinIn } from "../../logic/formula";
import type { Work } from "../task";
import { type Argument, everythingIn, isSimple, piecesOf, withoutGuards } from "./argument";
import type { Oracle } from "./oracle";

const MOST_CONDITIONS = 12;

/** An AND is known piece by piece. */
export function split(argument: Argument): Argument[] {
  const { formula } = argument;
  const pieces = formula.kind === "and" ? piecesOf(formula) : [formula];
  return pieces.length === 1
    ? [argument]
    : pieces.map((piece) => ({ by: "part", formula: piece, from: [argument] }));
}

const assume = (formula: Formula): Argument[] =>
  (formula.kind === "and" ? piecesOf(formula) : [formula]).map((piece) => ({
    by: "assumption",
    formula: piece,
    from: [],
  }));

/** Assumptions that were not needed are dropped, and with the last of them the implication. */
function implication(formula: Formula, assumptions: Argument[], inner: Argument): Argument {
  const used = everythingIn(inner);
  const assumed = assumptions.filter((each) => used.has(each));
  return assumed.length === 0 ? inner : { by: "implication", formula, assumed, from: [inner] };
}

/** A contradiction with an assumption that nothing else needed is a detour: its other half says the same outright. */
function withoutDetour(inner: Argument, assumptions: Argument[]): Argument {
  const [first, second, more] = inner.by === "consequence" && inner.formula === FALSE ? inner.from : [];
  if (!first || !second || more) return inner;
  const isIdle = (opposed: Argument, other: Argument) =>
    assumptions.includes(opposed) && other.by !== "assumption" && !everythingIn(other).has(opposed);
  if (isIdle(second, first)) return first;
  return isIdle(first, second) ? second : inner;
}

/** On its own, `a != b` is a choice too. */
const piecesIn = (formula: Formula): readonly Formula[] =>
  formula.kind !== "or"
    ? [formula]
    : twinIn(formula) && !isSimple(formula)
      ? formula.parts
      : piecesOf(formula);

const isOpen = (formula: Formula) => formula.kind === "or" && withoutGuards(piecesOf(formula)).length > 1;

const isClause = ({ formula }: Argument) => piecesIn(formula).length > 1;

/** Each method gives an argument for the target or for something stronger, such as FALSE. */
export class Arguer {
  constructor(private readonly oracle: Oracle) {}

  /** Undefined once the oracle has used up its budget. */
  *prove(target: Formula, known: Argument[]): Work<Argument | undefined> {
    const pieces = target.kind === "and" || target.kind === "or" ? piecesOf(target) : [];
    if (pieces.length > 1)
      return yield* target.kind === "and"
        ? this.each(target, pieces, known)
        : this.last(target, pieces, known);
    const facts = [...known];
    const direct =
      (yield* this.propagate(target, facts)) ?? (yield* this.oracle.inferOutright(target, facts));
    if (direct || this.oracle.isSpent) return direct;
    const byConditions = yield* this.byConditions(target, facts);
    if (byConditions) return byConditions;
    // One choice is plainer told case by case than refuted.
    if (target !== FALSE && facts.filter(isClause).length === 1) return yield* this.cases(target, facts);
    const opposite = assume(not(target));
    const conflict = yield* this.propagate(FALSE, [...facts, ...opposite]);
    return conflict
      ? implication(target, opposite, withoutDetour(conflict, opposite))
      : yield* this.cases(target, facts);
  }

  private *each(formula: Formula, pieces: Formula[], known: Argument[]): Work<Argument | undefined> {
    const from: Argument[] = [];
    for (const piece of pieces) {
      const argument = yield* this.prove(piece, known);
      if (!argument || argument.formula === FALSE) return argument;
      from.push(argument);
    }
    return { by: "conjunction", formula, from };
  }

  /** As an IF reads: where the earlier pieces fail, the last one holds. */
  private *last(formula: Formula, pieces: Formula[], known: Argument[]): Work<Argument | undefined> {
    const last = withoutGuards(pieces).at(-1) ?? FALSE;
    const assumed = pieces.flatMap((piece) => (piece === last ? [] : assume(not(piece))));
    const inner = yield* this.prove(last, [...known, ...assumed]);
    return inner && implication(formula, assumed, withoutDetour(inner, assumed));
  }

  /** Applies conditional rules until the target follows or none applies. What they give replaces them in `facts`. */
  private *propagate(target: Formula, facts: Argument[]): Work<Argument | undefined> {
    for (let hasGrown = true; hasGrown && !this.oracle.isSpent;) {
      const found = yield* this.oracle.infer(target, facts);
      if (found) return found;
      hasGrown = false;
      for (const clause of facts.filter(isClause)) {
        const rest = yield* this.reduce(clause, facts);
        if (rest.formula === FALSE) return rest;
        if (rest === clause || isOpen(rest.formula)) continue;
        facts.splice(facts.indexOf(clause), 1, ...split(rest));
        hasGrown = true;
      }
    }
    return undefined;
  }

  /** The clause without the pieces that the facts rule out. Its THEN stays, so that a rule is told as it reads. */
  private *reduce(clause: Argument, facts: Argument[]): Work<Argument> {
    const pieces = piecesIn(clause.formula);
    const others = facts.filter((fact) => fact !== clause);
    const [open, reasons]: [Formula[], Argument[]] = [[], []];
    for (const piece of pieces) {
      const isOnlyWay = piece === pieces.at(-1) && withoutGuards([...open, piece])[0] === piece;
      const reason = isOnlyWay ? undefined : yield* this.oracle.infer(not(piece), others);
      if (reason?.formula === FALSE) return reason;
      if (reason) reasons.push(reason);
      else open.push(piece);
    }
    if (reasons.length === 0) return clause;
    return { by: "elimination", formula: or(open), from: [clause, ...new Set(reasons)] };
  }

  /** Where each of several IFs leads straight to the target, and every record meets one of them. */
  private *byConditions(target: Formula, facts: Argument[]): Work<Argument | undefined> {
    const clauses = facts.filter(isClause);
    const cases = new Map<Formula, Argument>();
    for (const clause of clauses.length <= MOST_CONDITIONS ? clauses : []) {
      const pieces = piecesIn((yield* this.reduce(clause, facts)).formula);
      const condition = not(or(pieces.filter((piece) => piece !== withoutGuards(pieces).at(-1))));
      const assumed = assume(condition);
      const inner = yield* this.propagate(target, [...facts, ...assumed]);
      if (inner) cases.set(condition, implication(or([not(condition), target]), assumed, inner));
    }
    let either = cases.size > 1 ? yield* this.oracle.infer(or([...cases.keys()]), facts) : undefined;
    for (const condition of either ? [...cases.keys()] : []) {
      const fewer = yield* this.oracle.infer(
        or([...cases.keys()].filter((each) => each !== condition)),
        facts,
      );
      if (fewer && cases.delete(condition)) either = fewer;
    }
    if (either?.by === "consequence" && either.from.length > 2) {
      const plainFirst = [...cases.keys()].sort((a, b) => a.variables.length - b.variables.length);
      either = yield* this.prove(or(plainFirst), either.from);
    }
    return either && { by: "cases", formula: target, from: [either, ...cases.values()] };
  }

  private *cases(target: Formula, facts: Argument[]): Work<Argument | undefined> {
    const clauses = facts.filter(isClause);
    const chosen = cheapest(clauses, ({ formula }) => piecesIn(formula).length + Number(isSimple(formula)));
    if (!chosen) return undefined;
    const clause = yield* this.reduce(chosen, facts);
    const from = [clause];
    for (const piece of piecesIn(clause.formula)) {
      const assumed = assume(piece);
      const inner = yield* this.prove(target, [...facts.filter((fact) => fact !== chosen), ...assumed]);
      const inCase = inner && implication(or([not(piece), target]), assumed, inner);
      // What needs no case holds in all of them.
      if (!inCase || inCase === inner) return inCase;
      from.push(inCase);
    }
    return { by: "cases", formula: target, from };
  }
}
