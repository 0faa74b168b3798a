/** The values in a form, which XPath converts between text and number as it needs. */
import { allOf } from "../../common/collections";
import { binary, call, minus, nameOf, numeral, sumOf } from "../build";
import { hasChosen } from "../choices";
import type { Expression } from "../tree";
import { all, ALWAYS, either, isBlank, isFilled, isOneOf, NEVER } from "./conditions";

export interface NumberTerm {
  kind: "number";
  amount: Expression;
  /** Where this is false, XPath has NaN. */
  isKnown: Expression;
  isWhole?: boolean;
  /** Whether it is a day, which `amount` counts from 1970. */
  isDay?: boolean;
  /** That day, unless it is calculated. */
  date?: Expression;
  /** For a constant. */
  value?: number;
  /** For a field. */
  name?: string;
  /** Whether the field may hold a text that is no number. The analysis takes that for a blank. */
  isLoose?: boolean;
}

/** `codes` are all that the field can hold, where that is known. */
export type Term =
  | NumberTerm
  | { kind: "text"; value: string }
  | { kind: "category"; name: string; codes?: string[]; isOneChoice?: boolean }
  | { kind: "choices"; name: string; codes?: string[] }
  | { kind: "condition"; holds: Expression; name?: string; isCalculated?: boolean }
  | { kind: "cases"; test: Expression; yes: Term; otherwise: Term };

export type TermOf<Kind extends Term["kind"]> = Extract<Term, { kind: Kind }>;

export const numberIn = (text: string): number =>
  /^\s*-?(\d+\.?\d*|\.\d+)\s*$/.test(text) ? Number(text) : NaN;

/** Engines agree on such a text, whether they compare it as a text or as a number. */
export const isPlainNumber = (text: string): boolean => String(numberIn(text)) === text && text !== "NaN";

/** Some engines read a number in a date, or in digits with a decimal comma, and others do not. */
export const isDisputedNumber = (text: string): boolean => /^\s*(\d{4}-|-?\d+,\d*\s*$|-?,\d+\s*$)/.test(text);

export function constant(value: number): NumberTerm {
  if (!Number.isFinite(value)) return { kind: "number", amount: numeral("0"), isKnown: NEVER, value: NaN };
  const digits = numeral(String(Math.abs(value)));
  const amount = value < 0 ? minus(digits) : digits;
  return { kind: "number", amount, isKnown: ALWAYS, value, isWhole: Number.isInteger(value) };
}

export const numberField = (name: string): NumberTerm => ({
  kind: "number",
  amount: nameOf(name),
  isKnown: isFilled(name),
  name,
});

export const day = (date: Expression): NumberTerm => ({
  kind: "number",
  amount: call("as.numeric", [date]),
  isKnown: ALWAYS,
  isWhole: true,
  isDay: true,
  date,
});

export const dateField = (name: string): NumberTerm => ({
  ...day(call("as.Date", [nameOf(name)])),
  isKnown: isFilled(name),
  name,
});

export const yesOrNoField = (name: string): TermOf<"condition"> => ({
  kind: "condition",
  holds: either(isFilled(name), nameOf(name), NEVER),
  name,
});

const added = (operands: Expression[]) =>
  operands.length > 1
    ? sumOf(operands.map((operand) => ({ subtracted: false, operand })))
    : (operands[0] ?? numeral("0"));

/** As XPath's `number()`. Undefined where that is not known. */
export function asNumber(term: Term | undefined): NumberTerm | undefined {
  switch (term?.kind) {
    case "number":
      return term;
    case "text":
      return isDisputedNumber(term.value) ? undefined : constant(numberIn(term.value));
    case "condition":
      return term.name === undefined
        ? { kind: "number", amount: oneIf(term.holds), isKnown: ALWAYS }
        : undefined;
    case "category": {
      if (term.codes?.some(isDisputedNumber)) return undefined;
      const codes = term.codes?.filter((code) => !Number.isNaN(numberIn(code)));
      const share = (code: string) =>
        binary(constant(numberIn(code)).amount, "*", oneIf(isOneOf(term.name, [code])));
      const isWhole = codes?.every((code) => Number.isInteger(numberIn(code)));
      return (
        codes && {
          kind: "number",
          amount: added(codes.map(share)),
          isKnown: isOneOf(term.name, codes),
          isWhole,
        }
      );
    }
    case "cases": {
      const [yes, otherwise] = allOf([term.yes, term.otherwise].map(asNumber)) ?? [];
      if (!yes || !otherwise) return undefined;
      const isSure = yes.isKnown === ALWAYS && otherwise.isKnown === ALWAYS;
      const isKnown = isSure ? ALWAYS : either(term.test, yes.isKnown, otherwise.isKnown);
      return { kind: "number", amount: call("ifelse", [term.test, yes.amount, otherwise.amount]), isKnown };
    }
    default:
      return undefined;
  }
}

const oneIf = (test: Expression) => call("ifelse", [test, numeral("1"), numeral("0")]);

/** Undefined where that is not known. */
export function isEmpty(term: Term): Expression | undefined {
  if (term.kind === "text") return term.value === "" ? ALWAYS : NEVER;
  if (term.kind === "cases") {
    const [yes, otherwise] = allOf([term.yes, term.otherwise].map(isEmpty)) ?? [];
    return yes && otherwise && either(term.test, yes, otherwise);
  }
  if (term.kind === "number" && term.isLoose) return undefined;
  // To Collect a calculated no is empty, and to web forms it is not.
  if (term.kind === "condition" && term.isCalculated) return undefined;
  if (term.name !== undefined) return isBlank(term.name);
  // Whether NaN is empty depends on the engine and on the function that asks.
  return term.kind === "number" && term.isKnown === ALWAYS ? NEVER : undefined;
}

export const picks = ({ name }: { name: string }, code: string): Expression =>
  all(isFilled(name), hasChosen(nameOf(name), code));

export function countChosen(term: Term | undefined): Term | undefined {
  if (term?.kind === "category" && term.isOneChoice)
    return { kind: "cases", test: isFilled(term.name), yes: constant(1), otherwise: constant(0) };
  if (term?.kind !== "choices" || !term.codes) return undefined;
  const amount = added(term.codes.map((code) => hasChosen(nameOf(term.name), code)));
  const yes: Term = { kind: "number", amount, isKnown: ALWAYS };
  return { kind: "cases", test: isFilled(term.name), yes, otherwise: constant(0) };
}

export function lengthOf(term: Term | undefined): Term | undefined {
  if (term?.kind === "text") return constant(term.value.length);
  if (term?.kind !== "category") return undefined;
  const yes: Term = { kind: "number", amount: call("nchar", [nameOf(term.name)]), isKnown: ALWAYS };
  return { kind: "cases", test: isFilled(term.name), yes, otherwise: constant(0) };
}
