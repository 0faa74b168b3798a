/** The functions of spreadsheets, SPSS, Stata, SAS and SQL, and what each means here. */
import { isoDate } from "../dates";
import { choice, chosenValue, firstThatApplies, isValueBetween } from "./choice";
import { looksLikeCondition, sourceOf, split } from "./habit";
import { dateMeantBy } from "./values";

interface Call {
  /** In lower case. */
  name: string;
  isLowerCase: boolean;
  /** Whether it is in lower case, in a rule that is spelled as R. */
  mayBeR: boolean;
  /** The arguments, before runs among them are written out. */
  written: string[];
  /** The rest of the rule, on either side of the call. */
  before: string;
  after: string;
}

interface Entry {
  names: string;
  /** `$0` is the name as written. */
  say: string;
  takesList?: boolean;
  /** The meanings, the likeliest first. Nothing where this call is no habit. */
  write(values: string[], call: Call): string | string[] | undefined | false;
}

const UNKNOWN = "$0 is no function here or in R, so this can't be checked as it stands.";
const SKIPS_BLANKS = "Other tools skip a blank value; to do that here, use na.rm = TRUE.";

const enclosed = (values: string[]) => values.map((value) => `(${value})`);
const joined = (values: string[], sign: string) => `(${enclosed(values).join(` ${sign} `)})`;
const callOf = (name: string, values: string[], option = "") =>
  `${name}(${enclosed(values).join(", ")}${option})`;
const isLiteral = (value: string) => /^(?:-?\.?\d[\d.]*|["'].*["'])$/.test(value);
const NA_RM = ", na.rm = TRUE";

/** A function with a fixed number of arguments, which the templates give as `$1`, `$2` and so on. */
function fixed(names: string, templates: string | string[], say = UNKNOWN): Entry {
  const arity = Math.max(0, ...[...String(templates).matchAll(/\$(\d)/g)].map(([, digit]) => Number(digit)));
  const write = (values: string[]) =>
    values.length === arity &&
    [templates]
      .flat()
      .map((each) => `(${each.replace(/\$(\d)/g, (_, at: string) => `(${values[Number(at) - 1]})`)})`);
  return { names, say, write };
}

/** One that R has too, and that is no habit in R's own lower case. */
const inCapitals = (entry: Entry): Entry => ({
  ...entry,
  write: (values, call) => !call.isLowerCase && entry.write(values, call),
});

/** R's own `sum`, `min` and `max` run over all records, which is seldom meant where they are given several variables. */
function overRecord(names: string, write: (values: string[]) => [plain: string, skipping: string]): Entry {
  return {
    names,
    takesList: true,
    say: `$0 does not work within one record: in lower case R runs it over all records, and otherwise it is not known. ${SKIPS_BLANKS}`,
    write(all, { name, isLowerCase }) {
      const values = all.filter((value) => !/^na\.rm\s*=/.test(value));
      const isOfR = isLowerCase && ["sum", "min", "max", "mean"].includes(name);
      const hasVariable = values.some((value) => /\p{L}/u.test(value) && !/^[\w.]+\(.*\)$/s.test(value));
      if (values.some((value) => /^[\w.]+\s*=(?!=)/.test(value)) || (isOfR && !hasVariable)) return false;
      if (values.length < 2) return !isOfR && values.some((value) => value.includes(" TO ")) && [];
      return all.some((value) => /^na\.rm\s*=\s*T/.test(value)) ? write(values)[1] : write(values);
    },
  };
}

const CONDITIONS: Entry[] = [
  {
    names: "if iif cond ifn ifc",
    say: "Write IF … THEN … ELSE between conditions, or ifelse() between values.",
    write([condition, consequence, alternative, ...more], { before, after }) {
      if (!condition || consequence === undefined || more.length > 0) return false;
      // A spreadsheet takes an argument that is left empty for 0.
      if (consequence === "" || alternative === "") return [];
      if (isValueBetween(before, after)) return chosenValue(condition, consequence, alternative) ?? [];
      // A column of ones and zeros marks either the bad records or the good ones.
      if (/^=?\s*$/.test(before + after) && /^(?:1 0|0 1)$/.test(`${consequence} ${alternative}`))
        return consequence === "1" ? [`NOT (${condition})`, condition] : [condition, `NOT (${condition})`];
      const meant = choice(condition, consequence, alternative) ?? [];
      // Without a third argument a spreadsheet gives FALSE, which whoever wrote a rule so seldom means.
      return alternative || !looksLikeCondition(consequence)
        ? meant
        : [meant, joined([condition, consequence], "AND")].flat();
    },
  },
  {
    names: "and or",
    say: "$0 goes between its conditions, as in a > 0 OR b > 0.",
    write: (values, { name, isLowerCase }) =>
      values.length > 1 && (!isLowerCase || values.some(looksLikeCondition)) && joined(values, name),
  },
  {
    names: "ifs",
    say: "Write IF … THEN … ELSE between conditions, or ifelse() between values.",
    write: (values, { before, after }) =>
      values.length % 2 === 0 && (firstThatApplies(values, isValueBetween(before, after)) ?? []),
  },
  inCapitals({
    names: "switch decode",
    say: "Write IF … THEN … ELSE between conditions, or ifelse() between values.",
    write([subject, ...rest], { before, after }) {
      const isCase = (at: number) => at % 2 === 0 && at + 1 < rest.length;
      const branches = rest.map((each, at) => (isCase(at) ? `(${subject}) = (${each})` : each));
      return rest.length > 1 && (firstThatApplies(branches, isValueBetween(before, after)) ?? []);
    },
  }),
  {
    names: "true false",
    say: "$0 needs no brackets.",
    write: (values, { name }) => values.length === 0 && name.toUpperCase(),
  },
  fixed("check assert", "$1", "A rule is only the condition that must hold, without $0."),
  {
    names: "missing mi sysmis isblank isna isnull isempty is.null is.missing is.blank is_missing",
    say: "$0 does not test for a missing value here. Write IS MISSING, or is.na().",
    takesList: true,
    write(values, { name }) {
      if (name === "isnull" && values.length === 2) return callOf("coalesce", values);
      return (
        values.length > 0 &&
        joined(
          enclosed(values).map((value) => `${value} IS MISSING`),
          "OR",
        )
      );
    },
  },
  {
    names: "isnumber",
    say: `${UNKNOWN} A variable that holds numbers has one unless it is missing.`,
    write([value = "", ...more]) {
      const [, subject, list] = /^match\(([^,;]+)[,;]\s*\{(.+)\}\s*[,;]\s*0\)$/i.exec(value) ?? [];
      if (list) return `((${subject}) IN (${split(sourceOf(list), /[,;]/).join(", ")}))`;
      return more.length === 0 && (value.includes("(") ? [] : `((${value}) IS NOT MISSING)`);
    },
  },
  {
    names: "range inrange",
    say: "$0 does not test a range here. Write BETWEEN, or in_range().",
    write([subject, ...limits], { name, isLowerCase }) {
      if (limits.length === 0 || limits.length % 2 === 1) return false;
      if (name === "range" && isLowerCase && !limits.some(isLiteral)) return false;
      const pairs = limits.flatMap((low, at) => (at % 2 ? [] : [[low, limits[at + 1]]]));
      // Stata writes an open end as a missing value.
      const within = ([low, high]: (string | undefined)[]) =>
        low === "." ? `<= (${high})` : high === "." ? `>= (${low})` : `BETWEEN (${low}) AND (${high})`;
      return joined(
        pairs.map((pair) => `(${subject}) ${within(pair)}`),
        "OR",
      );
    },
  },
  {
    names: "any inlist",
    say: "$0 does not test a list here. Write IN, or %in%.",
    takesList: true,
    write([subject = "", ...values], { name, isLowerCase }) {
      const isOfR = name === "any" && isLowerCase && !isLiteral(subject) && !values.every(isLiteral);
      if (
        values.length === 0 ||
        isOfR ||
        [subject, ...values].every(isLiteral) ||
        looksLikeCondition(subject)
      )
        return false;
      if (values.every(isLiteral)) return `((${subject}) IN (${values.join(", ")}))`;
      return joined(
        values.map((value) =>
          value === "."
            ? `(${subject}) IS MISSING`
            : isLiteral(value)
              ? `(${subject}) = ${value}`
              : `(${value}) = (${subject})`,
        ),
        "OR",
      );
    },
  },
  fixed("exact", "$1 = $2"),
  fixed("iseven", "$1 %% 2 = 0"),
  fixed("isodd", "$1 %% 2 = 1"),
];

const counting = (names: string, test: string): Entry => ({
  names,
  say: UNKNOWN,
  takesList: true,
  write: (values, { name, mayBeR }) =>
    values.length > 1 &&
    !(mayBeR && name === "count") &&
    joined(
      enclosed(values).map((value) => `${value} ${test}`),
      "+",
    ),
});

const NUMBERS: Entry[] = [
  overRecord("sum rowtotal", (values) => [
    joined(values, "+"),
    `rowSums(${callOf("cbind", values)}${NA_RM})`,
  ]),
  overRecord("mean average avg rowmean", (values) => [
    `(${joined(values, "+")} / ${values.length})`,
    `rowMeans(${callOf("cbind", values)}${NA_RM})`,
  ]),
  overRecord("min least rowmin", (values) => [callOf("pmin", values), callOf("pmin", values, NA_RM)]),
  overRecord("max greatest rowmax", (values) => [callOf("pmax", values), callOf("pmax", values, NA_RM)]),
  counting("nmiss cmiss rowmiss countblank", "IS MISSING"),
  counting("nvalid rownonmiss counta count n", "IS NOT MISSING"),
  {
    names: "countif",
    say: UNKNOWN,
    takesList: true,
    write(values, { written: [, criterion = ""] }) {
      const [, sign, limit] = /^"([<>]=?|=)\s*(-?[\d.]+)"$/.exec(criterion) ?? [];
      const test = sign ? `${sign} ${limit}` : /^-?[\d.]+$/.test(criterion) && `= ${criterion}`;
      return test && values.length > 2
        ? joined(
            enclosed(values.slice(0, -1)).map((value) => `${value} ${test}`),
            "+",
          )
        : [];
    },
  },
  {
    names: "product",
    say: UNKNOWN,
    takesList: true,
    write: (values) => values.length > 1 && joined(values, "*"),
  },
  fixed("nvl ifnull", "coalesce($1, $2)"),
  fixed("mod", "$1 %% $2", `${UNKNOWN} Tools differ on the remainder of a negative number.`),
  fixed("power pow", "$1 ^ $2"),
  fixed(
    "int",
    ["floor($1)", "trunc($1)"],
    `${UNKNOWN} A spreadsheet rounds down; SAS and Stata round towards 0.`,
  ),
  fixed("ceil", "ceiling($1)"),
  inCapitals(fixed("ceiling", "$2 * ceiling($1 / $2)")),
  inCapitals(fixed("floor", "$2 * floor($1 / $2)")),
  fixed("quotient", "trunc($1 / $2)"),
  { names: "rounddown", say: UNKNOWN, write: ([value, digits]) => (digits === "0" ? `trunc(${value})` : []) },
  fixed("ln", "log($1)"),
  fixed("lg10", "log10($1)"),
  inCapitals(fixed("log", ["log($1)", "log10($1)"], `${UNKNOWN} In a spreadsheet its base is 10.`)),
  {
    names: "round rnd",
    say: `Other tools round a half away from 0. R's round() takes it to the even number, and has a number of decimals as its second argument.`,
    write([value = "", digits = "0"], { name, isLowerCase }) {
      if (name === "round" && isLowerCase) return /^0?\.\d/.test(digits) && [];
      // A 1 is one decimal in a spreadsheet and in SQL, and whole units in SAS, SPSS and Stata.
      if (!/^[02-9]$/.test(digits)) return [];
      const scale = 10 ** Number(digits);
      return scale === 1
        ? [`trunc((${value}) + sign(${value}) / 2)`, `round(${value})`]
        : [`(trunc(${scale} * (${value}) + sign(${value}) / 2) / ${scale})`, `round(${value}, ${digits})`];
    },
  },
];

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

const TEXTS_AND_DATES: Entry[] = [
  fixed("len strlen ustrlen char.length char_length lengthn", "nchar($1)"),
  {
    ...fixed(
      "length",
      "nchar($1)",
      "In R, length is the number of records. The length of a text is nchar().",
    ),
    write: (values, { mayBeR }) => !mayBeR && /^[^()]+$/.test(values.join()) && callOf("nchar", values),
  },
  fixed("upper upcase strupper", "toupper($1)"),
  fixed("lower lowcase strlower", "tolower($1)"),
  fixed("trim strip strtrim", "trimws($1)"),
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
  inCapitals(fixed("year", 'as.numeric(format($1, "%Y"))')),
  inCapitals(fixed("month", 'as.numeric(format($1, "%m"))')),
  {
    names: "datedif datediff intck",
    say: `${UNKNOWN} One date minus another is the number of days between them.`,
    write([first = "", second, third = ""], { name }) {
      const isDays = (unit: string) => /^["']?(?:d|days?)["']?$/i.test(unit);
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
    names: "today getdate curdate",
    say: UNKNOWN,
    write: (values, { mayBeR }) => !mayBeR && values.length === 0 && "Sys.Date()",
  },
  dateOf("date datevalue to_date", "ymd"),
  dateOf("mdy date.mdy", "mdy"),
  dateOf("date.dmy", "dmy"),
];

const SAME_IN_LOWER_CASE = inCapitals({
  names:
    "sum min max mean abs sqrt exp log10 floor ceiling trunc sign xor ifelse pmin pmax coalesce nchar is.na is.integer in_range",
  say: "Functions are written in lower case, so $0 is not known, here or in R.",
  write: (_, { name, written }) => `${name}(${written.join(", ")})`,
});

export const FUNCTION_TABLE = [...CONDITIONS, ...NUMBERS, ...TEXTS_AND_DATES, SAME_IN_LOWER_CASE];
