/**
 * Looks for a record that passes the premises and a goal. It starts from a record that passes the premises,
 * mends what the goal breaks, and splits cases only on an OR that the record then fails. A case that clashes
 * is learnt, and the search jumps back to the case to blame.
 */
import { type Bound, FALSE, type Formula, junctionOf, not, type Whole, whole } from "../logic/formula";
import { linearOfTerm, termOf } from "../logic/linear";
import type { Value, Values } from "../logic/values";
import type { Variable } from "../logic/variable";
import { caseToTry, easiestLabel } from "./cases";
import { Draft } from "./draft";
import type { Glpk } from "./glpk";
import type { Known } from "./known";
import { type Fact, type Inference, statesBound } from "./proof";
import { repair } from "./repair";
import { gapsAround } from "./whole-numbers";

export type Outcome = { changes: Map<Variable, Value> } | { clash: Fact } | undefined;

/** Counts, not seconds, so that a question is decided or not on any machine. */
const BUDGET = { clashes: 20_000, repeatedSplits: 250, rows: 250_000, looks: 200_000_000 };

/** `start` passes the premises that count. The outcome's changes are to it. Undefined when the budget runs out. */
export const search = (goal: Formula, known: Known, start: Values, glpk: Glpk): Outcome =>
  new Search(known, start, glpk).run(goal);

/** Each step returns the clash that it ran into, if any. */
class Search {
  private readonly draft: Draft;
  /** The facts found, in order. */
  private readonly trail: Fact[] = [];
  /** Where the trail stood when each open case began. */
  private readonly cases: number[] = [];
  /** Holds every OR and whole number that the draft fails. */
  private readonly suspects = new Set<Fact>();
  private propagated = 0;
  /** How long the trail was when the ORs on a variable were last looked at. One look serves all facts before that. */
  private readonly seenUpTo = new Map<Variable, number>();
  private mended = 0;
  private readonly split = new Set<Whole>();
  private repeatedSplits = 0;

  constructor(
    private readonly known: Known,
    start: Values,
    private readonly glpk: Glpk,
  ) {
    this.draft = new Draft(start, (variable) => {
      for (const wish of this.known.about(variable).wishes) this.suspects.add(wish);
    });
  }

  run(goal: Formula): Outcome {
    let clash = this.assert(goal, { by: "supposition" }, []);
    const lastRow = this.glpk.rows + BUDGET.rows;
    let clashes = 0;
    while (
      clashes < BUDGET.clashes &&
      this.repeatedSplits < BUDGET.repeatedSplits &&
      this.glpk.rows < lastRow &&
      this.known.looks < BUDGET.looks
    ) {
      clash ??= this.propagate() ?? this.mend();
      if (clash) {
        const blamed = this.blame(clash);
        if (blamed.length === 0) return { clash };
        clash = this.learn(clash, blamed);
        clashes++;
      } else {
        const failed = this.failedWish();
        if (!failed) return { changes: this.draft.changes() };
        const { formula } = failed;
        clash = formula.kind === "whole" ? this.splitWhole(failed, formula) : this.tryCase(failed);
      }
    }
    return undefined;
  }

  private fact(formula: Formula, inference: Inference, from: readonly Fact[]): Fact {
    return { formula, inference, from, level: this.cases.length };
  }

  private assert(formula: Formula, inference: Inference, from: readonly Fact[]): Fact | undefined {
    if (this.known.covers(formula)) return undefined;
    const fact = this.fact(formula, inference, from);
    const against = formula.kind === "and" ? undefined : this.known.against(formula);
    this.trail.push(fact);
    this.known.add(fact);
    if (against) return this.fact(FALSE, { by: "exclusion" }, [fact, ...against]);
    if (formula.kind === "or" || formula.kind === "whole") this.suspects.add(fact);
    for (const part of formula.kind === "and" ? formula.parts : []) {
      const clash = this.assert(part, { by: "part" }, [fact]);
      if (clash) return clash;
    }
    return undefined;
  }

  private propagate(): Fact | undefined {
    for (let fact; (fact = this.trail[this.propagated]); this.propagated++) {
      const { formula } = fact;
      const [variable] = formula.variables;
      if (!variable || formula.kind === "and") continue;
      if (this.propagated < (this.seenUpTo.get(variable) ?? 0)) continue;
      this.seenUpTo.set(variable, this.trail.length);
      const { wishes, lessons } = this.known.about(variable);
      for (const choices of [wishes, lessons]) {
        for (const choice of choices) {
          const clash = this.eliminate(choice);
          if (clash) return clash;
        }
      }
    }
    return undefined;
  }

  /** Where the facts leave an OR one part, that part holds. */
  private eliminate(choice: Fact): Fact | undefined {
    if (choice.formula.kind !== "or" || this.known.isSettled(choice)) return undefined;
    const from = [choice];
    let open: Formula | undefined;
    for (const part of choice.formula.parts) {
      const against = this.known.against(part);
      if (against) from.push(...against);
      else if (open) return undefined;
      else open = part;
    }
    return open
      ? this.assert(open, { by: "elimination" }, from)
      : this.fact(FALSE, { by: "exclusion" }, from);
  }

  /** Makes the draft pass the new inequalities and categories. */
  private mend(): Fact | undefined {
    const { draft, known } = this;
    const broken: Fact<Bound>[] = [];
    for (const fact of this.trail.slice(this.mended)) {
      const { formula } = fact;
      if (statesBound(fact) && !draft.meets(fact.formula)) broken.push(fact);
      if (formula.kind !== "member" || draft.satisfies(formula)) continue;
      draft.set(formula.variable, easiestLabel(formula, draft, known) ?? null);
    }
    const weights = broken.length > 0 ? repair(broken, draft, known, this.glpk) : undefined;
    if (!weights) this.mended = this.trail.length;
    return weights && this.fact(FALSE, { by: "sum", weights: [...weights.values()] }, [...weights.keys()]);
  }

  /** ORs come before whole numbers. An OR with a part that is itself a fact waits for that part. */
  private failedWish(): Fact | undefined {
    let failedWhole: Fact | undefined;
    for (const suspect of this.suspects) {
      const { formula } = suspect;
      if (this.draft.satisfies(formula)) this.suspects.delete(suspect);
      else if (formula.kind !== "or") failedWhole ??= suspect;
      else if (!this.known.isSettled(suspect)) return suspect;
    }
    return failedWhole;
  }

  private tryCase(choice: Fact): Fact | undefined {
    const part = caseToTry(choice, this.draft, this.known);
    if (!part) return this.eliminate(choice);
    this.cases.push(this.trail.length);
    return this.assert(part, { by: "supposition" }, []);
  }

  /** Splitting on a sum of whole numbers first ends searches, such as for 2x − 2y = 1, that would not end otherwise. */
  private splitWhole(fact: Fact, formula: Whole): Fact | undefined {
    const { known, draft } = this;
    const terms = [
      formula.term,
      ...known.about(formula.term.variables[0]).rows.map((row) => row.formula.term),
    ];
    for (const term of terms.filter(({ variables }) => variables.length > 1)) {
      const sum = whole(linearOfTerm(term));
      const from = term.variables.flatMap(
        (variable) => known.stating(whole(linearOfTerm(termOf(variable)))) ?? [],
      );
      if (from.length < term.variables.length || sum.kind !== "whole") continue;
      const stated = known.stating(sum);
      if (!stated) return this.assert(sum, { by: "whole-sum" }, from);
      if (!draft.satisfies(sum)) [fact, formula] = [stated, sum];
    }
    if (this.split.has(formula)) this.repeatedSplits++;
    this.split.add(formula);
    const at = draft.total(formula.term);
    return this.assert(gapsAround(formula, at), { by: "gap", at }, [fact]);
  }

  /** The facts that rest on cases and lead to the clash, traced back until one alone is from the last case. It comes first. */
  private blame(clash: Fact): Fact[] {
    const blamed = new Set(clash.from.filter(({ level }) => level > 0));
    for (let index = this.trail.length; blamed.size > 0;) {
      const latest = this.trail[--index];
      if (!latest) throw new Error("A clash rests on a fact that was withdrawn.");
      if (!blamed.delete(latest)) continue;
      // To deny a fact that was ruled out on sight would teach nothing, so what led to it takes the blame.
      const isRuledOut =
        clash.inference.by === "exclusion" && latest === clash.from[0] && latest.from.length > 0;
      if (!isRuledOut && ![...blamed].some(({ level }) => level === latest.level)) return [latest, ...blamed];
      for (const fact of latest.from) if (fact.level > 0) blamed.add(fact);
    }
    return [];
  }

  private learn(clash: Fact, supposed: Fact[]): Fact | undefined {
    const [, ...others] = supposed;
    const denials = supposed.map(({ formula }) => not(formula));
    const [denial = FALSE] = denials;
    const inference: Inference = { by: "refutation", supposed };
    this.backTo(others.reduce((deepest, { level }) => Math.max(deepest, level), 0));
    if (others.length === 0) return this.assert(denial, inference, [clash]);
    const lesson: Fact = { formula: junctionOf("or", denials), inference, from: [clash], level: 0 };
    this.known.addLesson(lesson);
    return this.assert(denial, { by: "elimination" }, [lesson, ...others]);
  }

  /** The draft stays as it is. It passes all the facts that are left, and many ORs that would have to be mended again. */
  private backTo(level: number): void {
    const [start] = this.cases.splice(level);
    if (start === undefined) return;
    for (const fact of this.trail.splice(start).reverse()) {
      this.known.remove(fact);
      this.suspects.delete(fact);
    }
    this.propagated = this.mended = start;
    this.seenUpTo.clear();
  }
}
