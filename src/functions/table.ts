/** The functions that Rulewright knows. */
import { type Expression, functionOf } from "../language/tree";
import { CONDITIONS } from "./entries/conditions";
import { DATES } from "./entries/dates";
import { GROUPS } from "./entries/groups";
import { KEYS } from "./entries/keys";
import { LISTS } from "./entries/lists";
import { NUMBERS } from "./entries/numbers";
import { PATTERNS } from "./entries/patterns";
import { ROWS } from "./entries/rows";
import { SUMMARIES } from "./entries/summaries";
import { TEXT } from "./entries/text";
import { TOTALS } from "./entries/totals";
import type { Entry, Family } from "./entry";
import { nameIn } from "./signature";

export const FAMILIES: Family[] = [
  NUMBERS,
  CONDITIONS,
  TEXT,
  PATTERNS,
  DATES,
  ROWS,
  SUMMARIES,
  LISTS,
  GROUPS,
  KEYS,
  TOTALS,
];

export const FUNCTIONS: ReadonlyMap<string, Entry> = new Map(
  FAMILIES.flatMap(({ entries }) => entries.map((entry) => [nameIn(entry), entry])),
);

/** The entry of the function that a node calls, with or without its package, as in `stats::median(x)`. */
export function entryOf(node: Expression): Entry | undefined {
  const callee = node.kind === "call" && node.bracket === "(" ? node.callee : undefined;
  const name = callee?.kind === "field" && callee.operator === "::" ? callee.field : functionOf(node);
  return FUNCTIONS.get(name ?? "");
}
