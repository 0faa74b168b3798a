/** Edits to the cells and rows of a workbook. A part that they do not concern keeps its bytes. */
import { strFromU8, strToU8, zipSync } from "fflate";
import { present } from "../../../common/collections";
import { list } from "../../../common/words";
import type { PatchedFile, SourceFile } from "../../formats";
import { RULE_FILE_LIMITS } from "../../limits";
import { isEmptyEdit, type SheetEdits } from "../sheet-edits";
import { columnLetters } from "../table";
import { type MovesOf, withMovedFormulas, withMovedRanges } from "./following-moves";
import { attributeOf, elementsIn, replaceElements, withAttributes, xmlOf } from "./markup";
import { contentsOf, linksOf, linksPartOf, readWorkbook } from "./reader";
import { RowMoves } from "./row-moves";
import { editRows, withoutSharedFormulas } from "./sheet-editing";
import { columnOf } from "./sheet-reader";
import { PACKED_ON } from "./writer";
import { Zip } from "./zip";

/** The kinds of part that belong to one sheet, and name its rows. */
const OF_SHEET = ["table", "comments", "threadedComment", "vmlDrawing", "drawing", "pivotTable"];

/** The parts that refer to a sheet by its name. */
const REFERRING = /\/(?:charts\/chart|pivotCacheDefinition)[^/]*\.xml$/i;

const FORMULA = /<(?:\w+:)?f[\s>]/;

/** Dropping the stored results would blank them for R, which works out no formula. */
const RESULTS_ARE_OLD =
  "Formulas keep their old results until the workbook is calculated and saved again. In LibreOffice, that takes Ctrl+Shift+F9.";

export function patchWorkbook({ name, bytes }: SourceFile, all: SheetEdits[]): PatchedFile {
  const edits = all.filter((each) => !isEmptyEdit(each));
  if (edits.length === 0) return { name, bytes, isChanged: false, before: "", after: "" };
  const parts = new Parts(new Zip(bytes, RULE_FILE_LIMITS));
  const { main, links, sheets } = contentsOf(parts.zip);
  const moves = new Map(edits.map((each) => [each.sheet.toLowerCase(), new RowMoves(each)]));
  const hasMoves = [...moves.values()].some(({ isStill }) => !isStill);
  const movesIn =
    (own?: string): MovesOf =>
    (sheet = own) =>
      moves.get(sheet?.toLowerCase() ?? "");
  let hasFormulas = false;
  const overwritten: string[] = [];
  for (const { name: sheet, path } of sheets) {
    const [own, ownMoves] = [edits.find((each) => each.sheet === sheet), movesIn(sheet)()];
    const follow = (xml: string) => (hasMoves ? withMovedFormulas(xml, movesIn(sheet), sheet) : xml);
    const moveRanges = (xml: string) =>
      ownMoves && !ownMoves.isStill ? withMovedRanges(xml, ownMoves) : xml;
    parts.edit(path, (xml) => {
      hasFormulas ||= FORMULA.test(xml);
      if (own) overwritten.push(...formulasUnder(own, xml));
      if (own && ownMoves)
        return widened(moveRanges(follow(editRows(withoutSharedFormulas(xml), own, ownMoves))), own);
      const plain = hasMoves ? withoutSharedFormulas(xml) : xml;
      const followed = follow(plain);
      return followed === plain ? xml : followed;
    });
    const attached = parts.zip.has(linksPartOf(path)) ? linksOf(parts.zip, path) : [];
    for (const link of attached.filter(({ type = "" }) => OF_SHEET.includes(type)))
      parts.edit(link.path, (xml) => moveRanges(follow(xml)));
  }
  for (const path of hasMoves ? [main, ...parts.zip.paths().filter((each) => REFERRING.test(each))] : [])
    parts.edit(path, (xml) => withMovedFormulas(xml, movesIn()));
  if (hasFormulas) askToRecalculate(parts, main, links.find(({ type }) => type === "calcChain")?.path);
  const patched = parts.packed();
  return {
    name,
    bytes: patched,
    isChanged: true,
    before: textOf(bytes, edits),
    after: textOf(patched, edits),
    notes: present([
      overwritten.length > 0 && `Text takes the place of the formula in ${list(overwritten)}.`,
      hasFormulas && RESULTS_ARE_OLD,
    ]),
  };
}

/** The addresses of the edited cells that hold a formula. */
function formulasUnder({ cells }: SheetEdits, xml: string): string[] {
  if (cells.length === 0 || !FORMULA.test(xml)) return [];
  const formulas = elementsIn(xml, "c").filter(({ content = "" }) => FORMULA.test(content));
  const addresses = new Set(formulas.map((cell) => attributeOf(cell, "r")));
  return cells
    .map(({ row, column }) => `${columnLetters(column)}${row}`)
    .filter((each) => addresses.has(each));
}

/** Some readers take no cell outside the range that a sheet says it uses. */
function widened(xml: string, { cells, added = [] }: SheetEdits): string {
  const columns = [...cells.map(({ column }) => column), ...added.map((row) => row.cells.length - 1)];
  const widest = columns.reduce((most, column) => Math.max(most, column), 0);
  return replaceElements(xml, "dimension", (dimension) => {
    const [first = "A1", last = first] = attributeOf(dimension, "ref")?.split(":") ?? [];
    const ref = `${first}:${columnLetters(widest)}${last.replace(/\D/g, "")}`;
    return columnOf(last) < widest ? xmlOf(withAttributes(dimension, { ref })) : undefined;
  });
}

/** The stored results of formulas may be out of date. So is the list of their cells, which Excel makes anew if it is absent. */
function askToRecalculate(parts: Parts, main: string, chain: string | undefined): void {
  parts.edit(main, (xml) =>
    replaceElements(xml, "calcPr", (each) => xmlOf(withAttributes(each, { fullCalcOnLoad: "1" }))),
  );
  if (!chain) return;
  parts.remove(chain);
  for (const path of ["[Content_Types].xml", linksPartOf(main)])
    parts.edit(path, (xml) =>
      replaceElements(xml, "Override|Relationship", (each) =>
        /calcChain/.test(each.attributes) ? "" : undefined,
      ),
    );
}

/**
 * A line for each row, without its number, so that a diff shows no row that only moved. A sheet's name shares the line
 * of its first row, so that the first sheet's lines count as its rows do.
 */
const textOf = (bytes: Uint8Array, edits: SheetEdits[]) =>
  readWorkbook(bytes, RULE_FILE_LIMITS)
    .filter(({ name }) => edits.some(({ sheet }) => sheet === name))
    .map((sheet) => `Sheet ${sheet.name}: ${sheet.rows().map(lineOf).join("")}`)
    .join("");

const lineOf = (row: string[]) => `${row.join(" | ").replace(/\r?\n/g, " ↵ ")}\n`;

/** The parts of a zip file, with the edits made to them so far. */
class Parts {
  private readonly edited = new Map<string, string | null>();

  constructor(readonly zip: Zip) {}

  edit(path: string, edit: (xml: string) => string): void {
    if (!this.zip.has(path)) return;
    const xml = this.edited.get(path.toLowerCase()) ?? strFromU8(this.bytesOf(path));
    const result = edit(xml);
    if (result !== xml) this.edited.set(path.toLowerCase(), result);
  }

  remove(path: string): void {
    this.edited.set(path.toLowerCase(), null);
  }

  packed(): Uint8Array {
    const files = this.zip.paths().flatMap((path) => {
      const xml = this.edited.get(path.toLowerCase());
      return xml === null ? [] : [[path, xml === undefined ? this.bytesOf(path) : strToU8(xml)] as const];
    });
    return zipSync(Object.fromEntries(files), { mtime: PACKED_ON });
  }

  private bytesOf(path: string): Uint8Array {
    const pieces = [...this.zip.unpack(path)];
    const bytes = new Uint8Array(pieces.reduce((size, { length }) => size + length, 0));
    pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
    return bytes;
  }
}
