/** One rule set tried on one set of records: a verdict for each rule on each record. */
import type { Task } from "../analysis/task";
import { list, quote } from "../common/words";
import { optionsOf } from "../language/options";
import { print } from "../language/printer";
import type { Expression } from "../language/tree";
import { Rational } from "../common/rational";
import { type ReadRule, readRuleSet, type RuleSet } from "../logic/rule-set";
import type { Column } from "./column";
import type { Dataset } from "./dataset";
import { evaluate, type Reach, type Bindings } from "./evaluation/evaluate";
import { Scratch } from "./evaluation/scratch";
import { NA, NO, truthOf, YES } from "./evaluation/truths";
import { CannotEvaluate } from "./evaluation/vectors";
import type { Field } from "./fields";
import { matchFields } from "./matching";
import type { Counts, Setup, TrialResults, Unreadable } from "./results";
import {
  type ComparisonNode,
  orUsual,
  type Tolerance,
  tolerantComparisons,
  withTolerance,
} from "../language/tolerance";

export interface Verdicts {
  /** NO, NA or YES for each record. Empty for a rule that was not evaluated, or is about the whole table. */
  truths: Uint8Array;
  counts: Counts;
  reach: Reach;
  problem: string | null;
  /** The columns that it reads as numbers or logicals. */
  needs: [Column, Unreadable["needed"]][];
}

export interface TriedRule extends Verdicts {
  rule: ReadRule;
  fields: Field[];
  /** All that its verdicts depend on, but for the records. */
  key: string;
}

export class Trial {
  readonly set: RuleSet;
  readonly fields: Map<string, Field>;
  readonly tolerance: Tolerance;
  /** The verdict of a rule that is neither true nor false, if the text sets one. */
  readonly naValue?: boolean;
  readonly rules: TriedRule[] = [];
  /** For each record, its worst verdict. */
  readonly worst: Uint8Array;
  readonly unmatched: TrialResults["unmatched"];

  private constructor(
    readonly dataset: Dataset,
    setup: Setup,
    before?: Trial,
  ) {
    this.set = readRuleSet(setup.text, before?.set);
    const options = optionsOf(this.set.document);
    const given = setup.tolerance === undefined ? undefined : Rational.parse(setup.tolerance);
    this.tolerance = orUsual(given ? { equality: given, inequality: given } : options.tolerance);
    this.naValue = options.naValue;
    this.worst = new Uint8Array(dataset.size).fill(YES);
    ({ fields: this.fields, unmatched: this.unmatched } = matchFields(this.set, dataset, setup.matches));
  }

  /** With an earlier trial on the same records, only the rules that have changed are evaluated. */
  static *run(dataset: Dataset, setup: Setup, before?: Trial): Task<Trial> {
    const trial = new Trial(dataset, setup, before);
    const known = new Map<string, Verdicts>(before?.rules.map((tried) => [tried.key, tried]));
    const scratch = new Scratch();
    for (const rule of trial.set.rules) {
      trial.add(rule, known, scratch);
      yield { stage: "Trying the rules", fraction: rule.id / trial.set.rules.length };
    }
    return trial;
  }

  /** `onRead` hears of each column that is read as numbers or logicals. */
  bindings(onRead?: (column: Column, needed: Unreadable["needed"]) => void): Bindings {
    return {
      size: this.dataset.size,
      variable: (name) => {
        const field = this.fields.get(name);
        if (!field) throw new CannotEvaluate(`It uses ${quote(name)} in a way that Rulewright does not run.`);
        return { kind: field.kind, column: field.column, onRead: (needed) => onRead?.(field.column, needed) };
      },
    };
  }

  comparisonsWithTolerance(rule: Expression): ComparisonNode[] {
    return tolerantComparisons(rule, (name) => this.fields.get(name)?.kind === "number");
  }

  /** The rule as records are held against it. */
  asCounted(rule: Expression): Expression {
    return withTolerance(rule, this.comparisonsWithTolerance(rule), this.tolerance);
  }

  failedBy(record: number): TriedRule[] {
    return this.worst[record] === NO ? this.rules.filter(({ truths }) => truths[record] === NO) : [];
  }

  /** The columns that some rule reads as numbers or logicals. */
  needs(): Map<Column, Unreadable["needed"]> {
    return new Map(this.rules.flatMap(({ needs }) => needs));
  }

  private add(rule: ReadRule, known: Map<string, Verdicts>, scratch: Scratch): void {
    const { meaning } = rule;
    const fields = meaning?.names.flatMap((name) => this.fields.get(name) ?? []) ?? [];
    const problem = this.problemWith(rule);
    if (problem !== undefined || !meaning) {
      this.rules.push({ ...notEvaluated(problem ?? ""), rule, fields, key: "" });
      return;
    }
    const columns = fields.map(({ kind, column }) => `${kind} ${column.index}`);
    const settings = [...Object.values(this.tolerance), this.naValue];
    const key = [settings, columns, print(meaning.expression, { expand: true })].join("\n");
    const verdicts = known.get(key) ?? this.verdictsOf(meaning.expression, scratch);
    known.set(key, verdicts);
    this.rules.push({ ...verdicts, rule, fields, key });
    const { worst } = this;
    const { truths } = verdicts;
    for (let record = 0; record < truths.length; record++)
      worst[record] = Math.min(worst[record] ?? YES, truths[record] ?? YES);
  }

  private problemWith({ problem, misuse, meaning }: ReadRule): string | undefined {
    if (problem) return `It can't be read. ${problem.message}`;
    if (misuse) return `It takes ${quote(misuse.name)} for another kind of variable than other rules do.`;
    const absent = meaning?.names.filter((name) => !this.fields.has(name)) ?? [];
    return absent.length > 0 ? `The records have no column ${list(absent.map(quote), "or")}.` : undefined;
  }

  private verdictsOf(rule: Expression, scratch: Scratch): Verdicts {
    const needs = new Map<Column, Unreadable["needed"]>();
    try {
      const { truths, reach } = evaluate(
        this.asCounted(rule),
        this.bindings((column, needed) => needs.set(column, needed)),
        scratch,
      );
      if (this.naValue !== undefined)
        truths.set(truths.map((each) => (each === NA ? truthOf(this.naValue) : each)));
      const own = reach === "table" ? new Uint8Array() : truths;
      return { truths: own, counts: countsOf(truths), reach, problem: null, needs: [...needs] };
    } catch (error) {
      if (error instanceof CannotEvaluate) return notEvaluated(error.message);
      throw error;
    }
  }
}

function notEvaluated(problem: string): Verdicts {
  const truths = new Uint8Array();
  return { truths, counts: countsOf(truths), reach: "record", problem, needs: [] };
}

export function countsOf(truths: Uint8Array): Counts {
  let [fail, missing] = [0, 0];
  for (let record = 0; record < truths.length; record++) {
    if (truths[record] === NO) fail++;
    else if (truths[record] === NA) missing++;
  }
  return { pass: truths.length - fail - missing, fail, missing };
}
