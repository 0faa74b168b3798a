/** Can one record be made to pass by changing these fields and filling its gaps? If not, what else must change? */
import { connected, ensure } from "../../common/collections";
import { conjunctsOf, FALSE, type Formula, junctionOf } from "../../logic/formula";
import type { Value } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import type { Fact } from "../../solver/proof";
import type { Solver } from "../../solver/solver";
import { NO } from "../evaluation/truths";
import { type Field, isGap } from "../fields";
import type { Edit, Model } from "./model";
import { Observed, type Residue, Substitution } from "./residue";

export interface Attempt {
  /** Sets of fields of which at least one must change too. With none, the attempt has worked. */
  conflicts: (readonly Field[])[];
  /** False where a question was not decided, and its conflict is only a guess. */
  isProved: boolean;
  values: Map<Variable, Value>;
}

/** `blamed` is the statements that can't hold together, or for an undecided question all of them. */
type Finding = { values: [Variable, Value][] } | { blamed: readonly Formula[]; isProved: boolean };

export class Attempts {
  readonly observed: Observed;
  readonly gaps: Field[];
  private readonly failed: Edit[];
  /** One attempt differs little from the next, so most of what it asks has been answered. */
  private readonly residues = new Map<Edit, Map<string, Residue[]>>();
  private readonly findings = new Map<Formula, Finding>();

  constructor(
    private readonly model: Model,
    private readonly solver: Solver,
    record: number,
  ) {
    this.observed = new Observed(record);
    this.gaps = [...model.editsOn.keys()].filter((field) => isGap(field, record));
    this.failed = model.edits.filter(({ tried }) => tried.truths[record] === NO);
  }

  /** The other rules have passed, and nothing in them changes. */
  editsAtStake(changed: readonly Field[]): Set<Edit> {
    const touched = [...this.gaps, ...changed].flatMap((field) => this.model.editsOn.get(field) ?? []);
    return new Set([...this.failed, ...touched]);
  }

  changing(changed: readonly Field[]): Attempt {
    const free = new Set([...this.gaps, ...changed]);
    const attempt: Attempt = { conflicts: [], isProved: true, values: new Map() };
    const reasons = new Map<Formula, readonly Field[]>();
    for (const edit of this.editsAtStake(changed)) {
      for (const { formula, because } of this.residuesOf(edit, free)) {
        if (formula === FALSE) attempt.conflicts.push(because);
        for (const part of formula === FALSE ? [] : conjunctsOf(formula))
          if (because.length < (reasons.get(part)?.length ?? Infinity)) reasons.set(part, because);
      }
    }
    for (const group of connected([...reasons.keys()], ({ variables }) => variables)) {
      const goal = junctionOf("and", group);
      const finding = ensure(this.findings, goal, () => this.ask(goal, group));
      if ("values" in finding) {
        for (const [variable, value] of finding.values) attempt.values.set(variable, value);
      } else {
        attempt.conflicts.push([...new Set(finding.blamed.flatMap((part) => reasons.get(part) ?? []))]);
        attempt.isProved &&= finding.isProved;
      }
    }
    return attempt;
  }

  private residuesOf(edit: Edit, free: ReadonlySet<Field>): Residue[] {
    const key = edit.tried.fields.map((field) => Number(free.has(field))).join("");
    const known = ensure(this.residues, edit, () => new Map());
    return ensure(known, key, () => {
      const substitution = new Substitution(this.model, this.observed, free);
      const parts = conjunctsOf(this.model.formulaFor(edit, this.observed.record));
      return parts.map((part) => substitution.residueOf(part));
    });
  }

  /** The search starts from the record's own numbers, so the values that it finds stay near them. */
  private ask(goal: Formula, parts: readonly Formula[]): Finding {
    const start = this.solver.premises.base.own;
    start.clear();
    for (const variable of goal.variables) {
      const field = variable.kind === "number" ? this.model.trial.fields.get(variable.name) : undefined;
      const value = field && this.observed.get(field);
      if (typeof value === "object") start.set(variable, value);
    }
    const answer = this.solver.checkOnce(goal);
    if (answer.kind === "possible")
      return { values: goal.variables.map((variable) => [variable, answer.record.get(variable)]) };
    const used = answer.proof && partsUsed(answer.proof, goal);
    return { blamed: used ?? parts, isProved: answer.kind === "impossible" };
  }
}

/** Undefined where the proof uses the goal as a whole. */
function partsUsed(proof: Fact, goal: Formula): Formula[] | undefined {
  const parts: Formula[] = [];
  const facts = new Set([proof]);
  for (const { formula, inference, from } of facts) {
    if (formula === goal) return undefined;
    if (inference.by === "part" && from[0]?.formula === goal) parts.push(formula);
    else from.forEach((fact) => facts.add(fact));
  }
  return parts;
}
