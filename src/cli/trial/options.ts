/** What `rulewright test` takes, and what the records are to make of it. */
import { count, quote } from "../../common/words";
import { USUAL_TOLERANCE } from "../../language/tolerance";
import { THOUSANDS_MARKS } from "../../records/cells";
import type { DataOptions } from "../../records/dataset";
import {
  type DataSummary,
  DEFAULT_SECONDS,
  type LocatingOptions,
  type RuleText,
  type Setup,
  type TrialResults,
} from "../../records/results";
import { secondsIn, toleranceIn, weightIn, WEIGHTS } from "../../records/settings";
import { type Flags, type FlagValues, separatorIn, UsageError } from "../flags";
import { READING_FLAGS } from "../input";

/** How to read records, and to hold rules against them. */
export const DATA_FLAGS = {
  tolerance: {
    value: "NUMBER",
    help: `How far off a linear rule may be; as the rules say, or ${USUAL_TOLERANCE}`,
  },
  columns: { value: "NAME=COLUMN,…", help: "The column of each variable that has another name in DATA" },
  tables: { value: "NAME=FILE,…", help: "Tables that rules look values up in. A lone FILE is named ref" },
  "data-encoding": { value: "NAME", help: "The encoding of DATA" },
  "data-separator": { value: "SIGN", help: "What stands between the cells of DATA" },
  "data-decimal": { value: "SIGN", help: "The decimal mark of DATA: . or ," },
  "data-thousands": { value: "SIGN", help: "What DATA has between thousands: . or , or ' or space" },
  "data-dates": { value: "ORDER", help: "How to read 01/02/2024: day-first or month-first" },
  "data-sheet": { value: "NAME", help: "The sheet of DATA that holds the records" },
} as const satisfies Flags;

export const TRIAL_FLAGS = {
  locate: { help: "Find the fewest fields to change in each record" },
  json: { help: "Print the counts and the records as JSON" },
  strict: { help: "Exit with 1 if a record fails, or a rule or cell can't be used" },
  output: { value: "OUT", short: "o", help: "Write the failing records with their results to this CSV file" },
  weights: { value: "NAME=N,…", help: "What it costs to change each variable; 1 unless given" },
  seconds: { value: "N", help: `The time for locating in one record; ${DEFAULT_SECONDS} unless given` },
  ...DATA_FLAGS,
  ...READING_FLAGS,
} as const satisfies Flags;

type TrialFlags = FlagValues<typeof DATA_FLAGS> & { weights?: string; seconds?: string };

export interface TrialOptions extends Omit<Setup, keyof RuleText> {
  locating: LocatingOptions;
  data: DataOptions;
  tables: [name: string, path: string][];
}

export const trialOptionsOf = (flags: TrialFlags): TrialOptions => ({
  tolerance: toleranceOf(flags),
  matches: pairsIn("columns", flags.columns),
  locating: locatingOptionsOf(flags),
  data: dataOptionsOf(flags),
  tables: flags.tables?.includes("=") === false ? [["ref", flags.tables]] : pairsIn("tables", flags.tables),
});

/** A mistyped name would otherwise change nothing, and say nothing. */
export function checkNames(
  { matches, locating }: TrialOptions,
  { columns }: DataSummary,
  ...results: TrialResults[]
): void {
  const variables = results.flatMap((each) => [
    ...each.variables,
    ...each.unmatched.map(({ variable }) => variable),
  ]);
  const check = (flag: string, name: string, noun: string, known: string[]) => {
    if (!known.includes(name))
      throw new UsageError(`--${flag} names ${quote(name)}, but there is no such ${noun}.`);
  };
  for (const [variable, column] of matches) {
    check("columns", column, "column", columns);
    check("columns", variable, "variable", variables);
  }
  for (const [variable] of locating.weights) check("weights", variable, "variable", variables);
}

function refuse(flag: string, takes: string, value: string): never {
  throw new UsageError(`--${flag} takes ${takes}, not ${quote(value)}.`);
}

const toleranceOf = ({ tolerance }: TrialFlags) =>
  tolerance === undefined
    ? undefined
    : (toleranceIn(tolerance) ?? refuse("tolerance", "a number that is 0 or more", tolerance));

function locatingOptionsOf({ weights, seconds = `${DEFAULT_SECONDS}` }: TrialFlags): LocatingOptions {
  const range = `weights from ${WEIGHTS.least} to ${count(WEIGHTS.most)}`;
  return {
    weights: pairsIn("weights", weights).map(([name, typed]) => [
      name,
      weightIn(typed) ?? refuse("weights", range, typed),
    ]),
    seconds: secondsIn(seconds) ?? refuse("seconds", "a number that is 0 or more", seconds),
  };
}

const dataOptionsOf = (flags: TrialFlags): DataOptions => ({
  encoding: flags["data-encoding"],
  separator: separatorIn(flags["data-separator"]),
  sheet: flags["data-sheet"],
  decimalMark: decimalMarkIn(flags["data-decimal"]),
  thousandsMark: thousandsMarkIn(flags["data-thousands"]),
  dateOrder: dateOrderIn(flags["data-dates"]),
});

function dateOrderIn(typed: string | undefined): DataOptions["dateOrder"] {
  if (typed === undefined || typed === "day-first" || typed === "month-first") return typed;
  return refuse("data-dates", "day-first or month-first", typed);
}

function decimalMarkIn(typed: string | undefined): DataOptions["decimalMark"] {
  if (typed === undefined || typed === "." || typed === ",") return typed;
  return refuse("data-decimal", "a point or a comma", typed);
}

function thousandsMarkIn(typed: string | undefined): DataOptions["thousandsMark"] {
  if (typed === undefined) return undefined;
  const mark = THOUSANDS_MARKS.find((each) => each === typed.replace(/^space$/i, " "));
  return mark ?? refuse("data-thousands", "a point, a comma, an apostrophe or space", typed);
}

function pairsIn(flag: string, typed: string | undefined): [string, string][] {
  return (typed?.split(",") ?? []).map((pair) => {
    const [, name = "", value = ""] =
      /^([^=]+)=(.+)$/.exec(pair) ?? refuse(flag, "pairs such as a=b,c=d", pair);
    return [name.trim(), value.trim()];
  });
}
