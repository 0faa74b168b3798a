/** The rows and cells of one sheet, edited in its XML. */
import { groupBy } from "../../../common/collections";
import { escapeXml, unescapeXml } from "../../xml";
import { cellsOf, type SheetEdits } from "../sheet-edits";
import { columnLetters } from "../table";
import { checkCellLength, escapeCell } from "./escapes";
import {
  attributeOf,
  type Element,
  elementsIn,
  prefixOf,
  replaceElements,
  withAttributes,
  xmlOf,
} from "./markup";
import { copiedBy } from "./references";
import type { RowMoves } from "./row-moves";
import { columnOf } from "./sheet-reader";

/** A row or a cell without an address follows the one before it. */
function replaceRows(xml: string, edit: (row: Element, number: number) => string | undefined): string {
  let number = 0;
  return replaceElements(xml, "row", (row) =>
    // A drawing's anchor has an element of the same name, which holds a number.
    /^\d/.test(row.content ?? "")
      ? undefined
      : edit(row, (number = Number(attributeOf(row, "r") ?? number + 1))),
  );
}

function cellsIn(row: Element): Element[] {
  const cells: Element[] = [];
  for (const cell of elementsIn(row.content ?? "", "c")) {
    const address = attributeOf(cell, "r");
    cells[address ? columnOf(address) : cells.length] = cell;
  }
  return cells;
}

/** Gives each cell that shares a formula one of its own, since the cell that spells it out may move or go. */
export function withoutSharedFormulas(xml: string): string {
  if (!/t=["']shared/.test(xml)) return xml;
  const masters = new Map<string | undefined, { formula: string; row: number; column: number }>();
  return replaceRows(xml, (element, row) => {
    let column = -1;
    const content = replaceElements(element.content ?? "", "c", (cell) => {
      const address = attributeOf(cell, "r");
      column = address ? columnOf(address) : column + 1;
      const own = replaceElements(cell.content ?? "", "f", (formula) => {
        if (attributeOf(formula, "t") !== "shared") return undefined;
        const id = attributeOf(formula, "si");
        if (formula.content) masters.set(id, { formula: unescapeXml(formula.content), row, column });
        const master = masters.get(id);
        const plain = withAttributes(formula, { t: undefined, si: undefined, ref: undefined });
        return (
          master &&
          xmlOf({
            ...plain,
            content: escapeXml(copiedBy(master.formula, row - master.row, column - master.column)),
          })
        );
      });
      return cell.content ? xmlOf({ ...cell, content: own }) : undefined;
    });
    return element.content ? xmlOf({ ...element, content }) : undefined;
  });
}

export function editRows(xml: string, { cells, added = [] }: SheetEdits, moves: RowMoves): string {
  const edited = groupBy(cells, ({ row }) => row);
  const beside = groupBy(added, ({ side, row }) => `${side} ${row}`);
  return replaceRows(xml, (row, number) => {
    const [above, below] = [beside.get(`above ${number}`) ?? [], beside.get(`below ${number}`) ?? []];
    const place = moves.placeOf(number);
    const texts = cellsOf(edited.get(number) ?? []);
    const isKept = !moves.isRemoved(number);
    if (isKept && place === number && texts.length + above.length + below.length === 0) return undefined;
    const models = cellsIn(row);
    const newRow = (own: string[], at: number) => {
      const all = Array.from(
        { length: Math.max(own.length, models.length) },
        (_, column) => own[column] ?? "",
      );
      return rowXml(withAttributes(row, { hidden: undefined }), models, all, at);
    };
    return [
      ...above.map((each, index) => newRow(each.cells, place - above.length + index)),
      isKept ? rowXml(row, models, texts, place) : "",
      ...below.map((each, index) => newRow(each.cells, place + Number(isKept) + index)),
    ].join("");
  });
}

/** A column without a text keeps its cell. A cell past the row's end takes the style of the last one. */
function rowXml(row: Element, cells: Element[], texts: string[], number: number): string {
  const written = Array.from({ length: Math.max(cells.length, texts.length) }, (_, column) => {
    const [cell, text, r] = [cells[column], texts[column], `${columnLetters(column)}${number}`];
    if (text === undefined) return cell ? xmlOf(withAttributes(cell, { r })) : "";
    checkCellLength(text, r);
    if (!cell && !text) return "";
    const style = cell ?? (column >= cells.length ? cells.at(-1) : undefined);
    const empty = withAttributes(
      { tag: `${prefixOf(row)}c`, attributes: "" },
      { r, s: style && attributeOf(style, "s") },
    );
    return xmlOf(text ? filled(empty, text, cell) : empty);
  });
  const spans = texts.length > cells.length ? { spans: undefined } : {};
  return xmlOf({ ...withAttributes(row, { r: String(number), ...spans }), content: written.join("") });
}

/** Text, which no spreadsheet takes for a formula. Only a number in the place of a number stays one. */
function filled(empty: Element, text: string, model: Element | undefined): Element {
  const prefix = prefixOf(empty);
  const wasNumber = model?.content && (attributeOf(model, "t") ?? "n") === "n";
  if (wasNumber && /^-?[\d.]+$/.test(text) && String(Number(text)) === text)
    return { ...empty, content: `<${prefix}v>${text}</${prefix}v>` };
  const content = `<${prefix}is><${prefix}t xml:space="preserve">${escapeXml(escapeCell(text))}</${prefix}t></${prefix}is>`;
  return { ...withAttributes(empty, { t: "inlineStr" }), content };
}
