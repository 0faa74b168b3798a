/** The conversions that R makes unasked, written out, and the type of each field. */
import { quote } from "../../common/words";
import { isIsoDate } from "../../language/dates";
import type { RuleSet } from "../../logic/rule-set";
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

/** A field that stands only in `is.na` or in statements that are not analysed may have none. */
export const fieldTypesOf = ({ kinds, semantics }: RuleSet): Map<string, Type> =>
  new Map(
    [...kinds, ...semantics.kinds].map(([name, kind]) => [
      name,
      kind === "category" ? "text" : kind === "logical" ? "truth" : kind,
    ]),
  );
