/** Changes to lists of choices, as rows of the sheet `choices`. */
import { allOf, groupBy } from "../../../common/collections";
import { byKey, type Matcher, type Pair, pairUp } from "../../../common/pairing";
import { quote } from "../../../common/words";
import { itemsIn } from "../../../language/form/evaluator";
import type { Expression } from "../../../language/tree";
import { FileError } from "../../file-error";
import type { ChoiceList, Survey } from "../survey";
import type { SheetEditor, WantedRow } from "./sheet-editor";

/** As many codes in the place of others are those, respelled. They keep their labels. */
const byPlace: Matcher = ({ start, end }) =>
  end[0] - start[0] === end[1] - start[1]
    ? Array.from({ length: end[0] - start[0] }, (_, index): Pair => [start[0] + index, start[1] + index])
    : [];

export class ListEditor {
  /** The codes that each list of the sheet is to have. */
  private readonly settled = new Map<string, string>();

  /** `defined` has the names that the edited text defines. */
  constructor(
    private readonly survey: Survey,
    private readonly editor: SheetEditor | undefined,
    private readonly defined: ReadonlySet<string | undefined>,
  ) {}

  /** Gives the sheet this list, and returns its name there. `earlier` is the list that the question had. */
  settle(value: Expression, question: string, earlier: ChoiceList | undefined): string {
    const codes = allOf(itemsIn(value).map((item) => (item.kind === "text" ? item.value : undefined)));
    if (!codes?.length)
      throw new FileError('A form holds each choice as a text. Write them in quotes: ("1", "2").');
    const { lists } = this.survey;
    const name = value.kind === "shorthand" ? value.name : undefined;
    const isRenamed = earlier && !this.defined.has(earlier.name);
    const own = [...lists.values()].find((each) => each.name === name) ?? (isRenamed ? earlier : undefined);
    const content = JSON.stringify(codes);
    const isFree = (each: string) =>
      (this.settled.get(each) ?? (each === own?.nameInSheet || !lists.has(each) ? content : "")) === content;
    let nameInSheet = own?.nameInSheet ?? (name ?? `${question}_choices`).replace(/[^\p{L}\p{N}_-]/gu, "_");
    while (!isFree(nameInSheet)) nameInSheet += "_";
    const old = lists.get(nameInSheet);
    if (!this.settled.has(nameInSheet) && content !== JSON.stringify(old?.codes))
      this.write(nameInSheet, codes, old);
    this.settled.set(nameInSheet, content);
    return nameInSheet;
  }

  private write(name: string, codes: string[], old: ChoiceList | undefined): void {
    const { editor } = this;
    if (!editor) throw new FileError("The workbook has no sheet choices.");
    const rowsByCode = groupBy(old?.choices ?? [], ({ code }) => code);
    const olds = [...rowsByCode.keys()];
    const isImplied = (code: string) => old?.codes.includes(code) && !rowsByCode.has(code);
    const news = [...new Set(codes)].filter((code) => !isImplied(code));
    const odd = news.find((code) => !/^\S+$/.test(code) && !rowsByCode.has(code));
    if (odd !== undefined) throw new FileError(`The code of a choice is one word, and ${quote(odd)} is not.`);
    const pairs = pairUp([olds.length, news.length], [byKey(olds, news), byPlace]);
    const respelled = new Map(pairs.map(([before, after]) => [news[after], olds[before] ?? ""]));
    const labelKeys = editor.sheet.keys.filter((key) => /^label(:|$)/.test(key));
    const wanted = news.map((code): WantedRow => {
      const row = rowsByCode.get(code)?.[0]?.row;
      if (row) return { row, cells: new Map() };
      const was = respelled.get(code);
      if (was !== undefined && !news.includes(was))
        return { row: rowsByCode.get(was)?.[0]?.row, cells: new Map([["name", code]]) };
      return {
        cells: new Map([["list_name", name], ...["name", ...labelKeys].map((key) => [key, code] as const)]),
      };
    });
    editor.arrange(
      [...rowsByCode.values()].flatMap(([first]) => first?.row ?? []),
      wanted,
    );
    for (const [code, [, ...repeated]] of rowsByCode)
      if (!news.includes(code)) for (const { row } of repeated) editor.remove(row);
  }
}
