/** Finds the sheet that holds the rules. */
import { banffHeaderRow } from "../banff/sheet-reader";
import { sheetNamed } from "../tables/sheet-names";
import { onlySheet, type Rows, type Sheet } from "../tables/table";
import { namedHeaderRow, ruleCounts } from "./columns";
import { operatorsIn } from "./split-rules";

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

const hasRules = (rows: Rows) =>
  ruleCounts(rows).some((rules) => rules > 0) || operatorsIn(rows) !== undefined;

const hasRulesUnderHeader = (rows: Rows) =>
  banffHeaderRow(rows) > 0 || (namedHeaderRow(rows) > 0 && hasRules(rows));
