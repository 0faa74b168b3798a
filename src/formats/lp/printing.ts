/** The lines of a file in CPLEX LP format. */
import type { Rational } from "../../common/rational";
import { asDecimals } from "../decimals";
import type { LpRow } from "./model";

/** Solvers limit the length of a line, and of a number. */
const WIDTH = 100;
const DIGITS = 40;

export const printComment = (text: string): string =>
  `\\ ${text.replace(/[\s\p{Cc}]+/gu, " ").slice(0, 2 * WIDTH)}`;

export function printNumber(value: Rational): string {
  const exact = String(value);
  return exact.length > DIGITS ? Number(exact).toExponential() : exact;
}

export function printRow(name: string, { sum, sign, limit }: LpRow): string {
  const [constant = limit, ...coefficients] = asDecimals([
    limit,
    ...sum.map(([, coefficient]) => coefficient),
  ]);
  const terms = coefficients.map((coefficient, index) => printTerm(coefficient, sum[index]?.[0] ?? ""));
  return wrapped(` ${name}:`, [...terms, `${sign} ${printNumber(constant)}`]);
}

function printTerm(coefficient: Rational, column: string): string {
  if (coefficient.isZero) return `0 ${column}`;
  const size = printNumber(coefficient.abs());
  return `${coefficient.sign < 0 ? "-" : "+"} ${size === "1" ? "" : `${size} `}${column}`;
}

function wrapped(start: string, pieces: string[]): string {
  const lines = [start];
  for (const piece of pieces) {
    const last = lines.pop() ?? "";
    lines.push(...(last.length + piece.length > WIDTH ? [last, `   ${piece}`] : [`${last} ${piece}`]));
  }
  return lines.join("\n");
}
