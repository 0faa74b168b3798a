/** What `rulewright compare` does with `--data`. */
import { finish } from "../../analysis/task";
import { some } from "../../common/words";
import { FORMATS } from "../../formats/formats";
import type { Flagged, RecordComparison, RuleText } from "../../records/results";
import { describeComparison, describeRows } from "../../records/wording";
import { type Flags, type FlagValues, UsageError } from "../flags";
import { locationOf } from "../input";
import { deliver } from "../output";
import { fitted, type Terminal } from "../terminal";
import { openRecords, sayHowRead } from "./opening";
import { checkNames, DATA_FLAGS, trialOptionsOf } from "./options";

export const COMPARING_FLAGS = {
  data: { value: "DATA", help: "Also say which of these records the versions judge differently" },
  differences: { value: "OUT", help: "Write those records to this CSV file" },
  ...DATA_FLAGS,
} as const satisfies Flags;

/** Undefined without records. */
export async function compareOnRecords(
  older: RuleText,
  newer: RuleText,
  flags: FlagValues<typeof COMPARING_FLAGS>,
  terminal: Terminal,
): Promise<RecordComparison | undefined> {
  if (flags.data === undefined) {
    const stray = Object.keys(COMPARING_FLAGS).find((flag) => flag in flags);
    if (stray) throw new UsageError(`--${stray} needs records. Name them with --data.`);
    return undefined;
  }
  const options = trialOptionsOf(flags);
  const tester = await openRecords(flags.data, options);
  const setupOf = (rules: RuleText) => ({ ...rules, tolerance: options.tolerance, matches: options.matches });
  const results = [older, newer].map((rules) => finish(tester.test(setupOf(rules))));
  checkNames(options, tester.summary, ...results);
  sayHowRead(flags.data, tester.summary, results, terminal);
  const question = [setupOf(newer), older, newer] as const;
  if (flags.differences)
    deliver(finish(tester.differencesAsCsv(...question)), FORMATS.csv, flags.differences, terminal);
  return finish(tester.compare(...question));
}

export function printOnRecords(
  oldPath: string,
  newPath: string,
  comparison: RecordComparison,
  terminal: Terminal,
): void {
  const print = (path: string, other: string, { rules }: Flagged) => {
    for (const rule of rules) {
      terminal.out([["strong", `${locationOf(path, rule)}: `], fitted(rule.text)]);
      terminal.out(
        `    This rule flags ${some(rule.count, "record")} that ${other} does not: ${describeRows(rule)}`,
      );
    }
  };
  terminal.out();
  print(newPath, oldPath, comparison.onlyNew);
  print(oldPath, newPath, comparison.onlyOld);
  terminal.out(describeComparison(comparison).join(" "));
}
