/** A form as its sheets hold it: rows in their groups, and lists of choices. */
import { groupBy } from "../../common/collections";
import { shorten } from "../../common/words";
import { LIMITS } from "../../language/limits";
import { FileError } from "../file-error";
import { checkEntries } from "../limits";
import type { Sheet } from "../tables/table";
import { OTHER, type RowType, rowTypeOf } from "./row-types";
import { type FormRow, type FormSheet, formSheet, saysYes, withPlainQuotes } from "./sheets";

/** A question, note, calculation, group or repeat. */
export interface Element {
  row: FormRow;
  type: RowType;
  /** In our text, where no two have the same. */
  name: string;
  parent?: Element;
  /** The row that ends a group or a repeat. */
  end?: FormRow;
}

export interface ChoiceList {
  /** In our text, where it may not be that of a question. */
  name: string;
  nameInSheet: string;
  choices: { code: string; label: string; row: FormRow }[];
  /** With `other`, which one question with `or_other` adds for all that share the list. */
  codes: string[];
}

export interface Survey {
  sheet: FormSheet;
  choiceSheet?: FormSheet;
  settingSheet?: FormSheet;
  title: string;
  /** The column whose labels are shown. */
  labelKey: string;
  choiceLabelKey: string;
  elements: Element[];
  /** By their names in the sheet. */
  lists: Map<string, ChoiceList>;
  /** Every name that a cell has in `${…}`. */
  references: Set<string>;
}

export const REFERENCE = /\$\{(?:last-saved#)?([^\s{}#]+)\}/g;

export function readSurvey(sheets: readonly Sheet[]): Survey {
  const sheet = formSheet(sheets, "survey");
  if (!sheet?.has("type"))
    throw new FileError("A form needs a sheet called survey, with the headers type and name.");
  checkEntries(sheet.rows.length);
  const settingSheet = formSheet(sheets, "settings");
  const settings = settingSheet?.rows[0];
  const language = settings?.get("default_language") ?? "";
  const choiceSheet = formSheet(sheets, "choices");
  const choiceLabelKey = choiceSheet?.labelKey(language) ?? "label";
  const elements = withOwnNames(elementsIn(sheet));
  const references = new Set(
    sheet.rows.flatMap(({ cells }) => [...cells.join().matchAll(REFERENCE)].map(([, name = ""]) => name)),
  );
  const taken = new Set([...references, ...elements.map(({ name }) => name)]);
  return {
    ...{ sheet, choiceSheet, settingSheet, choiceLabelKey, elements, references },
    title: settings?.get("form_title") ?? "",
    labelKey: sheet.labelKey(language),
    lists: listsIn(choiceSheet?.rows ?? [], choiceLabelKey, elements, taken),
  };
}

function elementsIn(sheet: FormSheet): Element[] {
  const refusal = ({ number }: FormRow, cause: string) =>
    new FileError(`Sheet ${sheet.name}, row ${number}: ${cause}`);
  const elements: Element[] = [];
  const open: Element[] = [];
  for (const row of sheet.rows) {
    const type = rowTypeOf(row.get("type"));
    const parent = open.at(-1);
    if (!row.get("type") || type.kind === "setting" || saysYes(row.get("disabled"))) continue;
    if (type.kind === "end") {
      if (!parent) throw refusal(row, `This ends a ${wordFor(type)}, but none is open.`);
      if (wordFor(parent.type) !== wordFor(type))
        throw refusal(row, `This ends a ${wordFor(type)}, but ${described(parent)} is still open.`);
      parent.end = row;
      open.pop();
      continue;
    }
    const name = row.get("name") || (type.kind === "note" ? `note/${elements.length + 1}` : "");
    if (!name) throw refusal(row, `This ${shorten(row.get("type"))} has no name.`);
    const element = { row, type, name, parent };
    elements.push(element);
    if (type.kind === "begin" && open.push(element) > LIMITS.nesting)
      throw refusal(row, `Groups lie more than ${LIMITS.nesting} deep here, which is the limit.`);
  }
  const left = open.at(-1);
  if (left)
    throw refusal(left.row, `Nothing ends this ${wordFor(left.type)}. Add a row end_${wordFor(left.type)}.`);
  return elements;
}

const wordFor = (type: RowType) => ("isRepeat" in type && type.isRepeat ? "repeat" : "group");

const described = ({ type, name, row }: Element) =>
  `the ${wordFor(type)} ${shorten(name)} of row ${row.number}`;

/** A name may be used again in another group. The first question keeps it, and the others become `name/2` and so on. */
function withOwnNames(elements: Element[]): Element[] {
  const isGroup = ({ type }: Element) => Number(type.kind === "begin");
  for (const namesakes of groupBy(elements, ({ name }) => name).values())
    namesakes
      .sort((a, b) => isGroup(a) - isGroup(b))
      .forEach((element, index) => (element.name += index > 0 ? `/${index + 1}` : ""));
  return elements;
}

function listsIn(rows: FormRow[], labelKey: string, elements: Element[], taken: Set<string>) {
  const withOther = new Set(elements.map(({ type }) => type.kind === "select" && type.hasOther && type.list));
  const filled = rows.filter((row) => row.get("list_name") && row.get("name"));
  const lists = new Map<string, ChoiceList>();
  for (const [nameInSheet, own] of groupBy(filled, (row) => row.get("list_name"))) {
    const choices = own.map((row) => ({
      code: withPlainQuotes(row.get("name")),
      label: row.get(labelKey),
      row,
    }));
    const codes = new Set([
      ...choices.map(({ code }) => code),
      ...(withOther.has(nameInSheet) ? [OTHER] : []),
    ]);
    let name = nameInSheet;
    while (taken.has(name)) name += "_choices";
    taken.add(name);
    lists.set(nameInSheet, { name, nameInSheet, choices, codes: [...codes] });
  }
  return lists;
}
