/** Changes to the rules of a table, as edits to its rows and cells. */
import { present } from "../../common/collections";
import { list, shorten } from "../../common/words";
import { isKept, KEEP, readAnnotation, writeAnnotation } from "../../language/annotations";
import { GROUP, NAME } from "../entries/entry";
import type { Passage } from "../entries/passage";
import type { Patching } from "../handlers";
import { addedIn, cannotWrite, type Change, changesIn, type Draft, fieldsOf } from "../patching/changes";
import { looksLikeFormula } from "../tables/delimited";
import { type CellEdit, cellsOf, type NewRow, type TableFile } from "../tables/sheet-edits";
import { doubtsInR, statementInR, withComments } from "../validate/r-patching";
import { hasOwnPlace } from "./keys";
import type { RowSlot } from "./rows";
import type { RuleTable } from "./rule-table";
import { splitUp } from "./split-rules";

export interface ReadTable {
  file: TableFile;
  table: RuleTable;
  passage: Passage<RowSlot>;
  /** By column. */
  keys: string[];
  /** The group that was read, if only one was. */
  group?: string;
  /** Whether its rules are all written in R. Only then are changed ones too. */
  isInR: boolean;
}

type Cell = Omit<CellEdit, "row">;

export async function patchTable(read: ReadTable, text: string): Promise<Patching> {
  const { table, passage, keys, group } = read;
  const changes = changesIn(passage, text);
  const groupKey = keys[table.columns.group ?? -1];
  const canGrow = table.header.length > 0 && (table.separator !== undefined || table.sheet !== "");
  const isOwn = (key: string) => keys.includes(key) || (key === GROUP && groupKey !== undefined);
  const isInCell = (key: string) => key === KEEP && keepsInCell(read);
  const hasPlace = (key: string) =>
    (key === NAME || !hasOwnPlace(key)) && (canGrow || isOwn(key)) && !isInCell(key);
  const written = changes.flatMap((change) => [change.fields, ...addedIn(change).map(fieldsOf)]);
  const newKeys = [...new Set(written.flatMap((fields) => [...fields.keys()]))].filter(
    (key) => !isOwn(key) && hasPlace(key),
  );
  const allKeys = [...keys, ...newKeys];
  const fieldCells = (fields: Map<string, string>) =>
    [...fields]
      .filter(([key]) => hasPlace(key))
      .map(([key, value]): Cell => ({
        column: allKeys.includes(key) ? allKeys.indexOf(key) : (table.columns.group ?? 0),
        text: !table.sheet && looksLikeFormula(value) ? `'${value}` : value,
      }));
  const newRow = (side: NewRow["side"], { slot }: Change<RowSlot>, draft: Draft): NewRow => {
    const inGroup = present([group !== undefined && { column: table.columns.group ?? 0, text: group }]);
    const ends = present([newKeys.length > 0 && { column: allKeys.length - 1, text: "" }]);
    return {
      side,
      row: slot.row.number,
      cells: cellsOf([...ends, ...inGroup, ...fieldCells(fieldsOf(draft)), ...ruleCells(read, draft)]),
    };
  };
  const removed = changes.filter(({ now }) => !now).map(({ slot }) => slot.row.number);
  const cells = changes.flatMap(({ slot: { row }, now, isRuleChanged, fields }) =>
    [
      ...fieldCells(fields),
      ...(now && (isRuleChanged || [...fields.keys()].some(isInCell))
        ? ruleCells(read, now, isRuleChanged)
        : []),
    ]
      .filter(({ column, text }) => text !== (row.cells[column]?.trim() ?? ""))
      .map((cell) => ({ ...cell, row: row.number })),
  );
  const added = changes.flatMap((change) => [
    ...change.before.map((draft) => newRow("above", change, draft)),
    ...change.after.map((draft) => newRow("below", change, draft)),
  ]);
  const columns = newColumns(table, keys.length, newKeys, new Set(removed));
  return {
    ...(read.isInR && doubtsInR(changes)),
    files: [await read.file.patch([{ sheet: table.sheet, cells: [...columns, ...cells], removed, added }])],
    notes: present([newKeys.length > 0 && `The table gets a column for ${list(newKeys.map(shorten))}.`]),
    lacksField: (key) => !(hasPlace(key) || isInCell(key)) || (group !== undefined && key === GROUP),
  };
}

/** Their headers, and in CSV an empty cell in every row, since some programs stop at a row that is short. */
function newColumns(
  { headerRow, body, sheet }: RuleTable,
  first: number,
  keys: string[],
  removed: Set<number>,
): CellEdit[] {
  const rows = sheet ? [] : body.map(({ number }) => number).filter((row) => !removed.has(row));
  return keys.flatMap((key, index) => [
    { row: headerRow, column: first + index, text: !sheet && looksLikeFormula(key) ? `'${key}` : key },
    ...rows.map((row) => ({ row, column: first + index, text: "" })),
  ]);
}

/** A column for `keep` would change every row, so without one it is a comment after the rule, which R passes over. */
const keepsInCell = ({ table, keys }: ReadTable) => !table.split && !keys.includes(KEEP);

function withKeepBeside(draft: Draft): Draft {
  const isKeep = (text: string) => readAnnotation({ start: 0, end: 0, text })?.key.toLowerCase() === KEEP;
  if (!isKept(draft.statement) || draft.beside.some(isKeep)) return draft;
  // Only one comment fits after a rule, so any other becomes the value.
  const remarks = draft.beside.map((comment) => comment.replace(/^#\s*/, "")).join(" ");
  return { ...draft, beside: [writeAnnotation(KEEP, remarks)] };
}

function ruleCells(read: ReadTable, given: Draft, isRuleChanged = true): Cell[] {
  const { split, columns, sheet, body } = read.table;
  const draft = keepsInCell(read) ? withKeepBeside(given) : given;
  const inR = isRuleChanged ? statementInR(draft) : draft.source;
  const source = read.isInR || draft.statement.kind === "definition" ? inR : draft.source;
  // An apostrophe before a rule would make it unreadable to R, and brackets change nothing.
  const guarded = (rule: string) => (!sheet && looksLikeFormula(rule) ? `(${rule})` : rule);
  if (!split) return [{ column: columns.rule, text: withComments(guarded(source), draft) }];
  const operators = body.map(({ cells }) => cells[split[1]]?.trim() ?? "");
  const parts = draft.statement.kind === "rule" ? splitUp(source, operators) : undefined;
  if (!parts)
    throw cannotWrite(draft, "This table holds only rules with a left side, an operator and a right side.");
  return split.map((column, index) => ({
    column,
    text: index === 1 ? (parts[1] ?? "") : guarded(parts[index] ?? ""),
  }));
}
