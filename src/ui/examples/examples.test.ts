import { expect, test } from "vitest";
import { Analyser } from "../../analysis/analyser";
import { finish } from "../../analysis/task";
import { EXAMPLES } from "./examples";

const analyser = await Analyser.create();

const DRAWN = {
  "Business survey": [
    "redundant-rule: turnover >= 0",
    "impossible-part: unpaid",
    "impossible-part: stock",
    "guaranteed-part: office",
    "never-applies: large",
    "fixed-variable: support",
    "hidden-equality: ceiling",
    "suspicious-or: short_form",
    "suspicious-and: long_form",
  ],
  "Household survey": [
    "redundant-rule: spouse",
    "never-applies: survivor",
    "unknown-category: survivor",
    'not-analysed: grepl("^[0-9]{4}$", postcode)',
  ],
  "Farm survey": ["land", "woodland >= 0", "small_farm", "crops", "cattle"].map(
    (rule) => `contradiction: ${rule}`,
  ),
  Questionnaire: [
    'never-asked: ASK hours IN interview AS INTEGER WHEN activity = "work"',
    'unknown-choice: ASK hours IN interview AS INTEGER WHEN activity = "work"',
    "stuck-interview: ACCEPT retired_at WHEN retired_at >= 40 AND retired_at <= age",
    'never-asked: ASK class IN interview AS INTEGER WHEN age < 15 AND activity = "studying"',
    "suspicious-or: ACCEPT bags WHEN bags >= 0 OR bags <= 500",
  ],
  "Examples from the paper": [
    "suspicious-or: IF Questionnaire_ID <> 1 OR Questionnaire_ID <> 2 THEN VariableX = VariableY",
    "hidden-equality: a1 + a2 >= 10",
    "fixed-variable: a3 >= 0",
    "impossible-part: b1 > 0 OR b2 > 0",
    "guaranteed-part: c1 > 100 OR c2 > 0",
    "redundant-rule: d1 + d2 + d3 + d4 <= T3",
  ],
};

test.each(EXAMPLES)("$name draws the findings that its comments speak of", ({ name, text }) => {
  const { findings, rules } = finish(analyser.analyse(text));
  const drawn = findings.map(({ code, rule }) => `${code}: ${rules[rule - 1].name ?? rules[rule - 1].text}`);
  expect(drawn.toSorted()).toEqual(DRAWN[name].toSorted());
});
