/** The Banff processor's tables EDITS and EDITGROUPS, which it keeps as XML files and as sheets of a workbook. */
import { ensure } from "../../common/collections";
import { type Field, lengthOf } from "../entries/entry";
import type { Reading, ReadOptions } from "../formats";
import { chooseGroup } from "../groups";
import { checkEntries, checkLength } from "../limits";
import { readEdits, type WrittenEdit } from "./reading";

/** A row of either table, by lower-case column name. */
export interface ProcessorRow {
  /** Such as `Row 4`. */
  place: string;
  values: Map<string, string>;
}

const EDIT_COLUMNS = ["leftside", "operator", "rightside"];
const KNOWN_COLUMNS = ["editid", "modifier", ...EDIT_COLUMNS];

export const holdsEdits = (columns: string[]): boolean =>
  EDIT_COLUMNS.every((name) => columns.includes(name));

export const holdsGroups = (columns: string[]): boolean =>
  columns.includes("editgroupid") && columns.includes("editid");

export function readProcessorRows(
  edits: ProcessorRow[],
  memberships: ProcessorRow[],
  options: ReadOptions,
): Reading {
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
  return { ...reading, groups: chosen.groups, notes: [...chosen.notes, ...reading.notes] };
}

const idOf = ({ values }: ProcessorRow) => values.get("editid")?.toLowerCase() ?? "";

function groupsByEdit(memberships: ProcessorRow[]): Map<string, Set<string>> {
  const groups = new Map<string, Set<string>>();
  for (const row of memberships) {
    const group = row.values.get("editgroupid");
    if (group) ensure(groups, idOf(row), () => new Set()).add(group);
  }
  return groups;
}

function editIn({ place, values }: ProcessorRow, groups: string[]): WrittenEdit {
  const modifier = values.get("modifier");
  const edit = EDIT_COLUMNS.map((column) => values.get(column) ?? "").join(" ");
  const others: Field[] = [...values].filter(([column]) => !KNOWN_COLUMNS.includes(column));
  return {
    place,
    written: modifier ? `${modifier}: ${edit}` : edit,
    name: values.get("editid"),
    fields: [...others, ["groups", groups.join(", ")]],
    above: [],
  };
}
