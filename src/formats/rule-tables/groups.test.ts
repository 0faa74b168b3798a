/** What the reader takes for groups, the analysis must too. */
import { expect, test } from "vitest";
import { scopeOf } from "../../analysis/scope";
import { readRuleSet } from "../../logic/rule-set";
import { storedLayout } from "../layout";
import { read, rulesIn, written } from "../testing/files";

const csv = (...rows: string[]) => rows.map((row) => `${row}\r\n`).join("");

const scopesIn = (text: string) => readRuleSet(text).rules.map(scopeOf);

const groupsIn = (text: string) => scopesIn(text).map(({ groups }) => groups.join());

test.each([
  ["rule,Survey,owner", "Survey", ["farms", "shops"]],
  ["rule,Survey,group", "Survey", ["farms", "shops"]],
  ["rule,group,Data set", "C", ["Ann", "Bob"]],
  ["rule,dataset,owner", undefined, ["farms", "shops"]],
  ["rule,dataset,owner", null, ["", ""]],
  ["rule,Groups,Group 2", null, ["", ""]],
])(
  "under %s the choice %j gives the groups %j, and the table leaves as it came",
  async (header, group, groups) => {
    const file = csv(header, "x > 0,farms,Ann", "x > 1,shops,Bob");
    const { text, layout } = await read("a.csv", file, { columns: { group } });
    expect(groupsIn(text)).toEqual(groups);
    expect(await written(text, "csv", { layout: storedLayout(JSON.parse(JSON.stringify(layout))) })).toBe(
      file,
    );
  },
);

test("a column without a header can hold the groups", async () => {
  const { text } = await read("a.csv", csv("x > 0;farms", "x > 1;shops"), { columns: { group: 2 } });
  expect(groupsIn(text)).toEqual(["farms", "shops"]);
});

test("a table without groups gains none", async () => {
  expect((await read("a.csv", csv("rule", "# Signs", "x > 0"))).text).toBe("# Signs\nx > 0\n");
});

test("a column that holds the groups keeps its other use", async () => {
  const file = csv("rule,severity,label", "x > 0,error,Farms");
  const bySeverity = await read("a.csv", file, { columns: { group: "severity" } });
  expect(scopesIn(bySeverity.text)).toEqual([{ severity: "error", groups: ["error"] }]);
  const byLabel = await read("a.csv", file, { columns: { group: "label", label: "label" } });
  expect(byLabel.text).toContain("#@ label: Farms\n#@ group: Farms\n");
});

test("a cell under groups may name several", async () => {
  const file = csv("rule;groups", "x > 0;a, b", "x > 1;a");
  const { text } = await read("a.csv", file, { columns: { group: "groups" }, group: "b" });
  expect(rulesIn(text)).toEqual(["x > 0"]);
});

test("the choice is said, and holds in other formats", async () => {
  const { text, notes } = await read("a.csv", csv("rule,Survey,group", "x > 0,farms,signs"), {
    columns: { group: 2 },
  });
  expect(notes).toEqual([
    "Column Survey becomes the annotation group, so that it counts as a group.",
    "Column group becomes the annotation meta.group, so that it does not count as a group.",
  ]);
  expect(groupsIn((await read("a.yaml", await written(text, "yaml"))).text)).toEqual(["farms"]);
});

test("a header that a new field has taken is not written twice", async () => {
  const { text, layout } = await read("a.csv", csv("rule,Survey", "x > 0,farms"), { columns: { group: 2 } });
  expect(await written(`#@ Survey: 2026\n${text}`, "csv", { layout })).toBe(
    csv("rule,group,Survey", "x > 0,farms,2026"),
  );
});
