/** The conversions that R makes unasked, written out, and the type of each field. */
import { connected } from "../../common/collections";
import { quote } from "../../common/words";
import { isIsoDate } from "../../language/dates";
import { childrenOf, type Expression, functionOf, nodesOf, unwrap } from "../../language/tree";
import { isSound, type RuleSet } from "../../logic/rule-set";
import { apply, refuse, type Term, type Type } from "./terms";

export function asNumber(term: Term): Term {
  if (term.type === "truth") return apply("oneIfTrue", term);
  if (term.type === "date") return apply("daysSince1970", asDate(term));
  return term.type === "text" ? refuse("It calculates with text.") : term;
}

export const asTruth = (term: Term): Term =>
  (term.type ?? "truth") === "truth" ? term : refuse("It takes a value for a yes or no.");

export function asText(term: Term): Term {
  if (term.type === "text" || (term.kind === "native" && !term.type)) return term;
  const isPlain = term.kind === "field" && term.type !== "truth";
  return isPlain ? apply("toText", term) : refuse("It takes the result of a calculation for text.");
}

export function asDate(term: Term): Term {
  if (term.kind === "field") return apply("dateField", term);
  if (term.kind !== "text") return term.type === "date" ? term : apply("toDate", asText(term));
  if (!isIsoDate(term.value)) refuse(`${quote(term.value)} is not a date of the form 2024-12-31.`);
  return { kind: "date", type: "date", value: term.value };
}

const namesIn = (nodes: Expression[]) => nodes.flatMap((node) => (node.kind === "name" ? [node.name] : []));

const isDate = (node: Expression) => ["as.Date", "Sys.Date"].includes(functionOf(node) ?? "");

/** The fields that a node takes for dates, or else those that it takes for values of one kind. */
function tiesIn(node: Expression): { names: string[]; areDates: boolean } | undefined {
  const parts = childrenOf(node).map(unwrap);
  const name = functionOf(node);
  if (name === "as.Date" || name === "difftime") return { names: namesIn(parts), areDates: true };
  if (node.kind !== "comparison" && name !== "in_range") return undefined;
  const isOrdering = node.kind !== "comparison" || !["==", "!="].includes(node.relation);
  const isDateText = (part: Expression) => isOrdering && part.kind === "text" && isIsoDate(part.value);
  return { names: namesIn(parts), areDates: parts.some((part) => isDate(part) || isDateText(part)) };
}

/** A field that stands only in `is.na` or in statements that are not analysed may have none. */
export function fieldTypesOf({ rules, kinds }: RuleSet): Map<string, Type> {
  const types = new Map<string, Type>();
  for (const [name, kind] of kinds)
    types.set(name, kind === "category" ? "text" : kind === "logical" ? "truth" : kind);
  const ties = rules
    .filter(isSound)
    .flatMap(({ meaning }) => nodesOf(meaning.expression, { throughShorthands: true }))
    .flatMap((node) => tiesIn(node) ?? []);
  for (const tied of connected(ties, ({ names }) => names)) {
    if (!tied.some(({ areDates }) => areDates)) continue;
    for (const name of tied.flatMap(({ names }) => names))
      if ((types.get(name) ?? "number") === "number") types.set(name, "date");
  }
  return types;
}
