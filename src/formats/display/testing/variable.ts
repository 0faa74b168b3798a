import type { VariableReport } from "../../../analysis/report";

/** A number without limits, but for what `facts` says. */
export const variable = (facts: Partial<VariableReport>): VariableReport => ({
  name: "x",
  kind: "number",
  integer: false,
  fixed: null,
  lower: null,
  lowerOpen: false,
  upper: null,
  upperOpen: false,
  categories: null,
  decided: true,
  rules: [],
  ...facts,
});
