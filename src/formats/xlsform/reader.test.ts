import { describe, expect, test } from "vitest";
import { parse } from "../../language/parser";
import { rulesOf } from "../../language/rules";
import { read } from "../testing/files";
import { workbookOf } from "../testing/workbook";
import { CHOICES, formOf, linesOf, patchOf, readForm, rowsOf, stepsIn } from "./testing/forms";

const stepsOf = async (...sheets: Parameters<typeof readForm>) => {
  const { text } = await readForm(...sheets);
  expect(rulesOf(parse(text)).flatMap(({ problem }) => problem?.message ?? [])).toEqual([]);
  return stepsIn(text);
};

const FARM = `
  type                  | name  | label        | relevant         | required | constraint | repeat_count
  select_one yes_no     | farms | Do you farm? |                  | yes
  begin_group           | farm  |              | \${farms} = 'yes'

  integer               | plots | How many?    |                  | no       | . > 0
  begin_repeat          | plot  |              |                  |          |            | \${plots}
  select_multiple crops | crops | **Which** crops?
  end_repeat
  end_group
  note                  | bye   | Thank you`;

test("a form is read as its steps, each with its sheet and row", async () => {
  const { text, format, placements } = await readForm(FARM, CHOICES, { settings: "form_title\nFarms" });
  expect(format).toBe("xlsform");
  expect(text).toBe(`# Farms

yes_no := c("yes", "no")

#@ label: Do you farm?
ASK farms AS ONE OF yes_no
REQUIRE farms

SHOW farm WHEN farms = "yes"

#@ label: How many?
ASK plots IN farm AS INTEGER
ACCEPT plots WHEN plots > 0

REPEAT plot IN farm FOR plots

crops_choices := c("maize", "rice")

#@ label: **Which** crops?
ASK crops IN plot AS SOME OF crops_choices

#@ label: Thank you
SHOW bye
`);
  expect(placements.map(({ source }) => `${source?.sheet} ${source?.row}`).join()).toBe(
    "choices 2,survey 2,survey 2,survey 3,survey 5,survey 5,survey 6,choices 4,survey 7,survey 10",
  );
});

test("labels and choices fill the codebook", async () => {
  const { codebook } = await readForm(FARM);
  expect(codebook?.variables).toMatchObject([
    {
      name: "farms",
      label: "Do you farm?",
      kind: "category",
      codes: [{ code: "yes", label: "Yes" }, { code: "no" }],
    },
    { name: "plots", kind: "integer" },
    { name: "crops", label: "Which crops?" },
  ]);
});

test("labels are in the default language", async () => {
  const survey = "type | name | label::English (en) | Label :: Dutch (nl)\ntext | a | Name | Naam";
  expect((await readForm(survey)).text).toContain("label: Name");
  expect((await readForm(survey, CHOICES, { settings: "default_language\nDutch (nl)" })).text).toContain(
    "Naam",
  );
});

test("SurveyCTO's headers and types are read too", async () => {
  const survey = `
    Type              | Name | label | relevance | read only | disabled | appearance
    text audit        | t
    select one yes_no | a    | A
    select_one yes_no | b    | B     | selected(\${a}, -1) | | | search('villages')
    text              | c    | C     |           |           | yes
    integer           | d    | D     | empty(\${a}) | yes`;
  expect(await stepsOf(survey, "list name | value | label\nyes_no | -1 | No")).toEqual([
    "#@ type: text audit",
    "CALCULATE t",
    "ASK a AS ONE OF yes_no",
    "#@ type: select_one yes_no",
    'ASK b AS ONE OF xpath("yes_no") WHEN a HAS CHOSEN "-1"',
    "#@ type: integer",
    "CALCULATE d WHEN a IS MISSING",
  ]);
});

describe("a row", () => {
  const HEADER =
    "type | name | label | required | calculation | read_only | default | parameters | trigger | choice_filter";
  test.each([
    ["decimal | q | Q", "ASK q AS DECIMAL"],
    ["date | q | Q | ${n} > 1", "ASK q AS DATE; REQUIRE q WHEN n > 1"],
    ["geopoint | q | Q", "ASK q"],
    ["note | q | Q | true()", "SHOW q; REQUIRE q"],
    ["note | | Q", "SHOW `note/2`"],
    ["range | q | Q", "ASK q AS ONE OF 1:10"],
    ["range | q | Q ||||| start=0.3;end=-0.1;step=0.2", "ASK q AS ONE OF (0.3, 0.1, -0.1)"],
    ["range | q | Q ||||| end=100000", "ASK q AS DECIMAL"],
    ["calculate | q | | yes | ${n} div 2", "CALCULATE q AS n / 2"],
    ["calculate | q | | | ${n} |||| ${n}", "CALCULATE q"],
    ["integer | q | Q | | ${n} + 1 | yes", "CALCULATE q AS n + 1"],
    ["integer | q | | | ${n} div 2", 'CALCULATE q AS xpath("${n} div 2")'],
    ["integer | q | Q | | ${n} + 1", "ASK q AS INTEGER"],
    ["select_one_from_file towns.csv | q | Q", 'ASK q AS ONE OF xpath("towns.csv")'],
    ["select_one yes_no | q | Q |||| maybe", 'ASK q AS ONE OF xpath("yes_no")'],
    [
      "select_one yes_no | q | Q ||||||| name != ${n}",
      'ASK q AS ONE OF yes_no; ACCEPT q WHEN xpath("name != ${n}")',
    ],
    [
      "select_one crops or_other | q | Q",
      'ASK q AS ONE OF crops; ASK q_other AS TEXT WHEN q HAS CHOSEN "other"',
    ],
    ["text | if | Q", "ASK `if` AS TEXT"],
    ["text | n | Q", "ASK `n/2` AS TEXT"],
    ["audit | audit", ""],
  ])("%s", async (row, expected) => {
    const steps = await stepsOf(`${HEADER}\ninteger | n | N\n${row}`);
    expect(
      steps
        .filter((line) => !line.startsWith("#"))
        .slice(1)
        .join("; "),
    ).toBe(expected);
  });
});

test("the fields that pyxform adds are known where the form refers to them", async () => {
  const survey = `
    type         | name | label | repeat_count | relevant
    begin repeat | r    |       | 1 + 2
    end repeat
    note         | a    | \${instanceID} | | \${r_count} > 1`;
  expect(await stepsOf(survey)).toEqual([
    "CALCULATE instanceID",
    "CALCULATE r_count AS 1 + 2",
    "REPEAT r FOR 1 + 2",
    "SHOW a WHEN r_count > 1",
  ]);
});

test("a cell that is no XPath, and a list that is not there, stay as they are written", async () => {
  const { text } = await readForm("type | name | relevant\nselect_one towns | a | (1 = 1");
  expect(text).toBe('ASK a AS ONE OF towns WHEN xpath("(1 = 1")\n');
});

test.each([
  ["end_group", "row 2: This ends a group, but none is open."],
  ["begin_group | g", "row 2: Nothing ends this group. Add a row end_group."],
  ["begin_group | g\nend_repeat", "row 3: This ends a repeat, but the group g of row 2 is still open."],
  ["integer", "row 2: This integer has no name."],
  ["begin_group | g\n".repeat(201), "row 202: Groups lie more than 200 deep here, which is the limit."],
])("a form whose rows do not fit together is refused: %#", (rows, message) =>
  expect(readForm(`type | name\n${rows}`)).rejects.toThrow(`form.xlsx: Sheet survey, ${message}`),
);

test("a code that is only shown with a zero before it has none", async () => {
  const cells = (...each: string[]) => `<row>${each.map((text) => `<c t="str"><v>${text}</v></c>`).join("")}`;
  const workbook = workbookOf(
    {
      survey: rowsOf("type | name\nselect_one months | month"),
      choices: `${cells("list_name", "name")}</row>${cells("months")}<c s="0"><v>1</v></c></row>`,
    },
    {
      "xl/styles.xml":
        '<s><numFmt numFmtId="164" formatCode="00"/><cellXfs><xf numFmtId="164"/></cellXfs></s>',
    },
  );
  expect((await read("form.xlsx", workbook)).text).toContain('months := c("1")');
});

test.each([
  ["text | a\ntext | a\nnote | b | ${a} = 1", "can't tell which row that is"],
  [
    "interger | a\nimage | b\nselect_one | c",
    "No type is called “interger” or “select_one”, as in rows 2 and 4.",
  ],
  ["text | a\n | b", "a name but no type in row 3"],
  ["text | a\nnote | b | not(${a})", "uses a as a condition without comparing it"],
])("what may be meant otherwise gets a note: %j", async (rows, note) =>
  expect((await readForm(`type | name | relevant\n${rows}`)).notes.join()).toContain(note),
);

test("headers below a title are found, and a new column goes beside them", async () => {
  const form = formOf("Farm survey\n\ntype | name | label\nselect_one yes_no | a | A", `Lists${CHOICES}`);
  const { text, notes, placements } = await read("form.xlsx", form);
  expect(text).toContain('yes_no := c("yes", "no")');
  expect(placements.at(-1)?.source).toEqual({ sheet: "survey", row: 4 });
  expect(notes).toContain("Sheet survey has its headers in row 3. ODK needs them in row 1.");
  const patch = await patchOf(form, (old) => `${old}REQUIRE a`);
  expect(patch.kind === "patched" && linesOf(patch.files[0].bytes, "survey").slice(2)).toEqual([
    "type | name | label | required",
    "select_one yes_no | a | A | yes",
  ]);
});

test("KoboToolbox's scores are groups", async () => {
  const { text, notes } = await readForm("type | name\nbegin_score | g\nscore__row | a\nend_score");
  expect([...stepsIn(text), ...notes]).toEqual(["SHOW g", "#@ type: score__row", "ASK a IN g"]);
});

test("a table of rules on a sheet called survey is no form", async () => {
  const typed = workbookOf({ survey: rowsOf("name | rule | type\nsign | x > 0 | hard") });
  expect((await read("rules.xlsx", typed)).format).toBe("xlsx");
  const workbook = workbookOf({ survey: rowsOf("name | rule\nsign | x > 0") });
  expect((await read("rules.xlsx", workbook)).format).toBe("xlsx");
  await expect(read("rules.xlsx", workbook, { format: "xlsform" })).rejects.toThrow("A form needs a sheet");
});
