/** A new workbook. Every cell is text and formatted as text, so none turns into a formula, even when edited. */
import { strToU8, zipSync } from "fflate";
import { escapeXml } from "../../xml";
import { columnLetters, type Rows } from "../table";
import { checkCellLength, escapeCell } from "./escapes";

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const LINK_TYPES = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/** Excel's own limit. */
const SHEET_NAME_LENGTH = 31;

const WIDTH = { least: 10, most: 80 };

/** A fixed date, so that the same rows give the same bytes. */
export const PACKED_ON = "2000-01-01T12:00:00";

type Part = [type: string, path: string];

const TEXT_STYLE = 'numFmtId="49" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"';
const STYLES = `<styleSheet ${MAIN}>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/><xf ${TEXT_STYLE} fontId="0"/><xf ${TEXT_STYLE} fontId="1" applyFont="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;
const STYLE = { cell: 1, header: 2 };

/** The first row of each sheet is its header: it is bold, and stays in view. */
export function writeWorkbook(sheets: Record<string, Rows>): Uint8Array {
  const strings = new Map<string, number>();
  const pathOf = (index: number) => `worksheets/sheet${index + 1}.xml`;
  const contents = Object.values(sheets).map(
    (rows, index) => [`xl/${pathOf(index)}`, sheetXml(rows, strings)] as const,
  );
  const items = [...strings.keys()].map(
    (text) => `<si><t xml:space="preserve">${escapeXml(escapeCell(text))}</t></si>`,
  );
  const linked: Part[] = [
    ...contents.map((_, index): Part => ["worksheet", pathOf(index)]),
    ["styles", "styles.xml"],
    ["sharedStrings", "sharedStrings.xml"],
  ];
  const overrides = [["sheet.main", "workbook.xml"], ...linked].map(
    ([type, path]) => `<Override PartName="/xl/${path}" ContentType="${CONTENT_TYPE}.${type}+xml"/>`,
  );
  const tabs = Object.keys(sheets).map((sheetName, index) => {
    const name = escapeXml(sheetName.replace(/[\\/?*[\]:'\p{Cc}]/gu, " ").slice(0, SHEET_NAME_LENGTH));
    return `<sheet name="${name}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`;
  });
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${overrides.join("")}</Types>`,
    "_rels/.rels": linksXml([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${LINK_TYPES}"><sheets>${tabs.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": linksXml(linked),
    ...Object.fromEntries(contents),
    "xl/styles.xml": STYLES,
    "xl/sharedStrings.xml": `<sst ${MAIN} uniqueCount="${items.length}">${items.join("")}</sst>`,
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(declaration + xml)] as const);
  return zipSync(Object.fromEntries(files), { mtime: PACKED_ON });
}

function linksXml(targets: Part[]): string {
  const links = targets.map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${LINK_TYPES}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join("")}</Relationships>`;
}

/** Adds the text of the cells to `strings`. */
function sheetXml(rows: Rows, strings: Map<string, number>): string {
  const widths: number[] = [WIDTH.least];
  const rowsXml = rows.map((row, index) => {
    const cells = row.map((text, column) => {
      const address = `${columnLetters(column)}${index + 1}`;
      checkCellLength(text, address);
      widths[column] = Math.min(WIDTH.most, Math.max(widths[column] ?? WIDTH.least, text.length + 2));
      if (text === "") return "";
      if (!strings.has(text)) strings.set(text, strings.size);
      return `<c r="${address}" s="${index === 0 ? STYLE.header : STYLE.cell}" t="s"><v>${strings.get(text)}</v></c>`;
    });
    return `<row r="${index + 1}">${cells.join("")}</row>`;
  });
  const columns = widths.map(
    (width, column) =>
      `<col min="${column + 1}" max="${column + 1}" width="${width}" style="${STYLE.cell}" customWidth="1"/>`,
  );
  const frozenHeader = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  return `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${frozenHeader}</sheetView></sheetViews><cols>${columns.join("")}</cols><sheetData>${rowsXml.join("")}</sheetData></worksheet>`;
}
