/** Tells a checked proof in steps that can be followed by hand. */
import { withNoneToSpare } from "../../common/collections";
import { list } from "../../common/words";
import { FALSE, type Formula, junctionOf, twinIn } from "../../logic/formula";
import { excludes, type Fact } from "../../solver/proofs/proof";
import type { Claim } from "../check";
import type { Step } from "../results";
import { addition } from "./addition";
import { equalityBehind, type Sources, stepOn } from "./sources";

/** The steps outside all cases, or those of one case, and the facts that they have established. */
interface Passage {
  steps: Step[];
  told: Set<Fact>;
}

export class Teller {
  private readonly top: Passage = { steps: [], told: new Set() };

  constructor(private readonly sources: Sources) {}

  tell(proof: Fact, { goal, supposing, conclusion }: Claim): Step[] {
    const [supposed, ...others] = proof.from.filter((fact) => !this.sources.ruleOf(fact));
    const isLinear = proof.from.length > 1 && proof.from.every(({ formula }) => formula.kind === "bound");
    if (isLinear && supposed?.formula === goal && others.length === 0) {
      return [addition(proof, supposed, this.sources), this.step([], conclusion)];
    }
    this.establish(proof, this.top);
    const opening = `Suppose that ${supposing}${goal.variables.length > 0 ? `: ${this.say(goal)}` : ""}.`;
    return [this.step([], opening), ...this.top.steps, this.step([], conclusion)];
  }

  /** What rests on no case is told before the case that needs it, so cases never nest. */
  private establish(fact: Fact, within: Passage): void {
    const { inference, from, formula, level } = fact;
    if (within.told.has(fact) || this.top.told.has(fact)) return;
    if (inference.by === "refutation") {
      const inner: Passage = { steps: [], told: new Set(inference.supposed) };
      from.forEach((clash) => this.establish(clash, inner));
      const supposed = list(inference.supposed.toReversed().map((each) => this.say(each.formula)));
      this.top.steps.push(
        { ...this.step([], `If ${supposed}:`), steps: inner.steps },
        this.step([], `So ${this.say(formula)}.`),
      );
      this.top.told.add(fact);
      return;
    }
    const passage = level === 0 && formula !== FALSE ? this.top : within;
    from.forEach((each) => this.establish(each, passage));
    passage.steps.push(...this.stepsFor(fact));
    passage.told.add(fact);
  }

  private stepsFor(fact: Fact): Step[] {
    const [first, ...rest] = new Set(fact.from);
    if (!first) return [];
    switch (fact.inference.by) {
      case "elimination":
        return [this.leaving(first, rest, fact.formula)];
      case "exclusion":
        return this.exclusion(first, rest);
      case "sum": {
        const target = fact.from.findLast((each) => !this.sources.ruleOf(each)) ?? first;
        return [addition(fact, target, this.sources), this.contradicting([target])];
      }
      case "whole-sum":
      case "gap":
        return [this.step(fact.from, `Since ${this.cite(fact.from)}, ${this.say(fact.formula)}.`)];
      default:
        return [];
    }
  }

  private leaving(choice: Fact, reasons: Fact[], part: Formula): Step {
    const rule = this.sources.ruleOf(choice);
    const outcome = rule ? `${this.sources.study.cite([rule])} requires` : "that leaves";
    return this.step([choice, ...reasons], `Since ${this.cite(reasons)}, ${outcome} ${this.say(part)}.`);
  }

  /** A rule with an OR is told as it reads: its condition is met, so its last part must hold, and can't. */
  private exclusion(fact: Fact, reasons: Fact[]): Step[] {
    const { formula } = fact;
    if (reasons.length === 0) return [this.step([fact], "No values do that.")];
    const parts = formula.kind === "or" && this.sources.ruleOf(fact) && !twinIn(formula) ? formula.parts : [];
    // The two halves of a `!=` stay together.
    const lastPair = junctionOf("or", parts.slice(-2));
    const [last, earlier] = twinIn(lastPair)
      ? [lastPair, parts.slice(0, -2)]
      : [parts.at(-1), parts.slice(0, -1)];
    if (!last || earlier.length === 0) {
      return [
        this.step(
          [fact, ...reasons],
          `But ${this.cite([fact])} can't hold together with ${this.cite(reasons)}.`,
        ),
      ];
    }
    return [
      this.leaving(fact, neededAgainst(earlier, reasons), last),
      this.contradicting(neededAgainst([last], reasons)),
    ];
  }

  private contradicting(facts: Fact[]): Step {
    return this.step(facts, `That contradicts ${this.cite(facts)}.`);
  }

  private step(facts: readonly Fact[], text: string): Step {
    return stepOn(this.sources, facts, text);
  }

  private say(formula: Formula): string {
    return this.sources.phrases.say(formula);
  }

  private cite(facts: readonly Fact[]): string {
    const phrases = facts.map((fact) => {
      const rule = this.sources.ruleOf(fact);
      return (
        this.say(equalityBehind(fact) ?? fact.formula) + (rule ? ` (${this.sources.study.cite([rule])})` : "")
      );
    });
    return list([...new Set(phrases)]);
  }
}

/** Those of the facts that it takes to rule out all of these parts. */
function neededAgainst(parts: readonly Formula[], facts: Fact[]): Fact[] {
  const needed = withNoneToSpare(facts.toReversed(), (some) => {
    const formulas = new Set(some.map(({ formula }) => formula));
    return parts.every((part) => excludes(formulas, part));
  });
  return needed.toReversed();
}
