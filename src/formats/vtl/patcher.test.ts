import fc from "fast-check";
import { expect, test } from "vitest";
import { finish } from "../../analysis/task";
import { coldAnalyser } from "../../analysis/testing/analyser";
import { patchRules } from "../patch";
import { lines, read } from "../testing/files";
import { syntaxErrorsIn } from "../testing/vtl-grammar";
import { datapointRuleset, VTL_RULES } from "../testing/vtl-rules";

const SCRIPT = lines(
  "recent := ds [filter year>2020];",
  "define datapoint ruleset pay (variable STAFF as s, wages) is",
  '\tpaid :  when s>0 then wages>0  errorcode "P1";',
  "\tsigned: nvl(s>=0,false) or wages<9;",
  "\tfinal: wages >= 0",
  "end datapoint ruleset;",
  "define hierarchical ruleset sums (variable rule item) is",
  "\tT = A + B;",
  "\tA >= A1",
  "end hierarchical ruleset;",
);

async function patched(script: string, edit: (text: string) => string): Promise<string> {
  const { original, text } = await read("a.vtl", script);
  const patch = await patchRules(original, edit(text));
  if (patch.kind === "refused") throw new Error(patch.reason);
  return Buffer.from(patch.files[0]!.bytes).toString();
}

const LAST = "#@ ruleset: pay\nfinal: wages >= 0\n";

test.each([
  ["nothing", "", "", "", ""],
  ["a number", "wages > 0", "wages > 10", "wages>0", "wages>10"],
  ["a rule beside an nvl", "wages < 9", "wages < 8", "wages<9", "wages<8"],
  ["a name", "signed:", "whole:", "signed:", "whole:"],
  ["a code and a level", "errorcode: P1", "errorcode: P2\n#@ severity: 3", '"P1"', '"P2" errorlevel 3'],
  ["the last rule removed", LAST, "", ";\n\tfinal: wages >= 0", ""],
  [
    "a rule added",
    LAST,
    `${LAST}#@ ruleset: pay\nfew: STAFF <= 9\n`,
    "wages >= 0",
    "wages >= 0;\n\tfew: s <= 9",
  ],
  ["a hierarchy's rule", "T = A + B", "T = A + B - C", "A + B", "A + B - C"],
])("only what changed is written: %s", async (_, from, to, before, after) => {
  const edit = (text: string) => text.replace(from, to);
  const [wanted, windows] = [
    SCRIPT.replace(before, after),
    (text: string) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
  ];
  expect(await patched(SCRIPT, edit)).toBe(wanted);
  expect(await patched(windows(SCRIPT), edit)).toBe(windows(wanted));
  expect(syntaxErrorsIn(wanted)).toEqual([]);
});

test("a new variable joins the signature", async () =>
  expect(await patched(SCRIPT, (text) => text.replace("wages >= 0", "wages >= bonus"))).toContain(
    "(variable STAFF as s, wages, bonus)",
  ));

test("a scalar of the script stays out of the signature", async () => {
  const script = (rule: string) => `limit := 9;\n${datapointRuleset("a", rule)}`;
  expect(await patched(script("a < limit"), (text) => text.replace("a <", "a <="))).toBe(
    script("a <= limit"),
  );
});

test("a signature without variables stays so", async () =>
  expect(await patched(datapointRuleset("", "a > 0"), (text) => text.replace("0", "b"))).toBe(
    datapointRuleset("", "a > b"),
  ));

test("a rule kept on purpose says so in a comment", async () =>
  expect(await patched(SCRIPT, (text) => text.replace("final:", "#@ keep\nfinal:"))).toContain(
    "/* #@ keep */ final:",
  ));

test.each([
  ["T = A + B", "T = 2 * A", "compares one code item with a sum of others"],
  [LAST, `${LAST}\nwages < 9\n`, "Name one of the file's rulesets above it"],
  [/#@ ruleset: sums\n.*\n/g, "", "The ruleset sums would be empty"],
])("refusal %#", (from, to, reason) =>
  expect(patched(SCRIPT, (text) => text.replace(from, to))).rejects.toThrow(reason),
);

test("whatever cleaning makes of a ruleset goes back into it", () =>
  fc.assert(
    fc.asyncProperty(fc.array(VTL_RULES, { minLength: 1, maxLength: 2 }), async (rules) => {
      const script = datapointRuleset("id, a, b, c, kind, flag", "id > 0", ...rules.map(({ text }) => text));
      const after = await patched(script, (text) => {
        const cleaning = finish(coldAnalyser().clean({ text, gaps: true }, {}));
        return cleaning.kind === "cleaned" ? cleaning.text : text;
      });
      expect(syntaxErrorsIn(after)).toEqual([]);
    }),
    { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 40) },
  ));
