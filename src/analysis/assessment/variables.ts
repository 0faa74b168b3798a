/** What the rules leave each variable. */
import { spell } from "../../logic/express";
import { conjunctsOf } from "../../logic/formula";
import { isPlainWhole } from "../../solver/proofs/integers";
import type { VariableSummary } from "../results";
import type { Study } from "../study";

export function summariseVariable({ set, users, domains }: Study, name: string): VariableSummary {
  const rules = users.get(name) ?? [];
  const kind = set.kinds.get(name) ?? "unknown";
  const domain = domains.get(name);
  const { lower, upper, labels, fixed } = domain ?? {};
  const named = (list: (string | null)[]) =>
    list.filter((label) => label !== null || kind === "logical").map(spell);
  return {
    name,
    kind,
    integer: rules.some(
      ({ formula }) =>
        formula &&
        conjunctsOf(formula).some(
          (each) => isPlainWhole(each) && each.variables.length === 1 && each.variables[0]?.name === name,
        ),
    ),
    fixed: fixed === undefined ? null : spell(fixed),
    lower: lower?.limit.toString() ?? null,
    lowerOpen: lower?.isStrict ?? false,
    upper: upper?.limit.toString() ?? null,
    upperOpen: upper?.isStrict ?? false,
    categories: labels
      ? {
          possible: named(labels.possible),
          impossible: named(labels.impossible),
          others: kind === "category" && labels.possible.includes(null),
        }
      : null,
    decided: domain !== undefined || kind === "unknown",
    rules: rules.map(({ id }) => id),
  };
}
