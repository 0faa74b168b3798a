/** Changes to the steps of a form, as edits to the cells and rows of its workbook. */
import { present } from "../../../common/collections";
import { list, quote, shorten } from "../../../common/words";
import { alignStatements } from "../../../language/alignment";
import { ancestorsOf, type Item } from "../../../language/form/outline";
import { parse } from "../../../language/parser";
import type { Document } from "../../../language/tree";
import { type Passage, slotsOf } from "../../entries/passage";
import { FileError } from "../../file-error";
import type { Patching, Workbook } from "../../handlers";
import { cannotWrite } from "../../patching/changes";
import { openWorkbook } from "../../tables/workbook";
import { type FormSlot, passageOf } from "../passage";
import type { FormSheet } from "../sheets";
import { CHOICE_FILTER, TYPE } from "../steps";
import { type Element, readSurvey, REFERENCE, type Survey } from "../survey";
import { ListEditor } from "./lists";
import { checkReadBack } from "./read-back";
import { type Earlier, isGroup, RowWriter } from "./row-cells";
import { type Cells, SheetEditor, type WantedRow } from "./sheet-editor";
import { type StatedRow, statedRowsOf } from "./stated-rows";

const FIELDS = ["label", TYPE, "appearance", CHOICE_FILTER];

type Pairs = Map<StatedRow, Earlier | undefined>;

export async function patchForm(
  workbook: Workbook,
  survey: Survey,
  passage: Passage<FormSlot>,
  text: string,
): Promise<Patching> {
  const edited = parse(text);
  const pairs = paired(passage, edited);
  const mend = renaming(pairs, text);
  const editorOf = (sheet: FormSheet | undefined) => sheet && new SheetEditor(sheet, mend);
  const [rows, choices] = [new SheetEditor(survey.sheet, mend), editorOf(survey.choiceSheet)];
  const lists = new ListEditor(survey, choices, new Set(edited.statements.map(({ name }) => name)));
  rows.arrange(
    survey.elements.flatMap(({ row, end }) => present([row, end])).sort((a, b) => a.number - b.number),
    wantedRows(pairs, survey, lists),
  );
  const editors = present([rows, choices, editorOf(survey.settingSheet)]);
  const file = await workbook.patch(editors.map((editor) => editor.edits()));
  const patched = file.isChanged ? readSurvey(openWorkbook(file).sheets) : survey;
  checkReadBack([...pairs.keys()], statedRowsOf(parse(passageOf(patched).text)));
  return {
    files: [file],
    warnings: danglingIn(patched, survey, pairs),
    notes: editors.flatMap(({ sheet, newKeys }) =>
      newKeys.length > 0 ? [`Sheet ${sheet.name} gets a column for ${list(newKeys)}.`] : [],
    ),
    lacksField: (key) => !FIELDS.includes(key),
  };
}

/** A row is known by its name. One with a new name is the one that stood in its place with the same label. */
function paired(passage: Passage<FormSlot>, edited: Document): Pairs {
  const read = parse(passage.text);
  const slots = slotsOf(passage, read);
  const earlier = [...statedRowsOf(read).values()].map((row): Earlier => ({
    ...row,
    element: slots[row.index]?.element,
  }));
  const later = statedRowsOf(edited);
  const byName = new Map(earlier.map((row) => [row.item.name, row]));
  const gone = new Map(earlier.filter(({ item }) => !later.has(item.name)).map((row) => [row.index, row]));
  const indexes = gone.size > 0 ? alignStatements(read, edited) : [];
  const renamed = ({ index, fields }: StatedRow) => {
    const was = gone.get(indexes[index] ?? -1);
    return was?.fields.get("label") === fields.get("label") ? was : undefined;
  };
  return new Map([...later].map(([name, row]) => [row, byName.get(name) ?? renamed(row)]));
}

/** A new name also goes into the cells that our text does not show, such as hints and translations. */
function renaming(pairs: Pairs, text: string): (cell: string) => string {
  const names = new Map([...pairs].map(([now, was]) => [was?.item.name, now.item.name]));
  const mend = (cell: string) =>
    cell.replace(
      REFERENCE,
      (whole, name: string) => whole.slice(0, -name.length - 1) + `${names.get(name) ?? name}}`,
    );
  const stale = text.match(REFERENCE)?.find((reference) => mend(reference) !== reference);
  if (stale)
    throw new FileError(`A label or an xpath still has ${quote(stale)}. Make that ${quote(mend(stale))}.`);
  return mend;
}

/** The rows in their order, with those that end a group. */
function wantedRows(pairs: Pairs, survey: Survey, lists: ListEditor): WantedRow[] {
  const wanted: WantedRow[] = [];
  const open: { item: Item; end: WantedRow }[] = [];
  const closeUpTo = (parent: Item | undefined) => {
    for (let last; (last = open.at(-1)) && last.item !== parent; open.pop()) wanted.push(last.end);
  };
  for (const [now, was] of pairs) {
    if (was && !was.element) continue;
    const { item, entry } = now;
    closeUpTo(item.parent);
    if (open.length !== ancestorsOf(item).length)
      throw cannotWrite(
        entry,
        `The rows of a group stand together. Move it up to the others in ${shorten(item.parent?.name ?? "")}.`,
      );
    const cells = new RowWriter(now, was, survey, lists).changedCells();
    wanted.push({ row: was?.element?.row, cells });
    if (!isGroup(now, was)) continue;
    open.push({ item, end: endOf(now, was?.element, cells) });
  }
  closeUpTo(undefined);
  return wanted;
}

/** `changed` has the cells that change in the row that begins the group. */
function endOf({ node, item }: StatedRow, was: Element | undefined, changed: Cells): WantedRow {
  const cells: Cells = new Map();
  if (changed.has("type")) cells.set("type", node.verb === "repeat" ? "end_repeat" : "end_group");
  if (changed.has("name") && was?.end?.get("name")) cells.set("name", item.name);
  return { row: was?.end, cells };
}

/** A form that refers to a name which it lacks does not convert. */
function danglingIn({ references }: Survey, before: Survey, pairs: Pairs): string[] {
  const names = new Set([...pairs.keys()].map(({ item }) => item.name));
  const had = new Set(before.elements.map(({ name }) => name));
  const dangling = [...references].filter(
    (name) => !names.has(name) && (had.has(name) || !before.references.has(name)),
  );
  if (dangling.length === 0) return [];
  return [
    `The form refers to ${list(dangling.map(shorten))}, which it does not have. It will not convert until that is mended.`,
  ];
}
