import fc from "fast-check";
import { expect, test } from "vitest";
import { finish } from "../../analysis/task";
import { USUAL_TOLERANCE } from "../../language/tolerance";
import { tryRules } from "../testing/records";

const locate = async (rules, csv, options?) => (await tryRules(rules, csv, options)).locate();

test("blames the one field that mends two balances, and gives its value", async () => {
  expect(await locate("a + b == t\nt - c == p", "a,b,t,c,p\n1,2,30,1,2\n1,2,3,1,2")).toEqual([
    { status: "smallest", change: ["t"], values: [["t", "3"]] },
    { status: "smallest", change: [], values: [] },
  ]);
});

test("choices that tie are all given, and share the blame", async () => {
  const { locate, tester, setup, options } = await tryRules("a + b == t\nb <= 5", "a,b,t\n1,2,9\n1,9,3");
  const [first, second] = locate();
  expect([first.change, ...first.ties].flat().sort()).toEqual(["a", "t"]);
  expect([second.change, second.ties]).toEqual([["b"], undefined]);
  const { tied, blamed } = finish(tester.located(setup, options));
  expect(tied).toBe(1);
  expect(Object.fromEntries(blamed.map(({ variable, count }) => [variable, count]))).toEqual({
    a: 0.5,
    b: 1,
    t: 0.5,
  });
});

test("a field is blank or holds a value, never both", async () => {
  const { locate } = await tryRules("is.na(days) | days <= 7\nis.na(days) | days >= 8", "days,x\n99,1\nNA,1");
  expect(locate()).toMatchObject([{ status: "smallest", values: [["days", "NA"]] }, { change: [] }]);
});

test("weights shift the blame", async () => {
  const [{ change }] = await locate("a == t\nt == p", "a,t,p\n1,2,1", { weights: [["t", 2.5]] });
  expect(change).toEqual(["a", "p"]);
});

test("gaps are free, but can hide a fault that no rule flags", async () => {
  const { locate, tester, setup, options } = await tryRules("a + b == t\nb >= 0", "a,b,t\n1,NA,3\n5,NA,3");
  const [filled, hidden] = locate();
  expect(filled).toEqual({ status: "smallest", change: [], values: [["b", "2"]] });
  expect(hidden.change).toHaveLength(1);
  expect(finish(tester.located(setup, options))).toMatchObject({ changed: 1, hidden: 1 });
});

test("a field can be emptied or filled", async () => {
  const rules = "if (age < 15) is.na(job)\nif (age >= 15) !is.na(job)";
  const [child, adult] = await locate(rules, "age,job\n9,baker\n40,NA", { weights: [["age", 2]] });
  expect(child).toMatchObject({ change: ["job"], values: [["job", "NA"]] });
  expect(adult).toMatchObject({ change: [], values: [["job", null]] });
});

test("whole numbers stay whole", async () => {
  const [{ change, values }] = await locate("2 * n == t\nn IS INTEGER\nt > 6", "n,t\n3,7");
  expect(change).toEqual(["n", "t"]);
  expect(Number(values[0][1]) % 1).toBe(0);
});

test("what passes within the tolerance is left alone, and the tolerance is no way out", async () => {
  const [near] = await locate("a + b == t\nc > 0", "a,b,t,c\n1,2,3.4,0", { tolerance: "0.5" });
  expect(near.change).toEqual(["c"]);
  const [far] = await locate("a <= b\nif (c > 0) a > 0", "a,b,c\n0,0,1", { weights: [["c", 5]] });
  expect(far.change).toEqual(["a", "b"]);
});

test.each([
  ["1", "2"],
  ["1e-8", "1"],
])(
  "under a tolerance of %s, a value that escapes an equality clears the tolerance",
  async (tolerance, staff) => {
    const rules = "IF staff = 0 THEN wages = 0\nstaff >= 0\nwages >= 50";
    expect(await locate(rules, "staff,wages\n0,50", { tolerance })).toEqual([
      { status: "smallest", change: ["staff"], values: [["staff", staff]] },
    ]);
  },
);

test("a tolerance that the user has widened spares fields, but values keep clear of it where they can", async () => {
  const [spared] = await locate("a == t\nt == p", "a,t,p\n0,9,1.5", { tolerance: "1" });
  expect(spared).toMatchObject({ status: "smallest", change: ["t"] });
  const [clear] = await locate("a + b == t", "a,b,t\n1,2,30", { tolerance: "1", weights: [["t", 0.5]] });
  expect(clear.values).toEqual([["t", "3"]]);
  expect(await locate("x == 1\nx == 2", "x\n5", { tolerance: "1" })).toMatchObject([{ change: ["x"] }]);
});

test("a product is solved where its other factor stays", async () => {
  expect(
    await locate("price * amount == value\nvalue == 12\namount == 4", "price,amount,value\n30,4,12"),
  ).toEqual([{ status: "smallest", change: ["price"], values: [["price", "3"]] }]);
});

test("an answer that rests on a statement which is not analysed is marked", async () => {
  expect(await locate('grepl("^[0-9]+$", zip)\nx > 0', "zip,x\nabc,1\n123,0")).toEqual([
    { status: "unconfirmed", change: ["zip"], values: [] },
    { status: "smallest", change: ["x"], values: [["x", "1"]] },
  ]);
});

test("rules across records, and those not evaluated, are left out and named", async () => {
  const { tester, setup, options, glpk } = await tryRules("is_unique(x)\nx > 0\ny > 0", "x\n0\n0");
  expect(finish(tester.locate(setup, options, glpk)).results).toMatchObject({ changed: 2, leftOut: [1, 3] });
});

test("contradictory rules are refused", async () => {
  const { tester, setup, options, glpk } = await tryRules("x > 1\nx < 0", "x\n1");
  expect(finish(tester.locate(setup, options, glpk))).toEqual({
    kind: "refused",
    reason: expect.stringContaining("contradict each other"),
  });
});

test("work that was dropped goes on, also after an edit to a comment, but not after one to a rule", async () => {
  const { tester, setup, options, glpk } = await tryRules("x > 0", "x\n0\n-1\n-2");
  const task = tester.locate(setup, options, glpk);
  while (!task.next().value.stage.startsWith("Record 2"));
  const commented = { ...setup, text: "# Sign\nx > 0" };
  expect(finish(tester.located(commented, options))).toMatchObject({ done: 1, total: 3 });
  expect(finish(tester.locate(commented, options, glpk)).results).toMatchObject({ done: 3, changed: 3 });
  expect(finish(tester.located({ ...setup, text: "x > -1" }, options))).toBeNull();
});

/** Each variable has few values, and rules that say so. So every record can be tried. */
const DOMAINS = {
  a: [0, 1, 2, 3],
  b: [0, 1, 2, 3],
  c: [0, 1, 2, 3],
  d: [0, 1, 2],
  k: ["p", "q", "r"],
  f: ["TRUE", "FALSE"],
};
const NAMES = Object.keys(DOMAINS);
const DOMAIN_RULES = [
  "a %in% 0:3",
  "b %in% 0:3",
  "c %in% 0:3",
  "d IS INTEGER & in_range(d, 0, 2)",
  'k %in% c("p", "q", "r")',
  "f | !f",
];
const ALL_RECORDS = Object.values(DOMAINS).reduce(
  (rows, values) => rows.flatMap((row) => values.map((value) => [...row, String(value)])),
  [[]],
);

const number = fc.constantFrom("a", "b", "c", "d");
const side = fc.oneof(
  number,
  fc.nat(4).map(String),
  fc.tuple(number, fc.constantFrom("+", "-", "+ 2 *"), number).map((words) => words.join(" ")),
);
const statement = fc.oneof(
  {
    weight: 5,
    arbitrary: fc
      .tuple(side, fc.constantFrom("<", "<=", "==", "!=", ">="), side)
      .map((words) => words.join(" ")),
  },
  {
    weight: 1,
    arbitrary: fc.constantFrom('k == "p"', 'k %in% c("q", "r")', "f", "!f", "abs(a - b) <= 1", "a / c >= 1"),
  },
);
const rule = fc
  .tuple(
    fc.constantFrom("1", "1", "if (1) 2", "1 | 2", "if (1 & 2) 3", "if (1) 2 else 3"),
    statement,
    statement,
    statement,
  )
  .map(([shape, ...parts]) => shape.replace(/\d/g, (place) => parts[place - 1]));
const record = fc.tuple(
  ...Object.values(DOMAINS).map((values) =>
    fc.constantFrom(...values.map(String), "NA", values.length > 2 ? "7" : "TRUE"),
  ),
);
const weights = fc.tuple(...NAMES.map(() => fc.constantFrom(1, 1, 2, 0.5)));

const csvOf = (rows) => [NAMES, ...rows].join("\n");

test.each([
  ["finds what trying every record finds", 10, USUAL_TOLERANCE],
  ["does so under a wide tolerance too", 10, "1"],
  ["with no time, still gives fields that are enough, and does not call them the fewest", 0, USUAL_TOLERANCE],
])(
  "%s",
  async (_, seconds, tolerance) => {
    const statuses = new Set();
    const sets = fc.array(rule, { minLength: 2, maxLength: 6 });
    const property = fc.asyncProperty(
      sets,
      fc.array(record, { minLength: 6 }),
      weights,
      async (rules, rows, costs) => {
        const text = [...DOMAIN_RULES, ...rules].join("\n");
        const everything = await tryRules(text, csvOf(ALL_RECORDS), { tolerance });
        const passing = everything
          .records()
          .flatMap(({ failed, cells }) => (failed.length === 0 ? [cells] : []));
        const locations = await locate(text, csvOf(rows), {
          weights: NAMES.map((name, place) => [name, costs[place]]),
          seconds,
          tolerance,
        });
        if (passing.length === 0) return void expect(locations).toBeNull();
        for (const [index, { status, change, values }] of locations.entries()) {
          const row = rows[index];
          const costOf = (isChanged) =>
            costs.reduce((sum, cost, place) => sum + (isChanged(place) ? cost : 0), 0);
          const least = Math.min(
            ...passing.map((cells) => costOf((place) => row[place] !== "NA" && row[place] !== cells[place])),
          );
          const cost = costOf((place) => change.includes(NAMES[place]));
          statuses.add(status);
          if (status === "smallest") expect(cost).toBe(least);
          const given = new Map(values);
          const mended = NAMES.map((name, place) => given.get(name) ?? row[place]);
          expect(passing.map(String)).toContain(String(mended));
          expect(NAMES.filter((_, place) => row[place] !== "NA" && mended[place] !== row[place])).toEqual(
            change,
          );
        }
      },
    );
    await fc.assert(property, { seed: 11, numRuns: 60 });
    expect([...statuses].sort()).toEqual(seconds ? ["smallest"] : ["not-proved", "smallest"]);
  },
  120_000,
);

const NOT_ANALYSED = [
  "a * b == c",
  "a * b <= 2 * c * d",
  "a / b > c",
  "abs(a / b) < 2",
  "a ^ 2 < b",
  "if (log(a) > 0) f",
  "if (a * c > 2) b == 0 else d > 0",
  'grepl("p", k) | a > 1',
  "f + (a > 1) == 1 & (f | b > 0)",
  "round(a / 3) == d",
  "ifelse(a == b, c * d, 0) > 1",
  "is.na(a) | is_complete(b, c)",
];

test.each([USUAL_TOLERANCE, "1"])(
  "values for rules that are not analysed do pass them, within %s",
  async (tolerance) => {
    const sets = fc.array(fc.oneof(fc.constantFrom(...NOT_ANALYSED), rule), { minLength: 1, maxLength: 3 });
    let confirmed = 0;
    const property = fc.asyncProperty(sets, fc.array(record, { minLength: 8 }), async (rules, rows) => {
      const text = [...DOMAIN_RULES, ...rules].join("\n");
      const locations = (await locate(text, csvOf(rows), { tolerance })) ?? [];
      const mended = locations.flatMap(({ status, values }, index) => {
        const given = new Map(values);
        return status === "smallest"
          ? [NAMES.map((name, place) => given.get(name) ?? rows[index][place])]
          : [];
      });
      confirmed += mended.length;
      if (mended.length > 0)
        expect((await tryRules(text, csvOf(mended), { tolerance })).results.records.fail).toBe(0);
    });
    await fc.assert(property, { seed: 3, numRuns: 150 });
    expect(confirmed).toBeGreaterThan(500);
  },
  120_000,
);
