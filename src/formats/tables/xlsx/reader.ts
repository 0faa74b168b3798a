/**
 * The sheets of a workbook. No library does this within our limits: read-excel-file, and exceljs in a browser,
 * unpack every part whole before anything can be counted, and zip.js would replace only the directory.
 */
import { FileError, withinPlace } from "../../file-error";
import type { SizeLimits } from "../../limits";
import { readXml, unescapeXml } from "../../xml";
import type { Sheet } from "../table";
import { unescapeCell } from "./escapes";
import { type FirstYear, numberFormat, type NumberFormat } from "./numbers";
import { readSheet, type SharedParts } from "./sheet-reader";
import { Zip } from "./zip";

interface Link {
  id?: string;
  type?: string;
  path: string;
}

export function readWorkbook(bytes: Uint8Array, limits: SizeLimits): Sheet[] {
  const zip = new Zip(bytes, limits);
  const { links, sheets, firstYear } = contentsOf(zip);
  if (sheets.length === 0) throw new FileError("This workbook has no sheets.");
  let shared: SharedParts | undefined;
  const rowsAt = (path: string, isUnpadded: boolean) => {
    shared ??= {
      strings: readStrings(zip, pathOf("sharedStrings", links)),
      formats: readFormats(zip, pathOf("styles", links), firstYear),
    };
    const formats = shared.formats.map((format) => (isUnpadded && format.pads ? String : format));
    return readSheet(zip.read(path), { ...shared, formats }, limits);
  };
  return sheets.map(({ name, isHidden, path }) => ({
    name,
    isHidden,
    rows: (isUnpadded = false) => withinPlace(`Sheet ${name}`, () => rowsAt(path, isUnpadded)),
  }));
}

const pathOf = (wanted: string, links: Link[]) => links.find(({ type }) => type === wanted)?.path;

function mainPartOf(zip: Zip): string {
  const path = zip.has("_rels/.rels") ? pathOf("officeDocument", linksOf(zip, "")) : undefined;
  if (path && /workbook[^/]*\.xml$/i.test(path)) return path;
  throw new FileError("This is not an .xlsx workbook. Save it as .xlsx, as CSV or as plain text.");
}

/** The main part with its links, the sheets that hold cells, and the year from which dates count. */
export function contentsOf(zip: Zip) {
  const main = mainPartOf(zip);
  const links = linksOf(zip, main);
  const paths = new Map(links.filter(({ type }) => type === "worksheet").map(({ id, path }) => [id, path]));
  const sheets: { name: string; isHidden: boolean; path: string }[] = [];
  let firstYear: FirstYear = 1900;
  readXml(zip.read(main), {
    open(tag, attributes) {
      if (tag === "workbookPr" && ["1", "true"].includes(attributes().date1904 ?? "")) firstYear = 1904;
      if (tag !== "sheet") return;
      const { name = "", state = "visible", ...others } = attributes();
      const path = paths.get(Object.entries(others).find(([key]) => key.endsWith(":id"))?.[1]);
      if (path) sheets.push({ name: unescapeXml(name), isHidden: state !== "visible", path });
    },
  });
  return { main, links, sheets, firstYear };
}

const folderOf = (part: string) => part.slice(0, part.lastIndexOf("/") + 1);

export const linksPartOf = (part: string): string =>
  `${folderOf(part)}_rels/${part.slice(folderOf(part).length)}.rels`;

/** The parts that a part refers to. */
export function linksOf(zip: Zip, part: string): Link[] {
  const links: Link[] = [];
  readXml(zip.read(linksPartOf(part)), {
    open(tag, attributes) {
      if (tag !== "Relationship") return;
      const { Id: id, Type: type = "", Target: target = "" } = attributes();
      const path = target.startsWith("/")
        ? target.slice(1)
        : (folderOf(part) + target).replace(/[^/]+\/\.\.\//, "");
      links.push({ id, type: type.split("/").at(-1), path });
    },
  });
  return links;
}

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

function readFormats(zip: Zip, path: string | undefined, firstYear: FirstYear): NumberFormat[] {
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
