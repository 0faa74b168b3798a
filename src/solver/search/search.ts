/**
 * Looks for a record that passes the premises and a goal. It starts from a record that passes the premises,
 * mends what the goal breaks, and splits cases only on an OR that the record then fails. A case that conflicts
 * is learnt, and the search jumps back to the case to blame.
 */
import { type Bound, FALSE, type Formula, junctionOf, not, type Whole, whole } from "../../logic/formula";
import { linearOfTerm, termOf } from "../../logic/linear";
import type { Value, Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import { decision, easiestLabel } from "./decisions";
import { Model } from "../arithmetic/model";
import type { Glpk } from "../arithmetic/glpk";
import type { Assignment } from "./assignment";
import { type Fact, type Inference, statesBound } from "../proofs/proof";
import { repair } from "../arithmetic/feasibility";
import { gapsAround } from "../proofs/integers";

export type Outcome = { changes: Map<Variable, Value> } | { conflict: Fact } | undefined;

/** Counts, not seconds, so that a question is decided or not on any machine. */
const BUDGET = { conflicts: 20_000, repeatedSplits: 250, rows: 250_000, looks: 200_000_000 };

/** `start` passes the premises that count. The outcome's changes are to it. Undefined when the budget runs out. */
export const search = (goal: Formula, assignment: Assignment, start: Values, glpk: Glpk): Outcome =>
  new Search(assignment, start, glpk).run(goal);

/** Each step returns the conflict that it ran into, if any. */
class Search {
  private readonly model: Model;
  /** The facts found, in order. */
  private readonly trail: Fact[] = [];
  /** Where the trail stood when each open case began. */
  private readonly cases: number[] = [];
  /** Holds every OR and whole number that the model fails. */
  private readonly unchecked = new Set<Fact>();
  private propagated = 0;
  /** How long the trail was when the ORs on a variable were last looked at. One look serves all facts before that. */
  private readonly seenUpTo = new Map<Variable, number>();
  private mended = 0;
  private readonly split = new Set<Whole>();
  private repeatedSplits = 0;

  constructor(
    private readonly assignment: Assignment,
    start: Values,
    private readonly glpk: Glpk,
  ) {
    this.model = new Model(start, (variable) => {
      for (const clause of this.assignment.about(variable).clauses) this.unchecked.add(clause);
    });
  }

  run(goal: Formula): Outcome {
    let conflict = this.assert(goal, { by: "supposition" }, []);
    const lastRow = this.glpk.rows + BUDGET.rows;
    let conflicts = 0;
    while (
      conflicts < BUDGET.conflicts &&
      this.repeatedSplits < BUDGET.repeatedSplits &&
      this.glpk.rows < lastRow &&
      this.assignment.looks < BUDGET.looks
    ) {
      conflict ??= this.propagate() ?? this.mend();
      if (conflict) {
        const blamed = this.analyseConflict(conflict);
        if (blamed.length === 0) return { conflict };
        conflict = this.learn(conflict, blamed);
        conflicts++;
      } else {
        const failed = this.violated();
        if (!failed) return { changes: this.model.changes() };
        const { formula } = failed;
        conflict = formula.kind === "whole" ? this.splitWhole(failed, formula) : this.decide(failed);
      }
    }
    return undefined;
  }

  private fact(formula: Formula, inference: Inference, from: readonly Fact[]): Fact {
    return { formula, inference, from, level: this.cases.length };
  }

  private assert(formula: Formula, inference: Inference, from: readonly Fact[]): Fact | undefined {
    if (this.assignment.covers(formula)) return undefined;
    const fact = this.fact(formula, inference, from);
    const against = formula.kind === "and" ? undefined : this.assignment.against(formula);
    this.trail.push(fact);
    this.assignment.add(fact);
    if (against) return this.fact(FALSE, { by: "exclusion" }, [fact, ...against]);
    if (formula.kind === "or" || formula.kind === "whole") this.unchecked.add(fact);
    for (const part of formula.kind === "and" ? formula.parts : []) {
      const conflict = this.assert(part, { by: "part" }, [fact]);
      if (conflict) return conflict;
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
      const { clauses, learnt } = this.assignment.about(variable);
      for (const choices of [clauses, learnt]) {
        for (const choice of choices) {
          const conflict = this.eliminate(choice);
          if (conflict) return conflict;
        }
      }
    }
    return undefined;
  }

  /** Where the facts leave an OR one part, that part holds. */
  private eliminate(choice: Fact): Fact | undefined {
    if (choice.formula.kind !== "or" || this.assignment.isSettled(choice)) return undefined;
    const from = [choice];
    let open: Formula | undefined;
    for (const part of choice.formula.parts) {
      const against = this.assignment.against(part);
      if (against) from.push(...against);
      else if (open) return undefined;
      else open = part;
    }
    return open
      ? this.assert(open, { by: "elimination" }, from)
      : this.fact(FALSE, { by: "exclusion" }, from);
  }

  /** Makes the model pass the new inequalities and categories. */
  private mend(): Fact | undefined {
    const { model, assignment } = this;
    const broken: Fact<Bound>[] = [];
    for (const fact of this.trail.slice(this.mended)) {
      const { formula } = fact;
      if (statesBound(fact) && !model.meets(fact.formula)) broken.push(fact);
      if (formula.kind !== "member" || model.satisfies(formula)) continue;
      model.set(formula.variable, easiestLabel(formula, model, assignment) ?? null);
    }
    const weights = broken.length > 0 ? repair(broken, model, assignment, this.glpk) : undefined;
    if (!weights) this.mended = this.trail.length;
    return weights && this.fact(FALSE, { by: "sum", weights: [...weights.values()] }, [...weights.keys()]);
  }

  /** ORs come before whole numbers. An OR with a part that is itself a fact waits for that part. */
  private violated(): Fact | undefined {
    let failedWhole: Fact | undefined;
    for (const clause of this.unchecked) {
      const { formula } = clause;
      if (this.model.satisfies(formula)) this.unchecked.delete(clause);
      else if (formula.kind !== "or") failedWhole ??= clause;
      else if (!this.assignment.isSettled(clause)) return clause;
    }
    return failedWhole;
  }

  private decide(choice: Fact): Fact | undefined {
    const part = decision(choice, this.model, this.assignment);
    if (!part) return this.eliminate(choice);
    this.cases.push(this.trail.length);
    return this.assert(part, { by: "supposition" }, []);
  }

  /** Splitting on a sum of whole numbers first ends searches, such as for 2x − 2y = 1, that would not end otherwise. */
  private splitWhole(fact: Fact, formula: Whole): Fact | undefined {
    const { assignment, model } = this;
    const terms = [
      formula.term,
      ...assignment.about(formula.term.variables[0]).rows.map((row) => row.formula.term),
    ];
    for (const term of terms.filter(({ variables }) => variables.length > 1)) {
      const sum = whole(linearOfTerm(term));
      const from = term.variables.flatMap(
        (variable) => assignment.stating(whole(linearOfTerm(termOf(variable)))) ?? [],
      );
      if (from.length < term.variables.length || sum.kind !== "whole") continue;
      const stated = assignment.stating(sum);
      if (!stated) return this.assert(sum, { by: "whole-sum" }, from);
      if (!model.satisfies(sum)) [fact, formula] = [stated, sum];
    }
    if (this.split.has(formula)) this.repeatedSplits++;
    this.split.add(formula);
    const at = model.total(formula.term);
    return this.assert(gapsAround(formula, at), { by: "gap", at }, [fact]);
  }

  /** The facts that rest on cases and lead to the conflict, traced back until one alone is from the last case. It comes first. */
  private analyseConflict(conflict: Fact): Fact[] {
    const blamed = new Set(conflict.from.filter(({ level }) => level > 0));
    for (let index = this.trail.length; blamed.size > 0;) {
      const latest = this.trail[--index];
      if (!latest) throw new Error("A conflict rests on a fact that was withdrawn.");
      if (!blamed.delete(latest)) continue;
      // To deny a fact that was ruled out on sight would teach nothing, so what led to it takes the blame.
      const isRuledOut =
        conflict.inference.by === "exclusion" && latest === conflict.from[0] && latest.from.length > 0;
      if (!isRuledOut && ![...blamed].some(({ level }) => level === latest.level)) return [latest, ...blamed];
      for (const fact of latest.from) if (fact.level > 0) blamed.add(fact);
    }
    return [];
  }

  private learn(conflict: Fact, supposed: Fact[]): Fact | undefined {
    const [, ...others] = supposed;
    const denials = supposed.map(({ formula }) => not(formula));
    const [denial = FALSE] = denials;
    const inference: Inference = { by: "refutation", supposed };
    this.backjump(others.reduce((deepest, { level }) => Math.max(deepest, level), 0));
    if (others.length === 0) return this.assert(denial, inference, [conflict]);
    const learnt: Fact = { formula: junctionOf("or", denials), inference, from: [conflict], level: 0 };
    this.assignment.addLearnt(learnt);
    return this.assert(denial, { by: "elimination" }, [learnt, ...others]);
  }

  /** The model stays as it is. It passes all the facts that are left, and many ORs that would have to be mended again. */
  private backjump(level: number): void {
    const [start] = this.cases.splice(level);
    if (start === undefined) return;
    for (const fact of this.trail.splice(start).reverse()) {
      this.assignment.remove(fact);
      this.unchecked.delete(fact);
    }
    this.propagated = this.mended = start;
    this.seenUpTo.clear();
  }
}
