import { expect, test } from "vitest";
import { Analyser } from "../analysis/analyser";
import { finish } from "../analysis/task";
import { writeReport } from "./report";

const analyser = await Analyser.create();

const assessmentOf = (text, options = {}) =>
  finish(writeReport(analyser, text, { title: "Survey", date: new Date(2025, 2, 4), ...options }));

/** What a reader sees of one section. */
const read = (html, id) =>
  new RegExp(`<section id="${id}">(.*?)</section>`, "s")
    .exec(html)[1]
    .replace(/<[^>]*>/g, " ")
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, " ");

const RULES = `total = a + b
#@ label: No negative a
a >= 0
b > 0
sign: total >= 0
log(c) < 3
d >`;

test("tells the verdict, the findings with their reasons, the changes, the ranges and what was left out", () => {
  const html = assessmentOf(RULES);
  expect(html).toContain("4 March 2025");
  expect(html).toContain(finish(analyser.analyse(RULES)).verdict.split(/['"]/)[0]);
  expect(read(html, "findings")).toMatch(
    /sign: total >= 0 .* line 1 total = a \+ b line 3 a >= 0 line 4 b > 0/,
  );
  expect(html).toContain('<ol class="steps">');
  expect(read(html, "cleaning")).toContain("5 Removed sign: total >= 0");
  expect(read(html, "variables")).toContain("total number more than 0 lines 1 , 3 , 4");
  expect(read(html, "left-out")).toMatch(/line 7 d > .* log\(c\) < 3/);
  expect(read(html, "rules")).toContain("3 a >= 0 No negative a");
});

test("every link leads to a place in the report itself", () => {
  const html = assessmentOf(RULES);
  const targets = [...html.matchAll(/(?:href|src)="([^"]*)"/g)].map(([, target]) => target);
  expect(targets).toContain("#rule-4");
  expect(targets.filter((target) => !html.includes(`id="${target.slice(1)}"`))).toEqual([]);
});

test("a declined change is counted and not listed", () => {
  const [{ key }] = finish(analyser.clean("x >= 1\nx >= 0")).changes;
  const cleaning = read(assessmentOf("x >= 1\nx >= 0", { cleaning: { declined: [key] } }), "cleaning");
  expect(cleaning).toContain("Cleaning changes nothing. It does without 1 change declined in the review.");
});

test("a contradiction gets the rules to drop, and neither ranges nor changes", () => {
  const html = assessmentOf("x > 5\nx < 1\nx < 2");
  expect(read(html, "findings")).toContain("No fewer will do. line 1 x > 5");
  expect(read(html, "variables")).toContain("not worked out");
  expect(read(assessmentOf("a > b\nb > c\nc > a"), "findings").match(/No record can pass/g)).toHaveLength(1);
  expect(read(html, "cleaning")).not.toContain("proved");
});

test("definitions are listed, since the rules can't be read without them", () => {
  expect(read(assessmentOf("# Ages\nadult := 18\nage >= adult"), "rules")).toContain("2 adult := 18");
});

test("an empty set has a report too", () => {
  expect(read(assessmentOf(""), "rules")).toContain("There are no rules.");
});

test("users' text stays text", () => {
  const markup = "<img src=x onerror='alert(1)'>&lt;\x1b[31m";
  const rules = `#@ label: ${markup}\n\`${markup}\`: \`${markup}\` >= 1\n\`${markup}\` >= 0\nk IN ("${markup}")`;
  const html = assessmentOf(rules, { title: `</title>${markup}` });
  expect(html).not.toContain("<img");
  expect(html).not.toContain("\x1b");
  expect(html.split("</title>")).toHaveLength(2);
  expect(read(html, "variables")).toContain("<img src=x onerror='alert(1)'>&lt;\\x1b[31m");
});

test("no mark turns the direction of writing", () => {
  expect(read(assessmentOf('k = "a\u202eb\u2067"'), "rules")).toContain(String.raw`k = "a\u202eb\u2067"`);
});

test("the reason for a removal quotes the other rules as cleaned", () => {
  const cleaning = read(assessmentOf("x >= 0\nx > 5 OR x < -1"), "cleaning");
  expect(cleaning).toMatch(/1 Removed x >= 0 .* line 2 as cleaned: x > 5 2 Rewritten/);
});
