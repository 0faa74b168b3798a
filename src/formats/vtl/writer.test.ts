import { expect, test } from "vitest";
import { coldAnalyser } from "../../analysis/testing/analyser";
import { finish } from "../../analysis/task";
import { failuresOf, RULES, TEXT_RULES } from "../testing/failures";
import { lines, textIn } from "../testing/files";
import { syntaxErrorsIn } from "../testing/vtl-grammar";
import { writeRules } from "../write";

async function write(text: string) {
  const writing = await writeRules(text, "vtl");
  const content = String(writing.content);
  expect(syntaxErrorsIn(content)).toEqual([]);
  return { ...writing, content };
}

test("the grammar can fail", () =>
  expect(
    syntaxErrorsIn("define datapoint ruleset a (variable date) is date > 0 end datapoint ruleset;"),
  ).not.toEqual([]));

test.each(["", "#@ options.na.value: FALSE", "#@ options.lin.eq.eps: 1.05"])(
  "read again, each rule rejects the same records, with %j",
  async (options) => {
    const { content, losses } = await write(lines(options, "", ...RULES, ...TEXT_RULES));
    expect(losses).toEqual([]);
    // These come back with a function of VTL's own, which is not run on records.
    const rules = [...RULES, ...TEXT_RULES].filter((rule) => !/substr|sWith|end\b.*start/.test(rule));
    const text = lines(options, "", ...rules);
    const again = await textIn("a.vtl", (await write(text)).content);
    const [before, after] = [await failuresOf(text), await failuresOf(again)];
    expect(rules.filter((_, index) => String(before[index]) !== String(after[index]))).toEqual([]);
    expect(content).toContain("datediff");
  },
);

test("what is analysed comes back as the same, with gaps too", async () => {
  const text = lines(
    "a + b = c",
    'IF a > 0 THEN size IN ("s", "m") ELSE b BETWEEN 1 AND 2',
    "d / e <= 2",
    "f IS INTEGER",
    "g >= pmax(0, 0.2 * h)",
    "abs(i - j) <= 1 OR k IS MISSING",
  );
  const again = await textIn("a.vtl", (await write(text)).content);
  expect(finish(coldAnalyser().compare({ text, gaps: true }, { text: again, gaps: true })).relation).toBe(
    "same",
  );
});

test("each group is a ruleset, with names, codes and levels", async () => {
  const { content, notes } = await write(
    lines(
      ...["#@ group: pay", "#@ errorcode: P1", "#@ severity: 2", "#@ label: Paid"],
      "paid: IF staff > 0 THEN IF date > 0 THEN `part-time pay` > 1e3",
      ...["#@ group: pay", "#@ severity: warning", "staff NOT IN (1, 2)"],
      ...["#@ group: all", "NOT staff < 0"],
    ),
  );
  expect(content).toBe(
    lines(
      "define datapoint ruleset pay (variable staff, 'date', 'part-time pay') is",
      `  paid: when staff > 0 and 'date' > 0 then 'part-time pay' > 1000 errorcode "P1" errorlevel 2;`,
      '  rule_2: staff not_in {1, 2} errorlevel "warning"',
      "end datapoint ruleset;",
      "",
      "define datapoint ruleset 'all' (variable staff) is",
      "  not (staff < 0)",
      "end datapoint ruleset;",
    ),
  );
  expect(notes).toEqual([expect.stringContaining("the field label")]);
});

test.each([
  [`size != 'a"b'`, "A text in VTL can't hold a quotation mark"],
  ["`it's` > 0", "A name in VTL can't hold an apostrophe"],
  ["is_unique(id)", "It looks at other records"],
  ["1 > 2", "It is about no variable"],
  ["x >", "it has an error"],
])("%s is a loss", async (rule, cause) => {
  const { losses } = await write(lines("y > 0", rule));
  expect(losses).toEqual([{ line: 2, rule, reason: expect.stringContaining(cause) }]);
});

test("VTL's own functions are written back", async () => {
  const rules = [
    'substr(a, _, 2) = "x"',
    '(a || "x") = b',
    "a in codes",
    "(case when (n > 0) then 1 when (n < 0) then 2 else 3) = n",
    'cast(a, time_period, "YYYY") = cast(b, time_period)',
    "own(n, 2)",
    "round(n, 2) = n",
  ];
  const script = `define datapoint ruleset rules (variable a, b, n) is\n  ${rules.join(";\n  ")}\nend datapoint ruleset;\n`;
  expect((await write(await textIn("a.vtl", script))).content).toBe(script);
});
