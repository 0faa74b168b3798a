import { finish, type Task } from "../../analysis/task";
import { count, quote } from "../../common/words";
import { lacksRules, locate, TableError } from "../../formats/file-error";
import { DATA_FILE_LIMITS } from "../../formats/limits";
import type { DataOptions } from "../../records/dataset";
import {
  DEFAULT_SECONDS,
  DEFAULT_TOLERANCE,
  type LocatingOptions,
  type LocatingReport,
  type Setup,
} from "../../records/report";
import { secondsIn, toleranceIn, weightIn, WEIGHTS } from "../../records/settings";
import type { Tester } from "../../records/tester";
import { defineCommand, EXIT, type Flags, UsageError, type Values } from "../command";
import { isSameFile, readBytes, STANDARD_STREAM, writeBytes } from "../disk";
import { explainLines, loadRules, READING_FLAGS } from "../input";
import type { Terminal } from "../terminal";
import { printResults, resultsAsJson, warningsOf } from "../test-results";

const FLAGS = {
  locate: { help: "Find the fewest fields to change in each record" },
  json: { help: "Print the counts and the records as JSON" },
  strict: { help: "Exit with 1 if a record fails, or a rule or cell can't be used" },
  output: { value: "OUT", short: "o", help: "Write the failing records with their results to this CSV file" },
  tolerance: { value: "NUMBER", help: `How far off a linear rule may be; ${DEFAULT_TOLERANCE} unless given` },
  weights: { value: "NAME=N,…", help: "What it costs to change each variable; 1 unless given" },
  seconds: { value: "N", help: `The time for locating in one record; ${DEFAULT_SECONDS} unless given` },
  columns: { value: "NAME=COLUMN,…", help: "The column of each variable that has another name in DATA" },
  "data-encoding": { value: "NAME", help: "The encoding of DATA" },
  "data-separator": { value: "SIGN", help: "What stands between the cells of DATA" },
  "data-decimal": { value: "SIGN", help: "The decimal mark of DATA: . or ," },
  "data-sheet": { value: "NAME", help: "The sheet of DATA that holds the records" },
  ...READING_FLAGS,
} as const satisfies Flags;

export const test = defineCommand({
  name: "test",
  summary: "Try the rules on records, and find the fields to blame",
  operands: ["RULES", "DATA"],
  flags: FLAGS,
  details: "DATA is a CSV file or a workbook. Options without data- before them are about RULES.",
  async run([rulesPath, dataPath], flags, terminal) {
    const { output } = flags;
    if (rulesPath === STANDARD_STREAM && dataPath === STANDARD_STREAM)
      throw new UsageError("Only one of RULES and DATA can be standard input.");
    if (
      output === STANDARD_STREAM ||
      [rulesPath, dataPath].some((path) => output && isSameFile(path, output))
    )
      throw new UsageError("--output takes a file other than RULES and DATA.");
    const settings = { tolerance: toleranceOf(flags), matches: pairsIn("columns", flags.columns) };
    const options = locatingOptionsOf(flags);
    const reading = await loadRules(rulesPath, flags, terminal).catch((error) => {
      if (error instanceof TableError && lacksRules(error.table))
        error.message += " If these are the records, name them last: rulewright test RULES DATA.";
      throw error;
    });
    const setup: Setup = { text: reading.text, ...settings };
    const tester = await openRecords(dataPath, dataOptionsOf(flags));
    const { summary } = tester;
    const report = finish(tester.test(setup));
    const variables = [...report.variables, ...report.unmatched.map(({ variable }) => variable)];
    checkNames(
      "columns",
      "column",
      summary.columns,
      setup.matches.map(([, column]) => column),
    );
    checkNames(
      "columns",
      "variable",
      variables,
      setup.matches.map(([name]) => name),
    );
    checkNames(
      "weights",
      "variable",
      variables,
      options.weights.map(([name]) => name),
    );

    const located = flags.locate ? await locateAll(tester, setup, options, terminal) : undefined;
    const results = {
      summary,
      report,
      located: located ?? null,
      listing: (selection: "all" | "failing", stretch: [number, number]) =>
        finish(tester.list(setup, options, selection, stretch)),
    };
    const warnings = warningsOf(report);
    for (const note of summary.notes) terminal.say("info", `${dataPath}: ${note}`);
    for (const warning of warnings) terminal.say("warning", `${dataPath}: ${warning}`);
    if (output) writeBytes(output, finish(tester.recordsAsCsv(setup, options, "failing")));
    if (flags.json) {
      terminal.json(resultsAsJson(results, [...reading.notes, ...summary.notes]));
    } else {
      explainLines(rulesPath, reading, terminal);
      printResults(results, terminal);
    }
    const hasErrors = located === null || report.rules.some(({ hasError }) => hasError);
    const hasWarnings =
      warnings.length > 0 ||
      (located?.changed ?? 0) > 0 ||
      report.rules.some(({ fail, problem }) => fail > 0 || problem !== null);
    return hasErrors || (flags.strict && hasWarnings) ? EXIT.faultyRules : EXIT.fine;
  },
});

async function openRecords(path: string, options: DataOptions): Promise<Tester> {
  const bytes = readBytes(path, DATA_FILE_LIMITS);
  const { Tester } = await import("../../records/tester");
  return Tester.open(bytes, options).catch((error) => Promise.reject(locate(path, error)));
}

/** Null where the rules contradict each other. */
async function locateAll(
  tester: Tester,
  setup: Setup,
  options: LocatingOptions,
  terminal: Terminal,
): Promise<LocatingReport | null> {
  const { Glpk } = await import("../../solver/glpk");
  const locating = await finishInTurns(tester.locate(setup, options, await Glpk.load()));
  if (locating.kind === "located") return locating.report;
  terminal.say("error", `${locating.reason} rulewright check says which.`);
  return null;
}

const STEPS_IN_A_TURN = 200;

/** Formulas that are no longer used are let go only between turns of the event loop. */
async function finishInTurns<Result>(task: Task<Result>): Promise<Result> {
  for (let steps = 1; ; steps++) {
    const step = task.next();
    if (step.done) return step.value;
    if (steps % STEPS_IN_A_TURN === 0) await new Promise(setImmediate);
  }
}

function refuse(flag: string, takes: string, value: string): never {
  throw new UsageError(`--${flag} takes ${takes}, not ${quote(value)}.`);
}

const toleranceOf = ({ tolerance = DEFAULT_TOLERANCE }: Values<typeof FLAGS>) =>
  toleranceIn(tolerance) ?? refuse("tolerance", "a number that is 0 or more", tolerance);

function locatingOptionsOf({
  weights,
  seconds = `${DEFAULT_SECONDS}`,
}: Values<typeof FLAGS>): LocatingOptions {
  const range = `weights from ${WEIGHTS.least} to ${count(WEIGHTS.most)}`;
  return {
    weights: pairsIn("weights", weights).map(([name, typed]) => [
      name,
      weightIn(typed) ?? refuse("weights", range, typed),
    ]),
    seconds: secondsIn(seconds) ?? refuse("seconds", "a number that is 0 or more", seconds),
  };
}

function dataOptionsOf(flags: Values<typeof FLAGS>): DataOptions {
  const mark = flags["data-decimal"];
  return {
    encoding: flags["data-encoding"],
    separator: flags["data-separator"]?.replace(/^(tab|\\t)$/i, "\t"),
    sheet: flags["data-sheet"],
    decimalMark:
      mark === undefined || mark === "." || mark === ","
        ? mark
        : refuse("data-decimal", "a point or a comma", mark),
  };
}

function pairsIn(flag: string, typed: string | undefined): [string, string][] {
  return (typed?.split(",") ?? []).map((pair) => {
    const [, name = "", value = ""] =
      /^([^=]+)=(.+)$/.exec(pair) ?? refuse(flag, "pairs such as a=b,c=d", pair);
    return [name.trim(), value.trim()];
  });
}

function checkNames(flag: string, noun: string, known: string[], given: string[]): void {
  const stray = given.find((name) => !known.includes(name));
  if (stray !== undefined)
    throw new UsageError(`--${flag} names ${quote(stray)}, but there is no such ${noun}.`);
}
