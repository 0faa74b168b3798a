/** A workbook of rules. Several formats may look at a sheet, so each is read once. */
import { ensure } from "../../common/collections";
import type { SourceFile } from "../formats";
import type { Workbook } from "../handlers";
import { checkLength, RULE_FILE_LIMITS } from "../limits";
import type { Rows, Sheet } from "./table";
import { readWorkbook } from "./xlsx/reader";

export const openWorkbook = ({ name, bytes }: SourceFile): Workbook => ({
  name,
  bytes,
  sheets: readWorkbook(bytes, RULE_FILE_LIMITS).map(remembering),
  patch: async (edits) => (await import("./xlsx/patcher")).patchWorkbook({ name, bytes }, edits),
});

function remembering(sheet: Sheet): Sheet {
  const read = new Map<boolean, Rows>();
  return {
    ...sheet,
    rows: (isUnpadded = false) => ensure(read, isUnpadded, () => withinLimits(sheet.rows(isUnpadded))),
  };
}

/** Many cells of a workbook can share one long text. */
function withinLimits(rows: Rows): Rows {
  const characters = rows.reduce((sum, row) => row.reduce((all, cell) => all + cell.length, sum), 0);
  if (characters > RULE_FILE_LIMITS.bytes) checkLength(characters);
  return rows;
}
