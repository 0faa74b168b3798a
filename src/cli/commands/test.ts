import { finish, type Task } from "../../analysis/task";
import { lacksRules, TableError } from "../../formats/file-error";
import { FORMATS } from "../../formats/formats";
import type { Locating, LocatingOptions, Setup } from "../../records/results";
import type { Tester } from "../../records/tester";
import { defineCommand } from "../command";
import { loadRules } from "../input";
import { deliver } from "../output";
import { resultsAsJson } from "../trial/json";
import { checkPaths, openRecords, ruleTextOf, sayHowRead } from "../trial/opening";
import { checkNames, TRIAL_FLAGS, trialOptionsOf } from "../trial/options";
import { hasWarnings, type TestRun } from "../trial/results";
import { printResults } from "../trial/text";

/** Records go out with the separator that they came in with, and with tabs they go by either name. */
const TABBED_RECORDS = { ...FORMATS.tsv, extensions: ["tsv", "csv"] };

export const test = defineCommand({
  name: "test",
  summary: "Try the rules on records, and find the fields to blame",
  operands: ["RULES", "DATA"],
  flags: TRIAL_FLAGS,
  details: "DATA is a CSV file or a workbook. Options without data- before them are about RULES.",
  async run([rulesPath, dataPath], flags, terminal) {
    const options = trialOptionsOf(flags);
    checkPaths([rulesPath, dataPath, ...options.tables.map(([, path]) => path)], [flags.output]);
    const reading = await loadRules(rulesPath, flags, terminal).catch(suggestSwapping);
    const setup = { ...ruleTextOf(reading), tolerance: options.tolerance, matches: options.matches };
    const tester = await openRecords(dataPath, options);
    const { summary } = tester;
    const results = finish(tester.test(setup));
    checkNames(options, summary, results);

    const locating = flags.locate ? await locateAll(tester, setup, options.locating) : undefined;
    const isRefused = locating?.kind === "refused";
    if (isRefused) terminal.say("error", `${locating.reason} rulewright check says which.`);
    const run: TestRun = {
      summary,
      results,
      located: locating?.kind === "located" ? locating.results : null,
      listing: (selection, stretch) => finish(tester.list(setup, options.locating, selection, stretch)),
    };

    sayHowRead(dataPath, summary, [results], terminal);
    if (flags.output) {
      const failing = finish(tester.recordsAsCsv(setup, options.locating, "failing"));
      deliver(failing, summary.separator === "\t" ? TABBED_RECORDS : FORMATS.csv, flags.output, terminal);
    }
    if (flags.json) {
      terminal.json(resultsAsJson(run, [...reading.notes, ...summary.notes, ...results.notes]));
    } else {
      printResults(run, terminal);
    }
    return {
      hasErrors: isRefused || results.rules.some(({ hasError }) => hasError),
      hasWarnings: hasWarnings(run),
    };
  },
});

function suggestSwapping(error: unknown): never {
  if (error instanceof TableError && lacksRules(error.table))
    error.message += " If these are the records, name them last: rulewright test RULES DATA.";
  throw error;
}

async function locateAll(tester: Tester, setup: Setup, options: LocatingOptions): Promise<Locating> {
  const { Glpk } = await import("../../solver/arithmetic/glpk");
  return finishInTurns(tester.locate(setup, options, await Glpk.load()));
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
