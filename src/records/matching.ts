/** Which column holds each variable. */
import { nearest } from "../common/spelling";
import type { RuleSet } from "../logic/rule-set";
import type { Dataset } from "./dataset";
import type { Field } from "./fields";
import { kindIn, statedKinds } from "./kinds";
import type { Setup, TrialResults } from "./results";

/** With more variables than this unmatched, it is the wrong file, and comparing all names would take long. */
const MOST_SUGGESTIONS = 200;

/** What R's `read.csv` makes of a header, and so what rules written for R call it. */
const asRName = (header: string) =>
  header.replace(/^(?!\p{L}|\.(?!\d))/u, "X").replace(/[^\p{L}\p{N}._]/gu, ".");

export function matchFields(
  set: RuleSet,
  { columns }: Dataset,
  matches: Setup["matches"],
): { fields: Map<string, Field>; unmatched: TrialResults["unmatched"] } {
  const named = columns.filter(({ name }) => name !== "").reverse();
  const byName = new Map([
    ...named.map((column) => [asRName(column.name), column] as const),
    ...named.map((column) => [column.name, column] as const),
  ]);
  const chosen = new Map(matches);
  const stated = statedKinds(set);
  const fields = new Map<string, Field>();
  const names = new Set(set.rules.flatMap(({ meaning }) => meaning?.names ?? []));
  for (const name of names) {
    const column = byName.get(chosen.get(name) ?? name) ?? byName.get(name);
    if (!column) continue;
    fields.set(name, { name, column, kind: stated.get(name) ?? kindIn(column, set.kinds.has(name)) });
  }
  const used = new Set([...fields.values()].map(({ column }) => column));
  const spare = named.flatMap((column) => (used.has(column) ? [] : [column.name]));
  const unmatched = [...names]
    .filter((name) => !fields.has(name))
    .map((variable, index) => ({
      variable,
      suggestion: (index < MOST_SUGGESTIONS && nearest(variable, spare)) || null,
    }));
  return { fields, unmatched };
}
