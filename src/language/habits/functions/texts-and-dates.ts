/** Other tools' functions on texts and dates. */
import { isoDate } from "../../dates";
import { dateMeantBy } from "../values";
import { callOf, type Entry, fixed, inCapitals, isLiteral, UNKNOWN } from "./entry";

/** `order` says where the year, the month and the day stand. */
const dateOf = (names: string, order: string): Entry => ({
  names,
  say: 'Write a date year first, as in DATE "2024-12-31".',
  write(values) {
    if (/^"YMD"$|^'YYYY-MM-DD'$/i.test(values[1] ?? "")) return dateMeantBy(values[0]?.slice(1, -1));
    if (values.length === 1 && isLiteral(values[0] ?? "")) return dateMeantBy(values[0]?.slice(1, -1));
    if (values.length !== 3 || !values.every((value) => /^\d+$/.test(value))) return false;
    const [year = 0, month = 0, day = 0] = ["y", "m", "d"].map((part) => Number(values[order.indexOf(part)]));
    return year < 1000 ? [] : dateMeantBy(isoDate(year, month, day));
  },
});

function substringByLength([text, first, length]: string[]): string | false {
  const last = Number(first) + Number(length) - 1;
  return (
    !!length && `substr(${text}, ${first}, ${Number.isNaN(last) ? `(${first}) + (${length}) - 1` : last})`
  );
}

const isDays = (unit: string) => /^["']?(?:dd?|days?)["']?$/i.test(unit);

const FORMATS: Record<string, string> = { year: "%Y", month: "%m", day: "%d" };
const partOf = (part: string, date: string) =>
  `as.numeric(format(${date}, "${FORMATS[part.toLowerCase()]}"))`;

export const TEXTS_AND_DATES: Entry[] = [
  fixed("len strlen ustrlen char.length char_length lengthn", "nchar($1)"),
  {
    ...fixed(
      "length",
      "nchar($1)",
      "In R, length is the number of records. The length of a text is nchar().",
    ),
    write: (values, { mayBeR, isLowerCase }) =>
      !mayBeR &&
      values.length === 1 &&
      !(isLowerCase && values.join().includes("(")) &&
      callOf("nchar", values),
  },
  fixed("upper upcase strupper", "toupper($1)"),
  fixed("lower lowcase strlower", "tolower($1)"),
  fixed("trim strip strtrim", "trimws($1)"),
  fixed("rtrim strrtrim", 'sub(" +$", "", $1)'),
  fixed("ltrim strltrim", 'sub("^ +", "", $1)'),
  {
    names: "concat concatenate",
    say: UNKNOWN,
    write: (values) => values.length > 1 && callOf("paste0", values),
  },
  fixed("compress", 'gsub(" ", "", $1)'),
  fixed("right", "substr($1, nchar($1) - $2 + 1, nchar($1))"),
  fixed("left", "substr($1, 1, $2)"),
  { names: "mid char.substr", say: UNKNOWN, write: substringByLength },
  {
    names: "substr substring",
    say: "In other tools the third argument of $0 is a length. Here, as in R, it is the last position.",
    // In lower case it may be R's own, unless only a length fits the text that it is compared with.
    write(values, { isLowerCase, after }) {
      const [, compared] = /^\s*(?:==?|!=|<>)\s*["']([^"']*)["']/.exec(after) ?? [];
      const isLength = Number(values[1]) > 1 && compared?.length === Number(values[2]);
      return (!isLowerCase || isLength) && substringByLength(values);
    },
  },
  inCapitals(fixed("year xdate.year", partOf("year", "$1"))),
  inCapitals(fixed("month xdate.month", partOf("month", "$1"))),
  inCapitals(fixed("day xdate.mday", partOf("day", "$1"))),
  {
    names: "extract",
    say: UNKNOWN,
    write([inside = ""]) {
      const [, part, date = ""] = /^(year|month|day)\s+from\s(.+)$/is.exec(inside) ?? [];
      return part && partOf(part, date);
    },
  },
  fixed("ctime.days", "$1", `${UNKNOWN} One date minus another is the number of days between them.`),
  inCapitals(fixed("days", "$1 - $2")),
  {
    names: "dateadd intnx",
    say: `${UNKNOWN} A date plus a number is so many days later.`,
    write: ([unit = "", second, third]) => (third && isDays(unit) ? `((${third}) + (${second}))` : []),
  },
  {
    names: "datedif datediff intck",
    say: `${UNKNOWN} One date minus another is the number of days between them.`,
    write([first = "", second, third = ""], { name }) {
      if (/^["']/.test(third)) {
        // A spreadsheet has the earlier date first, and SPSS the later one.
        const [later, earlier] = name === "datedif" ? [second, first] : [first, second];
        return isDays(third) ? `((${later}) - (${earlier}))` : [];
      }
      return third && isDays(first) ? `((${third}) - (${second}))` : [];
    },
  },
  fixed("regexm regexp_like", "grepl($2, $1)"),
  {
    names: "today getdate curdate current_date",
    say: UNKNOWN,
    write: (values, { mayBeR }) => !mayBeR && values.length === 0 && "Sys.Date()",
  },
  dateOf("date datevalue to_date", "ymd"),
  dateOf("mdy date.mdy", "mdy"),
  dateOf("date.dmy", "dmy"),
];
