/** Comparisons, and `%in%` as validate has it: NA where the answer hangs on a missing value. */
import type { Relation } from "../../language/tree";
import type { Item, Run } from "../../logic/lists";
import { Rational } from "../../common/rational";
import { floor, isNA } from "./exact";
import { computed, constant, type Numbers, order, UNORDERED } from "./numbers";
import { itemAt } from "./recycling";
import {
  bySign,
  joined,
  NA,
  NO,
  recoded,
  singleTruth,
  type TruthBySign,
  truthOf,
  truths,
  type Truths,
  YES,
} from "./truths";
import {
  asNumbers,
  asTexts,
  CannotEvaluate,
  isCells,
  isPlainText,
  lengthOf,
  missingIn,
  type Vector,
} from "./vectors";

/** By where the left side lies, seen from the right. */
const TRUTH_BY_SIGN: Record<Relation, TruthBySign> = {
  "<": { below: YES, at: NO, above: NO },
  "<=": { below: YES, at: YES, above: NO },
  "==": { below: NO, at: YES, above: NO },
  "!=": { below: YES, at: NO, above: YES },
  ">=": { below: NO, at: YES, above: YES },
  ">": { below: NO, at: NO, above: YES },
};

const ALPHABETICAL = new Intl.Collator("en");

/** Text beside anything is compared as text. A column is text only beside text or another column. */
export function areTexts(a: Vector, b: Vector): boolean {
  const isText = (one: Vector, other: Vector) =>
    isPlainText(one) || (one.kind === "category" && isCells(other));
  return isText(a, b) || isText(b, a);
}

export function compared(a: Vector, relation: Relation, b: Vector): Truths {
  const isEquality = relation === "==" || relation === "!=";
  const signs = areTexts(a, b) ? orderTexts(a, b, isEquality) : order(asNumbers(a), asNumbers(b));
  return bySign(signs, TRUTH_BY_SIGN[relation]);
}

function orderTexts(a: Vector, b: Vector, isEquality: boolean): Int8Array {
  const [left, right] = [asTexts(a).values, asTexts(b).values];
  return new Int8Array(lengthOf([a, b])).map((_, record) => {
    const [x, y] = [itemAt(left, record), itemAt(right, record)];
    if (x === null || y === null) return UNORDERED;
    if (x === y) return 0;
    return isEquality ? 1 : Math.sign(ALPHABETICAL.compare(x, y));
  });
}

export function isWhole(subject: Vector): Truths {
  const numbers = asNumbers(subject);
  if (numbers.places === 0) return compared(numbers, "==", numbers);
  const floors = computed(numbers.near.length, (record) => floor(numbers.exact(record)));
  return compared(numbers, "==", floors);
}

/** Null is an NA in the list. */
export function amongItems(subject: Vector, items: readonly (Item | null)[]): Truths {
  const known = items.filter((item) => item !== null);
  const isText = known.some((item) => typeof item === "string") || isPlainText(subject);
  const found = isText
    ? amongTexts(subject, new Set(known.flatMap(spellItem)))
    : amongRuns(asNumbers(subject), known.map(runOf));
  return known.length < items.length ? besideNA(found) : found;
}

/** In R a variable in the place of the list stands for all values in its column. */
export function amongValues(subject: Vector, list: Vector): Truths {
  const read = (vector: Vector) => (areTexts(subject, list) ? vector : asNumbers(vector));
  const values = new Set(asTexts(read(list)).values);
  const found = amongTexts(read(subject), values);
  return values.has(null) ? besideNA(found) : found;
}

/** What is not found in a list that holds an NA may still be that NA. */
const besideNA = (found: Truths) => recoded(found, { no: NA, na: NA, yes: YES });

function amongTexts(subject: Vector, list: ReadonlySet<string | null>): Truths {
  const { values } = asTexts(subject);
  return truths(values.length, (record) => {
    const text = values[record] ?? null;
    return text === null ? NA : truthOf(list.has(text));
  });
}

/** Up to this many numbers, a pass over the floats for each is quicker than looking each record up. */
const SHORT_LIST = 20;

function amongRuns(subject: Numbers, runs: Run[]): Truths {
  const singles = runs.flatMap(({ from, to }) => (from.equals(to) ? [from] : []));
  const ranges = runs.filter(({ from, to }) => !from.equals(to));
  const found = amongNumbers(subject, singles);
  if (ranges.length === 0) return found;
  const within = ({ from, to }: Run) =>
    joined("and", compared(subject, ">=", constant(from)), compared(subject, "<=", constant(to)));
  const isInRange = ranges.reduce((any, range) => joined("or", any, within(range)), singleTruth(false));
  return joined("or", found, joined("and", isWhole(subject), isInRange));
}

function amongNumbers(subject: Numbers, list: Rational[]): Truths {
  if (list.length <= SHORT_LIST) {
    const none = recoded(missingIn(subject), { no: NO, na: NA, yes: NA });
    return list.reduce((any, item) => joined("or", any, compared(subject, "==", constant(item))), none);
  }
  const written = new Set(list.map(String));
  return truths(subject.near.length, (record) => {
    const value = subject.exact(record);
    return isNA(value) ? NA : truthOf(written.has(String(value)));
  });
}

function runOf(item: Item): Run {
  const value = item === true ? Rational.ONE : Rational.ZERO;
  return typeof item === "object" ? item : { from: value, to: value };
}

const LONGEST_RUN_AS_TEXT = 100_000;

/** One text in a list makes text of its other items. */
function spellItem(item: Item): string[] {
  if (typeof item !== "object") return [typeof item === "string" ? item : String(item).toUpperCase()];
  const length = Number(item.to.minus(item.from).numerator) + 1;
  if (length > LONGEST_RUN_AS_TEXT) throw new CannotEvaluate("Its list mixes text with too many numbers.");
  return Array.from({ length }, (_, step) => item.from.plus(Rational.of(step)).toString());
}
