/** A variable's kind and values in a few words, for the report's table and the page's. */
import type { VariableSummary } from "../analysis/results";
import { present } from "../common/collections";
import { count } from "../common/words";
import { Rational } from "../common/rational";

const KINDS = {
  number: "number",
  integer: "whole number",
  text: "text",
  date: "date",
  category: "category",
  logical: "yes or no",
  unknown: "not analysed",
};

/** Where the rules don't tell, the codebook may. */
export function kindOf({ kind, integer, entry, rules, codes }: VariableSummary): string {
  if (codes.length > 0) return "number or code";
  if (kind === "date") return KINDS.date;
  if (integer) return KINDS.integer;
  if (kind !== "unknown") return KINDS[kind];
  if (entry?.kind) return KINDS[entry.kind];
  return entry && rules.length === 0 ? "" : KINDS.unknown;
}

/** A list of categories is cut short after `most`. */
export function valuesOf(variable: VariableSummary, most = Infinity): string {
  const { kind, decided, canBeMissing, isAlwaysMissing, codes } = variable;
  if (isAlwaysMissing) return "always blank";
  if (kind === "unknown") return canBeMissing && decided ? "blank, or any value" : "";
  if (!decided) return "not worked out";
  const values = filledValuesOf(variable, most);
  const others = [...(canBeMissing ? ["blank"] : []), ...codes.map((code) => `"${code}"`)];
  if (others.length > 0) return `${others.join(", ")}, or ${values === NO_LIMITS ? `any ${kind}` : values}`;
  return values === NO_LIMITS && variable.isRough ? `${NO_LIMITS} found` : values;
}

const NO_LIMITS = "no limits";

function filledValuesOf(variable: VariableSummary, most: number): string {
  const { kind, fixed, categories } = variable;
  if (fixed !== null) return `fixed at ${kind === "number" ? readable(fixed) : categoryOf(variable, fixed)}`;
  if (kind === "date") return periodOf(variable);
  if (!categories) return rangeOf(variable);
  const named = (values: string[]) => {
    const shown = values
      .slice(0, most)
      .map((value) => categoryOf(variable, value))
      .join(", ");
    return values.length > most ? `${shown} and ${count(values.length - most)} more` : shown;
  };
  if (!categories.others) return named(categories.possible);
  if (categories.impossible.length > 0) return `anything but ${named(categories.impossible)}`;
  return categories.possible.length > 0 ? `${named(categories.possible)} or any other` : "any value";
}

const categoryOf = ({ kind }: VariableSummary, value: string) => (kind === "category" ? `"${value}"` : value);

function rangeOf({ lower, lowerOpen, upper, upperOpen }: VariableSummary): string {
  if (lower !== null && upper !== null && !lowerOpen && !upperOpen) {
    return lower === upper ? readable(lower) : `${readable(lower)} to ${readable(upper)}`;
  }
  const ends = [
    lower !== null && `${lowerOpen ? "more than" : "at least"} ${readable(lower)}`,
    upper !== null && `${upperOpen ? "less than" : "at most"} ${readable(upper)}`,
  ];
  return present(ends).join(", ") || NO_LIMITS;
}

/** Days are whole, so an end is never open. */
function periodOf({ lower, upper }: VariableSummary): string {
  if (lower !== null && upper !== null) return lower === upper ? lower : `${lower} to ${upper}`;
  return lower !== null ? `${lower} or later` : upper !== null ? `${upper} or earlier` : NO_LIMITS;
}

/** Nobody can size up `10450/19` at a glance, so a fraction gets its decimals too. */
function readable(exact: string): string {
  const { approximation } = Rational.parse(exact);
  if (!exact.includes("/") || Number.isNaN(approximation)) return exact;
  const rounded = Math.abs(approximation) < 1 ? approximation.toPrecision(3) : approximation.toFixed(2);
  return `${exact} (≈ ${rounded})`;
}
