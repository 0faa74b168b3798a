/** Random conditions of VTL, each with its value by the standard's rules for nulls. They share no code with the reader. */
import fc from "fast-check";
import type { Row } from "./failures";

interface Spelled<Value> {
  text: string;
  on(row: Row): Value | null;
}

type Truth = Spelled<boolean>;
type Amount = Spelled<number>;

const field = <Value>(text: string): Spelled<Value> => ({ text, on: (row) => row[text] as Value | null });

const constant = <Value>(value: Value): Spelled<Value> => ({ text: JSON.stringify(value), on: () => value });

/** Null where an operand is. */
const strict = <From, To>(
  text: string,
  parts: Spelled<From>[],
  work: (...values: From[]) => To,
): Spelled<To> => ({
  text: `(${text})`,
  on(row) {
    const values = parts.map((part) => part.on(row));
    return values.includes(null) ? null : work(...(values as From[]));
  },
});

const junction = (word: "and" | "or", a: Truth, b: Truth): Truth => ({
  text: `(${a.text} ${word} ${b.text})`,
  on(row) {
    const [values, decisive] = [[a.on(row), b.on(row)], word === "or"];
    return values.includes(decisive) ? decisive : values.includes(null) ? null : !decisive;
  },
});

const choice = <Value>([test, yes, no]: [Truth, Spelled<Value>, Spelled<Value>]): Spelled<Value> => ({
  text: `(if ${test.text} then ${yes.text} else ${no.text})`,
  on: (row) => (test.on(row) ? yes : no).on(row),
});

const nvl = <Value>([a, b]: [Spelled<Value>, Spelled<Value>]): Spelled<Value> => ({
  text: `nvl(${a.text}, ${b.text})`,
  on: (row) => a.on(row) ?? b.on(row),
});

const isNull = (a: Spelled<unknown>): Truth => ({
  text: `isnull(${a.text})`,
  on: (row) => a.on(row) === null,
});

const [A, B, C] = ["a", "b", "c"].map(field<number>);
const KIND = field<string>("kind");
const FIELDS = fc.constantFrom(A, B, C);

const PLAIN = fc.constantFrom<Truth>(
  field("flag"),
  constant(true),
  constant(false),
  isNull(KIND),
  strict('kind = "small"', [KIND], (kind) => kind === "small"),
  strict('kind not_in {"large"}', [KIND], (kind) => kind !== "large"),
  strict("a in {0, 1}", [A], (a) => a === 0 || a === 1),
  strict("between(a, b, c)", [A, B, C], (a, b, c) => b <= a && a <= c),
);

function amounts(depth: number): fc.Arbitrary<Amount> {
  if (depth === 0) return FIELDS;
  const [inner, other] = [amounts(depth - 1), fc.oneof(FIELDS, fc.constantFrom(0, 2).map(constant))];
  return fc.oneof(
    FIELDS,
    fc
      .tuple(inner, other)
      .map((parts) => strict(`${parts[0].text} - ${parts[1].text}`, parts, (a, b) => a - b)),
    fc.tuple(inner, other).map(nvl),
    fc.tuple(truths(depth - 1), inner, other).map(choice),
  );
}

function truths(depth: number): fc.Arbitrary<Truth> {
  const amount = amounts(Math.max(0, depth - 1));
  const simple = fc.oneof(
    PLAIN,
    amount.map(isNull),
    amount.map((a) => strict(`${a.text} > 0`, [a], (value) => value > 0)),
  );
  if (depth === 0) return simple;
  const inner = truths(depth - 1);
  return fc.oneof(
    simple,
    inner.map((a) => strict(`not ${a.text}`, [a], (value) => !value)),
    inner.map(isNull),
    fc.tuple(fc.constantFrom("and" as const, "or" as const), inner, inner).map((parts) => junction(...parts)),
    fc
      .tuple(inner, inner)
      .map((parts) => strict(`${parts[0].text} xor ${parts[1].text}`, parts, (a, b) => a !== b)),
    fc.tuple(inner, inner).map(nvl),
    fc.tuple(inner, inner, inner).map(choice),
  );
}

const ALWAYS: Truth = { text: "id >= 0", on: () => true };

/** A null `when` rejects no record. */
export const VTL_RULES = fc
  .tuple(fc.option(truths(2), { nil: ALWAYS, freq: 2 }), truths(3))
  .map(([when, then]) => ({
    text: `when ${when.text} then ${then.text}`,
    fails: (row: Row) => when.on(row) === true && then.on(row) === false,
  }));

export const datapointRuleset = (variables: string, ...rules: string[]): string =>
  `define datapoint ruleset checks (variable ${variables}) is\n  ${rules.join(";\n  ")}\nend datapoint ruleset;\n`;
