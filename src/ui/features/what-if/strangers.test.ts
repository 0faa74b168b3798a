import { expect, test } from "vitest";
import { remarksOnStrangers } from "./strangers";

const remarks = (question) =>
  remarksOnStrangers(question, "limit := 9\nstaff <= limit", { variables: [{ name: "staff" }] });

test("a name that no rule uses is pointed out, with the likely one", () => {
  expect(remarks("Staff = 0 AND turnover > Staff")).toEqual([
    "No rule uses Staff. Did you mean staff?",
    "No rule uses turnover.",
  ]);
});

test("variables, definitions, functions and unfinished questions draw no remark", () => {
  expect(remarks("few := 2\nabs(staff) BETWEEN few AND limit\nwages >")).toEqual([]);
});

test("a category without its quotes is pointed out", () => {
  const variables = [{ name: "size", categories: { possible: ["small"], impossible: [] } }];
  expect(remarksOnStrangers("size = small", 'size = "small"', { variables })).toEqual([
    'No rule has a variable small. For the category, write "small" in quotes.',
  ]);
});
