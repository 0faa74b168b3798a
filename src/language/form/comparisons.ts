/**
 * XPath's comparisons, which have two values. One with a blank is false, except that a blank equals a blank, and
 * `<>` is the opposite of `=`. Undefined stands for what is not known, or what engines do not agree on.
 * Three differences are common in real forms, and are read as ODK Collect does: a calculated yes or no counts by its
 * value, a day calculated from a blank is blank, and the decimal 5.0 equals the integer 5.
 */
import { allOf } from "../../common/collections";
import { call, comparison, nameOf, textOf } from "../build";
import { isIsoDate } from "../dates";
import { type Expression, MIRRORED, type Relation } from "../tree";
import { all, any, either, isBlank, isFilled, isOneOf, NEVER, no, truth } from "./conditions";
import {
  asNumber,
  constant,
  day,
  isDisputedNumber,
  isEmpty,
  isPlainNumber,
  numberIn,
  type NumberTerm,
  picks,
  type Term,
  type TermOf,
} from "./terms";

type Order = Exclude<Relation, "!=">;

const HOLDS: Record<Order, (left: number, right: number) => boolean> = {
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  "==": (left, right) => left === right,
  ">=": (left, right) => left >= right,
  ">": (left, right) => left > right,
};

const constantIn = (term: Term) => (term.kind === "text" || term.kind === "number" ? term.value : undefined);

export function compare(left: Term, relation: Relation, right: Term): Expression | undefined {
  if (relation === "!=") {
    const isEqual = compare(left, "==", right);
    return isEqual && no(isEqual);
  }
  if (left.kind === "cases") return byCases(left, (branch) => compare(branch, relation, right));
  const value = constantIn(right);
  if (right.kind === "cases" || (constantIn(left) !== undefined && value === undefined))
    return compare(right, MIRRORED[relation], left);
  if (relation === "==" && value === "") return isEmpty(left);
  if (value !== undefined && left.kind !== "number" && left.kind !== "condition")
    return withConstant(left, relation, value);
  if (relation !== "==" && left.kind === "category" && right.kind === "category" && left.codes) {
    const tests = allOf(
      left.codes.map((code) => compare(right, MIRRORED[relation], constant(numberIn(code)))),
    );
    return (
      tests && any(...left.codes.map((code, index) => all(isOneOf(left.name, [code]), tests[index] ?? NEVER)))
    );
  }
  return relation === "==" ? equality(left, right) : asNumbers(left, relation, right);
}

export function byCases(
  { test, yes, otherwise }: TermOf<"cases">,
  read: (branch: Term) => Expression | undefined,
): Expression | undefined {
  const [first, second] = allOf([yes, otherwise].map(read)) ?? [];
  return first && second && either(test, first, second);
}

/** Which codes a constant picks out. Only `=` compares texts as texts. */
export const codesThat = (codes: readonly string[], relation: Order, value: string | number): string[] =>
  codes.filter((code) =>
    relation === "==" && typeof value === "string"
      ? code === value
      : HOLDS[relation](numberIn(code), typeof value === "string" ? numberIn(value) : value),
  );

function withConstant(
  left: TermOf<"text" | "category" | "choices">,
  relation: Order,
  value: string | number,
) {
  const texts = [String(value), ...(left.kind === "text" ? [left.value] : (left.codes ?? []))];
  if ((relation !== "==" || typeof value === "number") && texts.some(isDisputedNumber)) return undefined;
  if (left.kind === "text") return truth(codesThat([left.value], relation, value).length > 0);
  const { name, codes } = left;
  if (left.kind === "category") {
    if (codes) return isOneOf(name, codesThat(codes, relation, value));
    return relation === "==" && typeof value === "string" ? isOneOf(name, [value]) : undefined;
  }
  if (!codes || relation !== "==" || String(value).includes(" ")) return undefined;
  const isOnly = (code: string) =>
    all(...codes.map((each) => (each === code ? picks(left, each) : no(picks(left, each)))));
  return any(...codesThat(codes, relation, value).map(isOnly));
}

function equality(left: Term, right: Term): Expression | undefined {
  if (left.kind === "category" && right.kind === "category") {
    const [first, second] = [left.name, right.name];
    const areEqual = all(isFilled(first), isFilled(second), comparison(nameOf(first), "==", nameOf(second)));
    return any(all(isBlank(first), isBlank(second)), areEqual);
  }
  if (
    left.kind === "number" &&
    right.kind === "text" &&
    !(left.isDay ? isIsoDate : isPlainNumber)(right.value)
  )
    return left.isDay || left.isLoose || /\d|NaN|Inf/.test(right.value) ? undefined : NEVER;
  const [first, second] = [left, right].map(fieldOf);
  const isComparable = (term: Term) =>
    term.kind === "category"
      ? term.codes?.every(isPlainNumber)
      : term.kind !== "condition" && !(first && second && term.kind === "number" && term.isLoose);
  const areEqual = isComparable(left) && isComparable(right) ? asNumbers(left, "==", right) : undefined;
  return areEqual && first && second ? any(all(isBlank(first), isBlank(second)), areEqual) : areEqual;
}

const fieldOf = (term: Term) => (term.kind === "text" || term.kind === "cases" ? undefined : term.name);

function asNumbers(left: Term, relation: Order, right: Term): Expression | undefined {
  const first = asNumber(left);
  // Collect takes a day in quotes for no number, and web forms for that day. Only `=` gives the same in both.
  const isDay = relation === "==" && first?.isDay && right.kind === "text" && isIsoDate(right.value);
  const second: NumberTerm | undefined = isDay
    ? day(call("as.Date", [textOf(right.value)]))
    : asNumber(right);
  if (!first || !second) return undefined;
  if (first.value !== undefined && second.value !== undefined)
    return truth(HOLDS[relation](first.value, second.value));
  return all(first.isKnown, second.isKnown, compared(first, relation, second));
}

/** Where both are known. */
export const compared = (first: NumberTerm, relation: Order, second: NumberTerm): Expression =>
  first.date && second.date
    ? comparison(first.date, relation, second.date)
    : comparison(first.amount, relation, second.amount);

/** XPath's `selected`. */
export function choiceTest(term: Term, code: string): Expression | undefined {
  if (!/^\S+$/.test(code)) return undefined;
  switch (term.kind) {
    case "cases":
      return byCases(term, (branch) => choiceTest(branch, code));
    case "text":
      return truth(term.value.split(" ").includes(code));
    case "number":
      return isPlainNumber(code) && !term.isLoose
        ? compare(term, "==", { kind: "text", value: code })
        : undefined;
    case "category":
      if (term.codes)
        return isOneOf(
          term.name,
          term.codes.filter((each) => each.split(" ").includes(code)),
        );
      return term.isOneChoice ? isOneOf(term.name, [code]) : picks(term, code);
    case "choices":
      return term.codes?.includes(code) === false ? NEVER : picks(term, code);
    default:
      return undefined;
  }
}
