/** Comparisons of numbers, texts and dates. */
import { present } from "../../common/collections";
import { isEquality, type Relation } from "../../language/tree";
import { momentIn } from "./calendar";
import { floor } from "./exact";
import { computed, order, UNORDERED } from "./numbers";
import { itemAt } from "./recycling";
import { bySign, NO, type TruthBySign, type Truths, YES } from "./truths";
import {
  asNumbers,
  asTexts,
  asWrittenDates,
  codesIn,
  isCells,
  isDate,
  isPlainText,
  lengthOf,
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

const either = (a: Vector, b: Vector, test: (one: Vector, other: Vector) => boolean) =>
  test(a, b) || test(b, a);

/** Text beside anything is compared as text. A column is text only beside text or another column. */
export const areTexts = (a: Vector, b: Vector): boolean =>
  either(a, b, (one, other) => isPlainText(one) || (one.kind === "category" && isCells(other)));

/** A column of dates beside text that is written as a date. */
const areDatesAsText = (one: Vector, other: Vector) =>
  isCells(one) &&
  isPlainText(other) &&
  other.values.some((text) => text !== null && !Number.isNaN(momentIn(text))) &&
  one.mayBeDates();

/** A date makes dates of a column beside it, and so does one that is worked out of a text beside it. */
export const areDates = (a: Vector, b: Vector): boolean =>
  either(a, b, (one, other) => isDate(one) && (isCells(other) || (!isCells(one) && isPlainText(other))));

/** As the texts that `other` is matched with. A date is written year first, and a word beside the dates stays a word. */
export function textsBeside(vector: Vector, other: Vector): (string | null)[] {
  const { values } = asTexts(vector);
  if (!areDatesAsText(vector, other)) return values;
  const listed = new Set(asTexts(other).values);
  const dates = asTexts(asWrittenDates(vector)).values;
  return values.map((text, record) => (listed.has(text) ? text : (dates[record] ?? text)));
}

export const compared = (a: Vector, relation: Relation, b: Vector): Truths =>
  bySign(signsOf(a, b, isEquality(relation)), TRUTH_BY_SIGN[relation]);

function signsOf(a: Vector, b: Vector, isEquality: boolean): Int8Array {
  if (areDates(a, b) || (!isEquality && either(a, b, areDatesAsText)))
    return order(asWrittenDates(a), asWrittenDates(b));
  if (areTexts(a, b)) return textSigns(a, b, isEquality);
  const signs = order(asNumbers(a), asNumbers(b));
  const codes = present([a, b].map(codesIn));
  if (codes.length === 0) return signs;
  // R compares a word with a number as two texts.
  const asText = textSigns(a, b, isEquality);
  return signs.map((sign, record) =>
    codes.some((each) => itemAt(each, record) !== null) ? itemAt(asText, record) : sign,
  );
}

function textSigns(a: Vector, b: Vector, isEquality: boolean): Int8Array {
  const [left, right] = [textsBeside(a, b), textsBeside(b, a)];
  return new Int8Array(lengthOf(a, b)).map((_, record) => {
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
