/** What a text has to say of itself because its file is run by R. */
import { withoutTruthMark, withTruthMark } from "../language/truth-letters";
import { type Format, FORMATS } from "./formats";
import { inWholeLines } from "./text-file";

export function asReadFrom(format: Format, text: string): string {
  const whole = inWholeLines(text);
  const marked = FORMATS[format].isRunByR ? withTruthMark(whole) : whole;
  return marked === whole ? text : marked;
}

export const asWrittenTo = (format: Format, text: string): string =>
  FORMATS[format].isRunByR ? withoutTruthMark(text) : text;
