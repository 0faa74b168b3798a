import fc from "fast-check";
import { describe, expect, test } from "vitest";
import manual from "../../../docs/vtl-and-sql.md?raw";
import { finish } from "../../analysis/task";
import { coldAnalyser } from "../../analysis/testing/analyser";
import { count } from "../../common/words";
import { VTL_LIMITS } from "../limits";
import { failuresOf, ROWS } from "../testing/failures";
import { lines, read, textIn } from "../testing/files";
import { datapointRuleset, VTL_RULES } from "../testing/vtl-rules";

const rulesIn = async (script: string) =>
  (await textIn("a.vtl", script)).split("\n").filter((line) => line !== "" && !line.startsWith("#"));

const hierarchy = (...rules: string[]) =>
  `define hierarchical ruleset sums (variable rule item) is ${rules.join("; ")} end hierarchical ruleset;\n`;

const assess = async (script: string, gaps = false) =>
  finish(coldAnalyser().analyse({ text: await textIn("a.vtl", script), eachGroup: true, gaps }));

test("names, aliases, codes, levels and comments are read, and other statements named", async () => {
  const { text, notes, placements } = await read(
    "a.vtl",
    lines(
      "all := ds[filter year > 2020];",
      "/* Pay */",
      "define datapoint ruleset pay (variable STAFF as s, 'wage bill') is",
      "  paid: when s /* heads */ > 0 then 'wage bill' > 0 errorcode \"P1\" errorlevel 2; // since 2020",
      "  signed: s >= 0",
      "end datapoint ruleset;",
    ),
  );
  expect(text).toBe(
    lines(
      ...["# Pay", "# Datapoint ruleset pay", ""],
      ...["# heads", "# since 2020", "#@ errorcode: P1", "#@ severity: 2"],
      ...["paid: IF STAFF > 0 THEN `wage bill` > 0", "", "signed: STAFF >= 0"],
    ),
  );
  expect(placements.map(({ source }) => source)).toEqual([{ line: 4 }, { line: 5 }]);
  expect(notes).toEqual(["1 other statement is kept in the file, and not read: all (line 1)."]);
});

test.each([
  ["if a > 0 then b > 0 else true", "IF a > 0 THEN b > 0"],
  ["if a > 0 then true else b > 0", "(a IS NOT MISSING AND a > 0) OR b > 0"],
  ["nvl(a > 0, false)", "a IS NOT MISSING AND a > 0"],
  ["between(a, 1, 2)", "a BETWEEN 1 AND 2"],
  ['s not_in {"x", "y"}', 's NOT IN ("x", "y")'],
  ['match_characters(s, "[A-Z]+")', 's IS MISSING OR grepl("^([A-Z]+)$", s)'],
  ['match_characters(s, "[\\d]")', 's IS MISSING OR grepl("^([\\\\d])$", s, perl = TRUE)'],
  ["round(a) = b", "vtl.round(a) = b"],
])("%s is read as %s", async (rule, ours) =>
  expect(await rulesIn(datapointRuleset("a, b, s", rule))).toEqual([ours]),
);

test("a rule rejects the records that it does by VTL's rules for nulls", async () => {
  const rules = fc.sample(VTL_RULES, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
  const rows = ROWS.slice(0, 200);
  const script = datapointRuleset("id, a, b, c, kind, flag", ...rules.map(({ text }) => text));
  const ours = await failuresOf(await textIn("a.vtl", script), rows);
  const differing = rules.filter(
    ({ fails }, index) =>
      String(ours[index]) !== String(rows.flatMap((row, place) => (fails(row) ? place : []))),
  );
  expect(differing.map(({ text }) => text)).toEqual([]);
});

test("each ruleset is a group, and one can be chosen", async () => {
  const script = datapointRuleset("T", "T > 0") + datapointRuleset("T", "T < 0") + hierarchy("T = A + B");
  const { groups, mixesGroups } = await read("a.txt", script);
  expect(groups?.map(({ name }) => name)).toEqual(["checks", "checks_2", "sums"]);
  expect([mixesGroups, (await assess(script)).feasible]).toEqual([false, true]);
  expect(await textIn("a.vtl", script, { group: "sums" })).toBe(
    lines("# Hierarchical ruleset sums", "T = A + B"),
  );
});

test("an error code is flagged on each rule that differs from the first to have it", async () => {
  const rules = ["a > 0", "b > 0", "0 < a"].map((rule) => `${rule} errorcode "E1"`);
  const { findings } = await assess(datapointRuleset("a, b, c", ...rules, 'c > 0 errorcode "E2"'));
  expect(findings.map(({ code, rule }) => `${code} ${rule}`).sort()).toEqual([
    "redundant-rule 3",
    "shared-error-code 2",
  ]);
});

describe("a hierarchy", () => {
  const SUMS = hierarchy("T = A + B", "A = A1 + A2", "T = A1 + A2 + B");
  const redundantIn = async (script: string, gaps = false) =>
    (await assess(script, gaps)).rules.filter(({ redundant }) => redundant).map(({ id }) => id);

  test("has its code items as variables, so a total can follow from the others unless one is a gap", async () =>
    expect([await redundantIn(SUMS), await redundantIn(SUMS, true)]).toEqual([[3], []]));

  test("keeps the equations that calculate totals", async () =>
    expect(await textIn("a.vtl", `${SUMS} r := hierarchy(ds, sums);`)).toContain("#@ keep\nT = A1 + A2 + B"));

  test.each([
    ["", "T > A", "is a gap"],
    ["always_zero", "T > A", "for 0"],
    ["non_zero", "T > A OR (T = 0 AND A = 0)", "for 0"],
    ["partial_zero", "T > A OR (T = 0 AND A = 0 AND vtl.skipped(T, A))", "for 0"],
  ])("checked with %j", async (mode, rule, note) => {
    const script = `${hierarchy("T > A")} r := check_hierarchy(ds, sums rule item ${mode});`;
    expect(await rulesIn(script)).toEqual([rule]);
    expect((await read("a.vtl", script)).notes[0]).toContain(note);
  });
});

test.each([
  [datapointRuleset("a", "a >"), "Line 3, column 1: A value should come here, but there is “end”."],
  [datapointRuleset("a", "a > 0 a < 9"), "Line 2, column 9: “;” or the end of the ruleset should come here"],
  [datapointRuleset("a", 'a = "x'), 'Line 2, column 7: The " here is never closed.'],
  [datapointRuleset("a", "a < 1e6"), "Line 2, column 7: VTL takes this for a name."],
  [datapointRuleset("a", "a < 1.5E-2"), "Write a number in full"],
  [datapointRuleset("a", "a <-1"), "Write < - with a space."],
  [datapointRuleset("a", "a > 0").toUpperCase(), "in small letters"],
  [datapointRuleset("a", `${"(".repeat(5000)}a`), "past the limit of"],
  [datapointRuleset("a", `a${" * a".repeat(5000)} > 0`), "past the limit of"],
  [
    datapointRuleset("a", `${"if ".repeat(40)}a${" then a > 1 else a > 2".repeat(40)}`),
    "too many to be written out",
  ],
  [";".repeat(1_000_001), "1,000,000 words and signs"],
])("refusal %#", (script, message) => expect(read("a.vtl", script)).rejects.toThrow(message));

test("the manual gives each limit, and its example has the redundant rule that it says", async () => {
  expect(Object.values(VTL_LIMITS).filter((limit) => !manual.includes(` ${count(limit)} `))).toEqual([]);
  const { rules } = await assess(/```vtl\n(.*?)```/s.exec(manual)![1]!);
  expect(rules.map(({ redundant }) => redundant)).toEqual([false, true]);
});
