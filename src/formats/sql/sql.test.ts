/** What is written runs in each database, and rejects the records that we do. */
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type Database, DATABASES } from "../testing/databases";
import { failuresOf, type Row, ROWS, RULES, TEXT_RULES } from "../testing/failures";
import { lines } from "../testing/files";
import { writeRules } from "../write";
import { SQL_DEFAULTS, type SqlOptions } from "./options";

const write = (text: string, options: Partial<SqlOptions> = {}) =>
  writeRules(text, "sql", { sql: { ...SQL_DEFAULTS, ...options } });

const literal = (value: Row[string]) =>
  typeof value === "string" ? `'${value.replaceAll("'", "''")}'` : String(value);

const tuple = (row: Row) => `(${Object.values(row).map(literal).join()})`;

const table = (decimal: string, date: string) =>
  `(id INTEGER, a INTEGER, b INTEGER, c INTEGER, big INTEGER, x ${decimal}, y ${decimal}, z ${decimal},
    size TEXT, kind TEXT, flag BOOLEAN, start ${date}, "end" ${date})`;

describe.each(["postgresql", "sqlite", "duckdb"] as const)("%s", (dialect) => {
  let database: Database;
  beforeAll(async () => {
    database = await DATABASES[dialect]();
    const values = ROWS.map(tuple).join();
    await database.run(
      `CREATE TABLE floats ${table("DOUBLE PRECISION", "TEXT")}; INSERT INTO floats VALUES ${values}`,
    );
    await database.run(
      `CREATE TABLE exact ${table("NUMERIC(9, 2)", "DATE")}; INSERT INTO exact VALUES ${values}`,
    );
  }, 120_000);
  afterAll(() => database.close());

  const rules = dialect === "sqlite" ? RULES : [...RULES, ...TEXT_RULES];

  async function run(text: string, options: Partial<SqlOptions>) {
    const { content, losses } = await write(text, { dialect, ...options });
    expect(losses).toEqual([]);
    return database.run(String(content));
  }

  test.each([
    ["floats", ""],
    ["exact", ""],
    ["floats", "#@ options.na.value: FALSE"],
    ["floats", "#@ options.lin.eq.eps: 1.05\n#@ options.lin.ineq.eps: 0.55"],
  ])("the query lists the records that we do, in %s, with %j", async (table, options) => {
    const text = lines(options, "", ...rules);
    const listed = await run(text, { isQuery: true, table });
    const ours = await failuresOf(text);
    const theirs = rules.map((_, index) =>
      listed.flatMap(([rule, id]) => (rule === `rule_${index + 1}` ? Number(id) : [])).sort((a, b) => a - b),
    );
    expect(rules.filter((_, index) => String(ours[index]) !== String(theirs[index]))).toEqual([]);
    expect(rules.filter((_, index) => [0, ROWS.length].includes(ours[index]!.length))).toEqual([]);
  });

  test("constraints refuse the records that fail, and no others", async () => {
    const text = lines(
      "paid: IF a > 0 THEN x > 0",
      "a / b <= 2",
      'size != "it\'s" OR flag',
      "start >= DATE '2020-01-01'",
    );
    const names = ["a", "x", "b", "size", "flag", "start"];
    if (dialect === "postgresql") await database.run(`CREATE TABLE checked ${table("NUMERIC", "DATE")}`);
    await run(text, { table: "checked" });
    const rows = ROWS.slice(0, 100);
    const refused: number[] = [];
    for (const [place, row] of rows.entries()) {
      const values = names.map((name) => literal(row[name] ?? null));
      await database.run(`INSERT INTO checked (${names.join()}) VALUES (${values.join()})`).catch((error) => {
        expect(String(error)).toMatch(/check constraint/i);
        refused.push(place);
      });
    }
    expect(new Set(refused)).toEqual(new Set((await failuresOf(text, rows)).flat()));
  });

  test("every form is allowed in a constraint", async () => {
    if (dialect === "postgresql") await database.run(`CREATE TABLE every ${table("NUMERIC", "DATE")}`);
    await run(lines(...rules), { table: "every" });
    await expect(database.run("INSERT INTO every (a) VALUES (1)")).rejects.toThrow(/check constraint/i);
  });

  test("names and categories stay text", async () => {
    const [name, category] = ['a"b`c; DROP TABLE floats; --', "x'); DROP TABLE floats; --\\"];
    await database.run(
      `CREATE TABLE "odd ""one""" ("${name.replaceAll('"', '""')}" TEXT, failed_rule INTEGER)`,
    );
    await database.run(`INSERT INTO "odd ""one""" VALUES (${literal(category)}, 1), ('other', 1)`);
    const text = `\`it's\`: \`${name.replace("`", "\\`")}\` != ${JSON.stringify(category)} OR failed_rule > 1`;
    expect(await run(text, { isQuery: true, table: 'odd "one"' })).toEqual([["it's", category, "1"]]);
  });

  test("a column that is not there is an error, and not a text", () =>
    expect(run('colour != "red"', { isQuery: true, table: "floats" })).rejects.toThrow(/colour/));

  test("many rules and long sums stay within the database's limits", async () => {
    const long = [`${Array(1200).fill("a").join(" + ")} < 1200`, Array(1200).fill("a < 1").join(" | ")];
    await database.run("CREATE TABLE one (a INTEGER); INSERT INTO one VALUES (1)");
    const listed = await run(lines(...long, ...Array<string>(520).fill("a > 1")), {
      isQuery: true,
      table: "one",
    });
    expect(listed).toHaveLength(522);
  });
});

test("constraints carry the names of their rules", async () => {
  const { content } = await write(
    lines("paid: IF staff > 0 THEN wages > 0", "paid: wages / staff <= 200", "a + b = c"),
  );
  expect(String(content).split("\n").slice(1)).toEqual([
    'ALTER TABLE "records"',
    '  ADD CONSTRAINT "paid" CHECK (NOT ("staff" > 0) OR "wages" > 0),',
    '  ADD CONSTRAINT "paid_2" CHECK (CASE WHEN "staff" = 0 THEN CASE WHEN "wages" = 0 THEN NULL ELSE "wages" <= 0 END ELSE "wages"::numeric / "staff" <= 200 END),',
    '  ADD CONSTRAINT "rule_3" CHECK (ABS("a"::numeric + "b" - "c") <= 0.00000001);',
    "",
  ]);
});

test.each([
  ["a > mean(a)", "postgresql", "It looks at other records."],
  ["foo(a) > 1", "postgresql", "There is no exact twin for “foo(a)”."],
  ['size < "m"', "duckdb", "It puts texts in order, which each system does in its own way."],
  ['grepl("\\\\w", size)', "postgresql", 'There is no exact twin for “grepl("\\\\w", size)”.'],
  ['grepl("a", size)', "sqlite", "SQLite has no patterns built in."],
  ["as.Date(d) <= Sys.Date()", "sqlite", "SQLite has no date of today in a constraint."],
  ['pay > 0 OR pay = "refused"', "sqlite", "pay holds both numbers and words, and a column has one type."],
  ["cost <= Cost", "duckdb", "To DuckDB, cost and Cost are one column."],
  [
    `${Array(9).fill("a / b").join(" + ")} > 0`,
    "sqlite",
    "It has too many divisions, each of which may be by zero.",
  ],
] as const)("%s is a loss in %s", async (rule, dialect, cause) => {
  const { losses, content } = await write(lines("x > 0", rule), { dialect });
  expect(losses).toEqual([{ line: 2, rule, reason: `Left out. ${cause}` }]);
  expect(content).toContain(`-- Left out: ${rule}\n`);
});

test("constraints warn of groups and severities, which a query lists", async () => {
  const text = lines("#@ group: A", "x > 0", "#@ group: B", "#@ severity: warning", "x < 0");
  expect((await write(text)).warnings).toEqual([
    expect.stringContaining("(A and B)"),
    expect.stringContaining("severity"),
  ]);
  expect((await write(text, { isQuery: true })).content).toContain(
    "'B' AS rule_group, 'warning' AS rule_severity",
  );
});
