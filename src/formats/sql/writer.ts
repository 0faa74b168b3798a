/** Named CHECK constraints, or a query of failing records. Both reject a record just where a rule is false, as SQL does. */
import { groupsOf, readSets } from "../../analysis/groups/sets";
import { scopeOf } from "../../analysis/scope";
import { groupBy, present } from "../../common/collections";
import { list, shorten } from "../../common/words";
import { fieldsOf, type SoundRule } from "../../logic/rule-set";
import { FileError } from "../file-error";
import type { WriteOptions, Writing } from "../formats";
import { HOW_TO_CHOOSE_A_GROUP } from "../groups";
import { groupsMerged } from "../losses";
import { inStretches, Printer } from "../portable/printing";
import { fieldsIn, lossesOfAll, lossLines, nameOf, writeSet } from "../portable/rules";
import { refuse, type Type } from "../portable/terms";
import { UniqueNames } from "../unique-names";
import { cutToBytes, dialectFor, NAME_BYTES, type SqlDialect } from "./dialects";
import { SQL_DEFAULTS } from "./options";

interface Check {
  rule: SoundRule;
  condition: string;
}

const ON_BLANKS = "A blank must be NULL in the table: an empty text is a value there.";

export function writeSql(text: string, { sql: options = SQL_DEFAULTS }: WriteOptions): Writing<string> {
  const dialect = dialectFor(options);
  const table = tableNamed(options.table, dialect);
  const printer = new Printer(dialect);
  const sets = readSets(text, { eachGroup: true }).map((set) => {
    const namesakes = groupBy(fieldsOf(set), dialect.keyOf);
    return writeSet(set, {
      forgivesRounding: true,
      write(term, { meaning }) {
        const clash = meaning.names
          .map((name) => namesakes.get(dialect.keyOf(name)) ?? [])
          .find((all) => all[1]);
        if (clash) refuse(`To ${dialect.label}, ${list(clash.map(shorten))} are one column.`);
        return { condition: printer.print(term) };
      },
    });
  });
  const byId = new Map(sets.flatMap(({ written }) => written).map((check) => [check.rule.id, check]));
  const checks = [...byId.values()].sort((a, b) => a.rule.id - b.rule.id);
  const losses = lossesOfAll(sets);
  const types = new Map(sets.flatMap(({ types }) => [...types]));
  const statement = options.isQuery
    ? queryOf(checks, table, dialect)
    : constraintsOf(checks, table, dialect, types);
  const heading = [`For ${dialect.label}. ${ON_BLANKS}`, ...lossLines(losses)].map((line) => `-- ${line}\n`);
  const remarks = options.isQuery ? { notes: [] } : remarksOnConstraints(checks, dialect);
  return { content: heading.join("") + (checks.length > 0 ? `${statement};\n` : ""), losses, ...remarks };
}

function tableNamed(name: string, dialect: SqlDialect): string {
  const parts = name.split(".").map((part) => part.trim());
  if (parts.some((part) => part === "" || part.includes("\0")))
    throw new FileError("The table needs a name, such as records or survey.records.");
  return parts.map(dialect.field).join(".");
}

/** A rule's name, group or severity may hold what no literal can. */
const label = (text: string) => text.replaceAll("\0", " ");

function constraintsOf(
  checks: Check[],
  table: string,
  dialect: SqlDialect,
  types: Map<string, Type>,
): string {
  const names = new UniqueNames((name, suffix) => cutToBytes(name, NAME_BYTES - suffix.length) + suffix);
  const constraints = checks.map(
    ({ rule, condition }) =>
      `CONSTRAINT ${dialect.field(names.fresh(label(nameOf(rule))))} CHECK (${condition})`,
  );
  const { columnTypes } = dialect;
  if (!columnTypes) return `ALTER TABLE ${table}\n${constraints.map((each) => `  ADD ${each}`).join(",\n")}`;
  const fields = [...new Map(fieldsIn(checks).map((name) => [dialect.keyOf(name), name])).values()];
  // A table must have a column, even if no rule names one.
  const columns = (fields.length > 0 ? fields : ["id"]).map(
    (name) => `${dialect.field(name)} ${columnTypes[types.get(name) ?? "text"]}`,
  );
  return `CREATE TABLE ${table} (\n${[...columns, ...constraints].map((each) => `  ${each}`).join(",\n")}\n)`;
}

function queryOf(checks: Check[], table: string, dialect: SqlDialect): string {
  const names = new UniqueNames();
  for (const field of fieldsIn(checks)) names.fresh(field);
  const columns = Object.entries<(rule: SoundRule) => string>({
    failed_rule: nameOf,
    rule_group: (rule) => groupsOf(rule.statement).join(", "),
    rule_severity: (rule) => scopeOf(rule).severity,
  })
    .filter(([, valueOf]) => checks.some(({ rule }) => valueOf(rule)))
    .map(([name, valueOf]) => ({ name: names.fresh(name), valueOf }));
  const selects = checks.map(({ rule, condition }) => {
    const own = columns.map(({ name, valueOf }) => `${dialect.text(label(valueOf(rule)))} AS ${name}`);
    return `SELECT ${own.join(", ")}, * FROM ${table}\n  WHERE NOT (${condition})`;
  });
  // SQLite joins at most 500 in one UNION, and the others run out of stack at some thousands.
  const unions = inStretches(selects).map((stretch) => stretch.join("\nUNION ALL\n"));
  if (unions.length < 2) return unions.join();
  return unions
    .map((union, index) => `SELECT * FROM (\n${union}\n) AS part_${index + 1}`)
    .join("\nUNION ALL\n");
}

function remarksOnConstraints(checks: Check[], { label, columnTypes }: SqlDialect) {
  const rules = checks.map(({ rule }) => rule);
  const groups = groupsMerged(rules);
  const severities = new Set(rules.map((rule) => scopeOf(rule).severity));
  return {
    warnings: present([
      groups.length > 0 &&
        `These constraints hold together, though their rules are in groups (${list(groups.map(shorten))}). If those are run apart, write a query, or one group at a time: ${HOW_TO_CHOOSE_A_GROUP}.`,
      severities.size > 1 &&
        "A constraint refuses a record whatever the severity of its rule. A query lists the severity.",
    ]),
    notes: present([
      columnTypes &&
        `${label} takes constraints when a table is made. Add your other columns, and check the types, which are guessed from the rules.`,
    ]),
  };
}
