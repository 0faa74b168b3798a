/** Functions that hold a text against a pattern. */
import type { Call } from "../call";
import type { Family } from "../entry";
import { fromGlob, matcherOf, type PatternOptions } from "../patterns/matcher";
import { replacerOf } from "../patterns/replacer";
import { toFloat } from "../values/exact";
import { itemAt } from "../values/recycling";
import { truthOf, truths } from "../values/truths";
import { asTexts, isCells, type PatternKind, texts, type Value, type Vector } from "../values/vectors";

const TEST = { returns: "truth", reach: "record" } as const;

const OPTIONS = "ignore.case = FALSE, perl = FALSE, fixed = FALSE";

const optionsOf = (call: Call): PatternOptions => ({
  isPerl: call.flag("perl"),
  ignoresCase: call.flag("ignore.case"),
});

/** As in R, a missing text matches no pattern. */
const matching = (values: (string | null)[], matches: (text: string) => boolean) =>
  truths(values.length, (record) => {
    const text = itemAt(values, record);
    return truthOf(text !== null && matches(text));
  });

function grepl(call: Call, pattern: string): Vector {
  const matches = call.flag("fixed")
    ? (text: string) => text.includes(pattern)
    : matcherOf(pattern, optionsOf(call));
  return matching(call.texts(), matches);
}

/** Whether a text matches any of these, which are plain texts unless they are marked as patterns. */
export function anyMatcher(
  patterns: (string | null)[],
  kind?: PatternKind,
): (text: string | null) => boolean {
  const known = new Set(patterns);
  if (!kind) return (text) => known.has(text);
  const matchers = [...known].map((each) =>
    matcherOf(kind === "glob" ? fromGlob(each ?? "NA") : (each ?? "NA")),
  );
  return (text) => text !== null && matchers.some((matches) => matches(text));
}

const replacing = (isGlobal: boolean) => (call: Call) => {
  const [pattern, replacement, values] = [call.text("pattern"), call.text("replacement"), call.texts()];
  const replace = call.flag("fixed")
    ? (text: string) => text[isGlobal ? "replaceAll" : "replace"](pattern, () => replacement)
    : replacerOf(pattern, replacement, isGlobal, optionsOf(call));
  return texts(values.length, (record) => {
    const text = itemAt(values, record);
    return text === null ? null : replace(text);
  });
};

/** Like validate, it takes a number with no decimal mark for all decimals. */
function numberFormat(call: Call): Vector {
  const x = call.vector();
  const written = isCells(x) ? x.read("written").values : undefined;
  const values = asTexts(x).values.map((text, record) => text && (written?.[record] ?? text));
  if (call.has("format"))
    return matching(
      values,
      matcherOf(fromGlob(call.text("format")).replaceAll("d", "\\d").replaceAll(".*", "\\d*")),
    );
  const [least, most, mark] = [
    toFloat(call.number("min_dig")),
    toFloat(call.number("max_dig")),
    call.text("dec"),
  ];
  return matching(values, (text) => {
    const decimals = text.split(mark).at(-1) ?? "";
    return /^\d*$/.test(decimals) && decimals.length >= least && decimals.length <= most;
  });
}

const marked =
  (pattern: PatternKind) =>
  (call: Call): Value => {
    const x = call.value("x");
    return { ...(x.kind === "frame" ? x : asTexts(x)), pattern };
  };

export const PATTERNS: Family = {
  title: "Patterns",
  entries: [
    {
      signature: `grepl(pattern, x, ${OPTIONS})`,
      ...TEST,
      doc: "It holds a match",
      run: (call) => grepl(call, call.text("pattern")),
    },
    {
      signature: `field_format(x, pattern, type = "glob", ${OPTIONS})`,
      ...TEST,
      doc: 'It matches a pattern with `*` and `?`, or one of `type = "regex"`',
      run(call) {
        const pattern = call.text("pattern");
        return grepl(call, call.choice("type", "glob", "regex") === "glob" ? fromGlob(pattern) : pattern);
      },
    },
    {
      signature: 'number_format(x, format = NULL, min_dig = 0, max_dig = Inf, dec = ".")',
      ...TEST,
      doc: "The file writes it as `d.dd`, or with so many decimals",
      run: numberFormat,
    },
    {
      signature: `sub(pattern, replacement, x, ${OPTIONS})`,
      returns: "text",
      reach: "record",
      doc: "With the first match replaced",
      run: replacing(false),
    },
    {
      signature: `gsub(pattern, replacement, x, ${OPTIONS})`,
      returns: "text",
      reach: "record",
      doc: "With each match replaced",
      run: replacing(true),
    },
    {
      signature: "glob(x)",
      returns: "same",
      reach: "table",
      takesTable: "x",
      doc: "Marks keys or labels as patterns with `*` and `?`",
      run: marked("glob"),
    },
    {
      signature: "rx(x)",
      returns: "same",
      reach: "table",
      takesTable: "x",
      doc: "Marks them as regular expressions",
      run: marked("regex"),
    },
  ],
};
