/** What the rules leave each variable. */
import { spell } from "../../logic/express";
import { whereFilled } from "../../logic/blanks";
import { conjunctsOf } from "../../logic/formula";
import { isPlainWhole } from "../../solver/proofs/integers";
import type { VariableSummary } from "../results";
import type { Study } from "../study";

export function summariseVariable(
  { set, users, domains, presence, impossibleCodes }: Study,
  name: string,
): VariableSummary {
  const rules = users.get(name) ?? [];
  const isDate = set.kinds.has(name) && set.semantics.kinds.get(name) === "date";
  const kind = isDate ? "date" : (set.kinds.get(name) ?? "unknown");
  const domain = domains.get(name);
  const [isOptional, when] = [set.semantics.optional.has(name), presence.get(name)];
  const { lower, upper, labels, fixed } = domain ?? {};
  const named = (list: (string | null)[]) =>
    list.filter((label) => label !== null || kind === "logical").map((label) => spell(label));
  return {
    name,
    kind,
    integer: rules.some(
      ({ formula }) =>
        formula &&
        conjunctsOf(whereFilled(formula, name)).some(
          (each) => isPlainWhole(each) && each.variables.length === 1 && each.variables[0]?.name === name,
        ),
    ),
    canBeMissing: isOptional && when !== "always",
    isAlwaysMissing: when === "never",
    fixed: fixed === undefined ? null : spell(fixed, { isDate }),
    lower: lower ? spell(lower.limit, { isDate }) : null,
    lowerOpen: lower?.isStrict ?? false,
    upper: upper ? spell(upper.limit, { isDate }) : null,
    upperOpen: upper?.isStrict ?? false,
    codes: (set.semantics.codes.get(name) ?? []).filter((code) => !impossibleCodes.get(name)?.includes(code)),
    categories: labels
      ? {
          possible: named(labels.possible),
          impossible: named(labels.impossible),
          others: kind === "category" && labels.possible.includes(null),
        }
      : null,
    decided:
      domain !== undefined || when === "never" || (kind === "unknown" && (!isOptional || when !== undefined)),
    isRough: rules.some(({ meaning }) => meaning !== undefined && meaning.unknowns.size > 0),
    rules: rules.map(({ id }) => id),
  };
}
