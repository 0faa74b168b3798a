import { strToU8, zipSync } from "fflate";
import { escapeXml } from "../xml";

/** A workbook from the XML of its sheets' rows, as other programs write one. */
export function workbookOf(sheets: Record<string, string | string[][]>, parts: Record<string, string> = {}) {
  const link = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="relationships/${type}" Target="${target}"/>`;
  const names = Object.keys(sheets);
  const files = {
    "_rels/.rels": `<Relationships>${link("w", "officeDocument", "/xl/workbook.xml")}</Relationships>`,
    "xl/workbook.xml": `<workbook><sheets>${names.map((name, index) => `<sheet name="${name}" r:id="s${index}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, index) => link(`s${index}`, "worksheet", `${index}.xml`)).join("")}${link("t", "sharedStrings", "strings.xml")}${link("f", "styles", "styles.xml")}</Relationships>`,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, index) => [
        `xl/${index}.xml`,
        `<worksheet><sheetData>${typeof rows === "string" ? rows : rows.map(rowXml).join("")}</sheetData></worksheet>`,
      ]),
    ),
    ...parts,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])));
}

const rowXml = (row: string[]) =>
  `<row>${row.map((cell) => `<c t="inlineStr"><is><t>${escapeXml(cell)}</t></is></c>`).join("")}</row>`;
