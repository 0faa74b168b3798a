import { expect, test } from "vitest";
import { finish } from "../task";
import { coldAnalyser } from "../testing/analyser";
import { analyse } from "../testing/editor";

const FORM = `ASK consent AS ONE OF ("yes", "no")
REQUIRE consent
SHOW main WHEN consent = "yes"
ASK name IN main AS TEXT
REQUIRE name
ASK age IN main AS INTEGER
ASK crops IN main AS SOME OF ("maize", "rice", "tea") WHEN age >= 15
ASK mill IN main WHEN crops HAS CHOSEN "rice" AND count_chosen(crops) = 3
ASK why WHEN consent = "no"`;

const hover = (text: string, rule: number) => finish(coldAnalyser().explainRule(text, rule))!;

test("a question says who is asked it, with just the answers that lead there", () => {
  const { message, record } = hover(FORM, 8);
  expect(message).toBe(
    'mill is asked when “consent = "yes"” (line 3), “crops HAS CHOSEN "rice"” and “count_chosen(crops) = 3”. These answers lead to it:',
  );
  expect(record!.values.map(({ name, value }) => `${name} = ${value}`)).toEqual([
    'consent = "yes"',
    expect.stringMatching(/^age = (1[5-9]|[2-9]\d)$/),
    'crops = "maize rice tea"',
  ]);
  expect(hover(FORM, 1).message).toBe("consent is asked in every interview.");
});

test("a way that hangs on something unknown says so", () => {
  expect(hover('ASK a WHEN xpath("random() > 0.5")', 1).record!.rest).toContain("“random() > 0.5”");
});

test("what if sorts the questions into those asked, those that may be, and those skipped", () => {
  const answer = finish(coldAnalyser().whatIf(FORM, "age = 30"));
  expect(
    answer.kind === "follows" && Object.fromEntries(answer.questions.map(({ name, asked }) => [name, asked])),
  ).toEqual({
    consent: "always",
    name: "always",
    age: "always",
    crops: "always",
    mill: "sometimes",
    why: "never",
  });
});

test("what if counts a question as asked where the interviewer is then stuck", () => {
  const form = "ASK age AS INTEGER\nASK works AS DECIMAL\nASK since AS INTEGER WHEN works > 0\nREQUIRE since";
  const answer = finish(
    coldAnalyser().whatIf(`${form}\nACCEPT since WHEN since >= 40 AND since <= age`, "age = 30"),
  );
  expect(answer).toMatchObject({ questions: [{}, {}, { name: "since", asked: "sometimes" }], notes: [] });
});

test("two forms that accept the same interviews differ if one refuses an answer later", () => {
  const start = "ASK a AS DECIMAL\nREQUIRE a\n";
  const early = `${start}ACCEPT a WHEN a >= 0\nASK b AS DECIMAL\nREQUIRE b`;
  const late = `${start}ASK b AS DECIMAL\nREQUIRE b\nACCEPT b WHEN a >= 0`;
  expect(finish(coldAnalyser().compare(early, late))).toMatchObject({
    relation: "different",
    message:
      "Both versions accept the same finished interviews, but not in the same way: a may accept other answers.",
  });
  expect(finish(coldAnalyser().compare(early, early.replace("a >= 0", "NOT a < 0"))).relation).toBe("same");
});

test("cleaning keeps a constraint that only a later one implies, and states no value that the form forces", () => {
  const text = `ASK a AS DECIMAL\nREQUIRE a\nACCEPT a WHEN a >= 0\nSHOW stop WHEN a <> 5\nREQUIRE stop`;
  expect(finish(coldAnalyser().clean(text))).toMatchObject({ kind: "cleaned", text, changes: [] });
});

test("cleaning drops a constraint that can't fail, unless it is to spare slips", () => {
  const text = 'ASK a AS ONE OF ("1", "2")\nACCEPT a WHEN count_chosen(a) <= 1\n';
  expect(finish(coldAnalyser().clean(text))).toMatchObject({
    text: 'ASK a AS ONE OF ("1", "2")\n',
    counts: { rulesAfter: 1 },
  });
  expect(finish(coldAnalyser().clean(text, { spareSuspicious: true }))).toMatchObject({ text });
});

test("an ordinary rule is redundant where the routing implies it", () => {
  const { rules } = analyse(`${FORM}\nIF crops HAS CHOSEN "tea" THEN age > 10`);
  expect(rules.filter(({ redundant }) => redundant).map(({ line }) => line)).toEqual([10]);
});

test("HAS CHOSEN is analysed in full without a questionnaire, and agrees with the values that rules name", () => {
  const text = 'IF crops HAS CHOSEN "rice" THEN paddy > 0\nIF crops = "tea rice" THEN paddy >= 0';
  expect(analyse(text).findings.map(({ code, line }) => `${line} ${code}`)).toEqual(["2 redundant-rule"]);
  const both = hover('NOT (crops HAS CHOSEN "rice" AND crops HAS CHOSEN "tea")', 1);
  expect(both.record!.values).toEqual([{ name: "crops", value: '"rice tea"' }]);
});
