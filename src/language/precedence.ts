/** How tightly each form binds, as in R. The parser and the printer share it. */
export const POWER = {
  if: 0,
  assignment: 1,
  tilde: 2,
  or: 3,
  and: 4,
  not: 5,
  comparison: 6,
  sum: 7,
  product: 8,
  special: 9,
  range: 10,
  sign: 11,
  exponent: 12,
  postfix: 13,
} as const;

const BINARY = new Map<string, number>([
  ["<-", POWER.assignment],
  ["~", POWER.tilde],
  ["*", POWER.product],
  ["/", POWER.product],
  ["|>", POWER.special],
  [":", POWER.range],
  ["^", POWER.exponent],
]);

/** Undefined for an operator that makes no `binary` node. */
export function binaryPower(operator: string): number | undefined {
  return /^%.*%$/.test(operator) ? POWER.special : BINARY.get(operator);
}

export const bindsRightToLeft = (operator: string): boolean => operator === "^" || operator === "<-";
