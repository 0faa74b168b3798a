import { beforeAll, expect, test } from "vitest";
import { Analyser } from "../analysis/analyser";
import { finish } from "../analysis/task";
import { suggestionsAt } from "./suggestions";
import { functionTerms } from "./vocabulary";

const RULES = 'limit := 5\nsize IN ("small", "very large")\n`net pay` >= 0\npay <= limit\n';

const functions = await functionTerms();

let analyser: Analyser;
beforeAll(async () => void (analyser = await Analyser.create()));

/** The line as it would be with each suggestion of this kind, for a cursor at the `|`. */
function offered(kind: string, marked: string, rules = RULES) {
  const line = marked.replace("|", "");
  const text = rules + line;
  const analysed = { text, assessment: finish(analyser.analyse(text)), isComplete: true };
  const { replace, suggestions } = suggestionsAt(
    line,
    marked.indexOf("|"),
    analysed,
    text.split("\n").length,
    functions,
  );
  return suggestions
    .filter((suggestion) => suggestion.kind === kind)
    .map(({ label }) => line.slice(0, replace.start) + label + line.slice(replace.end));
}

test("variables are offered as they must be written, but not the word being typed", () => {
  expect(offered("variable", "pa|")).toEqual(["pay", "`net pay`"]);
  expect(offered("variable", "`ne|` > 1")).toEqual(["`net pay` > 1"]);
  expect(offered("definition", "pay > li|")).toEqual(["pay > limit"]);
});

test("every definition is offered, and no name of a rule", () => {
  expect(offered("definition", "|", "a := 1; _b <- 2\nc: a > 0 # d := 3\n")).toEqual(["a", "_b"]);
});

test("a variable is found among more than are offered", () => {
  const rules = Array.from({ length: 400 }, (_, index) => `v${400 - index} > 0\n`).join("");
  expect(offered("variable", "1 < v1| ", rules).slice(0, 2)).toEqual(["1 < v1 ", "1 < v19 "]);
});

test.each(["size = |", 'size != "|"', 'size NOT IN ("small", |)', 'size %in% c("|")'])(
  "%s offers the categories",
  (line) => {
    expect(offered("category", line)).toContain(line.replace(/"?\|"?/, '"very large"'));
  },
);

test("functions and steps are offered from their first two letters, and a step only where a rule starts", () => {
  expect(offered("function", "pay > n|")).toEqual([]);
  expect(offered("function", "pay > nch|")).toEqual(["pay > nchar"]);
  expect(offered("keyword", "req|")).toContain("REQUIRE");
  expect(offered("keyword", "pay > req|")).not.toContain("pay > REQUIRE");
});

test("nothing is offered in a comment, and a snippet only where a rule starts", () => {
  expect(offered("keyword", "pay > 0 # pa|")).toEqual([]);
  expect(offered("snippet", "name: ba|")).toContain("name: balance");
  expect(offered("snippet", "pay > ba|")).toEqual([]);
});
