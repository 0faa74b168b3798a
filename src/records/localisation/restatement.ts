/** The rules as error localisation needs them: formulas over the fields of one record. */
import { ensure } from "../../common/collections";
import { junction, logical } from "../../language/build";
import { parse } from "../../language/parser";
import { type Expression, variableNamesOf } from "../../language/tree";
import type { Formula } from "../../logic/formula";
import { translate } from "../../logic/translate";
import type { Variable } from "../../logic/variable";
import { evaluate } from "../evaluation/evaluate";
import { itemAt } from "../evaluation/recycling";
import type { Field } from "../fields";
import { type ComparisonNode, withTolerance } from "../tolerance";
import type { Trial, TriedRule } from "../trial";

export interface RestatedRule {
  tried: TriedRule;
  expression: Expression;
  /** With no tolerance. */
  formula: Formula;
  /** Comparisons that some records meet only within the tolerance. */
  nearMisses: { comparison: ComparisonNode; records: Set<number> }[];
}

/** A statement that the engine takes for an unknown yes or no, such as one with a product. */
export interface Unknown {
  expression: Expression;
  fields: Field[];
  truthAt(record: number): number;
}

/** The others are left out. */
export const isLocatable = ({ problem, reach }: TriedRule): boolean => problem === null && reach === "record";

export class Restatement {
  readonly rules: RestatedRule[] = [];
  readonly rulesOn = new Map<Field, RestatedRule[]>();
  private readonly notNumbers: Set<string>;
  private readonly unknowns = new WeakMap<Variable, Unknown>();

  constructor(readonly trial: Trial) {
    const others = [...trial.fields.values()].filter(({ kind }) => kind !== "number");
    this.notNumbers = new Set(others.map(({ name }) => name));
  }

  add(tried: TriedRule): void {
    const expression = tried.rule.meaning?.expression;
    if (!expression || !isLocatable(tried)) return;
    const nearMisses = this.trial
      .comparisonsWithTolerance(expression)
      .map((comparison) => ({ comparison, records: this.nearlyMeeting(comparison) }))
      .filter(({ records }) => records.size > 0);
    const rule = { tried, expression, formula: this.formulaOf(expression), nearMisses };
    this.rules.push(rule);
    for (const field of tried.fields) ensure(this.rulesOn, field, () => []).push(rule);
  }

  formulaOf(expression: Expression, isPositive = true): Formula {
    return translate(expression, { isPositive, notNumbers: this.notNumbers }).root.formula;
  }

  /**
   * A comparison keeps its tolerance only for a record that needs it. Were it to hold everywhere,
   * a change of a hundred millionth would be offered as a way to get from `>= 0` to `> 0`.
   */
  formulaFor({ expression, formula, nearMisses }: RestatedRule, record: number): Formula {
    const loosened = nearMisses.filter(({ records }) => records.has(record));
    const comparisons = loosened.map(({ comparison }) => comparison);
    if (comparisons.length === 0) return formula;
    return this.formulaOf(withTolerance(expression, comparisons, this.trial.tolerance));
  }

  /** An unknown is named by its text. */
  unknown(variable: Variable): Unknown {
    return ensure(this.unknowns, variable, () => {
      const [statement] = parse(`(${variable.name})`).statements;
      if (statement?.kind !== "rule") throw new Error(`${variable.name} could not be read again.`);
      const { expression } = statement;
      const fields = variableNamesOf(expression).flatMap((name) => this.trial.fields.get(name) ?? []);
      let truths: Uint8Array | undefined;
      const truthAt = (record: number) => itemAt((truths ??= this.truthsOf(expression)), record);
      return { expression, fields, truthAt };
    });
  }

  /** A number stands for a yes or no too, where it is part of a condition. */
  private truthsOf(expression: Expression): Uint8Array {
    return evaluate(junction("and", [expression, logical(true)]), this.trial.bindings()).truths;
  }

  private nearlyMeeting(comparison: ComparisonNode): Set<number> {
    const records = new Set<number>();
    const loosened = withTolerance(comparison, [comparison], this.trial.tolerance);
    if (loosened === comparison) return records;
    const [exact, tolerant] = [this.truthsOf(comparison), this.truthsOf(loosened)];
    for (let record = 0; record < this.trial.dataset.size; record++)
      if (itemAt(exact, record) !== itemAt(tolerant, record)) records.add(record);
    return records;
  }
}
