import { describe, expect, test } from "vitest";
import { applyEdits } from "../../language/text";
import { finish } from "../task";
import { coldAnalyser } from "../testing/analyser";
import { analyse } from "../testing/editor";
import type { Code, Codebook, CodebookVariable } from "./codebook";
import { allows } from "./codes";

const coded = (...codes: string[]): Code[] => codes.map((code) => ({ code }));

const codebook: Codebook = {
  source: "survey.csv",
  variables: [
    { name: "turnover", label: "Net turnover" },
    { name: "costs", label: "Total costs" },
    { name: "staff costs" },
    { name: "size", codes: coded("small", "large") },
    {
      name: "tenure",
      codes: [
        { code: "1", label: "Owner" },
        { code: "2", label: "Tenant" },
      ],
    },
  ],
};

const findingsOn = (text: string) =>
  analyse({ text, codebook }).findings.filter(({ code }) => /^unknown-(name|code)$/.test(code));

test.each([
  ["costs <= turnovr", "Did you mean turnover (“Net turnover”)?", "costs <= turnover"],
  ["0 <= Costs <= turnover", "Did you mean costs", "0 <= costs <= turnover"],
  ["costs >= cost / 2 + cost", "cost is not in survey.csv", "costs >= costs / 2 + costs"],
  ['IF size = "smal" THEN costs < 9', 'Did you mean "small"?', 'IF size = "small" THEN costs < 9'],
  ['IF tenure = "tenant" THEN costs > 0', "(Tenant)?", 'IF tenure = "2" THEN costs > 0'],
  ['size HAS CHOSEN "larg"', 'Did you mean "large"?', 'size HAS CHOSEN "large"'],
])("%s is flagged with the nearest", (text, words, corrected) => {
  const [finding, ...others] = findingsOn(text);
  expect(others).toEqual([]);
  expect(finding!.message).toContain(words);
  expect(applyEdits(text, finding!.fixes[0]!.edits)).toBe(corrected);
});

test("a rule that never applies because of its code gets one finding", () => {
  const { findings } = analyse({ text: "tenure IN (1, 2)\nIF tenure = 3 THEN costs = 0", codebook });
  expect(findings.map(({ code }) => code)).toEqual(["unknown-code"]);
});

test("where nothing is near, the codes are listed and no fix is offered", () => {
  expect(findingsOn("tenure IN (1, 2, -3)\nprofit > 0")).toMatchObject([
    { column: 18, message: expect.stringContaining("They are 1 (Owner) and 2 (Tenant)."), fixes: [] },
    { message: "profit is not in survey.csv.", fixes: [] },
  ]);
});

test.each([
  "staff.costs <= costs",
  "margin := turnover - costs\nmargin > 0",
  "tenure < 3",
  'size != ""',
  "size %in% ref$code",
  "costs <= do_by(costs, size, median)",
])("%s is not flagged", (text) => expect(findingsOn(text)).toEqual([]));

describe("a list of codes", () => {
  test.each<[CodebookVariable["kind"], string[], string | number, boolean]>([
    ["category", ["01", "02"], 1, true],
    ["category", ["01", "02"], "1", false],
    ["category", ["1", "5"], 3, false],
    ["number", ["1", "2", "9"], 3, false],
    ["number", ["1", "2", "3"], 0, false],
    ["number", ["998", "999"], 40, true],
    [undefined, ["-1", "-9", "0"], 40, true],
    [undefined, ["0", "10", "99"], 4, true],
    [undefined, ["1", "2", "4"], 3, false],
    [undefined, ["18-65", "99"], 40, true],
    [undefined, ["18-65", "99"], 70, false],
  ])("of a %s with %j: %j is allowed: %s", (kind, codes, value, isAllowed) => {
    expect(allows({ name: "x", kind, codes: coded(...codes) }, value)).toBe(isAllowed);
  });
});

test("a variable is unchecked if no rule of any group names it", () => {
  const text = "#@ group: a\ncosts > 0\n#@ group: b\nturnover > staff.costs";
  const assessment = analyse({ text, codebook, eachGroup: true, group: "a" });
  expect(assessment.codebook!.unchecked.map(({ name }) => name)).toEqual(["size", "tenure"]);
  expect(assessment.variables).toMatchObject([{ name: "costs", entry: { label: "Total costs" } }]);
});

test("a reason labels each variable once", () => {
  const input = { text: "costs >= 0\nturnover >= costs\nturnover >= 0", codebook };
  const { steps } = finish(coldAnalyser().derive(input, analyse(input).findings[0]!.key))!;
  const labels = steps.flatMap(({ labels = [] }) => labels.map(({ label }) => label));
  expect(labels.toSorted()).toEqual(["Net turnover", "Total costs"]);
});

test("a codebook is no premise", () => {
  const { findings } = analyse({ text: "tenure IN (1, 2)", codebook });
  expect(findings).toEqual([]);
});
