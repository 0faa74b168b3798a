/** The rules as error localisation needs them: formulas over the fields of one record. */
import { ensure } from "../../common/collections";
import { junction, logical } from "../../language/build";
import { parse } from "../../language/parser";
import { type Expression, variableNamesOf } from "../../language/tree";
import { and, type Formula, TRUE } from "../../logic/formula";
import { translate } from "../../logic/translate";
import type { Variable } from "../../logic/variable";
import { evaluate } from "../evaluation/evaluate";
import { itemAt } from "../evaluation/recycling";
import type { Field } from "../fields";
import { type ComparisonNode, toleranceOnlyHelps, withTolerance } from "../../language/tolerance";
import type { Trial, TriedRule } from "../trial";

/**
 * - `counted`: with its tolerance, so it passes the very records that the counts pass.
 * - `strict`: as counted, but a comparison may lean on the tolerance only in a record where it does so already.
 */
export type Strictness = "counted" | "strict";

export interface RestatedRule {
  tried: TriedRule;
  expression: Expression;
  /** For a record with no near miss. */
  formulas: Record<Strictness, Formula>;
  /** What the rule without its tolerance lacks to be as strict as the counts. */
  safeguard: Formula;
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
    const comparisons = this.trial.comparisonsWithTolerance(expression);
    const nearMisses = comparisons
      .map((comparison) => ({ comparison, records: this.nearlyMeeting(comparison) }))
      .filter(({ records }) => records.size > 0);
    const counted = this.formulaOf(this.trial.asCounted(expression));
    const safeguard = toleranceOnlyHelps(expression, comparisons) ? TRUE : counted;
    const strict = and([this.formulaOf(expression), safeguard]);
    const rule = { tried, expression, formulas: { counted, strict }, safeguard, nearMisses };
    this.rules.push(rule);
    for (const field of tried.fields) ensure(this.rulesOn, field, () => []).push(rule);
  }

  formulaOf(expression: Expression, isPositive = true): Formula {
    return translate(expression, { isPositive, notNumbers: this.notNumbers }).root.formula;
  }

  formulaFor(rule: RestatedRule, strictness: Strictness, record: number): Formula {
    const loosened = rule.nearMisses.flatMap(({ comparison, records }) =>
      records.has(record) ? comparison : [],
    );
    if (strictness === "counted" || loosened.length === 0) return rule.formulas[strictness];
    return and([
      this.formulaOf(withTolerance(rule.expression, loosened, this.trial.tolerance)),
      rule.safeguard,
    ]);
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
