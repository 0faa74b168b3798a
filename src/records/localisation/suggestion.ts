/** From the solver's values to values for a record's fields, tried on the rules that the solver sees only in part. */
import { Rational } from "../../common/rational";
import { type Scalar, valueOn } from "../../functions/one-record";
import { writeDate } from "../../functions/values/calendar";
import { NO } from "../../functions/values/truths";
import { junction, logical } from "../../language/build";
import type { Value } from "../../logic/values";
import { type Variable, variable } from "../../logic/variable";
import { cellOf } from "../bindings";
import type { Field } from "../fields";
import type { Attempts } from "./attempt";
import type { Choice } from "./choice-search";
import { numberIn } from "./observed";
import { isPlainOn } from "./residue";

/** A value that no rule pins down, such as a category that none names. */
const ANOTHER = Symbol("another value");

/** Null empties the field. */
type Suggested = Scalar | typeof ANOTHER;

type Suggestions = Map<Field, Suggested>;

/** For the fields that change, and the gaps that need a value. */
export function suggestionsOf(
  { changed, values }: Choice,
  isProved: boolean,
  { observed, gaps, restatement }: Attempts,
): Suggestions {
  const suggestions: Suggestions = new Map();
  const { record } = observed;
  for (const field of gaps) {
    const value = suggestedFor(field, values) ?? null;
    // A cell that can't be read counts as a gap, but a test of its type fails until it is one.
    const mustGo = () =>
      field.column.text(record) !== null &&
      restatement.rulesOn.get(field)?.some(({ tried }) => tried.truths[record] === NO);
    if (value !== null || mustGo()) suggestions.set(field, value);
  }
  for (const field of changed) {
    const value = suggestedFor(field, values);
    if (value !== undefined && !isSame(observed.get(field), value)) suggestions.set(field, value);
    // In a choice that is proved lightest, only a rule that is not analysed can leave a field as it was.
    else if (value === undefined || isProved) suggestions.set(field, ANOTHER);
  }
  return suggestions;
}

function isSame(before: Scalar, after: Suggested): boolean {
  const [a, b] = [numberIn(before), after === ANOTHER ? undefined : numberIn(after)];
  return a && b ? a.equals(b) : before === after;
}

/** Undefined for a field that the solver had no question about. */
function suggestedFor({ name, kind, codes }: Field, values: Map<Variable, Value>): Suggested | undefined {
  const isBlank = values.get(variable("missing", name));
  if (isBlank) return null;
  const code = codes?.find((each) => each === values.get(variable("category", name)));
  const value = code ?? values.get(variable(kind === "date" ? "number" : kind, name));
  if (value === undefined) return isBlank === null ? ANOTHER : undefined;
  if (kind === "logical") return value !== null;
  return kind === "date" && value instanceof Rational ? { day: value } : (value ?? ANOTHER);
}

/** The solver may have chosen what it liked for a part that is not analysed. The real functions must bear that out. */
export function areConfirmed(suggestions: Suggestions, { changed }: Choice, attempts: Attempts): boolean {
  const { observed, restatement } = attempts;
  const { fields, naValue = true } = restatement.trial;
  const valueOf = (name: string) => {
    const field = fields.get(name);
    const value = field && suggestions.get(field);
    if (value === undefined) return field && cellOf(field, observed.record);
    return value === ANOTHER ? undefined : value;
  };
  return [...attempts.rulesAtStake(changed)].every((rule) => {
    if (isPlainOn(rule, observed)) return true;
    // The AND reads a lone field as a yes or no.
    const verdict = valueOn(junction("and", [rule.versions.counted.expression, logical(true)]), valueOf);
    return verdict === null ? naValue : verdict === true;
  });
}

/** Null is a value that no rule pins down. */
export function spell(value: Suggested): string | null {
  if (value === ANOTHER) return null;
  if (value === null) return "NA";
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return typeof value === "object" && "day" in value ? writeDate(value.day) : String(value);
}
