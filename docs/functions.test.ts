import { expect, test } from "vitest";
import { FAMILIES } from "../src/functions/table";

const LOOKS_AT = { record: "one record", "among-others": "a record among others", table: "the whole table" };

test("functions.md is what the functions say of themselves (`npx vitest run docs -u` writes it)", async () => {
  const sections = FAMILIES.flatMap(({ title, entries }) => [
    `## ${title}`,
    [
      "| Function | Gives | Looks at |",
      "| --- | --- | --- |",
      ...entries.map(({ signature, doc, reach }) => `| \`${signature}\` | ${doc} | ${LOOKS_AT[reach]} |`),
    ].join("\n"),
  ]);
  const page = [
    "<!-- Written from the entries in src/functions/entries by `npx vitest run docs -u`. -->",
    "# Functions",
    "The functions of R and validate that Rulewright [runs on records](data.md#what-is-evaluated).",
    ...sections,
  ];
  await expect(`${page.join("\n\n")}\n`).toMatchFileSnapshot("functions.md");
});
