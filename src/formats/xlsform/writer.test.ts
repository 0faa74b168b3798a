import { expect, test } from "vitest";
import { lines, read } from "../testing/files";
import { writeRules } from "../write";
import { linesOf, stepsIn } from "./testing/forms";

const STEPS = [
  "ASK crops AS SOME OF crop_list",
  "REQUIRE crops",
  'REPEAT plot FOR count_chosen(crops) WHEN crops HAS CHOSEN "rice"',
  "ASK area IN plot AS DECIMAL",
  "ACCEPT area WHEN area > 0",
  "#@ type: integer",
  "CALCULATE size",
];

test("steps are written as a new form that reads back the same", async () => {
  const labelled = STEPS.map((step) => step.replace(/^(ASK|CALCULATE)/, "#@ label: Well?\n$1"));
  const text = lines('crop_list := c("maize", "rice")', "area < 9", ...labelled);
  const { content, losses } = await writeRules(text, "xlsform");
  expect(stepsIn((await read("form.xlsx", content)).text)).toEqual(STEPS);
  expect(linesOf(content as Uint8Array, "choices")).toEqual([
    "list_name | name | label",
    "crop_list | maize | maize",
    "crop_list | rice | rice",
  ]);
  expect(losses).toMatchObject([{ line: 2, rule: "area < 9" }]);
});
