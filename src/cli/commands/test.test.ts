import { expect, test } from "vitest";
import { rulewright } from "../testing/run";

const FILES = {
  "a.rules": "sum: a + b == t\nb >= 0\nt <= 10",
  "d.csv": "a;b;t\n1;2;3\n1,5;2;30\n5;NA;3\n",
};

test("--json gives the counts, and with --locate the fields to change in each record", async () => {
  const { code, out } = await rulewright("test a.rules d.csv --locate --json --weights a=2", FILES);
  expect(code).toBe(0);
  expect(JSON.parse(out)).toMatchObject({
    rules: [
      { id: 1, name: "sum", pass: 1, fail: 1, missing: 1 },
      { pass: 2, fail: 0, missing: 1 },
      { pass: 2, fail: 1, missing: 0 },
    ],
    records: [
      { row: 1, failed: [], change: [] },
      { row: 2, failed: [1, 3], change: ["t"], values: { t: "3.5" }, status: "smallest" },
      { row: 3, failed: [], change: ["t"] },
    ],
  });
});

test("prints the counts and the failing records, and writes them", async () => {
  const { code, out, file } = await rulewright("test a.rules d.csv --locate --strict -o out.csv", FILES);
  expect(code).toBe(1);
  expect(out).toContain(
    "  pass  fail  not judged  rule\n     1     1           1  line 1: sum: a + b == t\n",
  );
  expect(out).toContain("row 2 fails lines 1 and 3: change t. It would pass with t = 3.5\n");
  expect(out).toContain("3 records: 1 fails, 1 passes, 1 not judged.");
  expect(out).toContain("Most often to blame: t (1.5) and a (0.5).");
  expect(file("out.csv").toString()).toContain('2;"sum; line 3";;t;t = 3.5;proved smallest;');
});

test("warns of columns and cells that can't be used, and keeps their text harmless", async () => {
  const files = { "a.rules": "wages + b == t\nb >= 0", "d.csv": "wage,b,t\n1,\x1b[2J,3\n1,2,3" };
  const { code, out, err } = await rulewright("test a.rules d.csv", files);
  expect(code).toBe(0);
  expect(err).toContain("There is no column “wages”. Did you mean “wage”?");
  expect(err).toContain("“\\u001b[2J” in row 1 (cell B2)");
  expect(out).toContain("1 rule could not be evaluated.");
  expect((await rulewright("test a.rules d.csv --columns wages=wage", files)).out).not.toContain("evaluated");
});

test.each([
  ['a,b\n"1,250",1\n2,1', ","],
  ["a;b\n1.250;1\n2;1", "."],
  ["a;b\n1 250;1\n2;1", "space"],
])("on %j, points to --data-thousands, which reads it", async (csv, mark) => {
  const files = { "a.rules": 'a == 2 | (a == 1250 & paste0(a) == "1250")', "d.csv": csv };
  expect((await rulewright("test a.rules d.csv", files)).err).toContain("--data-thousands");
  const told = await rulewright(`test a.rules d.csv --strict --data-thousands ${mark}`, files);
  expect(told).toMatchObject({ code: 0, err: "" });
});

test("records that no rule could judge are not said to pass", async () => {
  const { out } = await rulewright("test a.rules d.csv", { ...FILES, "d.csv": "x,y\n1,2" });
  expect(out).toContain("1 record: not judged, since no rule could be evaluated.");
});

test.each([
  ["a >", "", "Not evaluated. It can't be read."],
  ["a > 1\na < 0", " --locate", "contradict each other"],
])("exits with 1 on the rules %j", async (rules, flags, message) => {
  const { code, out, err } = await rulewright(`test a.rules d.csv${flags}`, { ...FILES, "a.rules": rules });
  expect([code, out + err]).toEqual([1, expect.stringContaining(message)]);
});

test.each([
  ["a.rules", "DATA is missing"],
  ["d.csv a.rules", "name them last: rulewright test RULES DATA"],
  ["a.rules none.csv", "none.csv: There is no such file"],
  ["a.rules empty.csv", "empty.csv: There are no records"],
  ["a.rules d.csv -o d.csv", "other than those that are read"],
  ["a.rules d.csv --tolerance=-1", "0 or more"],
  ["a.rules d.csv --weights a=0", "weights from"],
  ["a.rules d.csv --weights z=1", "no such variable"],
  ["a.rules d.csv --columns a=z", "no such column"],
  ["a.rules d.csv --data-thousands x", "an apostrophe or space"],
  ["a.rules d.csv --data-decimal x", "a point or a comma"],
])("exits with 2 on test %s", async (call, message) => {
  const { code, err } = await rulewright(`test ${call}`, { ...FILES, "empty.csv": "" });
  expect([code, err]).toEqual([2, expect.stringContaining(message)]);
});

test("a row of totals is a note, and no warning to --strict", async () => {
  const files = { "a.rules": "a >= 0", "d.csv": "id,a\nx,1\ny,2\nTotal,3\n" };
  const { code, out, err } = await rulewright("test a.rules d.csv --strict --json", files);
  const note = "Row 3 (row 4 of the file) looks like a row of totals";
  expect(code).toBe(0);
  expect(err).toContain(`d.csv: ${note}`);
  expect(JSON.parse(out)).toMatchObject({ rules: [{ pass: 3 }], notes: [expect.stringContaining(note)] });
});
