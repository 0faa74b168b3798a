import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { concernOf } from "../src/analysis/check";
import { CHECKS } from "../src/analysis/checklist";
import { analyse } from "../src/analysis/testing/editor";
import { count } from "../src/common/words";
import { CONCERNS } from "../src/display/findings";
import { LIMITS } from "../src/language/limits";

const at = (path: string) => new URL(path, import.meta.url);
const pages = [...readdirSync(at(".")).filter((name) => name.endsWith(".md")), "../README.md"];
const read = (page: string) => readFileSync(at(page), "utf8");
const block = (rules: string) => `\`\`\`rules\n${rules}\n\`\`\``;

const USUAL_SEVERITY = { error: "error", mistake: "warning", simplification: "warning", note: "info" };

test("findings.md is what the checks say of themselves (`npx vitest run docs -u` writes it)", async () => {
  const sections = Object.entries(CONCERNS).flatMap(([concern, { heading }]) => [
    `## ${heading}`,
    ...CHECKS.filter((check) => concernOf(check) === concern).flatMap(
      ({ help: { code, severity, title, what } }) => [
        `### ${code}`,
        `**${title}**${severity === USUAL_SEVERITY[concern] ? "" : ` (${severity})`}. ${what}`,
      ],
    ),
  ]);
  const page = [
    "<!-- `npx vitest run docs -u` writes this from src/analysis/checks. -->",
    "# Findings",
    "Look up a finding by its code. The second rule here gets `suspicious-or`:",
    block("capital >= 0\nIF form <> 1 OR form <> 2 THEN capital = 0"),
    "The Help tab has a flagged and a corrected example of each. Likely mistakes and simplifications are warnings, and notes are info, unless marked.",
    "What the rules imply is proved exactly, or else is `undecided`. One cause gets one squiggle: a slip wins over `never-applies` and `never-met`, those over `redundant-rule`, and that over findings on parts. `#@ keep` silences all but the slip.",
    "A fix is safe if the same records pass afterwards. **Fix all that is safe** leaves a likely mistake alone, and changes nothing because of it; cleaning warns of it.",
    ...sections,
  ];
  await expect(`${page.join("\n\n")}\n`).toMatchFileSnapshot("findings.md");
});

test.each(pages)("the rules in %s can be read", (page) => {
  const examples = [...read(page).matchAll(/^ *```rules\n(.*?)```/gms)].map(([, rules]) => rules!);
  const errors = examples.flatMap((rules) =>
    analyse(rules).findings.filter(({ code }) => code === "syntax-error" || code === "type-conflict"),
  );
  expect(errors).toEqual([]);
});

test.each(pages)("the links in %s lead somewhere", (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target!);
  expect(targets.filter((target) => !existsSync(new URL(target, at(page))))).toEqual([]);
});

test("limits.md gives each limit of the language", () => {
  expect(Object.values(LIMITS).filter((limit) => !read("limits.md").includes(` ${count(limit)}`))).toEqual(
    [],
  );
});
