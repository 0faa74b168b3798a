/** Other ways to write a number, a date and a missing value. */
import { datesMeantBy } from "../dates";
import { timesPowerOfTen } from "../numbers";
import { habit } from "./habit";

const START = String.raw`(?<![\p{L}\p{N}._,])`;
const WITHOUT_GROUPS =
  "Write a number without commas, points or spaces between the thousands, and with a point before the decimals.";
const digitsOf = (text = "") => text.replace(/\D/g, "");

/** Inside brackets that take a list, a comma parts its items. */
const isInList = (before: string) =>
  /(?:\w|\bin\s+)\((?:[^()]|\([^()]*\))*$/i.test(before.replace(/\b(?:if|and|or|not)\(/gi, " ("));

const ZEROS: Record<string, number> = { k: 3, thousand: 3, million: 6, billion: 9 };

const NUMBERS = [
  habit({
    find: String.raw`${START}(\d+(?:\.\d+)?)(k| thousand| million| billion)\b(?![._])`,
    say: "Write a number in full: $>.",
    write: ([, digits = "", word = ""]) => timesPowerOfTen(digits, ZEROS[word.trim().toLowerCase()] ?? 0),
  }),
  habit({
    find: String.raw`${START}([1-9]\d{0,2}(?:(?:,\d{3}){2,}|,\d{3}(?=\.\d)|(?:[\x20\u00a0\u202f]\d{3})+))(?!\d)`,
    say: WITHOUT_GROUPS,
    write: ([whole], { before }) => (isInList(before) ? undefined : digitsOf(whole)),
  }),
  habit({
    find: String.raw`${START}([1-9]\d{0,2}(?:(?:\.\d{3}){2,}|\.\d{3}(?=,\d)))(?:,(\d+))?(?!\d)`,
    say: WITHOUT_GROUPS,
    write: ([, whole, decimals]) => digitsOf(whole) + (decimals ? `.${decimals}` : ""),
  }),
  habit({
    find: String.raw`${START}([1-9]\d{0,2}),(\d{3})(?!\d|,\d)`,
    say: "A comma in a number is ambiguous. Write $1$2 for thousands, or a point if it starts the decimals.",
    write: ([, whole, rest = ""], { before }) =>
      isInList(before) ? undefined : [whole + rest, `${whole}.${rest}`.replace(/\.?0+$/, "")],
  }),
  habit({
    find: String.raw`${START}(\d+),(\d+)(?!\d|[,.]\d)`,
    say: "Write decimals with a point, not a comma: $1.$2.",
    write: ([, whole, decimals], { before }) =>
      isInList(before) || /\b(?:in|between)\s*[[{]?$/i.test(before) ? undefined : `${whole}.${decimals}`,
  }),
  habit({
    find: String.raw`${START}(\d+(?:\.\d+)?) ?(?:%(?!%|\w+%)|per ?cent\b)(?! ?[\d(])( of\b)?`,
    say: "Write a share as 25% OF costs, or as a number: 0.25 for 25%.",
    write: ([, digits = "", of], { before, after }) => {
      const isFactor = /\*\s*$/.test(before) || /^\s*\*/.test(after);
      if (of) return `${digits}% OF`;
      // In `price + 10%` the share is of the price.
      if (/[\w)]\s*[-+]\s*$/.test(before) && !isFactor) return [];
      return isFactor ? timesPowerOfTen(digits, -2) : [timesPowerOfTen(digits, -2), digits];
    },
  }),
  habit({
    find: String.raw`AFTER(?<!%)%(?= ?[\d(])|(?<=\p{L} )%(?= \p{L}[^%]*$)`,
    say: "Write %% for the remainder of a division.",
    write: "%%",
  }),
  habit({
    find: String.raw`[$€£¥] ?(?=\d)(?<![\p{L}\p{N}]\$)|(?<=\d) ?[€£¥]`,
    say: "Write an amount without its currency.",
    write: "",
  }),
];

const A_DATE = 'Write a date year first, as in DATE "2024-12-31".';
export const dateMeantBy = (text = ""): string[] => datesMeantBy(text).map((date) => `DATE "${date}"`);
const WRITTEN_DATE = String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d\d?[-\x20]?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-\x20]?\d{4}`;

const DATES = [
  habit({
    find: String.raw`\binterval (TEXT(?: days?\b)?|\d+ days?\b)`,
    say: "A date plus a number is so many days later. There are no other intervals.",
    write: ([, length = ""]) => /^'?(\d+)'?\s+days?'?$/i.exec(length)?.[1] ?? [],
  }),
  habit({
    find: String.raw`(?<![.\w])current_date(?![.\w(])`,
    isSilent: true,
    say: "$0 is read as a variable. Today's date is Sys.Date().",
    write: ([word]) => (word === "CURRENT_DATE" ? "Sys.Date()" : undefined),
  }),
  habit({
    find: String.raw`(?<![.\w])(?:current_timestamp|sysdate|now\(\))(?![.\w(])`,
    isSilent: true,
    say: "$0 is not known here. Dates are whole days, and today's is Sys.Date().",
    write([word = ""], { before }) {
      if (word !== word.toUpperCase()) return undefined;
      // Only these two comparisons come out the same for today's date without its time.
      return /(?:<=|(?<!<)>)\s*$/.test(before) ? "Sys.Date()" : [];
    },
  }),
  habit({ find: String.raw`(TEXT)d\b`, say: A_DATE, write: ([, text]) => dateMeantBy(text?.slice(1, -1)) }),
  habit({
    find: String.raw`\b(?:td|d)\((${WRITTEN_DATE})\)|(?:\bdate |${START})(${WRITTEN_DATE})\b`,
    say: A_DATE,
    write: ([, enclosed, bare]) => dateMeantBy(enclosed || bare),
  }),
  habit({
    find: String.raw`(?=")(?<=(?:[<>]=?|\bbetween|\bbetween (?:date )?TEXT and)(?<!<>) ?)TEXT`,
    isSilent: true,
    say: `In quotes, $0 is compared letter by letter. ${A_DATE}`,
    write: ([text = ""]) => {
      // Beside a date, R reads a text with the year first as one.
      const meant = /^.\d{4}[-/]/.test(text) ? [] : dateMeantBy(text.slice(1, -1));
      return meant.length > 0 ? meant : undefined;
    },
  }),
];

const CUT = "(?:int|trunc|rnd|round|rounddown|floor|cast)";

const WHOLE = habit({
  find: String.raw`(?<=^|\b(?:and|or|then|else) )(?:(NAME) ?= ?${CUT}\( ?\1(?:, ?0| as int(?:eger)?)? ?\)|${CUT}\( ?(NAME)(?:, ?0| as int(?:eger)?)? ?\) ?= ?\2)(?=$| (?:and|or|else)\b)`,
  isSilent: true,
  say: "For a whole number, write IS INTEGER.",
  write: ([whole = "", left, right]) =>
    /\b(?:trunc|round|floor)\(/.test(whole) ? undefined : `${left || right} IS INTEGER`,
});

const CASTS: [types: RegExp, meant: string][] = [
  [/^(?:numeric|decimal|real|float\d?|double(?: precision)?)$/i, "as.numeric"],
  [/^(?:text|(?:var)?char)$/i, "as.character"],
  [/^date$/i, "as.Date"],
];

const CAST = habit({
  find: String.raw`\bcast\( ?(NAME|TEXT) as ([\w\x20]+?) ?\)|(NAME|TEXT)::(\w*int(?:eger)?|numeric|decimal|real|float\d?|text|varchar|date)\b(?! ?\()`,
  isSilent: true,
  say: "There are no casts. Write as.numeric(), as.character() or as.Date(), and for a whole number round() or trunc().",
  write([, first, firstType, second = "", secondType = ""]) {
    const [value, type] = [first || second, firstType || secondType];
    // Databases differ on whether a cast to a whole number rounds.
    if (/int/i.test(type)) return ["trunc", "round"].map((cut) => `${cut}(as.numeric(${value}))`);
    return CASTS.flatMap(([types, meant]) => (types.test(type) ? `${meant}(${value})` : []));
  },
});

const MISSING = [
  habit({
    find: String.raw`(?<![\p{L}\p{N}._])\. ?(?:<|lt\b) ?(NAME)( ?(?:<=?|l[te]\b) ?(?:NUMBER|NAME))?(?! ?[-+*/<(.\d])`,
    isSilent: true,
    say: "A comparison with . does not test for a missing value here. Write IS NOT MISSING.",
    write: ([, name, limit]) => `(${name} IS NOT MISSING${limit ? ` AND ${name}${limit}` : ""})`,
    isBracketed: true,
  }),
  habit({
    find: String.raw` ?(?=[<=])AFTER(<>|(?<![!=<>])=) ?("_?")`,
    isSilent: true,
    say: "An empty cell is a missing value here, and no text. Write $>.",
    write([, sign, text = ""], { before }) {
      // SAS writes a missing text as one space. What a function gives can be an empty text in earnest.
      if (!/^(?:""|''|' ')$/.test(text) || /\)\s*$/.test(before)) return undefined;
      return sign === "<>" ? " IS NOT MISSING" : isInList(before) ? undefined : " IS MISSING";
    },
  }),
  habit({
    find: String.raw` ?(?=[=<>!~^]|eq|ne)AFTER(==?|\beq\b|<>|[!~^]=|\bne\b|<=?|>=?) ?(\.[a-z]?(?![\p{L}\p{N}._$\[])|null\b|\$sysmis\b)`,
    isSilent: true,
    say: "A comparison with $2 does not test for a missing value here. Write IS MISSING or IS NOT MISSING.",
    write: ([, sign = "", value = ""], { before }) => {
      const isSpecial = /^\.[a-z]/i.test(value);
      // In R, `f(data = .)` and `f(by = NULL)` name an argument, and `.x` is one.
      if ((sign === "=" || isSpecial) && isInList(before)) return undefined;
      // Here all missing values are alike. In SAS, `.z` is the highest of them.
      if (isSpecial && !/^(?:>|<=)\.z$/i.test(sign + value)) return [];
      if (!value.startsWith(".") && /^[<>]=?$/.test(sign)) return [];
      // In Stata a missing value is above all numbers, and in SAS below them.
      return /^(?:[=<>]?=|eq)$/i.test(sign) ? " IS MISSING" : " IS NOT MISSING";
    },
  }),
];

export const VALUES = [...DATES, ...NUMBERS, WHOLE, CAST, ...MISSING];
