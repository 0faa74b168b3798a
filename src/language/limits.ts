/** Far above real use. Past one of these, input is refused with a message; docs/limits.md lists them. */
export const LIMITS = {
  /** Characters in one rule set. */
  textLength: 5_000_000,
  /** Rules in one set, counting each member of a `var_group`. */
  rules: 20_000,
  /** Different variables in one set. */
  variables: 50_000,
  /** Names that the runs of one set, such as `x1 TO x9`, stand for together. */
  namesInRuns: 200_000,
  /** Brackets, conditions and operators inside each other, also through definitions. */
  nesting: 200,
  /** Digits in one number. */
  digits: 100,
  /** The size of the exponent in `1e30`. */
  exponent: 308,
  /** Names, numbers and operators in one rule, once its definitions are written out. */
  ruleSize: 100_000,
  /** The same for the whole set. */
  setSize: 2_000_000,
} as const;
