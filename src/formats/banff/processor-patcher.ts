/** Changes to the processor's edits, as edits to its two tables. Each edit's groups follow its name. */
import { groupBy, present } from "../../common/collections";
import { list, shorten } from "../../common/words";
import { groupsIn, namesGroups } from "../../language/annotations";
import { applyEdits } from "../../language/text";
import { GROUP, NAME } from "../entries/entry";
import type { Passage } from "../entries/passage";
import type { ReadOptions } from "../formats";
import type { Patching } from "../handlers";
import { cannotWrite, type Change, changesIn, type Draft, fieldsOf } from "../patching/changes";
import { tokenEdits } from "../patching/text-edits";
import { type EditParts, EditPrinter, implicitRules, isEditChanged } from "./drafts";
import { EDIT_COLUMNS, idOf, type Processor, type ProcessorRow, type RowEdits, writtenIn } from "./processor";
import { PRORATING } from "./edit";

export async function patchProcessor<Row extends ProcessorRow>(
  processor: Processor<Row>,
  passage: Passage<Row>,
  text: string,
  options: ReadOptions,
): Promise<Patching> {
  const changes = changesIn(passage, text);
  const patcher = new ProcessorPatcher(processor, new EditPrinter(text), changes, options.group);
  for (const change of changes) patcher.apply(change);
  const { givenNames, otherColumns } = patcher;
  return {
    files: await processor.patch(patcher.edits, patcher.memberships),
    notes: present([
      givenNames.length > 0 && `Each edit needs a name, so new ones are called ${list(givenNames)}.`,
    ]),
    warnings: patcher.warnings(),
    lacksField: (key) =>
      key === NAME
        ? givenNames.length > 0 || patcher.hasNameless
        : key === GROUP
          ? patcher.hasGivenGroups
          : key !== PRORATING && !namesGroups(key) && !otherColumns.has(key),
    ...implicitRules(options),
  };
}

const groupOf = ({ values }: ProcessorRow) => values.get("editgroupid") ?? "";

const noEdits = <Row>(): RowEdits<Row> => ({ changed: new Map(), removed: [], added: [] });

class ProcessorPatcher<Row extends ProcessorRow> {
  readonly edits = noEdits<Row>();
  readonly memberships = noEdits<Row>();
  readonly givenNames: string[] = [];
  hasNameless = false;
  hasGivenGroups = false;
  /** The columns that hold fields. */
  readonly otherColumns: Set<string>;
  private readonly byEdit: Map<string, Row[]>;
  private readonly byGroup: Map<string, Row[]>;
  private readonly takenNames: Set<string>;
  private readonly withoutGroup: string[] = [];

  /** `chosen` is the group that was read, if only one was. */
  constructor(
    private readonly processor: Processor<Row>,
    private readonly printer: EditPrinter,
    changes: Change<Row>[],
    private readonly chosen?: string,
  ) {
    const { edits, memberships } = processor;
    this.byEdit = groupBy(memberships, idOf);
    this.byGroup = groupBy(memberships, groupOf);
    this.otherColumns = new Set(edits.flatMap(({ values }) => [...values.keys()]));
    for (const column of ["editid", "modifier", ...EDIT_COLUMNS]) this.otherColumns.delete(column);
    const drafts = changes.flatMap(({ before, now, after }) => present([...before, now, ...after]));
    this.takenNames = new Set([
      ...[...edits, ...memberships].map(idOf),
      ...drafts.map(({ name = "" }) => name.toLowerCase()),
    ]);
  }

  apply(change: Change<Row>): void {
    const { slot: row, now } = change;
    for (const draft of change.before)
      this.add(draft, this.printer.editsFor(draft, writtenIn(row), true), row, "above");
    const [own, ...more] =
      now && isEditChanged(change) ? this.printer.editsFor(now, writtenIn(row), false) : [];
    if (!now || (isEditChanged(change) && !own)) this.remove(row);
    else this.change(change, now, own);
    if (now) this.add({ ...now, name: undefined }, more, row, "below");
    for (const draft of change.after)
      this.add(draft, this.printer.editsFor(draft, writtenIn(row), true), row, "below");
  }

  warnings(): string[] {
    const { memberships } = this.processor;
    const left = new Set([
      ...memberships.filter((row) => !this.memberships.removed.includes(row)).map(groupOf),
      ...this.memberships.added.map(({ values }) => values.get("editgroupid")),
    ]);
    const emptied = [...this.byGroup.keys()].filter((group) => !left.has(group));
    const losesNames =
      this.edits.removed.length > 0 ||
      [...this.edits.changed.values()].some((values) => values.has("editid"));
    return present([
      emptied.length > 0 &&
        `No edit is left in ${list(emptied.map(shorten))}. A job that names such a group will fail.`,
      this.withoutGroup.length > 0 && `No group holds ${list(this.withoutGroup)}, so no job will run that.`,
      memberships.length === 0 &&
        losesNames &&
        "The edit groups were not read with this file, and may still name an edit that is gone.",
    ]);
  }

  /** An edit leaves the group that was read, and stays in those that were not. */
  private remove(row: Row): void {
    const own = this.membershipsOf(row);
    const leaving = own.filter((each) => this.chosen === undefined || groupOf(each) === this.chosen);
    if (leaving.length === own.length) this.edits.removed.push(row);
    const hasTwin = this.processor.edits.some(
      (other) => other !== row && idOf(other) === idOf(row) && !this.edits.removed.includes(other),
    );
    if (!hasTwin) this.memberships.removed.push(...leaving);
  }

  private change({ slot: row, fields }: Change<Row>, now: Draft, edit?: EditParts): void {
    const own = this.membershipsOf(row);
    const others = own.map(groupOf).filter((group) => group !== (this.chosen ?? group));
    if (edit && others.length > 0)
      throw cannotWrite(
        now,
        `It would change in ${list(others.map(shorten))} too, and only ${this.chosen} is read here.`,
      );
    // An edit needs a name, so one that has none here keeps that in the file, which an earlier Save may have given it.
    const name = (fields.has(NAME) && now.name) || (row.values.get("editid") ?? "");
    this.hasNameless ||= fields.has(NAME) && !now.name;
    const values = [...this.valuesOf(fields, edit, row), ["editid", name] as const];
    const changed = values.filter(([column, value]) => value !== (row.values.get(column) ?? ""));
    if (changed.length > 0) this.edits.changed.set(row, new Map(changed));
    const groups = this.groupsFor(now);
    for (const membership of own) {
      if (!groups.includes(groupOf(membership))) this.memberships.removed.push(membership);
      else if (fields.has(NAME)) this.memberships.changed.set(membership, new Map([["editid", name]]));
    }
    this.join(
      now,
      name,
      groups.filter((group) => !own.some((each) => groupOf(each) === group)),
    );
  }

  private add(draft: Draft, edits: EditParts[], beside: Row, side: "above" | "below"): void {
    edits.forEach((edit, index) => {
      const name = (index === 0 && draft.name) || this.freshName(beside);
      this.edits.added.push({
        side,
        beside,
        values: new Map([["editid", name], ...this.valuesOf(fieldsOf(draft), edit)]),
      });
      const groups = this.groupsFor(draft);
      if (groups.length === 0 && this.byGroup.size > 0) this.withoutGroup.push(name);
      this.join(draft, name, groups);
    });
  }

  /** Where one group was read, a rule that names none is in that. */
  private groupsFor(draft: Draft): string[] {
    const groups = draft.statement.annotations.flatMap(groupsIn);
    if (groups.length > 0 || this.chosen === undefined) return groups;
    this.hasGivenGroups = true;
    return [this.chosen];
  }

  private join(draft: Draft, name: string, groups: string[]): void {
    for (const group of new Set(groups)) {
      const beside = (this.byGroup.get(group) ?? this.processor.memberships).at(-1);
      if (!beside)
        throw cannotWrite(draft, "It has a group, and the edit groups were not read with this file.");
      this.memberships.added.push({
        side: "below",
        beside,
        values: new Map(Object.entries({ editgroupid: group, editid: name })),
      });
    }
  }

  /** A side keeps the spacing that it has in `row`. */
  private valuesOf(fields: Map<string, string>, edit?: EditParts, row?: Row): [string, string][] {
    const parts = EDIT_COLUMNS.map((column, index): [string, string] => {
      const [was, wanted] = [row?.values.get(column), edit?.parts[index] ?? ""];
      return [column, was ? applyEdits(was, tokenEdits(was, { start: 0, end: was.length }, wanted)) : wanted];
    });
    const own = [...fields].filter(([key]) => this.otherColumns.has(key));
    return edit ? [...parts, ["modifier", edit.modifier ?? ""], ...own] : own;
  }

  private membershipsOf(row: Row): Row[] {
    return this.byEdit.get(idOf(row)) ?? [];
  }

  /** Like its neighbour's, with the next number that is free. */
  private freshName({ values }: Row): string {
    const [, stem = "", digits = "0"] = /^(.*?)(\d*)$/s.exec(values.get("editid") ?? "") ?? [];
    const numbered = (number: number) => stem + String(number).padStart(digits.length, "0");
    let number = Number(digits.slice(0, 9)) + 1;
    while (this.takenNames.has(numbered(number).toLowerCase())) number++;
    this.takenNames.add(numbered(number).toLowerCase());
    this.givenNames.push(numbered(number));
    return numbered(number);
  }
}
