/** Other tools' functions that count or calculate. */
import { callOf, enclosed, type Entry, fixed, inCapitals, joined, UNKNOWN } from "./entry";

const SKIPS_BLANKS = "Other tools skip a blank value; to do that here, use na.rm = TRUE.";
const NA_RM = ", na.rm = TRUE";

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

export const NUMBERS: Entry[] = [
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
  counting("nmiss cmiss rowmiss countblank num_nulls", "IS MISSING"),
  counting("nvalid rownonmiss counta count n num_nonnulls", "IS NOT MISSING"),
  {
    names: "countif",
    say: UNKNOWN,
    takesList: true,
    write(values, { written: [, criterion = ""] }) {
      const [, sign, limit] = /^"([<>]=?|=)\s*(-?[\d.]+)"$/.exec(criterion) ?? [];
      const isValue = /^(?:-?[\d.]+|"\p{L}[^"*?~]*")$/u.test(criterion);
      const test = sign ? `${sign} ${limit}` : isValue && `= ${criterion}`;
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
  fixed("value real", "as.numeric($1)"),
  fixed("reldif", "abs($1 - $2) / (abs($2) + 1)"),
  inCapitals(fixed("nullif", "ifelse($1 = $2, NA, $1)")),
  fixed("nvl ifnull", "coalesce($1, $2)"),
  fixed("mod", "$1 %% $2", `${UNKNOWN} Tools differ on the remainder of a negative number.`),
  fixed("divide", "$1 / $2"),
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
  {
    names: "roundup",
    say: UNKNOWN,
    write: ([value, digits]) =>
      digits === "0" ? `ifelse((${value}) < 0, floor(${value}), ceiling(${value}))` : [],
  },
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
