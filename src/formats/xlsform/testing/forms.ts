import { expect } from "vitest";
import { patchRules } from "../../patch";
import { openWorkbook } from "../../tables/workbook";
import { read } from "../../testing/files";
import { workbookOf } from "../../testing/workbook";

/** A row on each line, with `|` between its cells. */
export const rowsOf = (table: string) =>
  table
    .trim()
    .split("\n")
    .map((line) => line.split("|").map((cell) => cell.trim().replaceAll("↵", "\n")));

export const CHOICES = `
  list_name | name  | label
  yes_no    | yes   | Yes
  yes_no    | no    | No
  crops     | maize | Maize
  crops     | rice  | Rice`;

export const formOf = (survey: string, choices = CHOICES, others: Record<string, string> = {}) =>
  workbookOf(
    Object.fromEntries(
      Object.entries({ survey, choices, ...others }).map(([name, table]) => [name, rowsOf(table)]),
    ),
  );

export const readForm = (...sheets: Parameters<typeof formOf>) => read("form.xlsx", formOf(...sheets));

/** The statements of a text, without labels and lists. */
export const stepsIn = (text: string) =>
  text.split("\n").filter((line) => line && !/^#@ label|:= c\(/.test(line));

export const linesOf = (bytes: Uint8Array, sheet: string) =>
  openWorkbook({ name: "", bytes })
    .sheets.find(({ name }) => name === sheet)!
    .rows()
    .map((row) =>
      row
        .join(" | ")
        .replaceAll("\n", "↵")
        .replace(/[ |]+$/, ""),
    );

export async function patchOf(form: Uint8Array, edit: (text: string) => string) {
  const { text, original } = await read("form.xlsx", form);
  expect(edit(text)).not.toBe(text);
  return patchRules(original, edit(text));
}
