/** Which column or further table each name in the rules stands for. */
import { ensure, groupBy } from "../common/collections";
import { asRName } from "../common/r-name";
import { nearest } from "../common/spelling";
import { functionsPassedIn, tablesIn } from "../functions/names";
import { datesIn } from "../logic/dates";
import type { Meaning, RuleSet } from "../logic/rule-set";
import type { Column } from "./column";
import type { Dataset } from "./dataset";
import type { Field } from "./fields";
import { kindOf, statedKinds } from "./kinds";
import type { Setup, Unmatched } from "./results";

export interface Matching {
  fields: Map<string, Field>;
  /** The names that stand for a further table, or for a column of one. */
  outside: Set<string>;
  unmatched: Unmatched[];
  /** The fields whose column has their name in other letter case. */
  byCase: Field[];
}

/** With more variables than this unmatched, it is the wrong file, and comparing all names would take long. */
const MOST_SUGGESTIONS = 200;

const indexes = new WeakMap<Column[], Map<string, Column>>();

export const columnsByName = ({ columns }: Dataset): Map<string, Column> =>
  ensure(indexes, columns, () => {
    const named = columns.filter(({ name }) => name !== "").reverse();
    return new Map([
      ...named.map((column) => [asRName(column.name), column] as const),
      ...named.map((column) => [column.name, column] as const),
    ]);
  });

export function matchFields(set: RuleSet, dataset: Dataset, matches: Setup["matches"]): Matching {
  const meanings = set.rules.flatMap(({ meaning }) => meaning ?? []);
  const names = [...new Set(meanings.flatMap(({ names }) => names))];
  const [byName, chosen] = [columnsByName(dataset), new Map(matches)];
  const columns = new Map<string, Column>();
  for (const name of names) {
    const column = byName.get(chosen.get(name) ?? name) ?? byName.get(name);
    if (column && !dataset.tables.has(name)) columns.set(name, column);
  }
  const left = names.filter((name) => !columns.has(name));
  const uses = left.length > 0 ? meanings.map(usesIn) : [];
  const [functions, tables] = [
    new Set(uses.flatMap((each) => each.functions)),
    new Set(uses.flatMap((each) => each.tables)),
  ];
  const outside = new Set(left.filter((name) => isOutside(name, dataset)));
  const open = left.filter((name) => !outside.has(name) && !functions.has(name));
  const spare = new Set(byName.values());
  for (const column of columns.values()) spare.delete(column);
  const byCase = open.length > 0 ? matchedByCase(open, byName, spare) : new Map<string, Column>();

  const stated = statedKinds(set);
  const fields = new Map<string, Field>();
  for (const name of names) {
    const column = columns.get(name) ?? byCase.get(name);
    if (!column) continue;
    const codes = set.semantics.codes.get(name);
    const kind = codes ? "number" : kindOf(column, stated.get(name), set.kinds.has(name));
    fields.set(name, { name, column, kind, codes });
  }
  // Only the rules can tell a spreadsheet's serial numbers from amounts.
  const dated = [...fields.values()].flatMap(({ name, kind }) => (kind === "date" ? name : []));
  for (const name of datesIn(meanings, dated)) {
    const field = fields.get(name);
    if (field?.kind === "number" && !field.codes && field.column.dates.areMost) field.kind = "date";
  }
  const spareNames = [...spare].map(({ name }) => name);
  const unmatched = open
    .filter((name) => !fields.has(name))
    .map((variable, index) => ({
      variable,
      suggestion:
        (index < MOST_SUGGESTIONS && !tables.has(variable) && nearest(variable, spareNames)) || null,
      isTable: tables.has(variable),
    }));
  return { fields, outside, unmatched, byCase: [...fields.values()].filter(({ name }) => byCase.has(name)) };
}

const knownUses = new WeakMap<Meaning, { functions: string[]; tables: string[] }>();

const usesIn = (meaning: Meaning) =>
  ensure(knownUses, meaning, () => ({
    functions: functionsPassedIn(meaning.expression),
    tables: tablesIn(meaning.expression),
  }));

/** `ref` is validate's name for a list of tables too. */
const isOutside = (name: string, { tables }: Dataset) =>
  tables.has(name) || [...tables.values()].some((table) => name === "ref" || columnsByName(table).has(name));

/** Only where one spare column has the name. The column is then no longer spare. */
function matchedByCase(
  names: string[],
  byName: Map<string, Column>,
  spare: Set<Column>,
): Map<string, Column> {
  const alike = groupBy(byName, ([name]) => name.toLowerCase());
  const matched = new Map<string, Column>();
  for (const name of names) {
    const [column, rival] = new Set(alike.get(name.toLowerCase())?.map(([, each]) => each));
    if (column && !rival && spare.delete(column)) matched.set(name, column);
  }
  return matched;
}
