/** Which variables the table lists, and in what order. */
import type { CodebookVariable } from "../../../analysis/codebook/codebook";
import { compareLimits } from "../../../analysis/limits";
import type { Assessment, VariableSummary } from "../../../analysis/results";
import { kindOf } from "../../../display/values";

const isNumber = ({ kind, decided }: VariableSummary) => kind === "number" && decided;

const asUnchecked = (entry: CodebookVariable): VariableSummary => ({
  ...{ name: entry.name, entry, kind: "unknown", integer: false, rules: [], decided: true },
  ...{ canBeMissing: false, isAlwaysMissing: false, fixed: null, categories: null, codes: [] },
  ...{ lower: null, lowerOpen: false, upper: null, upperOpen: false },
});

/** Those of the rules, and those that only the codebook has. */
export const variablesOf = ({ variables, codebook }: Assessment): VariableSummary[] => [
  ...variables,
  ...(codebook?.unchecked.map(asUnchecked) ?? []),
];

export const UNCHECKED = "Not checked by any rule";

/** Each picks out variables whose limits, or lack of them, may not be intended. */
export const FILTERS = {
  "All variables": () => true,
  "Fixed values": ({ fixed }) => fixed !== null,
  "Can be negative": (variable) => isNumber(variable) && (variable.lower?.startsWith("-") ?? true),
  "With an upper limit": (variable) => isNumber(variable) && variable.upper !== null,
  "Not numbers": ({ kind, rules }) => kind !== "number" && rules.length > 0,
  [UNCHECKED]: ({ rules }) => rules.length === 0,
} satisfies Record<string, (variable: VariableSummary) => boolean>;

type Comparer = (a: VariableSummary, b: VariableSummary) => number;

const { compare: alphabetically } = new Intl.Collator("en", { numeric: true });

/** No limit sorts before every lower limit, and after every upper limit. */
function byLimit(a: string | null, b: string | null, none: -1 | 1): number {
  if (a === null || b === null) return none * (Number(a === null) - Number(b === null));
  return compareLimits(a, b);
}

/** Fixed values first, then ranges and periods from low to high, then the rest. */
function group(variable: VariableSummary): number {
  if (variable.fixed !== null) return 0;
  if (variable.kind === "date") return 2;
  return isNumber(variable) ? 1 : 3;
}

export const COLUMNS = {
  Variable: (a, b) => alphabetically(a.name, b.name),
  Kind: (a, b) => alphabetically(kindOf(a), kindOf(b)),
  Values: (a, b) => group(a) - group(b) || byLimit(a.lower, b.lower, -1) || byLimit(a.upper, b.upper, 1),
  Rules: (a, b) => a.rules.length - b.rules.length,
} satisfies Record<string, Comparer>;

export interface Arrangement {
  search: string;
  filter: keyof typeof FILTERS;
  column: keyof typeof COLUMNS;
  direction: "ascending" | "descending";
}

/** The search looks in names, labels and categories. */
export function arranged(
  variables: VariableSummary[],
  { search, filter, column, direction }: Arrangement,
): VariableSummary[] {
  const sought = search.trim().toLowerCase();
  const matches = ({ name, entry, codes, categories }: VariableSummary) =>
    [
      name,
      entry?.label ?? "",
      ...codes,
      ...(categories?.possible ?? []),
      ...(categories?.impossible ?? []),
    ].some((word) => word.toLowerCase().includes(sought));
  const sign = direction === "ascending" ? 1 : -1;
  return variables
    .filter((variable) => FILTERS[filter](variable) && matches(variable))
    .sort((a, b) => sign * COLUMNS[column](a, b) || COLUMNS.Variable(a, b));
}
