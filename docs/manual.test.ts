import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CHECKS } from "../src/analysis/checklist";
import { HELP } from "../src/analysis/help";
import { analyse } from "../src/analysis/testing/editor";
import { count } from "../src/common/words";
import { LIMITS } from "../src/language/limits";

const at = (path: string) => new URL(path, import.meta.url);
const pages = [...readdirSync(at(".")).filter((name) => name.endsWith(".md")), "../README.md"];
const read = (page: string) => readFileSync(at(page), "utf8");
const block = (rules: string) => `\`\`\`rules\n${rules}\n\`\`\``;

test("findings.md is what the checks say of themselves (`npx vitest run docs -u` writes it)", async () => {
  const rows = HELP.map(
    ({ code, severity, title }) => `| [\`${code}\`](#${code}) | ${severity} | ${title} |`,
  );
  const entries = HELP.flatMap(({ code, title, what, flagged, corrected }) => [
    `## ${code}`,
    `**${title}.** ${what}`,
    "Flagged:",
    block(flagged),
    "Corrected:",
    block(corrected),
  ]);
  const slips = CHECKS.filter(({ isLikelySlip }) => isLikelySlip).map(({ help }) => `\`${help.code}\``);
  const page = [
    "<!-- Written from the help entries in src/analysis/checks by `npx vitest run docs -u`. -->",
    "# Findings",
    "Each finding is proved in exact arithmetic, or else is `undecided`. A rule gets one squiggle for one cause: a suspicious OR or AND wins over `never-applies`, that over `redundant-rule`, and that over the findings on parts. A rule under `#@ keep` gets none of the last three.",
    "A quick fix is safe if the same records pass afterwards. Changing OR to AND is not, so that is never done in bulk.",
    `These findings count as a likely slip: ${slips.join(", ")}. Cleaning warns of them, since it could bury the mistake. **Fix all that is safe** leaves such a rule as it is, and changes no other rule because of it.`,
    "A finding that rests on a rule of another [severity or group](language.md#severity-and-groups) says so.",
    ["| Code | Severity | Means |", "| --- | --- | --- |", ...rows].join("\n"),
    ...entries,
  ];
  await expect(`${page.join("\n\n")}\n`).toMatchFileSnapshot("findings.md");
});

test.each(pages.filter((page) => page !== "findings.md"))("the rules in %s can be read", (page) => {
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
