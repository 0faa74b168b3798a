import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { patchRules } from "../../patch";
import { read } from "../../testing/files";
import { formOf, linesOf, patchOf } from "../testing/forms";

const FORM = formOf(`
  type                | name  | label     | hint          | relevant           | required | constraint | parameters
  select_one yes_no   | farms | Farm?     |               |                    | TRUE
  begin group         | farm  |           |               | \${farms}="Yes"
  integer             | plots | Plots?    | Of \${farms}  |                    |          | .>0 and↵.<99
                      |       |           | a remark
  select_one crops or_other | main | Main? |              | \${plots} > 0
  end group           | farm
  range               | mood  | Mood?     |               |                    |          |            | end=5`);

/** The rows that the edit takes out and puts in. */
async function changes(from: string | RegExp, to: string, sheet = "survey") {
  const patch = await patchOf(FORM, (text) => text.replace(from, to));
  if (patch.kind === "refused") return patch.reason;
  const [before, after] = [FORM, patch.files[0].bytes].map((bytes) => linesOf(bytes, sheet));
  return [
    ...before.flatMap((line, index) => (after.includes(line) ? [] : `-${index + 1}`)),
    ...after.flatMap((line, index) =>
      before.includes(line) ? [] : `+${index + 1} ${line.replace(/( +\|)+/g, " |")}`,
    ),
    ...patch.warnings,
  ];
}

test("an unchanged text gives the same bytes", async () => {
  const { original, text } = await read("form.xlsx", FORM);
  expect(await patchRules(original, text)).toMatchObject({ files: [{ isChanged: false, bytes: FORM }] });
});

test("a fix changes one cell, and no other part of the workbook", async () => {
  const patch = await patchOf(FORM, (text) => text.replace('"Yes"', '"yes"'));
  const [before, after] = [FORM, patch.kind === "patched" ? patch.files[0].bytes : FORM].map((bytes) =>
    unzipSync(bytes),
  );
  expect(Object.keys(after).filter((path) => strFromU8(after[path]) !== strFromU8(before[path]))).toEqual([
    "xl/0.xml",
  ]);
  expect(await changes('"Yes"', '"yes"')).toEqual(["-3", '+3 begin group | farm | ${farms}="yes"']);
});

describe("in the sheet survey", () => {
  test.each<[string | RegExp, string, string[]]>([
    ["plots < 99", "plots <= 20", ["-4", "+4 integer | plots | Plots? | Of ${farms} | .>0 and↵.<=20"]],
    [/ACCEPT plots.*/, "REQUIRE plots", ["-4", "+4 integer | plots | Plots? | Of ${farms} | TRUE"]],
    [" WHEN plots > 0\n", "\n", ["-6", "+6 select_one crops or_other | main | Main?"]],
    ["REQUIRE farms", "", ["-2", "+2 select_one yes_no | farms | Farm?"]],
    ["Mood?", "Happy?", ["-8", "+8 range | mood | Happy? | end=5"]],
    ["1:5", "0:7", ["-8", "+8 range | mood | Mood? | start=0 end=7 step=1"]],
    ["AS INTEGER", "AS DECIMAL", ["-4", "+4 decimal | plots | Plots? | Of ${farms} | .>0 and↵.<99"]],
    [
      /$/,
      "#@ label: Why?\nASK why AS TEXT WHEN mood IN (1, 2)",
      ["+9 text | why | Why? | ${mood} = 1 or ${mood} = 2"],
    ],
    [
      /$/,
      "CALCULATE twice AS 2 * mood",
      ["-1", expect.stringMatching(/\| calculation$/), "+9 calculate | twice | 2 * ${mood}"],
    ],
    [/#@ label: Mood.*/s, "", ["-8"]],
    [/(#@ label: Mood.*ASK mood)/s, "SHOW last\n$1 IN last", ["+8 begin_group | last", "+10 end_group"]],
    [/\bfarm\b/g, "land", ["-3", "-7", '+3 begin group | land | ${farms}="Yes"', "+7 end group | land"]],
    [
      /\bfarms\b/g,
      "owns",
      [
        ...["-2", "-3", "-4", "+2 select_one yes_no | owns | Farm? | TRUE"],
        ...[
          '+3 begin group | farm | ${owns}="Yes"',
          "+4 integer | plots | Plots? | Of ${owns} | .>0 and↵.<99",
        ],
      ],
    ],
    [
      /#@ label: Farm.*REQUIRE farms/s,
      "",
      ["-2", expect.stringContaining("refers to farms, which it does not have")],
    ],
  ])("%s becomes %s", async (from, to, expected) => expect(await changes(from, to)).toEqual(expected));

  test("a question that moves into a group takes all its cells along", async () => {
    const patch = await patchOf(FORM, (text) => text.replace("ASK mood", "ASK mood IN farm"));
    const before = linesOf(FORM, "survey");
    expect(patch.kind === "patched" && linesOf(patch.files[0].bytes, "survey").slice(6)).toEqual([
      before[7],
      before[6],
    ]);
  });
});

describe("in the sheet choices", () => {
  test.each<[string | RegExp, string, string[]]>([
    ['c("yes"', 'c("Yes"', ["-2", "+2 yes_no | Yes | Yes"]],
    ['"no")', '"no", "dk")', ["+4 yes_no | dk | dk"]],
    ['"maize", ', "", ["-4"]],
    [/yes_no/g, "yn", []],
    [
      /$/,
      '#@ label: Size?\nASK size AS SOME OF ("s", "l")',
      ["+6 size_choices | s | s", "+7 size_choices | l | l"],
    ],
  ])("%s becomes %s", async (from, to, expected) =>
    expect(await changes(from, to, "choices")).toEqual(expected),
  );
});

test.each<[string | RegExp, string, string]>([
  [/$/, "plots < 9", "write ACCEPT name WHEN"],
  [/$/, "ACCEPT plots WHEN plots <> 7", "Join the two conditions with AND"],
  ["plots < 99", "log(plots) < 2", "A form has no way to say “log(plots)”"],
  ["plots < 99", 'xpath("1 +")', "“1 +” is no XPath"],
  ["plots < 99", "plots <", "can't be written"],
  [/$/, "ASK why AS TEXT", "It needs words to show"],
  [/$/, "#@ label: Why?\nASK why", "Say what kind of answer"],
  [/$/, "#@ label: Why?\nASK why AS ONE OF (1, 2)", "Write them in quotes"],
  [/$/, "#@ label: Why?\nASK `why not` AS TEXT", "is no name in a form"],
  [/$/, "#@ label: Why?\nASK why IN farm AS TEXT", "The rows of a group stand together"],
  [/$/, "CALCULATE total", "Say how it is calculated"],
  ['HAS CHOSEN "other"', 'HAS CHOSEN "rice"', "would not read back"],
])("%s made into %s is refused", async (from, to, reason) =>
  expect(await changes(from, to)).toContain(reason),
);
