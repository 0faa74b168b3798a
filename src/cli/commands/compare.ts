import type { Difference } from "../../analysis/results";
import { finish } from "../../analysis/task";
import { FORMATS } from "../../formats/formats";
import { changeLog } from "../../records/change-log";
import { defineCommand } from "../command";
import { startAnalyser } from "../engine";
import { inputFrom, loadRules, locationOf, READING_FLAGS } from "../input";
import { deliver } from "../output";
import { fitted, type Terminal } from "../terminal";
import { COMPARING_FLAGS, compareOnRecords, printOnRecords } from "../trial/comparing";
import { checkPaths, ruleTextOf } from "../trial/opening";
import { USAGE_FLAGS, usageIn } from "../usage-flags";

export const compare = defineCommand({
  name: "compare",
  summary: "Say whether NEW is the same as OLD, stricter, looser or different, with example records",
  operands: ["OLD", "NEW"],
  flags: {
    json: { help: "Print the relation and the examples as JSON" },
    strict: { help: "Exit with 1 unless the same records pass" },
    output: { value: "OUT", short: "o", help: "Write a change log to this CSV file" },
    ...USAGE_FLAGS,
    ...COMPARING_FLAGS,
    ...READING_FLAGS,
  },
  details: "The options for reading hold for both files.",
  async run([oldPath, newPath], flags, terminal) {
    checkPaths([oldPath, newPath, flags.data], [flags.output, flags.differences]);
    const before = await loadRules(oldPath, flags, terminal);
    const after = await loadRules(newPath, flags, terminal);
    const [older, newer] = [ruleTextOf(before), ruleTextOf(after)];
    const onRecords = await compareOnRecords(older, newer, flags, terminal);
    const comparison = finish(
      (await startAnalyser()).compare(
        { ...inputFrom(before), ...usageIn(flags) },
        { ...inputFrom(after), ...usageIn(flags) },
      ),
    );
    const { relation, message, stricter, looser, uncertain } = comparison;
    if (flags.output)
      deliver(changeLog(older, newer, comparison, onRecords), FORMATS.csv, flags.output, terminal);
    if (flags.json) {
      terminal.json({ relation, message, stricter, looser, uncertain, records: onRecords });
    } else {
      for (const difference of stricter) printDifference(newPath, oldPath, difference, terminal);
      for (const difference of looser) printDifference(oldPath, newPath, difference, terminal);
      terminal.out([["strong", `${uncertain ? "perhaps " : ""}${relation ?? "no answer"}: `], message]);
      if (onRecords) printOnRecords(oldPath, newPath, onRecords, terminal);
    }
    return { hasErrors: relation === null, hasWarnings: relation !== "same" };
  },
});

function printDifference(
  path: string,
  other: string,
  { record, ...rule }: Difference,
  terminal: Terminal,
): void {
  terminal.out([["strong", `${locationOf(path, rule)}: `], fitted(rule.text)]);
  terminal.out(`    This rule rejects a record that ${other} accepts:`);
  terminal.out(`    ${record.values.map(({ name, value }) => `${name} = ${value}`).join(", ")}`);
  if (record.rest) terminal.out(`    ${record.rest}`);
  terminal.out();
}
