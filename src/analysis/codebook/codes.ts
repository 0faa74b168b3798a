/** Whether a value is among a variable's codes. A false alarm costs more than a miss, so doubt counts as yes. */
import type { Code, CodebookVariable } from "./codebook";

const NUMBER = String.raw`-?\d+(?:\.\d+)?`;
const IS_NUMBER = new RegExp(`^${NUMBER}$`);
const RANGE = new RegExp(String.raw`^(${NUMBER})\s*(?:-|–|\.{2,3}|to|thru)\s*(${NUMBER})$`, "i");

/** The customary codes for "refused", "don't know" and the like. */
const NO_ANSWER = /^(-\d+|9*[7-9]|9+[5-6]|(\d)\2+)$/;

export const isNumeral = (code: string): boolean => IS_NUMBER.test(code);

/** `1` is the code `01`, but `"1"` is not: a column is read as numbers or as text. */
const matches = ({ code }: Code, value: string | number) =>
  typeof value === "number" ? isNumeral(code) && Number(code) === value : code === value;

const codeFor = ({ codes }: CodebookVariable, value: string | number): Code | undefined =>
  codes?.find((code) => matches(code, value));

export function allows(entry: CodebookVariable, value: string | number): boolean {
  const { codes = [], kind } = entry;
  if (codes.length < 2 || codeFor(entry, value)) return true;
  if (typeof value === "string" && !isNumeral(value)) return false;
  const number = Number(value);
  if (codes.some(({ code }) => spans(code, number))) return true;
  return kind !== "category" && kind !== "logical" && isLeftOpen(codes, number, kind !== undefined);
}

function spans(code: string, number: number): boolean {
  const [, from, to] = RANGE.exec(code) ?? [];
  return Number(from) <= number && number <= Number(to);
}

/** An amount may list only its codes for no answer, and a scale only its two ends. */
function isLeftOpen(codes: Code[], number: number, isAmount: boolean): boolean {
  const answers = codes.map(({ code }) => code).filter((code) => !NO_ANSWER.test(code));
  if (answers.length < 2) return !answers.some((code) => RANGE.test(code));
  const [low, high] = [Math.min(...answers.map(Number)), Math.max(...answers.map(Number))];
  return (isAmount || answers.length === 2) && low < number && number < high;
}
