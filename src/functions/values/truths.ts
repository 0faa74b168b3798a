/** R's logic of three values, on all records at once. */
import { commonLength, stepOf } from "./recycling";

/** In this order AND is the lesser and OR the greater. */
export const NO = 0;
export const NA = 1;
export const YES = 2;

export type Truth = typeof NO | typeof NA | typeof YES;

export interface Truths {
  kind: "logical";
  values: Uint8Array;
}

export function truthOf(value: boolean | null | undefined): Truth {
  if (typeof value !== "boolean") return NA;
  return value ? YES : NO;
}

export function truths(length: number, truthAt: (record: number) => number): Truths {
  const values = new Uint8Array(length);
  for (let record = 0; record < length; record++) values[record] = truthAt(record);
  return { kind: "logical", values };
}

export const singleTruth = (value: boolean | null): Truths => truths(1, () => truthOf(value));

/** Each truth replaced by the one that is named for it. */
export const recoded = ({ values }: Truths, { no, na, yes }: Record<"no" | "na" | "yes", Truth>): Truths =>
  lookUp(values, [no, na, yes], NO);

/** A truth for each sign from `order`. Beside an NA it is NA, unless `unordered` says otherwise. */
export const bySign = (signs: Int8Array, { below, at, above, unordered = NA }: TruthBySign): Truths =>
  lookUp(signs, [below, at, above, unordered], -1);

export type TruthBySign = Record<"below" | "at" | "above", Truth> & { unordered?: Truth };

function lookUp(keys: Uint8Array | Int8Array, table: readonly Truth[], firstKey: number): Truths {
  const values = new Uint8Array(keys.length);
  for (let record = 0; record < keys.length; record++)
    values[record] = table[(keys[record] ?? 0) - firstKey] ?? NA;
  return { kind: "logical", values };
}

export const opposite = (operand: Truths): Truths => recoded(operand, { no: YES, na: NA, yes: NO });

export const allJoined = (operator: "and" | "or", operands: readonly Truths[]): Truths =>
  operands.reduce((result, each) => joined(operator, result, each), singleTruth(operator === "and"));

export function joined(operator: "and" | "or", first: Truths, second: Truths): Truths {
  const [a, b] = [first.values, second.values];
  const [stepA, stepB, isAnd] = [stepOf(a), stepOf(b), operator === "and"];
  const values = new Uint8Array(commonLength(a.length, b.length));
  for (let record = 0; record < values.length; record++) {
    const x = a[record * stepA] ?? NA;
    const y = b[record * stepB] ?? NA;
    values[record] = isAnd ? Math.min(x, y) : Math.max(x, y);
  }
  return { kind: "logical", values };
}
