/** What `sub` and `gsub` do to a text. */
import { quote } from "../../common/words";
import { CannotEvaluate } from "../cannot-evaluate";
import { type PatternOptions, readPattern } from "./matcher";
import { advanceOf } from "./positions";

/** The match that starts at a position, and then its groups. */
type Finder = (text: string, start: number) => (string | undefined)[] | null;

export function replacerOf(
  pattern: string,
  replacement: string,
  isGlobal: boolean,
  options: PatternOptions,
): (text: string) => string {
  if (/\\[0UL]/.test(replacement.replaceAll("\\\\", "")))
    throw new CannotEvaluate(`Rulewright does not run the replacement ${quote(replacement)}.`);
  const matchAt = finderOf(pattern, /\\\d/.test(replacement), options);
  return (text) => {
    let result = "";
    let lastEnd = -1;
    for (let at = 0; at <= text.length;) {
      const groups = matchAt(text, at);
      const end = at + (groups?.[0]?.length ?? 0);
      // An empty match right after another does not count.
      if (groups && end > lastEnd) {
        result += replacement.replace(/\\(.?)/gs, (_, sign: string) =>
          /\d/.test(sign) ? (groups[Number(sign)] ?? "") : sign,
        );
        if (!isGlobal) return result + text.slice(end);
        lastEnd = end;
      }
      const [passed = ""] = end > at ? [] : text.slice(at, at + 2);
      result += passed;
      at = Math.max(end, at + (passed.length || 1));
    }
    return result;
  };
}

/** JavaScript takes the first way to match, as Perl does. R's own matcher takes the longest. */
function finderOf(pattern: string, needsGroups: boolean, options: PatternOptions): Finder {
  const { pieces, expression, mayBeSlow } = readPattern(pattern, options);
  const sticky = new RegExp(expression, `${expression.flags}y`);
  const first: Finder = (text, start) => {
    sticky.lastIndex = start;
    return sticky.exec(text);
  };
  const takesFirst =
    options.isPerl ||
    pieces.some(({ kind, source }) => kind === "backreference" || (kind === "repeat" && /.\?$/.test(source)));
  const refuse = (): never => {
    throw new CannotEvaluate(`Rulewright can't replace by the pattern ${quote(pattern)} as R would.`);
  };
  if (mayBeSlow && (takesFirst || needsGroups)) refuse();
  if (takesFirst || !(mayBeSlow || pieces.some(({ kind }) => kind === "or" || kind === "open"))) return first;
  const advance = advanceOf(pieces, expression.flags);
  return (text, start) => {
    const end = [...advance(text, new Set([start]))].reduce((most, each) => Math.max(most, each), -1);
    if (end < 0) return null;
    if (!needsGroups) return [text.slice(start, end)];
    const groups = first(text, start);
    return groups?.[0]?.length === end - start ? groups : refuse();
  };
}
