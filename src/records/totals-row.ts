/** Whether the table ends in a row of totals, as spreadsheets often do. */
import { list, quote } from "../common/words";
import type { Column } from "./column";
import type { OddRow } from "./wording";

/** How far from the end it may stand, above footnotes. */
const TOTALS_WITHIN = 5;
/** Sums of fewer numbers come out right by chance, as 1, 2, 3 does. */
const FEWEST_TERMS = { inColumn: 3, inAll: 5, withLabel: 2 };
/** As a share of the sum. The first forgives floats; the second, numbers that were rounded for display. */
const SLACK = { plain: 1e-9, withLabel: 0.01 };

/** In English, Dutch, German, French, Italian and Spanish. */
const LABEL =
  /^(grand |eind)?(totals?|totaal|totale|totaux|total général|sum|som|somme|somma|suma|summe|insgesamt|gesamt(summe|ergebnis)?):?$/i;

interface Sum {
  name: string;
  /** What the row holds. */
  stated: number;
  actual: number;
  /** How many numbers above it are not 0. */
  terms: number;
}

export function findTotalsRow(columns: Column[], size: number): OddRow | undefined {
  const record = lastWithNumbers(columns, size);
  if (record === undefined) return undefined;
  const filled = columns.filter((column) => hasNumber(column, record));
  const label = columns.map((column) => column.cell(record).trim()).find((cell) => LABEL.test(cell));
  const telling = tellingSums(filled, record);
  if (!label && telling.reduce((total, { terms }) => total + terms, 0) < FEWEST_TERMS.inAll) return undefined;

  const right = filled
    .map((column) => sumAbove(column, record))
    .filter((sum) => isRight(sum, label ? SLACK.withLabel : SLACK.plain));
  // Some columns may be wrong, since years and averages do not add up.
  const isTotal = label
    ? right.some(({ terms }) => terms >= FEWEST_TERMS.withLabel)
    : telling.length >= filled.length - right.length;
  if (!isTotal) return undefined;
  const names = list(right.filter(({ terms }) => terms > 0).map(({ name }) => quote(name)));
  const about = right.every((sum) => isRight(sum, SLACK.plain)) ? "" : "about ";
  const says = label ? `it says ${quote(label)}, and ` : "";
  return {
    record,
    looksLike: "a row of totals",
    because: `${says}in ${names} it holds ${about}the sum of the rows above`,
  };
}

const hasNumber = ({ floats }: Column, record: number) => !Number.isNaN(floats[record]);

function lastWithNumbers(columns: Column[], size: number): number | undefined {
  for (let record = size - 1; record >= Math.max(0, size - TOTALS_WITHIN); record--)
    if (columns.some((column) => hasNumber(column, record))) return record;
  return undefined;
}

/** Right sums that are hardly chance. An ordinary record fails the first test at once, so little is added up. */
const tellingSums = (columns: Column[], record: number): Sum[] =>
  columns
    .filter((column) => exceedsAllAbove(column, record))
    .map((column) => sumAbove(column, record))
    .filter((sum) => sum.terms >= FEWEST_TERMS.inColumn && isRight(sum, SLACK.plain));

function exceedsAllAbove({ floats }: Column, record: number): boolean {
  const size = Math.abs(floats[record] ?? NaN);
  return !floats.subarray(0, record).some((value) => Math.abs(value) >= size);
}

function sumAbove({ name, floats }: Column, record: number): Sum {
  let actual = 0;
  let terms = 0;
  for (let above = 0; above < record; above++) {
    const value = floats[above];
    if (!value) continue;
    actual += value;
    terms++;
  }
  return { name, stated: floats[record] ?? NaN, actual, terms };
}

const isRight = ({ stated, actual }: Sum, slack: number) =>
  Math.abs(stated - actual) <= slack * Math.abs(stated);
