import { expect, test } from "vitest";
import reference from "../../../../docs/language.md?raw";
import { Analyser } from "../../../analysis/analyser";
import { finish } from "../../../analysis/task";

const analyser = await Analyser.create();

const section = (heading) => reference.split(/^## /m).find((each) => each.startsWith(heading));

const codesOf = (rules) => finish(analyser.analyse(rules)).findings.map(({ code }) => code);

/** The rows of a section's table, each as the code in its cells. */
const rowsOf = (heading) =>
  section(heading)
    .split("\n")
    .filter((line) => line.startsWith("|") && line.includes("`"))
    .map((line) => [...line.matchAll(/`([^`]+)`/g)].map(([, code]) => code.replaceAll("\\|", "|")));

test("the examples draw no finding, but for those that are there to show one", () => {
  const blocks = [...reference.matchAll(/```rules\n(.*?)```/gs)].map(([, rules]) => rules);
  const flagged = blocks.map((rules) => [rules.split("\n")[0], ...codesOf(rules)]);
  expect(flagged.filter((each) => each.length > 1)).toEqual([
    ["#@ severity: warning", "redundant-rule"],
    ["value = price * quantity", "not-analysed", "not-analysed"],
  ]);
});

test.each([...rowsOf("Comparisons"), ...rowsOf("Conditions")].filter(([first]) => first.includes(" ")))(
  "%s means the same in each spelling",
  (first, ...others) => {
    expect(codesOf(first)).toEqual([]);
    for (const other of others) expect(finish(analyser.compare(first, other)).relation).toBe("same");
  },
);

test.each(rowsOf("Variables"))("%s can be read", (rule) => expect(codesOf(rule)).toEqual([]));

test("rules about the whole table get no note", () => {
  const rules = [...section("Rules about the whole table").matchAll(/`([^`]+)`/g)].map(([, code]) => code);
  expect(codesOf(`${rules.join("\n")} > 0`)).toEqual([]);
});

test.each(rowsOf("Arithmetic").flat())("%s is analysed", (rule) => {
  expect(finish(analyser.analyse(rule)).rules).toMatchObject([{ analysed: "fully" }]);
});
