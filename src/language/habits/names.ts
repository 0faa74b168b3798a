/** Other ways to write a variable's name. */
import { KEYWORDS } from "../lexer";
import { printName, printText } from "../printer";
import { runBetween } from "../runs";
import { habit, pattern } from "./habit";

const IN_BACKTICKS = "A name with spaces or signs in it goes in `backticks`.";

/** Words that compare, and others that make a sentence and not a name. */
const COMPARING = "is|in|not|between|must|should|shall|cannot|equals|exceeds|like|eq|ne|[gl][te]";
const JOINING =
  "implies|either|but|as|case|compute|can|may|than|when|where|unless|except|only|xor|div|mod|to|by|be|at|plus|minus|times|select|from|thru|for|replace|gen|assert|interval";
const WORD = String.raw`(?!(?:${KEYWORDS.join("|")}|${COMPARING}|${JOINING})\b(?![._]))NAME`;
const SIGN_AFTER = pattern(String.raw`^ ?(?:[-+*/<>=!≤≥≠%]|(?:${COMPARING})\b)`);

/** A text that starts with a letter and is more than a code such as "A". */
const unquoted = (text = "") => (/^.\p{L}.{2}/u.test(text) ? printName(text.slice(1, -1)) : undefined);

export const NAMES = [
  habit({
    find: String.raw`(?<=\[ ?)_n\b`,
    isSilent: true,
    say: "$0 is read as a variable. There is no number of the record, so a rule can't name the one before or after.",
    write: [],
  }),
  habit({
    find: String.raw`(?<![\p{L}\p{N}._])n(TEXT)|TEXT{2,}`,
    say: "Write a text in one pair of quotes, with a backslash before a quote inside it.",
    write: ([whole = "", national]) =>
      national || printText(whole.slice(1, -1).replaceAll(whole.charAt(0).repeat(2), whole.charAt(0))),
  }),
  habit({
    find: String.raw`(?<![\p{L}\p{N}._)\]\x60])\[@?(?:\[([^\[\]]+)\]|(\p{L}[^\[\],]*))\]|\$\{(NAME)\}`,
    say: `Brackets don't make a name. ${IN_BACKTICKS}`,
    write: ([, inner, outer, field = ""]) => printName(inner || outer || field),
  }),
  habit({
    find: String.raw`NAME\[@`,
    say: "A variable needs no table's name in front.",
    write: "[@",
  }),
  habit({
    find: String.raw`(?<=[(,] ?)\b[a-z]{1,2}\d+:[a-z]{1,2}\d+\b`,
    isSilent: true,
    say: "$0 is no range of cells here. List the variables, or write a run such as x1 TO x9.",
    write: ([range = ""]) => (range === range.toUpperCase() ? [] : undefined),
  }),
  habit({
    find: String.raw`(NAME)!\$?([a-z]{1,3})\$?(\d+)\b(?!:)`,
    say: `There are no sheets. ${IN_BACKTICKS}`,
    write: ([, sheet, column, row]) => printName(`${sheet}!${column}${row}`),
  }),
  habit({
    find: String.raw`(?<![\p{L}\p{N}._)\]])\$([a-z]{1,3})\$?(\d+)\b`,
    say: "Write a cell's name without $.",
    write: "$1$2",
  }),
  habit({ find: String.raw`\b([a-z]{1,3})\$(\d+)\b`, say: "Write a cell's name without $.", write: "$1$2" }),
  habit({
    find: String.raw`(?=")(?:(?<!(?:,|[\w.]\(|[=<>]|\bdate|\bbetween TEXT and) ?)(TEXT)(?:( ?(?:[<>]=?|[≤≥]) ?)(TEXT)|(?= ?(?:[-+*/]|<(?!>)|[>≤≥]|(?:==?|<>|!=) ?[-\d"]|(?:not )?(?:is|between|in ?\())))|(?<=[-+*/] ?)(TEXT)|(?<=[=<>] ?)(TEXT)(?= ?[-+*/] ?[\w"\x60(]))`,
    isSilent: true,
    say: `In quotes, $1$4$5 is a text and no variable. ${IN_BACKTICKS}`,
    write: ([, first, sign = "", second, ...others]) => {
      const name = unquoted(first || others.join(""));
      return name && name + sign + (unquoted(second) ?? second);
    },
  }),
  habit({
    find: String.raw`(?<![\p{L}\p{N}._])(\d+(?:\.\d+)?)(\p{L}[\p{L}\p{N}._]*|(?=\())`,
    say: "To multiply, write a * between the two. A name that starts with a digit goes in `backticks`.",
    write: ([whole = "", number = "", name]) =>
      name ? [`${number} * ${name}`, printName(whole)] : `${number} * `,
  }),
  habit({
    find: String.raw`(TEXT)n\b`,
    say: IN_BACKTICKS,
    write: ([, text = ""]) => printName(text.slice(1, -1)),
  }),
  habit({
    find: "(NAME) to (NAME)",
    say: `TO joins two names that differ only in a rising number, as in x1 TO x9. List other variables one by one. ${IN_BACKTICKS}`,
    write: ([, first = "", last = ""]) => (runBetween(first, last) ? undefined : []),
  }),
  habit({
    find: String.raw`${WORD}(?:\x20(?:${WORD}|\d+\b(?!\.)))+(?! ?\()`,
    say: "Nothing joins these words. If $0 is one name, put it in backticks: `$0`.",
    write: ([words = ""], { before, after }) => {
      const isCompared = /[-+*/<>=≤≥≠(,]\s*$/.test(before) || after.search(SIGN_AFTER) === 0;
      // SAS has MIN and MAX as signs between two values.
      return isCompared && !/^of | of$| (?:min|max) |`/i.test(words) ? printName(words) : undefined;
    },
  }),
];
