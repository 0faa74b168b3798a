/** Small pieces of English, for every message that a user reads. */

const LONGEST_QUOTE = 90;
const LONGEST_LIST = 12;

/** A count as messages write it: 20,000. */
export const count = (amount: number): string => String(amount).replace(/\B(?=(\d{3})+$)/g, ",");

/** "1 rule", "2 rules". */
export const some = (amount: number, one: string, many = `${one}s`): string =>
  `${count(amount)} ${amount === 1 ? one : many}`;

/** "a, b and c". A long list ends in how many `rest` there are. */
export function list(items: readonly string[], word: "and" | "or" = "and", rest = "more"): string {
  const isLong = items.length > LONGEST_LIST;
  const shown = isLong
    ? [...items.slice(0, LONGEST_LIST - 2), `${count(items.length - LONGEST_LIST + 2)} ${rest}`]
    : items;
  return shown.length < 2 ? shown.join() : `${shown.slice(0, -1).join(", ")} ${word} ${shown.at(-1)}`;
}

/** "line 4", "lines 4 and 7". Each number is named once. */
export function numbered(noun: string, numbers: readonly number[]): string {
  const distinct = [...new Set(numbers)].map(String);
  return distinct.length === 1
    ? `${noun} ${distinct.join()}`
    : `${noun}s ${list(distinct, "and", `other ${noun}s`)}`;
}

/** At most so many characters, of which the last is "…" if any are left out. */
export const cutShort = (text: string, longest: number): string =>
  text.length > longest ? `${text.slice(0, longest - 1).replace(/\p{Surrogate}$/u, "")}…` : text;

export const onOneLine = (text: string, longest: number): string =>
  cutShort(text.slice(0, 10 * longest).replace(/\s*[\r\n\u2028\u2029]\s*/g, " "), longest);

/** Short enough for the middle of a sentence. */
export const shorten = (text: string): string => onOneLine(text, LONGEST_QUOTE);

export const quote = (text: string): string => `“${shorten(text)}”`;

export const firstSentence = (text: string): string => text.replace(/(?<=\.) .*/s, "");

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A character's code as escapes write it: `001b`. */
export const hexCodeOf = (character: string, digits = 4): string =>
  (character.codePointAt(0) ?? 0).toString(16).padStart(digits, "0");

export const unicodeEscapeOf = (character: string): string => `\\u${hexCodeOf(character)}`;

/** For a character below 256. */
export const byteEscapeOf = (character: string): string => `\\x${hexCodeOf(character, 2)}`;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

const NUMBER_WORDS = "no one two three four five six seven eight nine ten".split(" ");

/** "four", but "17". */
export const inWords = (amount: number): string => NUMBER_WORDS[amount] ?? count(amount);
