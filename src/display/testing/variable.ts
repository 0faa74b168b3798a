import type { VariableSummary } from "../../analysis/results";

/** A number without limits, but for what `facts` says. */
export const variable = (facts: Partial<VariableSummary>): VariableSummary => ({
  name: "x",
  kind: "number",
  integer: false,
  canBeMissing: false,
  isAlwaysMissing: false,
  fixed: null,
  lower: null,
  lowerOpen: false,
  upper: null,
  upperOpen: false,
  codes: [],
  categories: null,
  decided: true,
  rules: [],
  ...facts,
});
