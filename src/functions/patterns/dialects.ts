/** R has two kinds of regular expression. Here is what each means, in the terms of JavaScript's. */

export interface Dialect {
  /** What stands between square brackets for each POSIX class. */
  classes: ReadonlyMap<string, string>;
  /** The signs and escapes that JavaScript would read otherwise. */
  specials: ReadonlyMap<string, string>;
  hasEscapesInBrackets: boolean;
}

const { raw } = String;

const ASCII = {
  alpha: "A-Za-z",
  digit: "0-9",
  alnum: "A-Za-z0-9",
  upper: "A-Z",
  lower: "a-z",
  space: raw`\t-\r `,
  blank: raw`\t `,
  punct: raw`!-\/:-@\[-\x60\{-~`,
  xdigit: "0-9A-Fa-f",
};

/** A space that does not break is none. */
const WIDE_SPACES = raw`\u1680\u2000-\u2006\u2008-\u200a\u205f\u3000`;

const UNICODE = {
  ...ASCII,
  alpha: raw`\p{Alphabetic}`,
  alnum: raw`\p{Alphabetic}\p{Nd}`,
  upper: raw`\p{Uppercase}`,
  lower: raw`\p{Lowercase}`,
  space: raw`${ASCII.space}${WIDE_SPACES}\u2028\u2029`,
  blank: ASCII.blank + WIDE_SPACES,
  punct: raw`\p{P}\p{S}\p{No}`,
};

const WORD = `[${UNICODE.alnum}_]`;
const WORD_START = `(?<!${WORD})(?=${WORD})`;
const WORD_END = `(?<=${WORD})(?!${WORD})`;
/** R counts both ends of the text, whatever stands there. */
const EDGE = `^|$|${WORD_START}|${WORD_END}`;

/** R's default, in a UTF-8 locale: `é` is a letter. */
export const EXTENDED: Dialect = {
  classes: new Map(Object.entries(UNICODE)),
  specials: new Map([
    [".", "[^]"],
    [raw`\w`, WORD],
    [raw`\W`, `[^${UNICODE.alnum}_]`],
    [raw`\s`, `[${UNICODE.space}]`],
    [raw`\S`, `[^${UNICODE.space}]`],
    [raw`\<`, WORD_START],
    [raw`\>`, WORD_END],
    [raw`\b`, `(?:${EDGE})`],
    [raw`\B`, `(?!${EDGE})`],
  ]),
  hasEscapesInBrackets: false,
};

/** With `perl = TRUE`, where classes hold ASCII alone. */
export const PERL: Dialect = {
  classes: new Map(Object.entries(ASCII)),
  specials: new Map([
    [".", raw`[^\n]`],
    ["$", raw`(?=\n?$)`],
    [raw`\s`, `[${ASCII.space}]`],
    [raw`\S`, `[^${ASCII.space}]`],
  ]),
  hasEscapesInBrackets: true,
};
