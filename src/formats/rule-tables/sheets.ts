/** Finds the sheet that holds the rules. */
import { banffHeaderRow } from "../banff/sheet-reader";
import { checkLength, RULE_FILE_LIMITS } from "../limits";
import { sheetNamed } from "../tables/sheet-names";
import { onlySheet, type Rows, type Sheet } from "../tables/table";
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

export function chooseSheet(sheets: Sheet[], wanted: string | undefined): Sheet {
  if (wanted !== undefined) return sheetNamed(wanted, sheets);
  return likeliestOf(sheets) ?? onlySheet([]);
}

function likeliestOf(sheets: Sheet[]): Sheet | undefined {
  if (sheets.length === 1) return sheets[0];
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const firstThat = (test: (rows: Rows) => boolean) => visible.find((sheet) => test(sheet.rows()));
  return firstThat(hasRulesUnderHeader) ?? firstThat(hasRules) ?? visible[0] ?? sheets[0];
}

const hasRules = (rows: Rows) => ruleCounts(rows).some((rules) => rules > 0);

const hasRulesUnderHeader = (rows: Rows) =>
  banffHeaderRow(rows) > 0 || (namedHeaderRow(rows) > 0 && hasRules(rows));
