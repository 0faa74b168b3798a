/**
 * What SQL and VTL have in common: typed terms in a logic of three values, with no infinity and no implicit conversion.
 * Every operation but those of logic, `isNull` and `coalesce` is null where an operand is.
 */
import { ensure } from "../../common/collections";
import { Rational } from "../../common/rational";
import type { Relation } from "../../language/tree";
import { SIGNS } from "../../logic/formula";

export type Type = "number" | "text" | "truth" | "date";

/** The operations that each target spells in its own way, or lacks, with the type that each gives. */
const FUNCTIONS = {
  isNull: "truth",
  isWhole: "truth",
  between: "truth",
  xor: "truth",
  /** The whole of a text matches a pattern. */
  matches: "truth",
  abs: "number",
  floor: "number",
  ceiling: "number",
  sqrt: "number",
  exp: "number",
  ln: "number",
  power: "number",
  /** It has the sign of the divisor. */
  modulo: "number",
  length: "number",
  oneIfTrue: "number",
  daysSince1970: "number",
  upper: "text",
  lower: "text",
  trim: "text",
  /** From a place, so many characters. */
  substring: "text",
  toText: "text",
  toDate: "date",
  /** A field that rules take for a date without saying so. */
  dateField: "date",
  today: "date",
  coalesce: undefined,
} satisfies Record<string, Type | undefined>;

export type FunctionName = keyof typeof FUNCTIONS;

type Logic = "and" | "or" | "not" | "implies" | "in";

export type Arithmetic = "sum" | "negative" | "*" | "/";

export type Term = { type?: Type } & (
  | { kind: "null" }
  | { kind: "number"; value: Rational }
  | { kind: "text" | "date"; value: string }
  | { kind: "truth"; value: boolean }
  | { kind: "field"; name: string }
  | { kind: "operation"; operator: Logic | Arithmetic | Relation; operands: Term[] }
  | { kind: "function"; name: FunctionName; operands: Term[] }
  /** A null test takes `no`. */
  | { kind: "choice"; test: Term; yes: Term; no: Term }
  /** In the target's own words, with its operands between the pieces. */
  | { kind: "native"; pieces: string[]; operands: Term[]; power: number }
  /** It has the sign of `sign`, and is null where that is. No comparison leaves one in. */
  | { kind: "infinity"; sign: Term }
);

export type TermOf<Kind extends Term["kind"]> = Extract<Term, { kind: Kind }>;

/** No term of the target would reject the same records. The message is a sentence that says why. */
export class Unwritable extends Error {}

export function refuse(cause: string): never {
  throw new Unwritable(cause);
}

export const NULL: Term = { kind: "null" };

export const number = (value: Rational | number): Term => ({
  kind: "number",
  type: "number",
  value: typeof value === "number" ? Rational.parse(String(value)) : value,
});

export const ZERO = number(0);

export const text = (value: string): Term => ({ kind: "text", type: "text", value });

export const truth = (value: boolean): Term => ({ kind: "truth", type: "truth", value });

const isNullTerm = ({ kind }: Term) => kind === "null";

export function apply(name: FunctionName, ...operands: Term[]): Term {
  if (name === "coalesce") return { kind: "function", name, operands, type: commonType(operands) };
  if (operands.some(isNullTerm)) return name === "isNull" ? truth(true) : NULL;
  return { kind: "function", name, operands, type: FUNCTIONS[name] };
}

export const calculation = (operator: Arithmetic, ...operands: Term[]): Term =>
  operands.some(isNullTerm) ? NULL : { kind: "operation", operator, operands, type: "number" };

export const logic = (operator: Logic, ...operands: Term[]): Term =>
  operands[0] && operands.length === 1 && operator !== "not"
    ? operands[0]
    : { kind: "operation", operator, operands, type: "truth" };

export function relate(left: Term, relation: Relation, right: Term): Term {
  if (left.kind === "number" && right.kind === "number")
    return truth(SIGNS[relation].includes(left.value.minus(right.value).sign));
  if (isNullTerm(left) || isNullTerm(right)) return NULL;
  return { kind: "operation", operator: relation, operands: [left, right], type: "truth" };
}

export function choice(test: Term, yes: Term, no: Term): Term {
  if (test.kind === "truth" && test.value) return yes;
  if (test.kind === "truth" || isNullTerm(test) || yes === no) return no;
  return { kind: "choice", test, yes, no, type: commonType([yes, no]) };
}

/** R's `ifelse`, which is null where its test is. */
export function strictChoice(test: Term, yes: Term, no: Term): Term {
  if (test.kind === "truth") return test.value ? yes : no;
  if (isNullTerm(test)) return NULL;
  return choice(test, yes, mayBeNull(test) ? choice(logic("not", test), no, NULL) : no);
}

/** `filled` are the fields that a guard, as in `not isnull(x) and x > 0`, has dealt with. */
export function mayBeNull(term: Term, filled: string[] = []): boolean {
  if (term.kind === "field") return !filled.includes(term.name);
  if (term.kind === "function" && term.name === "isNull") return false;
  if (term.kind === "operation" || (term.kind === "function" && term.name === "dateField")) {
    const guarded =
      term.kind === "operation" ? term.operands.flatMap((each) => guardedIn(term.operator, each)) : [];
    return term.operands.some((each) => mayBeNull(each, [...filled, ...guarded]));
  }
  return !("value" in term);
}

function guardedIn(operator: string, part: Term): string[] {
  if (operator === "and" && part.kind === "operation" && part.operator === "not")
    return part.operands.flatMap((each) => guardedIn("or", each));
  const isTest = operator === "or" && part.kind === "function" && part.name === "isNull";
  return isTest ? part.operands.flatMap((each) => (each.kind === "field" ? each.name : [])) : [];
}

function commonType(terms: Term[]): Type | undefined {
  const types = new Set(terms.flatMap(({ type }) => type ?? []));
  if (types.size > 1) refuse("It chooses between values of different kinds.");
  return [...types][0];
}

function partsOf(term: Term): Term[] {
  if (term.kind === "choice") return [term.test, term.yes, term.no];
  if (term.kind === "infinity") return [term.sign];
  return "operands" in term ? term.operands : [];
}

const sizes = new WeakMap<Term, number>();

/** As it would be printed: a part that is shared counts each time. */
export const sizeOf = (term: Term): number =>
  ensure(sizes, term, () => partsOf(term).reduce((sum, part) => sum + sizeOf(part), 1));
