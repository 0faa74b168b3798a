/** Years, quarters and months as validate writes them: 2024, 2024Q1 or 2024-Q1, and 2024M01. */
import { Rational } from "../../common/rational";
import type { Exact } from "./exact";

const PERIODS: [RegExp, perYear: number][] = [
  [/^([12]\d{3})()$/, 1],
  [/^([12]\d{3})-?Q([1-4])$/, 4],
  [/^([12]\d{3})M([01]\d)$/, 12],
];

export const isPeriod = (text: string | null): boolean => PERIODS.some(([each]) => each.test(text ?? ""));

/** Numbers that go up by 1 from one period to the next. As in validate, all are NA unless all texts are periods of one length. */
export function periodNumbersOf(texts: (string | null)[]): Exact[] {
  const written = texts.map((text) => text ?? "");
  const [pattern, perYear = 0] = PERIODS.find(([each]) => written.every((text) => each.test(text))) ?? [];
  return written.map((text) => {
    const [, year, part] = pattern?.exec(text) ?? [];
    return year ? Rational.of(Number(year) * perYear + Number(part)) : NaN;
  });
}
