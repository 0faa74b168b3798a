/** Whether the row below the names gives units or labels. */
import { quote } from "../common/words";
import type { Column } from "./column";
import type { OddRow } from "./wording";

/** A column is one of numbers if so many of the filled cells below its first are. */
const NUMERIC = { share: 0.8, atLeast: 2 };

const WORDS = /[\p{L}\p{Sc}%]/u;
/** What a record that was not answered may hold throughout. */
const NO_ANSWER = /^(#?n[./]?a\.?|n\.?v\.?t\.?|null|none|missing|unknown|refused|x)$/i;
/** One text among numbers is more often a slip, unless it is plainly a unit. */
const UNIT = /^[([].*[)\]]$|^[\p{Sc}%]$|^(x ?1\D?000 )?(eur|euros?|usd|gbp|chf|kg|ha|fte|years|hours)$/iu;

export function findUnitsRow(columns: Column[], size: number): OddRow | undefined {
  const numeric = columns.filter((column) => isNumericBelow(column, size));
  if (numeric.some(({ floats }) => !Number.isNaN(floats[0]))) return undefined;
  const labels = numeric.flatMap((column) => {
    const text = column.text(0) ?? "";
    return WORDS.test(text) && !NO_ANSWER.test(text) ? [{ name: column.name, text }] : [];
  });
  const [first] = labels;
  if (!first || (labels.length === 1 && !UNIT.test(first.text))) return undefined;
  return {
    record: 0,
    looksLike: "a row of units or labels",
    because: `it has text where the rows below have numbers, such as ${quote(first.text)} in ${quote(first.name)}`,
  };
}

function isNumericBelow(column: Column, size: number): boolean {
  const startsWithNumber = !Number.isNaN(column.floats[0]);
  const numbers = size - column.missing - column.words - Number(startsWithNumber);
  const words = column.words - Number(!startsWithNumber && column.text(0) !== null);
  return numbers >= NUMERIC.atLeast && numbers >= NUMERIC.share * (numbers + words);
}
