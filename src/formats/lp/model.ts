/** Formulas as linear constraints, by the big-M method: equation 5 in Daalmans's paper. */
import { ensure } from "../../common/collections";
import { type Bound, type Formula, type Junction, type Member, type Whole } from "../../logic/formula";
import type { Term } from "../../logic/linear";
import { Rational } from "../../logic/rational";
import type { Variable } from "../../logic/variable";
import { PlainNames } from "../plain-names";

type Sum = [column: string, coefficient: Rational][];

export interface Row {
  sum: Sum;
  sign: "<=" | ">=" | "=";
  limit: Rational;
}

export interface Column {
  kind: "real" | "integer" | "binary";
  /** What it stands for, where its name does not say. */
  meaning?: string;
}

const { ZERO, ONE, MINUS_ONE } = Rational;

/** A name must not look like a number, an exponent or a keyword of the format. */
const BAD_START =
  /^(?:[\d.]|e(?:\d|e|$)|(?:end|free|inf|infinity|st\.?|s\.t\.|subject|such|to|that|min|minimi[sz]e|minimum|max|maximi[sz]e|maximum|bounds?|bin|binary|binaries|gen|generals?|int|integers?|semis?|sos)$)/i;

export const lpNames = (): PlainNames => new PlainNames(/[^\w.]/g, BAD_START, 200);

export class Model {
  readonly columns = new Map<string, Column>();
  private readonly names = lpNames();
  private readonly numbers: Map<string, string>;
  private readonly values = new Map<Variable, Map<string, string>>();

  constructor(
    numbers: string[],
    private readonly bigM: Rational,
    private readonly epsilon: Rational,
  ) {
    this.numbers = this.names.assign(numbers);
    for (const [name, column] of this.numbers) {
      this.columns.set(column, { kind: "real", meaning: name === column ? undefined : name });
    }
  }

  /** The rows that make a formula hold: always, or wherever the binary `chosen` is 1. */
  rowsFor(formula: Formula, chosen?: string): Row[] {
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
  categoryRows(): Row[] {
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

  private all({ parts }: Junction, chosen?: string): Row[] {
    const [first, second, third] = parts;
    const isPair =
      first?.kind === "bound" && second?.kind === "bound" && !third && first.term === second.term;
    if (isPair && first.limit.equals(second.limit) && !first.isStrict && !second.isStrict) {
      return this.relaxed({ ...this.bound(first), sign: "=" }, chosen);
    }
    return parts.flatMap((part) => this.rowsFor(part, chosen));
  }

  /** Exactly one part is chosen, and none where the whole is not. */
  private any({ parts }: Junction, chosen?: string): Row[] {
    const choices = parts.map(() => this.newColumn("z", { kind: "binary" }));
    const sum: Sum = choices.map((choice) => [choice, ONE]);
    const choice: Row = chosen
      ? { sum: [...sum, [chosen, MINUS_ONE]], sign: "=", limit: ZERO }
      : { sum, sign: "=", limit: ONE };
    return [choice, ...parts.flatMap((part, index) => this.rowsFor(part, choices[index]))];
  }

  /** a·x <= b + M(1 - z). */
  private relaxed(row: Row, chosen?: string): Row[] {
    if (!chosen) return [row];
    const signs = row.sign === "=" ? (["<=", ">="] as const) : [row.sign];
    return signs.map((sign) => {
      const bigM = sign === "<=" ? this.bigM : this.bigM.negated();
      return { sum: [...row.sum, [chosen, bigM]], sign, limit: row.limit.plus(bigM) };
    });
  }

  /** M and epsilon count in units of the variable with the largest coefficient. */
  private bound({ term, side, isStrict, limit }: Bound): Row {
    const largest = term.summands.reduce(
      (most, { coefficient }) => (coefficient.abs().compare(most) > 0 ? coefficient.abs() : most),
      ONE,
    );
    const margin = isStrict ? this.epsilon.times(Rational.of(side)) : ZERO;
    return {
      sum: this.sumOf(term, largest),
      sign: side === 1 ? "<=" : ">=",
      limit: limit.dividedBy(largest).minus(margin),
    };
  }

  private member({ variable, values, isNegated }: Member, chosen?: string): Row {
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
  private whole({ term, step, offset, isNegated }: Whole, chosen?: string): Row[] {
    const sum = this.sumOf(term, step);
    const [[column = ""] = []] = sum;
    if (!chosen && !isNegated && sum.length === 1 && step.equals(ONE) && offset.isZero) {
      this.columns.set(column, { ...this.columns.get(column), kind: "integer" });
      return [];
    }
    const rest: Sum = [...sum, [this.newColumn("steps", { kind: "integer" }), MINUS_ONE]];
    const start = offset.dividedBy(step);
    const [least, most] = isNegated ? [this.epsilon, ONE.minus(this.epsilon)] : [ZERO, ZERO];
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
    return ensure(
      ensure(this.values, variable, () => new Map<string, string>()),
      value,
      () => {
        if (kind === "unknown") return this.newColumn("unknown", { kind: "binary", meaning: name });
        if (kind === "missing")
          return this.newColumn(`${name}.missing`, { kind: "binary", meaning: `${name} is missing` });
        return this.newColumn(`${name}.${value}`, { kind: "binary", meaning: `${name} is ${value}` });
      },
    );
  }

  private newColumn(wanted: string, column: Column): string {
    const name = this.names.fresh(wanted);
    this.columns.set(name, column);
    return name;
  }
}
