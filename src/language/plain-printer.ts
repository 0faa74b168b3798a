/** R's forms that have a twin in plain words, printed as that twin. */
import { present } from "../common/collections";
import { textOf } from "./build";
import { choiceTestedBy } from "./choices";
import { isIsoDate } from "./dates";
import { POWER } from "./precedence";
import { isRun } from "./runs";
import {
  type Argument,
  childrenOf,
  type Expression,
  type ExpressionOf,
  functionOf,
  isInOperator,
  type Relation,
  withoutBrackets,
} from "./tree";

/** Text, and how tightly its outermost operator binds. */
export type Printed = [text: string, power: number];

/** What the printer lends for the parts of a phrase. */
export interface Pen {
  inside(floor: number, node: Expression): string;
  arguments(list: Argument[]): string;
  spell(word: string): string;
}

const COUNTS: Partial<Record<Relation, string>> = { "<=": "at most", ">=": "at least", "==": "exactly" };

/** Fewer names than this read better as a list. */
const SHORTEST_RUN = 4;

const words = (pen: Pen, phrase: string) => phrase.replace(/\w+/g, (word) => pen.spell(word));

export function inPlainWords(node: Expression, pen: Pen): Printed | undefined {
  const value = dateIn(node, pen) ?? sumIn(node, pen);
  if (value) return [value, POWER.postfix];
  const statement =
    node.kind === "not" ? testIn(node.operand, pen, " not") : (countIn(node, pen) ?? testIn(node, pen, ""));
  return statement ? [statement, POWER.comparison] : undefined;
}

/** `IN`, `BETWEEN`, `IS` and `HAS CHOSEN`. */
function testIn(node: Expression, pen: Pen, not: string): string | undefined {
  const side = (operand: Expression) => pen.inside(POWER.comparison + 1, operand);
  if (node.kind === "binary" && node.operator === "%in%") {
    const { left, right } = node;
    const isList = right.kind === "call" && functionOf(right) === "c";
    const list = isList ? `(${pen.arguments(right.arguments)})` : side(right);
    return isList || !list.startsWith("(") ? `${side(left)}${words(pen, `${not} in`)} ${list}` : undefined;
  }
  const choice = choiceTestedBy(node);
  if (choice) return `${side(choice.subject)} ${words(pen, `has${not} chosen`)} ${side(textOf(choice.code))}`;
  const values = () => childrenOf(node).map(side);
  const signature = signatureOf(node);
  if (signature === "is.na/1") return `${values().join()} ${words(pen, `is${not} missing`)}`;
  if (signature === "is.integer/1") return `${values().join()} ${words(pen, `is${not} integer`)}`;
  if (signature !== "in_range/3") return undefined;
  const [subject, low, high] = values();
  return `${subject}${words(pen, `${not} between`)} ${low} ${words(pen, "and")} ${high}`;
}

/** Such as `is.na/1`, for a call without names or gaps among its arguments. */
const signatureOf = (node: Expression) =>
  node.kind === "call" && node.arguments.every(({ name, value }) => name === undefined && value)
    ? `${functionOf(node)}/${node.arguments.length}`
    : undefined;

/** A step has no R twin of its own, so it is printed in words in every style. */
export function stepIn(
  { verb, subject, group, answer, value, condition }: ExpressionOf<"step">,
  pen: Pen,
): string {
  const part = (word: string, node?: Expression) => node && `${word} ${pen.inside(POWER.if, node)}`;
  const isList = answer && value?.kind === "call" && functionOf(value) === "c";
  const lead = answer ? `AS ${answer.toUpperCase()}` : verb === "repeat" ? "FOR" : "AS";
  const details = isList
    ? `${lead} (${pen.arguments(value.arguments)})`
    : (part(lead, value) ?? (answer && lead));
  return present([
    part(verb.toUpperCase(), subject),
    part("IN", group),
    details,
    part("WHEN", condition),
  ]).join(" ");
}

function dateIn(node: Expression, pen: Pen): string | undefined {
  const [day] = signatureOf(node) === "as.Date/1" ? childrenOf(node) : [];
  return day?.kind === "text" && isIsoDate(day.value) ? `${words(pen, "date")} "${day.value}"` : undefined;
}

const addendsOf = (node: Expression) =>
  node.kind === "sum" && !node.terms.some(({ subtracted }) => subtracted) ? childrenOf(node) : [];

const listed = (items: Expression[], pen: Pen) =>
  items.map((item) => pen.inside(POWER.if, withoutBrackets(item))).join(", ");

function sumIn(node: Expression, pen: Pen): string | undefined {
  const terms = node.kind === "sum" && node.isList ? addendsOf(node) : [];
  if (terms.length === 0) return undefined;
  const printed = terms.map((term) => pen.inside(POWER.if, term));
  const isLongRun = terms.length >= SHORTEST_RUN && terms.every(isPlainName) && isRun(printed);
  const list = isLongRun ? `${printed[0]} ${words(pen, "to")} ${printed.at(-1)}` : printed.join(", ");
  return `${words(pen, "sum of")} (${list})`;
}

const isPlainName = (node: Expression): boolean =>
  node.kind === "name" || (node.kind === "shorthand" && node.isMember && isPlainName(node.value));

function countIn(node: Expression, pen: Pen): string | undefined {
  if (node.kind !== "comparison" || !isCount(node)) return undefined;
  const limit = pen.inside(POWER.postfix, node.right);
  return `${words(pen, COUNTS[node.relation] ?? "")} ${limit} ${words(pen, "of")} (${listed(addendsOf(node.left), pen)})`;
}

function isCount({ left, relation, right }: ExpressionOf<"comparison">): boolean {
  const items = right.kind === "number" && relation in COUNTS ? addendsOf(left) : [];
  return items.length > 0 && items.map(withoutBrackets).every(isCondition);
}

const isCondition = (node: Expression) =>
  ["comparison", "not", "junction"].includes(node.kind) ||
  (node.kind === "binary" && isInOperator(node.operator)) ||
  ["is.na", "is.integer", "in_range"].includes(functionOf(node) ?? "");
