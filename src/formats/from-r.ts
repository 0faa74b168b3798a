/** What a text has to say of itself because its file is run by R. */
import { withoutTruthMark, withTruthMark } from "../language/truth-letters";
import { type Format, FORMATS } from "./formats";
import { inWholeLines } from "./text-file";

/** A table of rules is one of validate's ways to hold them. */
const isRunByR = (format: Format) => ["validate", "rule-tables"].includes(FORMATS[format].folder);

export function asReadFrom(format: Format, text: string): string {
  const whole = inWholeLines(text);
  const marked = isRunByR(format) ? withTruthMark(whole) : whole;
  return marked === whole ? text : marked;
}

export const asWrittenTo = (format: Format, text: string): string =>
  isRunByR(format) ? withoutTruthMark(text) : text;
