import { expect, test } from "vitest";
import { lines, read, rulesIn } from "./testing/files";
import { workbookOf } from "./testing/workbook";

test.each([
  ["a.txt", "x >= 0\nif (x > 0) y > 0", "validate"],
  ["a.txt", "IF x > 0 THEN y > 0", "rules"],
  ["a.txt", "sign: x >= 0", "rules"],
  ["a", "rules:\n- expr: x >= 0", "yaml"],
  ["a.R", "---\noptions:\n  raise: all\n---\nx >= 0", "validate"],
  ["a.txt", "edit\nx >= 0", "csv"],
  ["a.txt", "Rules of 2026\n\nName\tRule\nr1\tx >= 0", "tsv"],
  ["a.CSV", "name\trule\nr1\tx >= 0", "tsv"],
  ["a.txt", "x >= 0; fail: x > 9;", "banff"],
  ["a.txt", "2a + b:N = total;", "banff"],
  ["a.rules", "fail: x > 9;", "rules"],
  ["a.csv", workbookOf({ one: [["rule"], ["x >= 0"]] }), "xlsx"],
])("recognises %s holding %j as %s", async (name, content, format) => {
  const reading = await read(name, content);
  expect(reading.format).toBe(format);
  expect(rulesIn(reading.text)).not.toContain("error");
});

test("leaves plain text as it is, line ends included", async () => {
  const text = "# Signs\r\n  x >= 0 \r\nrule\r\n";
  expect(await read("a.txt", text)).toMatchObject({ text, format: "validate", notes: [], isVerbatim: true });
});

test.each([
  ["x >= 0\nfail: x > 5", "In Banff it means the opposite"],
  ["# Nothing", "holds no rules"],
  ['size = "very\u00a0small"', "non-breaking space in “very\u00a0small”"],
])("says what can't be seen in %j", async (text, note) => {
  expect((await read("a.txt", text)).notes).toEqual([expect.stringContaining(note)]);
});

test("does not guess between Banff's meaning and ours", async () => {
  const text = "a = b + c;\na > 0;\n";
  expect(await read("a.txt", text)).toMatchObject({
    text,
    notes: [expect.stringContaining("Banff reads < as <=")],
  });
  expect((await read("a.txt", text, { format: "banff" })).text).toBe(lines("a = b + c", "a >= 0"));
});

test.each([
  ["a.lp", "Minimize", {}, /^a.lp: LP files .* can't be read back/],
  ["a.xlsx", "rule\nx >= 0", {}, /not a workbook/],
  ["a.docx", workbookOf({}, { "_rels/.rels": "<r/>" }), {}, /not an .xlsx workbook/],
  ["a.rules", "x >= 0", { group: "b" }, /no group b. This file has no groups/],
  ["a.rules", new Uint8Array(20_000_001), {}, /the limit is 20 MB/],
  ["a.rules", "#".repeat(5_000_001), {}, /limit of 5,000,000 characters/],
])("refuses %s, and says why (%#)", async (name, content, options, message) => {
  await expect(read(name, content, options)).rejects.toThrow(message);
});
