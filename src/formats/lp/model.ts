/** Formulas as linear constraints, by the big-M method: equation 5 in Daalmans's paper. */
import { ensure } from "../../common/collections";
import {
  type Bound,
  type Formula,
  type Junction,
  type Member,
  twinIn,
  type Whole,
} from "../../logic/formula";
import type { Term } from "../../logic/linear";
import { Rational } from "../../common/rational";
import type { Variable } from "../../logic/variable";
import { PlainNames } from "../plain-names";

type Sum = [column: string, coefficient: Rational][];

export interface LpConstants {
  bigM: Rational;
  /** The margin that stands for `<` and `>`. */
  epsilon: Rational;
}

export interface LpRow {
  sum: Sum;
  sign: "<=" | ">=" | "=";
  limit: Rational;
}

export interface LpColumn {
  kind: "real" | "integer" | "binary";
  /** What it stands for, where its name does not say. */
  meaning?: string;
}

const { ZERO, ONE, MINUS_ONE } = Rational;

/** A name must not look like a number, an exponent or a keyword of the format. */
const BAD_START =
  /^(?:[\d.]|e(?:\d|e|$)|(?:end|free|inf|infinity|st\.?|s\.t\.|subject|such|to|that|min|minimi[sz]e|minimum|max|maximi[sz]e|maximum|bounds?|bin|binary|binaries|gen|generals?|int|integers?|semis?|sos)$)/i;

const NAME_LENGTH = 200;

export const lpNames = (): PlainNames => new PlainNames(/[^\w.]/g, BAD_START, NAME_LENGTH);

export class Model {
  readonly columns = new Map<string, LpColumn>();
  private readonly names = lpNames();
  private readonly numbers: Map<string, string>;
  private readonly values = new Map<Variable, Map<string, string>>();

  constructor(
    numbers: string[],
    private readonly constants: LpConstants,
  ) {
    this.numbers = this.names.assign(numbers);
    for (const [name, column] of this.numbers) {
      this.columns.set(column, { kind: "real", meaning: name === column ? undefined : name });
    }
  }

  /** The rows that make a formula hold: always, or wherever the binary `chosen` is 1. */
  rowsFor(formula: Formula, chosen?: string): LpRow[] {
    switch (formula.kind) {
      case "and":
        return this.all(formula, chosen);
      case "or":
        return this.any(formula, chosen);
      case "bound":
        return this.relaxed(this.bound(formula), chosen);
      case "member":
        return [this.member(formula, chosen)];
      case "whole":
        return this.whole(formula, chosen);
    }
  }

  /** A category holds at most one of the values that the rules name. Call it after `rowsFor`. */
  categoryRows(): LpRow[] {
    const categories = [...this.values.values()].filter(({ size }) => size > 1);
    return categories.map((columns) => ({
      sum: [...columns.values()].map((column) => [column, ONE]),
      sign: "<=",
      limit: ONE,
    }));
  }

  /** The format has no row or objective without a column. */
  anyColumn(): string {
    return this.columns.keys().next().value ?? this.newColumn("unused", { kind: "real" });
  }

  private all(formula: Junction, chosen?: string): LpRow[] {
    const equality = twinIn(formula);
    if (equality) return this.relaxed({ ...this.bound(equality), sign: "=" }, chosen);
    return formula.parts.flatMap((part) => this.rowsFor(part, chosen));
  }

  /** Exactly one part is chosen, and none where the whole is not. */
  private any({ parts }: Junction, chosen?: string): LpRow[] {
    const choices = parts.map(() => this.newColumn("z", { kind: "binary" }));
    const sum: Sum = choices.map((choice) => [choice, ONE]);
    const choice: LpRow = chosen
      ? { sum: [...sum, [chosen, MINUS_ONE]], sign: "=", limit: ZERO }
      : { sum, sign: "=", limit: ONE };
    return [choice, ...parts.flatMap((part, index) => this.rowsFor(part, choices[index]))];
  }

  /** a·x <= b + M(1 - z). */
  private relaxed(row: LpRow, chosen?: string): LpRow[] {
    if (!chosen) return [row];
    const signs = row.sign === "=" ? (["<=", ">="] as const) : [row.sign];
    const { bigM } = this.constants;
    return signs.map((sign) => {
      const slack = sign === "<=" ? bigM : bigM.negated();
      return { sum: [...row.sum, [chosen, slack]], sign, limit: row.limit.plus(slack) };
    });
  }

  /** M and epsilon count in units of the variable with the largest coefficient. */
  private bound({ term, side, isStrict, limit }: Bound): LpRow {
    const largest = term.summands.reduce(
      (most, { coefficient }) => (coefficient.abs().compare(most) > 0 ? coefficient.abs() : most),
      ONE,
    );
    const margin = isStrict ? this.constants.epsilon.times(Rational.of(side)) : ZERO;
    return {
      sum: this.sumOf(term, largest),
      sign: side === 1 ? "<=" : ">=",
      limit: limit.dividedBy(largest).minus(margin),
    };
  }

  private member({ variable, values, isNegated }: Member, chosen?: string): LpRow {
    const sum: Sum = [...values].map((value) => [this.valueColumn(variable, value), ONE]);
    if (isNegated)
      return chosen
        ? { sum: [...sum, [chosen, ONE]], sign: "<=", limit: ONE }
        : { sum, sign: "<=", limit: ZERO };
    return chosen
      ? { sum: [...sum, [chosen, MINUS_ONE]], sign: ">=", limit: ZERO }
      : { sum, sign: ">=", limit: ONE };
  }

  /** Every number is a whole count of steps and a rest, so only the rest needs relaxing. */
  private whole({ term, step, offset, isNegated }: Whole, chosen?: string): LpRow[] {
    const sum = this.sumOf(term, step);
    const [[column = ""] = []] = sum;
    if (!chosen && !isNegated && sum.length === 1 && step.equals(ONE) && offset.isZero) {
      this.columns.set(column, { ...this.columns.get(column), kind: "integer" });
      return [];
    }
    const rest: Sum = [...sum, [this.newColumn("steps", { kind: "integer" }), MINUS_ONE]];
    const start = offset.dividedBy(step);
    const { epsilon } = this.constants;
    const [least, most] = isNegated ? [epsilon, ONE.minus(epsilon)] : [ZERO, ZERO];
    const unless = (gap: Rational): Sum => (chosen && !gap.isZero ? [[chosen, gap]] : []);
    return [
      { sum: [...rest, ...unless(least.negated())], sign: ">=", limit: start.plus(chosen ? ZERO : least) },
      { sum: [...rest, ...unless(ONE.minus(most))], sign: "<=", limit: start.plus(chosen ? ONE : most) },
    ];
  }

  private sumOf({ summands }: Term, divisor: Rational): Sum {
    return summands.map(({ variable, coefficient }) => [
      this.numbers.get(variable.name) ?? "",
      coefficient.dividedBy(divisor),
    ]);
  }

  private valueColumn(variable: Variable, value: string): string {
    const { kind, name } = variable;
    const binary = (wanted: string, meaning: string) => this.newColumn(wanted, { kind: "binary", meaning });
    const columns = ensure(this.values, variable, () => new Map<string, string>());
    return ensure(columns, value, () => {
      if (kind === "unknown") return binary("unknown", name);
      if (kind === "missing") return binary(`${name}.missing`, `${name} is missing`);
      return binary(`${name}.${value}`, `${name} is ${value}`);
    });
  }

  private newColumn(wanted: string, column: LpColumn): string {
    const name = this.names.fresh(wanted);
    this.columns.set(name, column);
    return name;
  }
}
