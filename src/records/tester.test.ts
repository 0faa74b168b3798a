import { expect, test } from "vitest";
import { finish } from "../analysis/task";
import { tryRules } from "./testing/records";
import { isNothingEvaluated } from "./wording";

test("marks a rule that fails nearly every record that it can judge", async () => {
  const { results } = await tryRules("x < 0\nx < 3\ny < 0", "x,y\n1,1\n2,\n3,\n4,\n5,\nNA,");
  expect(results.rules.map(({ failsNearlyAll }) => failsNearlyAll)).toEqual([true, false, false]);
  expect(results.records).toEqual({ pass: 0, fail: 5, missing: 1 });
});

test("an edit to a definition, the tolerance or a match is never answered from before", async () => {
  const { tester, setup } = await tryRules("most := 1\nx <= most", "x,y\n2,0");
  const fails = (changes) => finish(tester.test({ ...setup, ...changes })).rules[0].fail;
  const edits = [{ text: "most := 2\nx <= most" }, { tolerance: "1" }, { matches: [["x", "y"]] }];
  expect(edits.flatMap((edit) => [fails({}), fails(edit)])).toEqual([1, 0, 1, 0, 1, 0]);
});

test("lists a stretch of the failing records, with the cells of their failed rules", async () => {
  const { tester, setup, options } = await tryRules("a > 0\nb <= c", "a,b,c\n0,1,1\n1,1,1\n1,2,1\nx,2,1");
  const list = (selection, stretch) => finish(tester.list(setup, options, selection, stretch));
  expect(list("failing", [1, 3])).toMatchObject({
    total: 3,
    records: [
      { row: 3, failed: [2], marked: [1, 2], unreadable: [] },
      { row: 4, failed: [2], marked: [1, 2], unreadable: [0] },
    ],
  });
  expect(list({ rule: 1 }, [0, 9]).records.map(({ row }) => row)).toEqual([1]);
});

test("names the removed rule that alone catches a record with a gap", async () => {
  const cleaned = "a <= b\nb <= c";
  const { tester, setup } = await tryRules(`${cleaned}\na <= c`, "a,b,c\n1,2,3\n3,2,1\n3,NA,1");
  expect(finish(tester.compare(setup, setup, { text: cleaned }))).toMatchObject({
    flaggedByBoth: 1,
    onlyOld: { count: 1, rows: [3], rules: [{ rule: 3, count: 1, rows: [3], withGaps: 1 }] },
    onlyNew: { count: 0, rows: [] },
    notEvaluated: 0,
  });
});

test("a form's note does not make records of another survey fit", async () => {
  const { results } = await tryRules("SHOW intro\nASK age AS INTEGER\nASK job WHEN age >= 15", "x\n1");
  expect(results.rules[0]?.checksNothing).toBe(true);
  expect(isNothingEvaluated(results)).toBe(true);
});

test("downloads keep users' text from running as a formula", async () => {
  const { tester, setup, options, locate } = await tryRules("`=name`: -x > 0", "@id;x\n=1+1;1,5\n2;-1");
  locate();
  expect(finish(tester.recordsAsCsv(setup, options, "failing")).split("\r\n")).toEqual([
    "\ufeffrow;failed rules;unreadable cells;fields to change;values that would pass;status;'@id;x;or just as well",
    `1;'=name;;x;x = -1;proved smallest;'=1+1;"1,5";`,
    "",
  ]);
  expect(finish(tester.countsAsCsv(setup))).toContain("\r\n1;'=name;'-x > 0;1;1;0;\r\n");
});
