import { FileError, locate } from "../file-error";
import { checkCells, type SizeLimits } from "../limits";
import { readXml, unescapeXml } from "../xml";
import type { Rows, Sheet } from "./table";
import { type NumberFormat, numberFormat } from "./xlsx-numbers";
import { Zip } from "./zip";

/** What the cells of all sheets refer to. */
interface Shared {
  strings: string[];
  formats: NumberFormat[];
}

export function readWorkbook(bytes: Uint8Array, limits: SizeLimits): Sheet[] {
  const zip = new Zip(bytes, limits);
  const main = zip.has("_rels/.rels")
    ? linksOf(zip, "").find(({ type }) => type === "officeDocument")
    : undefined;
  if (!main || !/workbook[^/]*\.xml$/i.test(main.path)) {
    throw new FileError("This is not an .xlsx workbook. Save it as .xlsx, as CSV or as plain text.");
  }
  const links = linksOf(zip, main.path);
  const pathOf = (kind: string) => links.find(({ type }) => type === kind)?.path;
  const worksheets = new Map(
    links.filter(({ type }) => type === "worksheet").map(({ id, path }) => [id, path]),
  );
  const sheets: Sheet[] = [];
  let firstYear: 1900 | 1904 = 1900;
  let shared: Shared | undefined;
  const rowsOf = (name: string, path: string) => {
    try {
      shared ??= {
        strings: readStrings(zip, pathOf("sharedStrings")),
        formats: readFormats(zip, pathOf("styles"), firstYear),
      };
      return readSheet(zip.read(path), shared, limits);
    } catch (error) {
      throw locate(`Sheet ${name}`, error);
    }
  };
  readXml(zip.read(main.path), {
    open(tag, attributes) {
      if (tag === "workbookPr" && ["1", "true"].includes(attributes().date1904 ?? "")) firstYear = 1904;
      if (tag !== "sheet") return;
      const { name: written = "", state = "visible", ...others } = attributes();
      const name = unescapeXml(written);
      const path = worksheets.get(Object.entries(others).find(([key]) => key.endsWith(":id"))?.[1]);
      if (path) sheets.push({ name, isHidden: state !== "visible", rows: () => rowsOf(name, path) });
    },
  });
  if (sheets.length === 0) throw new FileError("This workbook has no sheets.");
  return sheets;
}

/** The parts that a part refers to. */
function linksOf(zip: Zip, part: string) {
  const folder = part.slice(0, part.lastIndexOf("/") + 1);
  const links: { id?: string; type?: string; path: string }[] = [];
  readXml(zip.read(`${folder}_rels/${part.slice(folder.length)}.rels`), {
    open(tag, attributes) {
      if (tag !== "Relationship") return;
      const { Id: id, Type: type = "", Target: target = "" } = attributes();
      const path = target.startsWith("/") ? target.slice(1) : folder + target;
      links.push({ id, type: type.split("/").at(-1), path });
    },
  });
  return links;
}

/** Excel writes a character that XML can't hold as `_x000D_`. */
const unescapeCell = (text: string) =>
  text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

function readStrings(zip: Zip, path: string | undefined): string[] {
  const strings: string[] = [];
  if (!path || !zip.has(path)) return strings;
  let value = "";
  let isPronunciation = false;
  readXml(zip.read(path), {
    open(tag) {
      if (tag === "si") value = "";
      isPronunciation = tag === "rPh" || (isPronunciation && tag === "t");
    },
    close(tag, text) {
      if (tag === "t" && !isPronunciation) value += text;
      if (tag === "si") strings.push(unescapeCell(value));
    },
  });
  return strings;
}

function readFormats(zip: Zip, path: string | undefined, firstYear: 1900 | 1904): NumberFormat[] {
  const formats: NumberFormat[] = [];
  if (!path || !zip.has(path)) return formats;
  const codes = new Map<string | undefined, string>();
  let isInCellStyles = false;
  readXml(zip.read(path), {
    open(tag, attributes) {
      if (tag === "cellXfs") isInCellStyles = true;
      if (tag === "numFmt") codes.set(attributes().numFmtId, unescapeXml(attributes().formatCode ?? ""));
      if (tag !== "xf" || !isInCellStyles) return;
      const id = attributes().numFmtId;
      formats.push(numberFormat(Number(id), codes.get(id), firstYear));
    },
    close(tag) {
      if (tag === "cellXfs") isInCellStyles = false;
    },
  });
  return formats;
}

function readSheet(xml: Iterable<string>, shared: Shared, limits: SizeLimits): Rows {
  const rows: Rows = [];
  let [row, column, cells] = [-1, -1, 0];
  let cell: Record<string, string | undefined> = {};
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
      else if (tag === "c" && (value || formula)) store(textOf(cell, value, formula, shared));
    },
  });
  return rows;
}

function columnOf(address: string): number {
  let column = 0;
  for (let at = 0, code; (code = address.charCodeAt(at)) >= 65; at++) column = column * 26 + (code & 31);
  return column - 1;
}

function textOf(
  cell: Record<string, string | undefined>,
  value: string,
  formula: string,
  shared: Shared,
): string {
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
