/** Finds what stands between the cells of a rule table. Rules are full of commas and bars, so counting those is not enough. */
import { banffHeaderRow } from "../banff/sheet-reader";
import { declaredSeparator, guessSeparator, sampleRows, SEPARATORS } from "../tables/delimited";
import { isEmptyRow, type Rows } from "../tables/table";
import { guessHeaderRow, looksLikeRule, namedHeaderRow, ruleCounts } from "./columns";
import { operatorsIn } from "./split-rules";

/** Stands for no separator, in a table of one column whose rules may hold commas. */
export const WHOLE_LINES = "\x01";

/** Whether a text that does not say its format starts with the header of a table. */
export function startsWithHeader(text: string): boolean {
  return SEPARATORS.some((separator) => {
    const rows = sampleRows(text, separator);
    const header =
      rows[namedHeaderRow(rows) - 1] ??
      rows[banffHeaderRow(rows) - 1] ??
      rows[(operatorsIn(rows)?.firstRow ?? 0) - 1];
    if (!header || header.some((cell) => /^\s*#|:/.test(cell))) return false;
    return header.length > 1 || header === rows.find((row) => !isEmptyRow(row));
  });
}

/** A header of several cells decides. Without one, the lines are cut only if that gives more rules than leaving them whole. */
export function separatorOfRules(text: string): string {
  const declared = declaredSeparator(text);
  if (declared) return declared;
  const header = widestHeader(text);
  if (header.width > 1) return header.separator;
  const guess = guessSeparator(text);
  const rows = sampleRows(text, guess);
  const rulesInWholeLines = mostRules(sampleRows(text, WHOLE_LINES));
  if (banffHeaderRow(rows) > 0 || operatorsIn(rows) || (header.width === 0 && rulesInWholeLines === 0))
    return guess;
  const cutsEveryRuleRow = rows.every((row) => !row.some(looksLikeRule) || row.length > 1);
  const isOneColumn = header.width === 1 && rows[guessHeaderRow(rows) - 1]?.length === 1;
  return cutsEveryRuleRow && !isOneColumn && mostRules(rows) > rulesInWholeLines ? guess : WHOLE_LINES;
}

/** Its width is 0 where no separator gives a header that names the rules. */
function widestHeader(text: string): { separator: string; width: number } {
  return SEPARATORS.map((separator) => {
    const rows = sampleRows(text, separator);
    return { separator, width: rows[namedHeaderRow(rows) - 1]?.length ?? 0 };
  }).reduce((widest, other) => (other.width > widest.width ? other : widest));
}

const mostRules = (rows: Rows) => Math.max(0, ...ruleCounts(rows));
