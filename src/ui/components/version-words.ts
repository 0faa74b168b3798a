/** How saved versions of the rules are told apart in a list. */
import { some } from "../../common/words";
import { LINE_BREAK } from "../../language/text";

/** "14:05" for today, else "3 Mar 2026, 14:05". */
export function timeOf(moment: number): string {
  const date = new Date(moment);
  const isToday = date.toDateString() === new Date().toDateString();
  return date.toLocaleString("en-GB", { dateStyle: isToday ? undefined : "medium", timeStyle: "short" });
}

export const lengthOf = (text: string): string => some(text.trimEnd().split(LINE_BREAK).length, "line");
