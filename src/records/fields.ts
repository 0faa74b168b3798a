/** Which column holds each variable, and as what kind. */
import { nearest } from "../common/spelling";
import { childrenOf, type Expression, functionOf, nodesOf, unwrap } from "../language/tree";
import type { Rational } from "../logic/rational";
import type { RuleSet } from "../logic/rule-set";
import type { FieldKind } from "../logic/variable";
import { logicalIn } from "./cells";
import type { Column } from "./column";
import type { Dataset } from "./dataset";
import type { Setup, TrialReport } from "./report";

export interface Field {
  name: string;
  kind: FieldKind;
  column: Column;
}

export type FieldValue = Rational | string | boolean;

/** Undefined for a gap, and for a cell that is not of the field's kind. */
export function valueOf({ kind, column }: Field, record: number): FieldValue | undefined {
  if (kind === "number") return column.number(record);
  return kind === "logical" ? logicalIn(column.cell(record)) : (column.text(record) ?? undefined);
}

export function isGap(field: Field, record: number): boolean {
  return field.kind === "number"
    ? Number.isNaN(field.column.floats[record])
    : valueOf(field, record) === undefined;
}

/** What R's `read.csv` makes of a header, and so what rules written for R call it. */
const asRName = (header: string) =>
  header.replace(/^(?!\p{L}|\.(?!\d))/u, "X").replace(/[^\p{L}\p{N}._]/gu, ".");

export function matchFields(
  set: RuleSet,
  { columns, size }: Dataset,
  matches: Setup["matches"],
): { fields: Map<string, Field>; unmatched: TrialReport["unmatched"] } {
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
    fields.set(name, { name, column, kind: stated.get(name) ?? kindIn(column, size, set.kinds.has(name)) });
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

/** With more variables than this unmatched, it is the wrong file, and comparing all names would take long. */
const MOST_SUGGESTIONS = 200;

const NUMBER_TAKERS = new Set(["abs", "sqrt", "exp", "log", "log10", "round", "sum", "mean", "median"]);

const takesNumbers = (node: Expression) =>
  node.kind === "sum" ||
  (node.kind === "binary" && /^([*/^]|%\/?%)$/.test(node.operator)) ||
  NUMBER_TAKERS.has(functionOf(node) ?? "");

/** `a == b` states no kind: the two may as well be categories. */
function statedKinds({ rules, kinds }: RuleSet): Map<string, FieldKind> {
  const stated = new Map<string, FieldKind>();
  const state = (name: string) => stated.set(name, kinds.get(name) ?? "number");
  for (const { meaning } of rules) {
    for (const { name, isGuess } of meaning?.uses ?? []) if (!isGuess) state(name);
    const nodes = [...(meaning?.unknowns ?? [])].flatMap((each) =>
      nodesOf(each, { throughShorthands: true }),
    );
    for (const operand of nodes.filter(takesNumbers).flatMap(childrenOf).map(unwrap))
      if (operand.kind === "name") state(operand.name);
  }
  return stated;
}

/** Where the rules lean towards a number, a few slips in the column don't make it text. */
function kindIn(column: Column, size: number, mayBeNumber: boolean): FieldKind {
  const { words, missing, hasCodes } = column;
  const filled = size - missing;
  if (!hasCodes && (words === 0 || (mayBeNumber && 2 * words < filled))) return "number";
  const isLogical = (_: number, record: number) =>
    column.text(record) === null || logicalIn(column.cell(record)) !== undefined;
  return words === filled && column.floats.every(isLogical) ? "logical" : "category";
}
