/** Single inferences from simple facts, each read off a proof that the solver has checked. */
import { present } from "../../common/collections";
import { Rational } from "../../common/rational";
import {
  and,
  type Bound,
  compared,
  conjunctsOf,
  FALSE,
  type Formula,
  not,
  TRUE,
  twinIn,
} from "../../logic/formula";
import { gapOf, relationOf } from "../../logic/inequality";
import { difference, linearOf, scaled } from "../../logic/linear";
import { needsAxioms } from "../../logic/theory";
import type { Values } from "../../logic/values";
import type { Glpk } from "../../solver/arithmetic/glpk";
import { type Fact, statesBound } from "../../solver/proofs/proof";
import { Solver } from "../../solver/solver";
import type { Work } from "../task";
import { type Argument, isOnOneField, isSimple, type Row } from "./argument";
import { rounded, wholenessOf, withRounded } from "./rounding";
import { inStages } from "./stages";

/** Nobody follows a reason that takes more questions than this. */
const MOST_SEARCHES = 1500;

/** Each fact costs a question, and a list that long is not read one by one. */
const MOST_MINIMISED = 30;

function factsIn(proof: Fact): Set<Fact> {
  const facts = new Set([proof]);
  for (const fact of facts) fact.from.forEach((each) => facts.add(each));
  return facts;
}

export class Oracle {
  private readonly solver: Solver;
  /** The last counterexample often answers the next question too. */
  private record?: Values;

  /** The axioms say what dates and functions mean. A reader knows that, so they count without being cited. */
  constructor(
    glpk: Glpk,
    private readonly axioms: readonly Formula[] = [],
  ) {
    this.solver = new Solver(glpk);
  }

  get isSpent(): boolean {
    return this.solver.searches > MOST_SEARCHES;
  }

  /** An argument for the target, or for something stronger, from those of the facts that are simple. */
  *infer(target: Formula, facts: Argument[]): Work<Argument | undefined> {
    const simple = facts.filter(({ formula }) => isSimple(formula));
    const same = facts.find(({ formula }) => formula === target);
    if (same) return same;
    const needed = yield* this.needed(target, simple);
    if (!needed) return undefined;
    // Facts that clash among themselves prove any target, but only by their clash.
    const formula = target !== FALSE && (yield* this.refute(TRUE, needed)) ? FALSE : target;
    const [only] = needed;
    const isPlain = only?.formula.variables.some((each) => target.variables.includes(each));
    if (only && isPlain && needed.length === 1 && formula !== FALSE) return only;
    return (
      (yield* this.byArithmetic(formula, needed)) ??
      (yield* this.bySignsOfTerms(formula, needed)) ?? { by: "consequence", formula, from: needed }
    );
  }

  /** For a function that skips blanks. Cases for each of its fields would tell a reader nothing. */
  *inferOutright(target: Formula, facts: Argument[]): Work<Argument | undefined> {
    if (!facts.some(({ formula }) => needsAxioms(formula))) return undefined;
    const usable = facts.filter(({ formula }) => isSimple(formula) || isOnOneField(formula));
    const from = yield* this.needed(target, usable);
    return from && { by: "consequence", formula: target, from };
  }

  /** Where a sum has a product or a length in it, the sign of that is a stage of its own. */
  private *bySignsOfTerms(target: Formula, facts: Argument[]): Work<Argument | undefined> {
    const variables = new Set(facts.flatMap(({ formula }) => formula.variables));
    const signs: Argument[] = [];
    for (const term of [...variables].filter(({ kind, definition }) => kind === "number" && definition)) {
      const others = facts.filter(({ formula }) => !formula.variables.includes(term));
      for (const relation of [">", "<", ">=", "<="] as const) {
        const formula = compared(linearOf(term), relation);
        const from = yield* this.needed(formula, others);
        if (!from) continue;
        signs.push({ by: "consequence", formula, from });
        break;
      }
    }
    return signs.length > 0 ? yield* this.byArithmetic(target, [...facts, ...signs]) : undefined;
  }

  /** Facts that imply the target, with none to spare. */
  private *needed(target: Formula, facts: Argument[]): Work<Argument[] | undefined> {
    const proof = yield* this.refute(not(target), facts);
    if (!proof) return undefined;
    const formulas = new Set([...factsIn(proof)].map(({ formula }) => formula));
    let needed = facts.filter(({ formula }) => conjunctsOf(formula).some((each) => formulas.has(each)));
    if (needed.length > 1 && proof.inference.by === "sum") return needed;
    if (!(yield* this.refute(not(target), needed))) needed = facts;
    for (const fact of needed.length > MOST_MINIMISED ? [] : needed.toReversed()) {
      const rest = needed.filter((each) => each !== fact);
      if (yield* this.refute(not(target), rest)) needed = rest;
    }
    return needed;
  }

  private *byArithmetic(target: Formula, facts: Argument[]): Work<Argument | undefined> {
    if (target === FALSE) return (yield* this.conflict(facts)) ?? (yield* this.conflict(withRounded(facts)));
    if (target.kind === "bound")
      return (yield* this.sum(target, facts)) ?? (yield* this.sumOfWholes(target, facts));
    if (target.kind !== "and" && target.kind !== "or") return undefined;
    const from: Argument[] = [];
    for (const part of target.parts) {
      const argument = yield* this.infer(part, facts);
      if (argument?.by === "consequence" && argument.formula !== FALSE) continue;
      if (argument && (target.kind === "or" || argument.formula === target || argument.formula === FALSE))
        return argument;
      if (argument) from.push(argument);
    }
    const isWhole = from.length > 0 && from.length === target.parts.length;
    return isWhole ? { by: "conjunction", formula: target, from: [...new Set(from)] } : undefined;
  }

  /** All inequalities but one add up to the opposite of that one, which is the latest assumption if there is any. */
  private *conflict(facts: Argument[]): Work<Argument | undefined> {
    const rows = yield* this.rowsAgainst(FALSE, facts);
    const opposed = rows?.findLast(({ argument }) => argument.by === "assumption") ?? rows?.at(-1);
    if (!rows || !opposed || rows.length < 2) return undefined;
    const rest = inStages(rows.filter((row) => row !== opposed));
    return { by: "consequence", formula: FALSE, from: [rest, opposed.argument] };
  }

  private *sum(target: Bound, facts: Argument[]): Work<Argument | undefined> {
    const rows = yield* this.rowsAgainst(target, facts);
    if (!rows) return undefined;
    for (const row of rows.length > 2 && target.variables.length > 1 ? rows : []) {
      const rest = remainder(target, row);
      const lemma = rest && (yield* this.infer(rest, facts));
      const pair = lemma && (yield* this.rowsAgainst(target, [row.argument, lemma]));
      if (pair) return inStages(pair);
    }
    return inStages(rows);
  }

  private *sumOfWholes(target: Bound, facts: Argument[]): Work<Argument | undefined> {
    const whole = wholenessOf(target, facts);
    const loosest = whole ? (not(rounded(not(target) as Bound)) as Bound) : target;
    const sum = yield* this.sum(loosest, withRounded(facts));
    return sum && whole ? { by: "consequence", formula: target, from: [whole, sum] } : sum;
  }

  /** The multiples of the facts that add up to the target, by Farkas's lemma, in the order of the facts. */
  private *rowsAgainst(target: Formula, facts: Argument[]): Work<Row[] | undefined> {
    const halves = new Map<Formula, Argument>();
    for (const fact of facts)
      for (const half of conjunctsOf(fact.formula)) if (half.kind === "bound") halves.set(half, fact);
    const proof = yield* this.refute(
      not(target),
      [...halves.keys()].map((formula) => ({ formula })),
      [],
    );
    if (proof?.inference.by !== "sum") return undefined;
    const { weights } = proof.inference;
    const totals = new Map<Formula, Rational>();
    proof.from.filter(statesBound).forEach(({ formula }, index) => {
      totals.set(formula, (totals.get(formula) ?? Rational.ZERO).plus(weights[index] ?? Rational.ZERO));
    });

    if (target !== FALSE && !totals.delete(not(target))) return undefined;
    return present(
      [...halves].map(([half, argument]) => {
        const weight = totals.get(half);
        return weight && half.kind === "bound" && { argument, half, weight };
      }),
    );
  }

  private *refute(
    goal: Formula,
    facts: readonly { formula: Formula }[],
    axioms = this.axioms,
  ): Work<Fact | undefined> {
    const all = and([...facts.map(({ formula }) => formula), goal, ...axioms]);
    if (this.isSpent || this.record?.satisfies(all)) return undefined;
    const answer = this.solver.checkOnce(all);
    if (answer.kind === "possible") this.record = answer.record;
    yield;
    return answer.proof;
  }
}

/**
 * The limit on one variable that the target comes to, once the row is put into it: with `a + b = t`,
 * the target `a + b >= 0.9 * t` is `t >= 0`. That is a stage that a reader knows, whatever sum the solver found.
 */
function remainder(target: Bound, { half, argument }: Row): Formula | undefined {
  for (const { variable, coefficient } of target.term.summands.slice(0, 2)) {
    const own = half.term.byVariable.get(variable)?.coefficient;
    const factor = own && coefficient.dividedBy(own);
    if (!factor || (factor.sign * half.side !== target.side && !twinIn(argument.formula))) continue;
    const rest = difference(gapOf(target), scaled(gapOf(half), factor));
    const isStrict = target.isStrict && !half.isStrict;
    if (rest.coefficients.size === 1) return compared(rest, relationOf({ side: target.side, isStrict }));
  }
  return undefined;
}
