import { expect, test } from "vitest";
import { FORMATS, WRITABLE_FORMATS } from "./formats";
import { lines, textIn } from "./testing/files";
import { writeRules } from "./write";

const rulesIn = async (...steps: string[]) => {
  const { content, losses } = await writeRules(lines(...steps), "validate");
  const rules = String(content)
    .split("\n")
    .filter((line) => line && !line.startsWith("#"));
  return [...rules, ...losses.map(({ line, reason }) => `${line}: ${reason.split(",")[0]}`)];
};

const FORM = lines(
  'yes_no := c("yes", "no")',
  "#@ label: Do you work?",
  "ASK works AS ONE OF yes_no",
  "SHOW thanks",
  "REPEAT job",
  'ASK hours IN job AS DECIMAL WHEN works = "yes"',
  "REQUIRE hours",
  "ACCEPT hours WHEN hours > 0",
);

test("each step is written as the rules that the collected data meet, named and labelled", async () => {
  const { content, losses, notes } = await writeRules(FORM, "csv");
  expect((await textIn("rules.csv", content)).split("\n").filter(Boolean)).toEqual([
    "#@ label: Do you work?",
    'works.type: is.na(works) | works %in% c("yes", "no")',
    "#@ group: job",
    'hours.routing: if (!(!is.na(works) & works == "yes")) is.na(hours)',
    "#@ group: job",
    'hours.required: if (!is.na(works) & works == "yes") !is.na(hours)',
    "#@ group: job",
    "hours.constraint: if (!is.na(hours)) hours > 0",
  ]);
  expect(losses).toEqual([]);
  expect(notes.join()).toContain("a record for each instance");
});

test.each(WRITABLE_FORMATS.filter((format) => !FORMATS[format].holdsSteps))(
  "%s gets no step",
  async (format) => {
    const { content, losses } = await writeRules(FORM, format);
    expect(String(content)).not.toMatch(/ASK|REQUIRE|xpath/);
    expect(losses.filter(({ line, reason }) => ![3, 6, 7, 8].includes(line) || /error/.test(reason))).toEqual(
      [],
    );
  },
);

test("what the data can't settle never rejects a record", async () => {
  const condition = 'x IS MISSING AND xpath("random() > 0.5")';
  expect(await rulesIn("ASK x", `ASK q WHEN ${condition}`, "REQUIRE q")).toEqual([
    "if (!is.na(x)) is.na(q)",
    "2: Checked in part",
    "3: Left out",
  ]);
  expect(await rulesIn("ASK d AS DATE", "ACCEPT d WHEN NOT d > Sys.Date()")).toEqual(["2: Left out"]);
  expect(await rulesIn("#@ type: time", "ASK t", "ACCEPT t WHEN NOT t > 0.5")).toEqual(["3: Left out"]);
});

test("an ordinary rule among the steps is written too", async () =>
  expect(await rulesIn("ASK x", "limit := 5", "cap: x <= limit", "x <")).toEqual([
    "x <= 5",
    "x <;",
    "4: Written as it stands",
  ]));

test("a field is tested for a blank once, where that covers its other comparisons", async () =>
  expect(
    await rulesIn("ASK x", "ASK y", "ACCEPT y WHEN (x > 0 AND x < y) OR x = -1 OR x IS MISSING OR x = -2"),
  ).toEqual(["if (!is.na(y)) (!is.na(x) & x > 0 & x < y) | (!is.na(x) & x == -1) | is.na(x) | x == -2"]));

test("a calculation may be off by rounding, unless it is in whole numbers", async () => {
  const ruleFor = async (value: string) =>
    (await rulesIn("ASK n AS INTEGER", `CALCULATE c AS ${value}`)).at(-1);
  expect(await ruleFor("n / 3 + 1")).toContain("abs(c - (n / 3 + 1)) <= 0.000001 * pmax(abs(c), 1)");
  expect(await ruleFor("2 * n + 1")).toContain("c == 2 * n + 1");
});
