/** Tells a checked proof in steps that can be followed by hand. */
import { styleOf } from "../../language/style";
import { twinIn } from "../../logic/express";
import { type Bound, bound, conjunctsOf, FALSE, otherSide } from "../../logic/formula";
import { Rational } from "../../logic/rational";
import type { SoundRule } from "../../logic/rule-set";
import type { Fact } from "../../solver/proof";
import { Solver } from "../../solver/solver";
import type { Claim } from "../check";
import type { Derivation, Step } from "../report";
import { Rulebook } from "../rulebook";
import type { Study } from "../study";
import type { Work } from "../task";
import { capitalise, list } from "../words";
import { Phrasebook } from "./phrasebook";

/** Nobody checks more steps than this by hand. */
const MOST_FACTS = 1500;
const SHORT = 5;

/** Proves the claim anew from `because` alone, which gives the plainest proof. `about` lends their wording. */
export function* derive(
  claim: Claim,
  because: readonly SoundRule[],
  about: readonly SoundRule[],
  study: Study,
): Work<Derivation | null> {
  const book = new Rulebook(new Solver(study.engine.glpk), because);
  yield* book.open();
  const { proof } = book.solver.checkOnce(claim.goal);
  if (!proof) return null;
  const rules = [...about, ...because];
  const phrases = new Phrasebook(
    rules.map(({ meaning }) => meaning),
    styleOf(rules.map(({ text }) => text).join("\n")),
  );
  const teller = new Teller(phrases, book, study);
  const steps =
    sizeOf(proof) > MOST_FACTS
      ? [step("The proof was checked exactly, but has too many steps to show.", study.idsOf(because))]
      : teller.tell(proof, claim);
  const lines = steps.map(({ text }) => text);
  return {
    steps,
    short: lines.length > SHORT ? [...lines.slice(0, SHORT - 2), "…", ...lines.slice(-1)] : lines,
  };
}

const step = (text: string, rules: number[] = [], steps: Step[] = []): Step => ({ text, rules, steps });

function sizeOf(proof: Fact): number {
  const facts = new Set([proof]);
  for (const fact of facts) fact.from.forEach((each) => facts.add(each));
  return facts.size;
}

/** The steps at one depth of supposing, and the facts that may be used there. */
interface Scope {
  steps: Step[];
  told: Set<Fact>;
}

class Teller {
  private readonly top: Scope = { steps: [], told: new Set() };

  constructor(
    private readonly phrases: Phrasebook,
    private readonly book: Rulebook<SoundRule>,
    private readonly study: Study,
  ) {}

  tell(proof: Fact, { goal, supposing, conclusion }: Claim): Step[] {
    const [supposed, ...others] = proof.from.filter((fact) => !this.ruleOf(fact));
    const isLinear = proof.from.length > 1 && proof.from.every(({ formula }) => formula.kind === "bound");
    const isDirect = isLinear && supposed?.formula === goal && others.length === 0;
    if (isDirect) return [this.addition(proof, supposed), step(conclusion)];
    this.establish(proof, this.top);
    const opening =
      goal.variables.length > 0
        ? `Suppose that ${supposing}: ${this.phrases.say(goal)}.`
        : `Suppose that ${supposing}.`;
    return [step(opening), ...this.top.steps, step(conclusion)];
  }

  private establish(fact: Fact, within: Scope): void {
    const { inference, from } = fact;
    if (within.told.has(fact) || this.top.told.has(fact)) return;
    const scope = fact.level === 0 && fact.formula !== FALSE ? this.top : within;
    if (inference.by === "refutation") {
      const inner: Scope = { steps: [], told: new Set(inference.supposed) };
      from.forEach((clash) => this.establish(clash, inner));
      const supposed = list(inference.supposed.toReversed().map((each) => this.say(each)));
      const outcome = `Trying ${supposed} leads to a contradiction, so ${this.say(fact)}.`;
      this.top.steps.push(step(outcome, [], inner.steps));
      this.top.told.add(fact);
      return;
    }
    from.forEach((each) => this.establish(each, scope));
    scope.steps.push(...this.stepsFor(fact));
    scope.told.add(fact);
  }

  private stepsFor(fact: Fact): Step[] {
    const [first, ...rest] = new Set(fact.from);
    if (!first) return [];
    const rules = this.idsOf(fact.from);
    const since = (facts: Fact[]) => list(facts.map((each) => this.cited(each)));
    const rule = this.ruleOf(first);
    switch (fact.inference.by) {
      case "elimination": {
        const outcome = rule ? `${this.study.cite([rule])} requires` : "that leaves";
        return [step(`Since ${since(rest)}, ${outcome} ${this.say(fact)}.`, rules)];
      }
      case "exclusion": {
        if (rest.length === 0) return [step("No values do that.", rules)];
        const outcome = rule ? `${this.study.cite([rule])} fails` : `${this.say(first)} can't hold`;
        return [step(`But ${since(rest)}, so ${outcome}.`, rules)];
      }
      case "sum": {
        const target = fact.from.findLast((each) => !this.ruleOf(each)) ?? first;
        return [
          this.addition(fact, target),
          step(`That contradicts ${this.cited(target)}.`, this.idsOf([target])),
        ];
      }
      case "whole-sum":
      case "gap":
        return [step(`Since ${since([first, ...rest])}, ${this.say(fact)}.`, rules)];
      default:
        return [];
    }
  }

  /** Adds up all facts of a clash but one, which gives the opposite of that one. Each is shown facing the same way. */
  private addition(clash: Fact, target: Fact): Step {
    const { phrases } = this;
    const weights = clash.inference.by === "sum" ? clash.inference.weights : [];
    const rows = clash.from.map((fact, index) => ({
      fact,
      formula: fact.formula as Bound,
      weight: weights[index] ?? Rational.ONE,
    }));
    const opposed = target.formula as Bound;
    const added = rows.filter(({ fact }) => fact !== target);
    const weight = rows.find(({ fact }) => fact === target)?.weight ?? Rational.ONE;
    const side = otherSide(opposed.side);
    const limit = added.reduce(
      (total, row) =>
        total.plus(row.weight.times(row.formula.limit).times(Rational.of(row.formula.side * side))),
      Rational.ZERO,
    );
    const result = {
      term: opposed.term,
      side,
      isStrict: added.some(({ formula }) => formula.isStrict),
      limit: limit.dividedBy(weight),
    };
    const facing = otherSide(phrases.sideOf(opposed));
    const { scale } = phrases.facing(opposed, facing);
    const terms = added
      .map((row) => {
        const rule = this.ruleOf(row.fact);
        const isEquality =
          rule !== undefined &&
          conjunctsOf(rule.formula).includes(bound({ ...row.formula, side: otherSide(row.formula.side) }));
        const shown = phrases.facing(row.formula, facing, isEquality);
        const factor = row.weight.times(scale).dividedBy(weight.times(shown.scale));
        const times = factor.equals(Rational.ONE) ? "" : `${factor.toString()} × `;
        const isWhole = rule && (rule.formula === row.formula || twinIn(rule.formula) !== undefined);
        const name = isWhole ? this.study.cite([rule]) : `(${shown.text})`;
        return {
          name: times + name,
          place: rule?.id ?? Infinity,
          line: step(
            `${times ? `${times}(${shown.text})` : shown.text}${rule ? `, from ${this.study.cite([rule])}` : ""}`,
            this.idsOf([row.fact]),
          ),
        };
      })
      .sort((a, b) => Math.sign(a.place - b.place) || 0);
    const text = `${capitalise(terms.map(({ name }) => name).join(" plus "))} gives ${phrases.scaledTo(result, scale, facing)}.`;
    return step(
      text,
      this.idsOf(added.map(({ fact }) => fact)),
      terms.length > 1 ? terms.map(({ line }) => line) : [],
    );
  }

  private ruleOf({ inference }: Fact): SoundRule | undefined {
    return inference.by === "premise" ? this.book.rulesOf([inference.premise])[0] : undefined;
  }

  private idsOf(facts: readonly Fact[]): number[] {
    return this.study.idsOf(facts.flatMap((fact) => this.ruleOf(fact) ?? []));
  }

  private say({ formula }: Fact): string {
    return this.phrases.say(formula);
  }

  private cited(fact: Fact): string {
    const rule = this.ruleOf(fact);
    return rule ? `${this.say(fact)} (${this.study.cite([rule])})` : this.say(fact);
  }
}
