import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Analyser } from "../../analysis/analyser";
import { rulewright } from "../testing/run";

const AGES = { "a.rules": "adult: age >= 18\nsign: age >= 0\n" };
const CONTRADICTION = { "a.rules": "x > 1\nx < 0\n" };

describe("check", () => {
  test("marks a finding in its line, and quotes the rules behind it", async () => {
    const { code, out } = await rulewright("check a.rules", AGES);
    expect(code).toBe(0);
    expect(out).toMatch(
      /^Simplifications \(1\)\n\na.rules:2:7: warning: .* \[redundant-rule\]\n {4}sign: age >= 0\n {10}\^{8}\n {4}line 1: adult: age >= 18\n/,
    );
    expect(out).toMatch(/2 rules: 0 errors, 1 warning and 0 notes.\n$/);
  });

  test("prints JSON with the documented fields", async () => {
    expect(JSON.parse((await rulewright("check a.rules --json", AGES)).out)).toMatchObject({
      feasible: true,
      rules: [
        { redundant: false },
        { id: 2, name: "sign", line: 2, text: "age >= 0", redundant: true, impliedBy: [1] },
      ],
      variables: [
        {
          name: "age",
          kind: "number",
          fixed: null,
          lower: "18",
          lowerOpen: false,
          upper: null,
          upperOpen: false,
        },
      ],
      findings: [
        {
          code: "redundant-rule",
          severity: "warning",
          rule: 2,
          because: [1],
          fixes: [{ safe: true, edits: [{ line: 2, column: 1, endLine: 3, endColumn: 1, text: "" }] }, {}],
          line: 2,
          column: 7,
          endLine: 2,
          endColumn: 15,
        },
      ],
    });
  });

  test("exits with 1 on an error, and under --strict on a warning", async () => {
    expect((await rulewright("check a.rules", CONTRADICTION)).code).toBe(1);
    expect((await rulewright("check a.rules --strict", AGES)).code).toBe(1);
    expect((await rulewright("check a.rules --strict", { "a.rules": "x > 0" })).code).toBe(0);
  });

  test("names a rule of a table by its name and row", async () => {
    const files = { "a.csv": "name,rule\nadult,age >= 18\n\nsign,age >= 0\n" };
    expect((await rulewright("check a.csv", files)).out).toMatch(/a.csv, row 4: .*“adult” in row 2/);
    const { findings } = JSON.parse((await rulewright("check a.csv --json", files)).out);
    expect(findings).toMatchObject([{ line: 2, source: { row: 4 } }]);
  });

  test.each([
    "check a.rules",
    "check a.rules --json",
    "simplify a.rules -o b.rules",
    "compare a.rules c.rules",
  ])("lets no escape through in %s", async (call) => {
    const rule = '`a\x1b[2J` = "\x9b31m\u202e"';
    const { out, err } = await rulewright(call, { "a.rules": `${rule}\n${rule} # \x07`, "c.rules": "x > 0" });
    expect(out + err).toContain("\\u001b[2J");
    expect(out + err).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
  });
});

test("check pools groups and points to --each-group, which takes them apart", async () => {
  const files = { "a.csv": "dataset,rule\nfarms,area >= 1\nshops,area < 1" };
  expect(await rulewright("check a.csv", files)).toMatchObject({
    code: 1,
    err: expect.stringContaining("add --each-group"),
  });
  const { code, out, err } = await rulewright("check a.csv --each-group --json", files);
  expect([code, err.includes("--each-group")]).toEqual([0, false]);
  expect(JSON.parse(out).groups).toEqual([
    { name: "farms", rules: [1], feasible: true },
    { name: "shops", rules: [2], feasible: true },
  ]);
});

describe("simplify", () => {
  test("prints the cleaned rules, and the reasons on standard error", async () => {
    const { code, out, err } = await rulewright("simplify a.rules", AGES);
    expect([code, out]).toEqual([0, "adult: age >= 18\n"]);
    expect(err).toMatch(/line 2 removed: sign: age >= 0\n {4}.*line 1.*2 rules before, 1 after/s);
  });

  test("writes the format that came in, with the fields of the rules that stay", async () => {
    const kept = "rules:\n- expr: age >= 18\n  label: Adult\n  meta:\n    severity: error\n";
    const { out } = await rulewright("simplify a.yaml", {
      "a.yaml": `${kept}- expr: age >= 0\n  label: Sign\n`,
    });
    expect(out).toBe(kept);
  });

  test("keeps the definitions of a validate file, unless --to asks for that format", async () => {
    const files = { "a.R": "G := var_group(a, b)\nG >= 0\n" };
    expect((await rulewright("simplify a.R", files)).out).toBe(files["a.R"]);
    expect((await rulewright("simplify a.R --to validate", files)).out).toMatch(/\na >= 0\nb >= 0\n$/);
  });

  test("fails on a rule that it can't read, and only warns of a field that is never filled", async () => {
    const files = { "a.rules": "is.na(x) | x > 5\nis.na(x) | x < 3", "b.rules": "x > 0\ny >" };
    const err = expect.stringContaining("warning: line 2: x can never be filled in");
    expect(await rulewright("simplify a.rules --gaps", files)).toMatchObject({ code: 0, err });
    expect((await rulewright("simplify b.rules", files)).code).toBe(1);
  });

  test("warns where a removed rule would be missed: in another group, or in Banff", async () => {
    const files = { "a.csv": "rule,group\nx >= 1,a\nx >= 0,b", "b.rules": "x IN (1, 3)\nx >= 0" };
    expect((await rulewright("simplify a.csv", files)).err).toContain("add --each-group");
    expect(await rulewright("simplify a.csv --each-group --strict", files)).toMatchObject({
      code: 0,
      out: expect.stringContaining("x >= 0"),
    });
    expect((await rulewright("simplify a.csv --group b --strict", files)).code).toBe(0);
    expect((await rulewright("simplify b.rules --to banff", files)).err).toContain(
      "would then lack those too",
    );
  });

  test("writes nothing for a contradiction", async () => {
    expect(await rulewright("simplify a.rules", CONTRADICTION)).toMatchObject({
      code: 1,
      out: "",
      err: expect.stringContaining("run rulewright check a.rules"),
    });
  });

  test("does not point to check where that has nothing to show", async () => {
    const refusal = { kind: "refused", reason: "It could not be proved." };
    const clean = vi
      .spyOn(Analyser.prototype, "clean")
      .mockReturnValue({ next: () => ({ done: true, value: refusal }) });
    onTestFinished(() => clean.mockRestore());
    expect(await rulewright("simplify a.rules", AGES)).toMatchObject({
      code: 1,
      err: expect.stringMatching(/proved.\nNothing is written.\n$/),
    });
  });

  test("warns of a slip that cleaning buries, and under --strict stops at it", async () => {
    const files = { "a.rules": "IF id <> 1 OR id <> 2 THEN x > 0" };
    const err = expect.stringContaining("warning: line 1");
    expect(await rulewright("simplify a.rules", files)).toMatchObject({ code: 0, out: "x > 0", err });
    expect(await rulewright("simplify a.rules --strict", files)).toMatchObject({ code: 1, out: "", err });
  });
});

describe("compare", () => {
  const files = { "old.rules": "age >= 16", "new.csv": "rule\nage >= 18", "broken.rules": "age >=" };

  test("says what NEW is, with a record that shows it", async () => {
    const { code, out } = await rulewright("compare old.rules new.csv --json", files);
    expect([code, JSON.parse(out)]).toMatchObject([
      0,
      {
        relation: "stricter",
        stricter: [{ text: "age >= 18", record: { values: [{ name: "age" }] } }],
        looser: [],
      },
    ]);
    expect((await rulewright("compare new.csv old.rules", files)).out).toMatch(
      /new.csv, row 2: age >= 18\n.*old.rules accepts:\n {4}age = 1[67].*looser: /s,
    );
  });

  test.each([
    ["old.rules old.rules --strict", 0],
    ["old.rules new.csv --strict", 1],
    ["old.rules broken.rules", 1],
  ])("exits on %s with %i", async (call, code) => {
    expect((await rulewright(`compare ${call}`, files)).code).toBe(code);
  });
});

test("report writes one HTML file, also on rules with errors", async () => {
  const fine = await rulewright("report a.rules -o a.html", AGES);
  expect([fine.code, String(fine.file("a.html"))]).toEqual([
    0,
    expect.stringMatching(/<title>a.rules.*redundant/s),
  ]);
  expect(await rulewright("report a.rules", CONTRADICTION)).toMatchObject({
    code: 1,
    out: expect.stringContaining("<html"),
  });
});
