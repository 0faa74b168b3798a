import { expect, test } from "vitest";
import { tryRules, verdictsOn } from "./testing/records";

test.each([
  "2020-05-13",
  "2020/5/13",
  "13/05/2020",
  "13.05.2020",
  "13-5-2020",
  "05/13/2020",
  "13 May 2020",
  "13 mei 2020",
  "13-MAY-2020",
  "May 13, 2020",
  "20200513",
  "43964",
])("%s is 13 May 2020", async (cell) => {
  const rules = 'as.Date(x) == as.Date("2020-05-13")\nx > DATE "2020-05-12"\nx < y\ny - x == 1';
  expect(await verdictsOn(rules, `x;y\n${cell};2020-05-14`)).toBe("T T T T");
});

test("a number is a date only where it is set against one", async () => {
  const csv = "start,end,days\n43964,2020-05-20,3000";
  expect(await verdictsOn("end - start == 7\nend - start <= days\ndays == 3000", csv)).toBe("T T T");
  expect(await verdictsOn('as.Date(n, origin = "1970-01-01") == end', "n,end\n18395,2020-05-13")).toBe("T");
});

test("where day and month are in doubt, the rule waits for an answer", async () => {
  const [rule, csv] = ['x < DATE "2020-02-01"', "x\n01/02/2020\n03/03/2020"];
  const { results } = await tryRules(rule, csv);
  expect(results.ambiguous).toEqual([{ column: "x", example: "01/02/2020" }]);
  expect(results.rules[0]?.problem).toContain("either the day or the month");
  expect(await verdictsOn(rule, csv, { dateOrder: "day-first" })).toBe("FF");
  expect(await verdictsOn(rule, csv, { dateOrder: "month-first" })).toBe("TF");
});

test("another date of the file settles the doubt", async () => {
  expect(await verdictsOn('x < DATE "2020-02-01"', "x,y\n01/02/2020,12/31/2020")).toBe("T");
});

test("a day that does not exist is reported", async () => {
  const { results } = await tryRules(
    "x <= y",
    "x,y\n30/02/2020,01/03/2020\n13/02/2020,01/03/2020\n1/1/2020,2/1/2020",
  );
  expect(results.unreadable).toMatchObject([{ needed: "date", cells: [{ row: 1, text: "30/02/2020" }] }]);
});

test("a date that is to blame gets a date", async () => {
  const { locate } = await tryRules("end >= start", "start,end\n13/05/2020,01/05/2020", {
    weights: [["start", 2]],
  });
  expect(locate()).toMatchObject([{ status: "smallest", values: [["end", "2020-05-13"]] }]);
});

test("a column that differs only in letter case is used, with a note", async () => {
  const { results } = await tryRules("age >= 18", "AGE\n17");
  expect(results.rules[0]?.fail).toBe(1);
  expect(results.notes).toEqual([expect.stringContaining("“AGE”")]);
});
