/** Settings as users type them, with either decimal mark. Each is undefined for what it can't take. */
import { numeralIn } from "./cells";

/** A number that is not negative, written as a rule would. */
export const toleranceIn = (typed: string): string | undefined =>
  numeralIn(typed) && !/^\s*-/.test(typed) ? typed.trim().replace(",", ".") : undefined;

/** Weights this far apart still add up in floats without the lighter getting lost. */
export const WEIGHTS = { least: 0.001, most: 1_000_000 };

export function weightIn(typed: string): number | undefined {
  const weight = numeralIn(typed)?.value ?? NaN;
  return weight >= WEIGHTS.least && weight <= WEIGHTS.most ? weight : undefined;
}

export function secondsIn(typed: string): number | undefined {
  const seconds = numeralIn(typed)?.value ?? NaN;
  return seconds >= 0 ? seconds : undefined;
}
