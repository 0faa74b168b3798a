import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { patched } from "../../testing/files";
import { workbookOf } from "../../testing/workbook";
import { copiedBy, movedFormula } from "./references";
import { RowMoves } from "./row-moves";

/** Row 3 goes, and two rows come below row 5. */
const MOVES = new RowMoves({
  sheet: "Rules",
  cells: [],
  removed: [3],
  added: [1, 2].map(() => ({ side: "below", row: 5, cells: [] })),
});

test.each([
  ["A2 + $B$4 + C6", "A2 + $B$3 + C7"],
  ["COUNTA(A2:A5)", "COUNTA(A2:A6)"],
  ["SUM(A3:A4, 4:4, A:A, A2:A1048576)", "SUM(A3:A3, 3:3, A:A, A2:A1048576)"],
  ["'Rules'!A4 + Other!A4", "'Rules'!A3 + Other!A4"],
  ['LOG10(A4) & "A4" & Table1[A4]', 'LOG10(A3) & "A4" & Table1[A4]'],
  ["A3", "gone"],
])("%s follows the rows that move", (formula, moved) => {
  const movesOf = (sheet = "Rules") => (sheet === "Rules" ? MOVES : undefined);
  expect(movedFormula(formula, movesOf, () => "gone")).toBe(moved);
});

test("a copied formula moves but for its fixed parts", () => {
  expect(copiedBy("A1 + $A1 + A$1", 2, 1)).toBe("B3 + $A3 + B$1");
});

const row = (number: number, rule: string, formula = "") =>
  `<row r="${number}"><c r="A${number}" s="2" t="inlineStr"><is><t>${rule}</t></is></c>${formula && `<c r="B${number}">${formula}<v>6</v></c>`}</row>`;

const workbookWith = (total: string) =>
  workbookOf(
    { Rules: "", Totals: `<row><c><f>${total}</f><v>3</v></c></row>`, Notes: [["As it was"]] },
    {
      "xl/0.xml": `<worksheet><sheetData>${[
        row(1, "rule"),
        row(2, "a == 1", '<f t="shared" si="0" ref="B2:B4">LEN(A2)</f>'),
        row(3, "b == 1", '<f t="shared" si="0"/>'),
        row(4, "c == 1", '<f t="shared" si="0"/>'),
      ].join(
        "",
      )}</sheetData><autoFilter ref="A1:B4"/><hyperlinks><hyperlink ref="A2"/></hyperlinks></worksheet>`,
    },
  );

const withoutFirst = (text: string) => text.replace("a == 1\n", "");

test("formulas, ranges and styles follow a removed row, and other parts keep their bytes", async () => {
  const workbook = workbookWith("COUNTA(Rules!A2:A4)");
  const parts = unzipSync((await patched("a.xlsx", workbook, withoutFirst)).bytes);
  expect(strFromU8(parts["xl/0.xml"])).toBe(
    `<worksheet><sheetData>${row(1, "rule")}${row(2, "b == 1", "<f>LEN(A2)</f>")}${row(3, "c == 1", "<f>LEN(A3)</f>")}</sheetData><autoFilter ref="A1:B3"/></worksheet>`,
  );
  expect(strFromU8(parts["xl/1.xml"])).toContain("COUNTA(Rules!A2:A3)");
  expect(parts["xl/2.xml"]).toEqual(unzipSync(workbook)["xl/2.xml"]);
});

test("a row is not removed from under a formula that needs it", async () => {
  await expect(patched("a.xlsx", workbookWith("Rules!A2"), withoutFirst)).rejects.toThrow(
    "in sheet Totals refers to A2, in a row that is removed",
  );
});

test("formulas without a stored result move too, and the user hears what the diff can't show", async () => {
  const uncalculated = (number: number, rule: string) =>
    row(number, rule, `<f>LEN(A${number})</f>`).replace("<v>6</v>", "");
  const computed = '<row r="4"><c r="A4" t="str"><f>Notes!A1</f><v>c == 1</v></c></row>';
  const workbook = workbookOf({
    Rules: row(1, "rule") + uncalculated(2, "a == 1") + uncalculated(3, "b == 1") + computed,
  });
  const { reading, notes } = await patched("a.xlsx", workbook, (text) =>
    text.replace(/#@.*\na == 1\n/, "").replace("c == 1", "c == 2"),
  );
  expect(reading.text).toContain("=LEN(A2)\nb == 1");
  expect(notes).toEqual([
    "Text takes the place of the formula in A4.",
    expect.stringContaining("Formulas keep their old results"),
  ]);
});

test("the lines of a workbook's diff count as its rows do", async () => {
  const { files } = await patched("a.xlsx", workbookWith("1"), withoutFirst);
  expect(files[0].after).toBe("Sheet Rules: rule\nb == 1 | 6\nc == 1 | 6\n");
});
