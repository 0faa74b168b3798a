/** All in a workbook that names a row, kept right as rows move: formulas, ranges, notes, tables, charts and pictures. */
import { present } from "../../../common/collections";
import { quote } from "../../../common/words";
import { FileError } from "../../file-error";
import {
  attributeOf,
  type Element,
  elementsIn,
  replaceElements,
  replaceTexts,
  withAttributes,
  xmlOf,
} from "./markup";
import { areaInPlaceOf, movedArea, movedFormula } from "./references";
import type { RowMoves } from "./row-moves";

/** Without a name, for the sheet that a part belongs to. */
export type MovesOf = (sheet?: string) => RowMoves | undefined;

/** Elements that apply to the ranges in their `ref` or `sqref`. Those of each pattern may hold those of the next. */
const WITH_RANGES = [
  "table|dimension|mergeCell|conditionalFormatting|dataValidation|hyperlink|protectedRange|ignoredError|comment|threadedComment|location|sparkline",
  "autoFilter|f",
  "sortState",
  "sortCondition",
];

/** Lists that may not be empty. */
const LISTS = "mergeCells|dataValidations|hyperlinks|protectedRanges|ignoredErrors|conditionalFormattings";

/** Formulas that hold for a whole range. They are written for its first row, whichever that becomes. */
const FOR_RANGES = "formula|formula1|formula2|calculatedColumnFormula|totalsRowFormula";

/** The formulas of a sheet or any other part. Those in cells come first in a sheet, and are its only ones that can be refused. */
export function withMovedFormulas(xml: string, movesOf: MovesOf, sheet?: string): string {
  const cellsEnd = Math.max(0, xml.search(/<\/(?:\w+:)?sheetData>/));
  const cells = replaceTexts(xml.slice(0, cellsEnd), "f", (formula) =>
    movedFormula(formula, movesOf, (area) => {
      throw new FileError(
        `The formula ${quote(`=${formula}`)} in sheet ${sheet} refers to ${area}, in a row that is removed. Change that formula first.`,
      );
    }),
  );
  const move = (formula: string) => movedFormula(formula, movesOf, areaInPlaceOf);
  const named = replaceTexts(xml.slice(cellsEnd), "definedName", (formula) =>
    movedFormula(formula, movesOf, () => "#REF!"),
  );
  const rest = replaceElements(
    replaceTexts(named, `f|${FOR_RANGES}`, move),
    "hyperlink|worksheetSource",
    (element) => {
      const [location, source] = [attributeOf(element, "location"), attributeOf(element, "sheet")];
      if (location) return xmlOf(withAttributes(element, { location: move(location) }));
      const [moves, ref] = [source && movesOf(source), attributeOf(element, "ref")];
      return moves && ref ? xmlOf(withAttributes(element, { ref: movedArea(ref, moves) ?? ref })) : undefined;
    },
  );
  return cells + rest;
}

/** For a sheet whose rows move, and for each part that belongs to it. */
export function withMovedRanges(xml: string, moves: RowMoves): string {
  const ranged = WITH_RANGES.reduce(
    (part, names) => replaceElements(part, names, (each) => onMovedRanges(each, moves)),
    xml,
  );
  const counted = replaceElements(ranged, LISTS, (list) => {
    const items = elementsIn(list.content ?? "", list.tag.replace(/.*:|s$/g, "")).length;
    if (items === 0) return "";
    return attributeOf(list, "count") && xmlOf(withAttributes(list, { count: String(items) }));
  });
  return withMovedAnchors(counted, moves);
}

/** An element goes with the last of its cells. */
function onMovedRanges(element: Element, moves: RowMoves): string | undefined {
  const name = element.tag.replace(/.*:/, "");
  const isClosed = name === "mergeCell" || name === "f" || undefined;
  const moved = (ranges: string) =>
    present(ranges.split(" ").map((area) => movedArea(area, moves, isClosed))).join(" ");
  const key = ["ref", "sqref"].find((each) => attributeOf(element, each));
  if (!key) {
    // Newer kinds of element have their ranges in a child.
    const [child] = elementsIn(element.content ?? "", "sqref");
    if (!child?.content) return undefined;
    return moved(child.content) && replaceTexts(xmlOf(element), "sqref", moved);
  }
  const ranges = moved(attributeOf(element, key) ?? "");
  const [first = "", last = first] = ranges.split(":");
  if (name === "table" && first.replace(/\D/g, "") === last.replace(/\D/g, ""))
    throw new FileError("A table in it would be left without rows, which Excel does not allow.");
  const isGone = !ranges || (name === "mergeCell" && first === last);
  return isGone ? "" : xmlOf(withAttributes(element, { [key]: ranges }));
}

/** Pictures, the boxes of notes and page breaks. Their rows count from 0. */
function withMovedAnchors(xml: string, moves: RowMoves): string {
  const move = (row: string) => String(moves.placeOf(Number(row) + 1) - 1);
  const pictures = replaceElements(xml, "from|to", (corner) =>
    corner.content ? xmlOf({ ...corner, content: replaceTexts(corner.content, "row", move) }) : undefined,
  );
  const notes = replaceElements(pictures, "shape", (shape) => {
    const [row] = elementsIn(shape.content ?? "", "Row");
    if (row && moves.isRemoved(Number(row.content) + 1)) return "";
    // An anchor lists a column, its offset, a row and its offset, for two corners.
    const box = (anchor: string) =>
      anchor
        .split(",")
        .map((each, index) => (index % 4 === 2 ? ` ${move(each)}` : each))
        .join(",");
    return (
      shape.content &&
      xmlOf({ ...shape, content: replaceTexts(replaceTexts(shape.content, "Row", move), "Anchor", box) })
    );
  });
  return replaceElements(notes, "rowBreaks", (breaks) => {
    const content =
      breaks.content &&
      replaceElements(breaks.content, "brk", (each) =>
        xmlOf(withAttributes(each, { id: move(attributeOf(each, "id") ?? "0") })),
      );
    return xmlOf({ ...breaks, content });
  });
}
