/** Finds the sheet that holds the rules. */
import { present } from "../../common/collections";
import { list, shorten } from "../../common/words";
import { banffHeaderRow } from "../banff/sheet-reader";
import { FileError } from "../file-error";
import { checkLength, RULE_FILE_LIMITS } from "../limits";
import type { Rows, Sheet } from "../tables/table";
import { namedHeaderRow, ruleCounts } from "./columns";

/** The same sheet, which keeps its rows once they are read. */
export function remembering(sheet: Sheet): Sheet {
  let rows: Rows | undefined;
  return { ...sheet, rows: () => (rows ??= withinLimits(sheet.rows())) };
}

/** Many cells of a workbook can share one long text. */
function withinLimits(rows: Rows): Rows {
  const characters = rows.reduce((sum, row) => row.reduce((all, cell) => all + cell.length, sum), 0);
  if (characters > RULE_FILE_LIMITS.bytes) checkLength(characters);
  return rows;
}

/** Empty for CSV, whose one table has no name. */
export const sheetNames = (sheets: Sheet[]): string[] => present(sheets.map(({ name }) => name));

export function chooseSheet(sheets: Sheet[], wanted: string | undefined): Sheet {
  const sheet = wanted === undefined ? likeliestOf(sheets) : sheetNamed(wanted, sheets);
  if (sheet) return sheet;
  const names = sheetNames(sheets);
  const known = names.length > 0 ? `The sheets are ${list(names)}.` : "This is not a workbook.";
  throw new FileError(`There is no sheet ${shorten(wanted ?? "")}. ${known}`);
}

const sheetNamed = (wanted: string, sheets: Sheet[]) =>
  sheets.find(({ name }) => name === wanted) ??
  sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());

function likeliestOf(sheets: Sheet[]): Sheet | undefined {
  if (sheets.length === 1) return sheets[0];
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const firstThat = (test: (rows: Rows) => boolean) => visible.find((sheet) => test(sheet.rows()));
  return firstThat(hasRulesUnderHeader) ?? firstThat(hasRules) ?? visible[0] ?? sheets[0];
}

const hasRules = (rows: Rows) => ruleCounts(rows).some((rules) => rules > 0);

const hasRulesUnderHeader = (rows: Rows) =>
  banffHeaderRow(rows) > 0 || (namedHeaderRow(rows) > 0 && hasRules(rows));
