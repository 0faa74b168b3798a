/** One rule set tried on one set of records: a verdict for each rule on each record. */
import type { Task } from "../analysis/task";
import { Rational } from "../common/rational";
import { list, quote } from "../common/words";
import { CannotEvaluate } from "../functions/cannot-evaluate";
import type { Reach } from "../functions/entry";
import { type Bindings, judge, type Manner } from "../functions/evaluate";
import { reachOf } from "../functions/reach";
import { Scratch } from "../functions/values/scratch";
import { NA, NO, truthOf, YES } from "../functions/values/truths";
import { optionsOf } from "../language/options";
import { parse } from "../language/parser";
import { placesIn } from "../language/places";
import { print } from "../language/printer";
import { rulesOf } from "../language/rules";
import {
  type ComparisonNode,
  leewayIn,
  orUsual,
  type Tolerance,
  tolerantComparisons,
  withTolerance,
} from "../language/tolerance";
import type { Expression } from "../language/tree";
import { truthLettersIn } from "../language/truth-letters";
import { type ReadRule, type RuleSet, ruleSetOf } from "../logic/rule-set";
import { bindingsOf, type OnRead } from "./bindings";
import type { Column } from "./column";
import type { Dataset } from "./dataset";
import type { Field } from "./fields";
import { mayRound } from "./floats";
import { columnsByName, matchFields, type Matching } from "./matching";
import type { Counts, Needed, Setup, SomeRows } from "./results";
import { addRecord, noRows } from "./some-rows";
import type { Need } from "./unreadable";

export interface Verdicts {
  /** NO, NA or YES for each record. Empty for a rule that was not evaluated, or is about the whole table. */
  truths: Uint8Array;
  counts: Counts;
  reach: Reach;
  problem: string | null;
  /** The columns that it reads as more than text. */
  needs: [Column, Needed][];
  otherwiseInR: SomeRows;
}

export interface TriedRule extends Verdicts {
  rule: ReadRule;
  fields: Field[];
  /** All that its verdicts depend on, but for the records. */
  key: string;
}

const spell = (fields: Iterable<Field>) =>
  Array.from(
    fields,
    ({ name, kind, column, codes = [] }) => `${name} ${kind} ${column.index} ${codes.join()}`,
  ).join();

export class Trial {
  readonly set: RuleSet;
  readonly matching: Matching;
  readonly fields: Map<string, Field>;
  readonly tolerance: Tolerance;
  /** The verdict of a rule that is neither true nor false, if the text sets one. */
  readonly naValue?: boolean;
  readonly rules: TriedRule[] = [];
  /** For each record, its worst verdict. */
  readonly worst: Uint8Array;
  /** `T` or `F`, where a column of that name takes the place of the truth. */
  readonly overruled: string[];
  private readonly absent: Set<string>;
  private allFields?: string;

  private constructor(
    readonly dataset: Dataset,
    setup: Setup,
    before?: Trial,
  ) {
    const document = parse(setup.text);
    const letters = truthLettersIn(document);
    this.overruled = [...letters.keys()].filter(
      (letter) => columnsByName(dataset).has(letter) && letters.delete(letter),
    );
    this.set = {
      ...ruleSetOf(document, rulesOf(document, letters), before?.set),
      places: placesIn(document, setup.asRead, before?.set.places),
    };
    const options = optionsOf(document);
    const given = setup.tolerance === undefined ? undefined : Rational.parse(setup.tolerance);
    this.tolerance = orUsual(given ? { equality: given, inequality: given } : options.tolerance);
    this.naValue = options.naValue;
    this.worst = new Uint8Array(dataset.size).fill(YES);
    this.matching = matchFields(this.set, dataset, setup.matches);
    this.fields = this.matching.fields;
    this.absent = new Set(this.matching.unmatched.map(({ variable }) => variable));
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

  bindings(onRead?: OnRead): Bindings {
    return bindingsOf(this.dataset, this.fields, onRead);
  }

  comparisonsWithTolerance(rule: Expression): ComparisonNode[] {
    // To R, a column with words in it is text.
    const isNumeric = (field?: Field) => field?.kind === "number" && !field.codes;
    return tolerantComparisons(rule, (name) => isNumeric(this.fields.get(name)));
  }

  /** The rule as records are held against it. */
  asCounted(rule: Expression): Expression {
    return withTolerance(rule, this.comparisonsWithTolerance(rule), this.tolerance);
  }

  failedBy(record: number): TriedRule[] {
    return this.worst[record] === NO ? this.rules.filter(({ truths }) => truths[record] === NO) : [];
  }

  /** The columns that some rule reads as more than text. */
  needs(): Need[] {
    const codes = new Map([...this.fields.values()].map(({ column, codes }) => [column, codes]));
    const needs = [...new Map(this.rules.flatMap(({ needs }) => needs))];
    return needs.map(([column, needed]) => ({ column, needed, codes: codes.get(column) }));
  }

  private add(rule: ReadRule, known: Map<string, Verdicts>, scratch: Scratch): void {
    const { meaning } = rule;
    const fields = meaning?.names.flatMap((name) => this.fields.get(name) ?? []) ?? [];
    const problem = this.problemWith(rule);
    if (problem !== undefined || !meaning) {
      this.rules.push({ ...notEvaluated(problem ?? ""), rule, fields, key: "" });
      return;
    }
    const { expression } = meaning;
    const reach = reachOf(expression, (name) => this.matching.outside.has(name));
    // Through `.` or a table of keys, a rule on more than its record may read fields that it does not name.
    const columns = reach === "record" ? spell(fields) : (this.allFields ??= spell(this.fields.values()));
    const key = [
      Object.values(this.tolerance),
      this.naValue,
      columns,
      print(expression, { expand: true }),
    ].join("\n");
    const verdicts = known.get(key) ?? this.verdictsOf(expression, fields, reach, scratch);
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
    const absent = meaning?.names.filter((name) => this.absent.has(name)) ?? [];
    if (absent.length === 0) return undefined;
    const table = this.matching.unmatched.find(
      ({ variable, isTable }) => isTable && absent.includes(variable),
    );
    return table
      ? `There is no table ${quote(table.variable)}.`
      : `The records have no column ${list(absent.map(quote), "or")}.`;
  }

  private verdictsOf(rule: Expression, fields: Field[], reach: Reach, scratch: Scratch): Verdicts {
    const needs = new Map<Column, Needed>();
    const bindings = this.bindings((column, needed) => needs.set(column, needed));
    const counted = this.asCounted(rule);
    const judged = (manner: Manner) => {
      const truths = judge(counted, bindings, manner);
      return this.naValue === undefined
        ? truths
        : truths.map((each) => (each === NA ? truthOf(this.naValue) : each));
    };
    try {
      const truths = judged({ scratch });
      const inR = mayRound(rule, fields, leewayIn(this.tolerance) !== undefined)
        ? judged({ scratch, inFloats: true })
        : truths;
      // A rule on some of the records, such as one with `x[x > 0]`, does not say which of them fail.
      const isOwn = reach !== "table" && truths.length === this.dataset.size;
      return {
        truths: isOwn ? truths : new Uint8Array(),
        counts: countsOf(truths),
        reach: isOwn ? reach : "table",
        problem: null,
        needs: [...needs],
        otherwiseInR: differences(truths, inR),
      };
    } catch (error) {
      if (error instanceof CannotEvaluate) return { ...notEvaluated(error.message), needs: [...needs] };
      throw error;
    }
  }
}

function differences(a: Uint8Array, b: Uint8Array): SomeRows {
  const rows = noRows();
  if (a !== b)
    for (let record = 0; record < a.length; record++) if (a[record] !== b[record]) addRecord(rows, record);
  return rows;
}

function notEvaluated(problem: string): Verdicts {
  const truths = new Uint8Array();
  return { truths, counts: countsOf(truths), reach: "record", problem, needs: [], otherwiseInR: noRows() };
}

export function countsOf(truths: Uint8Array): Counts {
  let [fail, missing] = [0, 0];
  for (let record = 0; record < truths.length; record++) {
    if (truths[record] === NO) fail++;
    else if (truths[record] === NA) missing++;
  }
  return { pass: truths.length - fail - missing, fail, missing };
}
