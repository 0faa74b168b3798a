import { expect, test } from "vitest";
import { rulewright } from "./testing/run";

const files = {
  "a.rules": "costs <= turnovr",
  "book.csv": "name,label\nturnover,Net turnover\ncosts,<b>Costs</b>\nstaff,Employees",
};

test("check flags a name that the codebook lacks, and lists what no rule checks", async () => {
  const { out, code } = await rulewright("check a.rules --codebook book.csv --strict", files);
  expect(out).toContain("turnovr is not in book.csv. Did you mean turnover");
  expect(out).toContain("No rule checks 2 variables of book.csv: turnover and staff.");
  expect(code).toBe(1);
});

test("the JSON has the labels and the unchecked variables", async () => {
  const { out } = await rulewright("check a.rules --codebook book.csv --json", files);
  expect(JSON.parse(out)).toMatchObject({
    variables: [{ name: "costs", label: "<b>Costs</b>" }, { name: "turnovr" }],
    unchecked: ["turnover", "staff"],
  });
});

test("the report shows labels as text", async () => {
  const { out } = await rulewright("report a.rules --codebook book.csv", files);
  expect(out).toContain("Employees");
  expect(out).toContain("Costs");
  expect(out).not.toContain("<b>Costs");
});

test("a codebook that can't be read is named", async () => {
  const { err, code } = await rulewright("check a.rules --codebook empty.csv", { ...files, "empty.csv": "" });
  expect(err).toContain("empty.csv: No names of variables were found.");
  expect(code).toBe(2);
});
