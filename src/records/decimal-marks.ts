/** Whether the numbers of a column have a decimal point or a decimal comma. */
import { FileError } from "../formats/file-error";
import type { DecimalMark, ThousandsMark } from "./cells";
import type { Column } from "./column";
import { THOUSANDS_ADVICE } from "./wording";

export interface Marks {
  decimalMark?: DecimalMark;
  /** It is never guessed. */
  thousandsMark?: ThousandsMark;
}

/** A point or comma between thousands leaves the other for decimals. */
export function completeMarks(
  { decimalMark, thousandsMark }: Marks,
  { isWorkbook }: { isWorkbook: boolean },
): Marks {
  if (thousandsMark !== "." && thousandsMark !== ",") return { decimalMark, thousandsMark };
  if (thousandsMark === decimalMark)
    throw new FileError("The decimal mark and the thousands mark must differ.");
  if (thousandsMark === "." && isWorkbook)
    throw new FileError(
      "In a workbook a point is always a decimal mark. Store the cells as numbers, or save it as CSV.",
    );
  return { decimalMark: thousandsMark === "." ? "," : ".", thousandsMark };
}

/**
 * A column's own numbers tell its mark. Where they leave doubt, the file's other columns do, or its separator,
 * of which a workbook has none. Returns a note where that was a guess.
 */
export function settleMarks(
  columns: Column[],
  chosen: DecimalMark | undefined,
  separator: string | undefined,
): string | undefined {
  const shown = markShownBy(columns);
  const occurs = (mark: DecimalMark) => columns.some(({ marks }) => marks[mark].all > 0);
  const usual = shown ?? (separator === ";" && occurs(",") ? "," : ".");
  for (const column of columns) {
    const isWorkbookNumber = separator === undefined && column.marks["."].all > 0;
    column.settleOn(isWorkbookNumber ? "." : (chosen ?? markShownBy([column]) ?? usual));
  }
  const isGuess = separator === ";" && !chosen && !shown && occurs(usual);
  if (!isGuess) return undefined;
  return `In numbers such as 1${usual}250 the mark was read as a decimal mark, not as one for thousands. ${THOUSANDS_ADVICE}`;
}

function markShownBy(columns: Column[]): DecimalMark | undefined {
  const leadOfCommas = columns.reduce((sum, { marks }) => sum + marks[","].sure - marks["."].sure, 0);
  if (leadOfCommas === 0) return undefined;
  return leadOfCommas > 0 ? "," : ".";
}
