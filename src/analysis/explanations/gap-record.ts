/** A record with gaps that shows what a rule does there. It is built up from all blanks, so it is small. */
import { list, shorten } from "../../common/words";
import { printText } from "../../language/printer";
import { spell } from "../../logic/express";
import type { Formula } from "../../logic/formula";
import type { RuleSet } from "../../logic/rule-set";
import type { Values } from "../../logic/values";
import { variable } from "../../logic/variable";
import type { Rulebook, Stated } from "../rulebook";
import type { Work } from "../task";
import { plainer } from "./plain-record";

/** The fields that are filled in, those of the goal first. `written` is the value as a rule would write it. */
export type GapRecord = { name: string; value: string; written: string }[];

/** Null where it is proved that there is none, and undefined where neither is known. */
export function* gapRecord<Rule extends Stated>(
  goal: Formula,
  book: Rulebook<Rule>,
  set: RuleSet,
): Work<GapRecord | null | undefined> {
  const answer = book.check(goal);
  yield;
  if (answer.kind !== "possible") return answer.kind === "impossible" ? null : undefined;
  const { base } = book.solver.premises;
  const changed = new Set([...goal.variables, ...(answer.record === base ? [] : answer.record.own.keys())]);
  // A field that the goal needs filled in is not worth a question.
  const loose = [...changed].filter((each) => each.kind !== "missing" || !goal.variables.includes(each));
  const record = yield* plainer(answer.record, loose, goal, book);
  const flags = new Set([...goal.variables, ...record.own.keys(), ...base.own.keys()]);
  return [...flags]
    .filter((each) => each.kind === "missing" && record.get(each) === null)
    .filter(({ name }) => set.semantics.optional.has(name))
    .map(({ name }) => entryOf(name, record, set));
}

function entryOf(name: string, record: Values, { kinds, document }: RuleSet): GapRecord[number] {
  const kind = kinds.get(name) ?? "number";
  const held = record.get(variable(kind, name));
  if (kind !== "category") return { name, value: spell(held), written: spell(held) };
  const value = held === null ? unnamedIn(document.text) : spell(held);
  return { name, value, written: printText(value) };
}

function unnamedIn(text: string): string {
  let label = "other";
  for (let count = 2; new RegExp(`["']${label}["']`).test(text); count++) label = `other ${count}`;
  return label;
}

const MOST_NAMED = 3;

/** Such as "a = 9 and c = 5, with b blank". `named` are the fields that a reader would look for. */
export function describeGapRecord(record: GapRecord, named: readonly string[]): string {
  const filled = new Set(record.map(({ name }) => name));
  const blank = [...new Set(named)].filter((name) => !filled.has(name)).map(shorten);
  const values = list(record.map(({ name, written }) => `${shorten(name)} = ${shorten(written)}`));
  if (!values) return "a record that is all blank";
  return `${values}, with ${blank.length === 0 || blank.length > MOST_NAMED ? "all else" : list(blank)} blank`;
}
