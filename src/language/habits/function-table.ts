/** The functions of spreadsheets, SPSS, Stata, SAS and SQL, and what each means here. */
import { isoDate } from "../dates";
import { choice, firstThatApplies } from "./choice";
import { looksLikeCondition } from "./habit";
import { dateMeantBy } from "./values";

interface Call {
  /** In lower case. */
  name: string;
  isLowerCase: boolean;
  /** Whether it is in lower case, in a rule that is spelled as R. */
  mayBeR: boolean;
  /** The arguments, before runs among them are written out. */
  written: string[];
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
const isLiteral = (value: string) => /^(?:-?[\d.]+|["'].*["'])$/.test(value);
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
    write([condition, consequence, alternative, ...more]) {
      if (!condition || !consequence || more.length > 0) return false;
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
    write: (values) => values.length % 2 === 0 && (firstThatApplies(values) ?? []),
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
  fixed(
    "isnumber",
    "$1 IS NOT MISSING",
    `${UNKNOWN} A variable that holds numbers has one unless it is missing.`,
  ),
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
        enclosed(values).map((value) => `${value} = (${subject})`),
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
  fixed("nvl ifnull", "coalesce($1, $2)"),
  fixed("mod", "$1 %% $2", `${UNKNOWN} Tools differ on the remainder of a negative number.`),
  fixed("power pow", "$1 ^ $2"),
  fixed(
    "int",
    ["floor($1)", "trunc($1)"],
    `${UNKNOWN} A spreadsheet rounds down; SAS and Stata round towards 0.`,
  ),
  fixed("ceil", "ceiling($1)"),
  fixed("ln", "log($1)"),
  fixed("lg10", "log10($1)"),
  inCapitals(fixed("log", ["log($1)", "log10($1)"], `${UNKNOWN} In a spreadsheet its base is 10.`)),
  {
    names: "round rnd",
    say: `${UNKNOWN} R's round() takes a half to the even number, and a number of decimals as its second argument.`,
    write: (values, { name, isLowerCase }) =>
      (name === "rnd" || !isLowerCase) && (/^[02-9]$/.test(values[1] ?? "0") ? callOf("round", values) : []),
  },
];

/** `order` says where the year, the month and the day stand. */
const dateOf = (names: string, order: string): Entry => ({
  names,
  say: 'Write a date year first, as in DATE "2024-12-31".',
  write(values) {
    if (values.length === 1 && isLiteral(values[0] ?? "")) return dateMeantBy(values[0]?.slice(1, -1));
    if (values.length !== 3 || !values.every((value) => /^\d+$/.test(value))) return false;
    const [year = 0, month = 0, day = 0] = ["y", "m", "d"].map((part) => Number(values[order.indexOf(part)]));
    return year < 1000 ? [] : dateMeantBy(isoDate(year, month, day));
  },
});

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
  fixed("mid char.substr", "substr($1, $2, $2 + $3 - 1)"),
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
