import { expect, test } from "vitest";
import { rulewright } from "../testing/run";

const files = {
  "rules.csv": "Checks of 2026\nrule\n\nage >= 18\nage <= 99",
  "old.csv": "rule\nage >= 10\nage <= 99",
  "data.csv": "age\n17\n40",
};

test("results name a rule by its row in the user's table", async () => {
  const { out, file } = await rulewright("test rules.csv data.csv -o failing.csv", files);
  expect(out).toContain("row 4: age >= 18");
  expect(out).toContain("row 1 fails the rule in row 4");
  expect(file("failing.csv").toString()).toMatch(/^1;line \d;;17;row 4/m);
});

test("so do a comparison on records and its change log", async () => {
  const { out, file } = await rulewright("compare old.csv rules.csv --data data.csv -o log.csv", files);
  expect(out).toContain("rules.csv, row 4: age >= 18\n    This rule flags 1 record");
  expect(file("log.csv").toString()).toContain("changed,,row 2,age >= 10,row 4,age >= 18,stricter");
});

test("counts say where R would not run the rule as they do", async () => {
  const { out } = await rulewright("test a.R data.csv --json", { ...files, "a.R": "age < 18 || age > 30" });
  expect(JSON.parse(out).rules).toMatchObject([{ pass: 2, warnings: [expect.stringContaining("||")] }]);
});
