/** R's regular expressions, as `grepl` takes them. */
import { hexCodeOf, quote } from "../../common/words";
import { CannotEvaluate } from "./vectors";

const CLASSES: Record<string, string> = {
  alpha: String.raw`\p{L}`,
  digit: "0-9",
  alnum: String.raw`\p{L}0-9`,
  upper: String.raw`\p{Lu}`,
  lower: String.raw`\p{Ll}`,
  space: String.raw`\s`,
  blank: String.raw` \t`,
  punct: String.raw`\p{P}\p{S}`,
  xdigit: "0-9A-Fa-f",
};

/** Whether a text holds a match of the pattern. What JavaScript would read otherwise than R is refused. */
export function matcherOf(pattern: string, ignoresCase: boolean): (text: string) => boolean {
  try {
    const expression = new RegExp(translated(pattern), ignoresCase ? "isu" : "su");
    return (text) => expression.test(text);
  } catch {
    throw new CannotEvaluate(`The pattern ${quote(pattern)} can't be read.`);
  }
}

/** R marks the edge of a word with `\<` and `\>`, lets any sign be escaped, and names classes as POSIX does. */
function translated(pattern: string): string {
  return pattern.replace(
    /\\([<>])|\\([^\p{L}\d])|\[:(\w+):\]/gu,
    (whole, edge?: string, sign?: string, name = "") => {
      if (edge) return String.raw`\b`;
      if (sign) return `\\u{${hexCodeOf(sign)}}`;
      return Object.hasOwn(CLASSES, name) ? `${CLASSES[name]}` : whole;
    },
  );
}
