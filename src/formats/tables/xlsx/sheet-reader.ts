/** The cells of one sheet, as the text that the user sees in them. */
import { FileError } from "../../file-error";
import { checkCells, type SizeLimits } from "../../limits";
import { readXml, type XmlAttributes } from "../../xml";
import { ALPHABET, type Rows } from "../table";
import { unescapeCell } from "./escapes";
import type { NumberFormat } from "./numbers";

/** What the cells of all sheets refer to. */
export interface SharedParts {
  strings: string[];
  formats: NumberFormat[];
}

/** The bits of a letter's code that are 1 for both A and a. */
const PLACE_IN_ALPHABET = 0b11111;

export function readSheet(xml: Iterable<string>, shared: SharedParts, limits: SizeLimits): Rows {
  const rows: Rows = [];
  let [row, column, cells] = [-1, -1, 0];
  let cell: XmlAttributes = {};
  let [value, formula] = ["", ""];
  const store = (text: string) => {
    if (!(row >= 0 && column >= 0)) throw new FileError("A cell has no valid address.");
    cells += Math.max(0, row + 1 - rows.length) + Math.max(0, column + 1 - (rows[row]?.length ?? 0));
    checkCells(cells, limits);
    while (rows.length <= row) rows.push([]);
    const target = rows[row] ?? [];
    while (target.length < column) target.push("");
    target[column] = text;
  };
  readXml(xml, {
    open(tag, attributes) {
      if (tag === "c") {
        cell = attributes();
        column = cell.r === undefined ? column + 1 : columnOf(cell.r);
        value = formula = "";
      } else if (tag === "row") {
        row = Math.trunc(Number(attributes().r ?? row + 2)) - 1;
        column = -1;
      }
    },
    close(tag, text) {
      if (tag === "v" || tag === "t") value += text;
      else if (tag === "f") formula = text;
      else if (tag === "c" && (value || formula)) store(cellText(cell, value, formula, shared));
    },
  });
  return rows;
}

/** The opposite of `columnLetters`, for an address such as `AB12`. It runs for every cell, so it makes no strings. */
export function columnOf(address: string): number {
  let column = 0;
  for (let at = 0, code; (code = address.charCodeAt(at)) >= ALPHABET.first; at++)
    column = column * ALPHABET.length + (code & PLACE_IN_ALPHABET);
  return column - 1;
}

function cellText(cell: XmlAttributes, value: string, formula: string, shared: SharedParts): string {
  // Typing -x <= 0 into a cell makes a formula that Excel can't work out. What was typed is what counts.
  if (formula && (value === "#NAME?" || (value === "" && cell.t !== "str"))) return `=${formula}`;
  switch (cell.t ?? "n") {
    case "s": {
      const text = shared.strings[Number(value)];
      if (text === undefined)
        throw new FileError(`The text of cell ${cell.r ?? "?"} is missing from the workbook.`);
      return text;
    }
    case "b":
      return value === "0" ? "FALSE" : "TRUE";
    case "n":
      return (shared.formats[Number(cell.s ?? 0)] ?? String)(Number(value));
    default:
      return unescapeCell(value);
  }
}
