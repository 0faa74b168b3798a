/** Can one record be made to pass by changing these fields and filling its gaps? If not, what else must change? */
import { connected, ensure } from "../../common/collections";
import { conjunctsOf, FALSE, type Formula, junctionOf, whole } from "../../logic/formula";
import { linearOf } from "../../logic/linear";
import { type Value, Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import type { Fact } from "../../solver/proofs/proof";
import type { Solver } from "../../solver/solver";
import { NO } from "../../functions/values/truths";
import { type Field, isGap } from "../fields";
import { numberIn, Observed } from "./observed";
import { type Residue, Substitution } from "./residue";
import type { RestatedRule, Restatement, Strictness } from "./restatement";
import type { SuspectSet } from "./suspects";

export interface Attempt {
  /** What must change too. With none, the attempt has worked. */
  suspects: SuspectSet[];
  /** False where a question was not decided, and its suspects are only a guess. */
  isProved: boolean;
  values: Map<Variable, Value>;
}

/** `blamed` is the statements that can't hold together, or for an undecided question all of them. */
type Reply = { values: [Variable, Value][] } | { blamed: readonly Formula[]; isProved: boolean };

export class Attempts {
  readonly observed: Observed;
  readonly gaps: Field[];
  private readonly failed: RestatedRule[];
  /** One attempt differs little from the next, so most of what it asks has been answered. */
  private readonly residues = new Map<RestatedRule, Map<string, Residue[]>>();
  private readonly replies = new Map<Formula, Reply>();

  constructor(
    readonly restatement: Restatement,
    private readonly solver: Solver,
    private readonly strictness: Strictness,
    record: number,
  ) {
    this.observed = new Observed(record);
    this.gaps = [...restatement.rulesOn.keys()].filter((field) => isGap(field, record));
    this.failed = restatement.rules.filter(({ tried }) => tried.truths[record] === NO);
  }

  /** The other rules have passed, and nothing in them changes. */
  rulesAtStake(changed: readonly Field[]): Set<RestatedRule> {
    const touched = [...this.gaps, ...changed].flatMap((field) => this.restatement.rulesOn.get(field) ?? []);
    return new Set([...this.failed, ...touched]);
  }

  changing(changed: readonly Field[]): Attempt {
    const free = new Set([...this.gaps, ...changed]);
    const attempt: Attempt = { suspects: [], isProved: true, values: new Map() };
    const reasons = new Map<Formula, SuspectSet>();
    for (const rule of this.rulesAtStake(changed)) {
      for (const { formula, because } of this.residuesOf(rule, free)) {
        if (formula === FALSE) attempt.suspects.push(because);
        else for (const part of conjunctsOf(formula)) keepShorter(reasons, part, because);
      }
    }
    for (const variable of new Set([...reasons.keys()].flatMap(({ variables }) => variables)))
      if (this.isDay(variable)) reasons.set(whole(linearOf(variable)), []);
    for (const group of connected([...reasons.keys()], ({ variables }) => variables)) {
      const goal = junctionOf("and", group);
      const reply = ensure(this.replies, goal, () => this.ask(goal, group));
      if ("values" in reply) {
        for (const [variable, value] of reply.values) attempt.values.set(variable, value);
      } else {
        attempt.suspects.push([...new Set(reply.blamed.flatMap((part) => reasons.get(part) ?? []))]);
        attempt.isProved &&= reply.isProved;
      }
    }
    return attempt;
  }

  /** A date is a whole number of days, unless its column has times of day. */
  private isDay({ kind, name }: Variable): boolean {
    const field = kind === "number" ? this.restatement.trial.fields.get(name) : undefined;
    return field?.kind === "date" && !field.column.dates.haveTimes;
  }

  private residuesOf(rule: RestatedRule, free: ReadonlySet<Field>): Residue[] {
    const key = rule.tried.fields.map((field) => Number(free.has(field))).join("");
    const known = ensure(this.residues, rule, () => new Map());
    return ensure(known, key, () =>
      new Substitution(this.restatement, this.observed, free).residuesOf(rule, this.strictness),
    );
  }

  /** The search starts from the record's own numbers, so the values that it finds stay near them. */
  private ask(goal: Formula, parts: readonly Formula[]): Reply {
    const start = new Map<Variable, Value>();
    for (const variable of goal.variables) {
      const field = variable.kind === "number" ? this.restatement.trial.fields.get(variable.name) : undefined;
      const value = field && numberIn(this.observed.get(field));
      if (value) start.set(variable, value);
      else if (variable.kind === "missing") start.set(variable, null);
    }
    const answer = this.solver.checkOnce(goal, undefined, new Values(start));
    if (answer.kind === "possible")
      return { values: goal.variables.map((variable) => [variable, answer.record.get(variable)]) };
    const used = answer.proof && partsUsed(answer.proof, goal);
    return { blamed: used ?? parts, isProved: answer.kind === "impossible" };
  }
}

function keepShorter(reasons: Map<Formula, SuspectSet>, part: Formula, because: SuspectSet): void {
  if (because.length < (reasons.get(part)?.length ?? Infinity)) reasons.set(part, because);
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
