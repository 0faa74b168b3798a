import type { Difference } from "../../analysis/results";
import { finish } from "../../analysis/task";
import { defineCommand } from "../command";
import { startAnalyser } from "../engine";
import { USAGE_FLAGS, usageIn } from "../gaps";
import { explainLines, loadRules, READING_FLAGS } from "../input";
import { fitted, type Terminal } from "../terminal";

export const compare = defineCommand({
  name: "compare",
  summary: "Say whether NEW is the same as OLD, stricter, looser or different, with example records",
  operands: ["OLD", "NEW"],
  flags: {
    json: { help: "Print the relation and the examples as JSON" },
    strict: { help: "Exit with 1 unless the same records pass" },
    ...USAGE_FLAGS,
    ...READING_FLAGS,
  },
  details: "The options for reading hold for both files.",
  async run([oldPath, newPath], flags, terminal) {
    const before = await loadRules(oldPath, flags, terminal);
    const after = await loadRules(newPath, flags, terminal);
    const { relation, message, stricter, looser } = finish(
      (await startAnalyser()).compare(
        { text: before.text, ...usageIn(flags) },
        { text: after.text, ...usageIn(flags) },
      ),
    );
    if (flags.json) {
      terminal.json({ relation, message, stricter, looser });
    } else {
      if (stricter.length > 0) explainLines(newPath, after, terminal);
      if (looser.length > 0) explainLines(oldPath, before, terminal);
      for (const difference of stricter) printDifference(newPath, oldPath, difference, terminal);
      for (const difference of looser) printDifference(oldPath, newPath, difference, terminal);
      terminal.out([["strong", `${relation ?? "no answer"}: `], message]);
    }
    return { hasErrors: relation === null, hasWarnings: relation !== "same" };
  },
});

function printDifference(
  path: string,
  other: string,
  { line, text, record }: Difference,
  terminal: Terminal,
): void {
  terminal.out([["strong", `${path}:${line}: `], fitted(text)]);
  terminal.out(`    This rule rejects a record that ${other} accepts:`);
  terminal.out(`    ${record.values.map(({ name, value }) => `${name} = ${value}`).join(", ")}`);
  if (record.rest) terminal.out(`    ${record.rest}`);
  terminal.out();
}
