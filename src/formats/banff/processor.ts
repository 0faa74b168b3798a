/** The Banff processor's tables EDITS and EDITGROUPS, which it keeps as XML files and as sheets of a workbook. */
import { ensure } from "../../common/collections";
import { type Field, lengthOf } from "../entries/entry";
import type { Slot } from "../entries/passage";
import type { PatchedFile, ReadOptions } from "../formats";
import type { Opened } from "../handlers";
import { chooseGroup } from "../groups";
import { checkEntries, checkLength } from "../limits";
import { readEdits, type WrittenEdit } from "./reading";

/** A row of either table, by lower-case column name. */
export interface ProcessorRow extends Slot {
  /** Such as `Row 4`. */
  place: string;
  values: Map<string, string>;
}

/** A row that is new, with the row beside which it goes and whose style it takes. */
export interface NewProcessorRow<Row> {
  side: "above" | "below";
  beside: Row;
  values: Map<string, string>;
}

/** Edits to one of the two tables. An empty value clears its column. */
export interface RowEdits<Row> {
  changed: Map<Row, Map<string, string>>;
  removed: Row[];
  added: NewProcessorRow<Row>[];
}

export interface Processor<Row extends ProcessorRow> {
  edits: Row[];
  memberships: Row[];
  patch(edits: RowEdits<Row>, memberships: RowEdits<Row>): Promise<PatchedFile[]>;
}

export const EDIT_COLUMNS = ["leftside", "operator", "rightside"];
const KNOWN_COLUMNS = ["editid", "modifier", ...EDIT_COLUMNS];

export const holdsEdits = (columns: string[]): boolean =>
  EDIT_COLUMNS.every((name) => columns.includes(name));

export const holdsGroups = (columns: string[]): boolean =>
  columns.includes("editgroupid") && columns.includes("editid");

export function readProcessor<Row extends ProcessorRow>(
  processor: Processor<Row>,
  options: ReadOptions,
): Opened {
  const { edits, memberships } = processor;
  checkEntries(edits.length);
  checkLength(
    [...edits, ...memberships].reduce((sum, { values }) => sum + lengthOf({ fields: [...values] }), 0),
  );
  const groups = groupsByEdit(memberships);
  const groupsOf = (row: ProcessorRow) => [...(groups.get(idOf(row)) ?? [])];
  const chosen = chooseGroup(edits, groupsOf, options.group);
  const reading = readEdits(
    chosen.items.map((row) => editIn(row, groupsOf(row))),
    [],
    options,
  );
  return {
    ...reading,
    groups: chosen.groups,
    notes: [...chosen.notes, ...reading.notes],
    patch: async (text) =>
      (await import("./processor-patcher")).patchProcessor(processor, reading, text, options),
  };
}

export const idOf = ({ values }: ProcessorRow) => values.get("editid")?.toLowerCase() ?? "";

function groupsByEdit(memberships: ProcessorRow[]): Map<string, Set<string>> {
  const groups = new Map<string, Set<string>>();
  for (const row of memberships) {
    const group = row.values.get("editgroupid");
    if (group) ensure(groups, idOf(row), () => new Set()).add(group);
  }
  return groups;
}

export function writtenIn({ values }: ProcessorRow): string {
  const modifier = values.get("modifier");
  return (modifier ? `${modifier}: ` : "") + EDIT_COLUMNS.map((column) => values.get(column) ?? "").join(" ");
}

function editIn<Row extends ProcessorRow>(row: Row, groups: string[]): WrittenEdit<Row> {
  const { place, values } = row;
  const others: Field[] = [...values].filter(([column]) => !KNOWN_COLUMNS.includes(column));
  return {
    place,
    written: writtenIn(row),
    name: values.get("editid"),
    fields: [...others, ["groups", groups.join(", ")]],
    above: [],
    slot: row,
  };
}
