/** `%in%` as validate has it: NA where the answer hangs on a missing value. */
import { Rational } from "../../common/rational";
import { CannotEvaluate } from "../cannot-evaluate";
import { areDates, areTexts, compared, isWhole, textsBeside } from "./comparisons";
import { isNA } from "./exact";
import { constant, exactsOf, listed, type Numbers, rounded } from "./numbers";
import { itemAt } from "./recycling";
import { concatenated } from "./selection";
import { allJoined, joined, NA, NO, recoded, truthOf, truths, type Truths, YES } from "./truths";
import { asDates, asNumbers, asTexts, isCells, missingIn, noAtCodes, type Vector } from "./vectors";

/** The whole numbers from one to another, which may be too many to list. */
export type Run = [from: Rational, to: Rational];

const LONGEST_RUN = 100_000;

export function numbersIn([from, to]: Run): Numbers {
  const length = Number(to.minus(from).abs().floor().numerator) + 1;
  if (length > LONGEST_RUN) throw new CannotEvaluate(`The run from ${from} to ${to} is too long to list.`);
  const direction = to.compare(from);
  return listed(Array.from({ length }, (_, step) => from.plus(Rational.of(direction * step))));
}

/** The list is all that `parts` and `runs` hold. In R a variable in it stands for its whole column. */
export function among(subject: Vector, parts: Vector[], runs: Run[]): Truths {
  const list = concatenated(parts);
  const matched = foundIn(subject, list, runs);
  const found = areTexts(subject, list) ? matched : noAtCodes(matched, subject);
  // What is not found in a list that holds an NA may still be that NA.
  return missingIn(list).values.includes(YES) ? recoded(found, { no: NA, na: NA, yes: YES }) : found;
}

/** What two values have in common only if they match, and null for NA. */
export function matchKeys(subject: Vector, list: Vector): [(string | null)[], (string | null)[]] {
  const hasDates = areDates(subject, list);
  if (!hasDates && areTexts(subject, list)) return [textsBeside(subject, list), textsBeside(list, subject)];
  const [a, b] = [subject, list].map(hasDates ? asDates : asNumbers) as [Numbers, Numbers];
  const keys = (numbers: Numbers) =>
    exactsOf(a.isFloat || b.isFloat ? rounded(numbers) : numbers).map((each) =>
      isNA(each) ? null : String(each),
    );
  return [keys(a), keys(b)];
}

/** Up to this many numbers, a pass over the floats for each is quicker than looking each record up. */
const SHORT_LIST = 20;

function foundIn(subject: Vector, list: Vector, runs: Run[]): Truths {
  if (areDates(subject, list) || areTexts(subject, list))
    return lookedUp(subject, concatenated([list, ...runs.map(numbersIn)]));
  const [numbers, items] = [asNumbers(subject), asNumbers(list)];
  const isLong = items.near.length > SHORT_LIST;
  const equals = isLong ? [] : exactsOf(items).filter((item) => !isNA(item));
  const found = allJoined("or", [
    isLong ? lookedUp(numbers, items) : recoded(missingIn(numbers), { no: NO, na: NA, yes: NA }),
    ...equals.map((item) => compared(numbers, "==", constant(item))),
  ]);
  if (runs.length > 0) return joined("or", found, inRuns(numbers, runs));
  return list.kind === "logical" && isCells(subject) ? withWordsFailing(found, subject) : found;
}

function lookedUp(subject: Vector, list: Vector): Truths {
  const [keys, items] = matchKeys(subject, list);
  const known = new Set(items);
  return truths(keys.length, (record) =>
    keys[record] === null ? NA : truthOf(known.has(keys[record] ?? null)),
  );
}

function inRuns(subject: Numbers, runs: Run[]): Truths {
  const within = (run: Run) => {
    const [from, to] = run.toSorted((a, b) => a.compare(b)) as Run;
    return joined("and", compared(subject, ">=", constant(from)), compared(subject, "<=", constant(to)));
  };
  return joined("and", isWhole(subject), allJoined("or", runs.map(within)));
}

/** `x %in% c(TRUE, FALSE)` checks a type, so a cell that is neither fails it, and does not count as missing. */
function withWordsFailing({ values }: Truths, subject: Vector): Truths {
  const written = asTexts(subject).values;
  return truths(values.length, (record) =>
    values[record] === NA && written[record] !== null ? NO : itemAt(values, record),
  );
}
