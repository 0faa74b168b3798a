import { expect, test } from "vitest";
import { FAMILIES } from "../src/functions/table";

const INTRODUCTION = `Rules may call these functions of R and validate. All of them [run on records](data.md).

\`\`\`rules
field_length(zip, 4)
wage <= 3 * mean_by(wage, by = region, na.rm = TRUE)
code %in% ref$code
zip ~ town
\`\`\`

\`ref\` is [a second table](data.md#a-second-table). \`zip ~ town\` fails a record whose town is not that of the first record with its zip. Brackets pick values, as in \`sum(pay[age < 18])\`. The operators are in [the language](language.md).

Patterns are read as R reads them in a UTF-8 locale: \`\\w\` and \`[:alpha:]\` hold \`é\`, unless \`perl = TRUE\`. A pattern is not run if it might never finish, has \`\\w\` or \`\\d\` between square brackets without \`perl = TRUE\` (R sees a backslash and a letter), or uses \`(?i)\`, \`\\A\`, \`\\Q\`, \`a++\`, \`a{,2}\`, \`[:print:]\`, \`[:graph:]\` or \`[:cntrl:]\`.

† looks at other records too. ‡ is about the table as a whole.`;

const MARKS = { record: "", "among-others": "†", table: "‡" };

test("functions.md is what the functions say of themselves (`npx vitest run docs -u` writes it)", async () => {
  const sections = FAMILIES.flatMap(({ title, entries }) => [
    `## ${title}`,
    entries.map(({ signature, doc, reach }) => `- \`${signature}\`${MARKS[reach]}: ${doc}`).join("\n"),
  ]);
  const page = [
    "<!-- Written from the entries in src/functions/entries by `npx vitest run docs -u`. To add a function, add its entry. -->",
    "# Functions",
    INTRODUCTION,
    ...sections,
  ];
  await expect(`${page.join("\n\n")}\n`).toMatchFileSnapshot("functions.md");
});
