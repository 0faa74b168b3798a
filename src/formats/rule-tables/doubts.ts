/** Signs that a table does not say what its author meant. */
import { present } from "../../common/collections";
import { list, numbered } from "../../common/words";
import { FileError } from "../file-error";
import { columnLetters, isEmptyRow } from "../tables/table";
import { ruleCounts } from "./columns";
import type { RuleTable } from "./rule-table";

/** A cell too many means that a separator inside a rule has cut it short. */
export function checkWidths({ header, body, separator }: RuleTable): void {
  if (separator === undefined) return;
  const width = header.length || (body[0]?.cells.length ?? 0);
  const isCutNumber = (cells: string[]) => separator === "," && /\d,\d/.test(cells.join(","));
  const isUneven = body.some(({ cells }) => cells.length <= width);
  const long = body.find(
    ({ cells }) =>
      !isEmptyRow(cells.slice(width)) || (cells.length > width && isUneven && isCutNumber(cells)),
  );
  if (!long) return;
  const sign = separator === "\t" ? "tab" : `“${separator}”`;
  const decimals = separator === "," ? " Write decimals with a point." : "";
  throw new FileError(
    `Row ${long.number} has ${long.cells.length} cells, where ${width} are expected. Put a cell that holds a ${sign} in quotation marks.${decimals}`,
  );
}

export function doubtsAbout(table: RuleTable): string[] {
  const cut = rowsCutAtDecimalComma(table);
  const others = otherColumnsOfRules(table).map(columnLetters);
  return present([
    cut.length > 0 &&
      `In ${numbered("row", cut)}, a decimal comma may have cut the rule short. Write decimals with a point.`,
    others.length > 0 &&
      `Column ${list(others)} seems to hold rules too. It is kept as an annotation, and is no part of the rule.`,
  ]);
}

const holdsWords = ({ columns }: RuleTable, column: number) =>
  column === columns.label || column === columns.description;

/** A rule that ends in a digit, before a cell that starts like the rest of it. */
function rowsCutAtDecimalComma(table: RuleTable): number[] {
  const {
    header,
    body,
    columns: { rule },
    separator,
  } = table;
  if (separator !== "," || table.split) return [];
  const mayHoldNumbers = header.length > 0 && !holdsWords(table, rule + 1);
  const restOfRule = mayHoldNumbers ? /^\d+ *[*+<>=]/ : /^\d/;
  return body
    .filter(({ cells }) => /\d$/.test(cells[rule] ?? "") && restOfRule.test(cells[rule + 1] ?? ""))
    .map(({ number }) => number);
}

/** Those with more than half as many rules as the column that is read. */
function otherColumnsOfRules(table: RuleTable): number[] {
  const { rule } = table.columns;
  const counts = ruleCounts(table.body.map(({ cells }) => cells));
  return counts.flatMap((rules, column) =>
    column !== rule &&
    !table.split?.includes(column) &&
    !holdsWords(table, column) &&
    2 * rules > (counts[rule] ?? 0)
      ? [column]
      : [],
  );
}
