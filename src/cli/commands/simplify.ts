import { placeOf } from "../../analysis/citing";
import type { Change, CleaningCounts, Finding } from "../../analysis/results";
import { finish } from "../../analysis/task";
import { list, some } from "../../common/words";
import { type Entry, sectionsOf } from "../../display/findings";
import { describeProof } from "../../display/proof";
import { isWorkbook } from "../../formats/formats";
import { MIXED_GROUPS } from "../../formats/groups";
import { defineCommand, faultsIn } from "../command";
import { startAnalyser } from "../engine";
import { inputFrom, loadRules, READING_FLAGS } from "../input";
import { fitted, type Terminal } from "../terminal";
import { CLEANING_FLAGS, cleaningIn, usageIn } from "../usage-flags";
import { emitRules, formatAskedFor, WRITING_FLAGS } from "../writing";

export const simplify = defineCommand({
  name: "simplify",
  summary: "Print the cleaned rules, which accept exactly the same records",
  operands: ["FILE"],
  flags: { ...CLEANING_FLAGS, ...WRITING_FLAGS, ...READING_FLAGS },
  details:
    "Without --to, the format is that of OUT, or else that of FILE. Each change and its reason go to standard error.",
  async run([path], flags, terminal) {
    const asked = formatAskedFor(flags);
    const reading = await loadRules(path, flags, terminal);
    const analyser = await startAnalyser();
    const input = { ...inputFrom(reading), ...usageIn(flags) };
    const cleaning = finish(analyser.clean(input, cleaningIn(flags)));
    if (cleaning.kind === "refused") {
      terminal.say("error", `${path}: ${cleaning.reason}`);
      const hasDetails = faultsIn(finish(analyser.analyse(input)).findings).hasErrors;
      terminal.err(
        `Nothing is written.${hasDetails ? ` For the details, run rulewright check ${path}` : ""}`,
      );
      return { hasErrors: true };
    }
    const { text, changes, warnings } = cleaning;
    for (const change of changes) printChange(change, terminal);
    terminal.err([["strong", `${summaryOf(cleaning.counts)} ${describeProof(cleaning)}`]]);
    if (!cleaning.holdsWithGaps)
      terminal.say("info", "If the rules flag records that may have gaps, clean with --gaps.");
    for (const note of cleaning.notes) terminal.say("info", note);
    for (const entry of sectionsOf(warnings).flatMap(({ entries }) => entries)) printWarning(entry, terminal);
    const losesAcrossGroups = reading.mixesGroups && !flags["each-group"] && changes.length > 0;
    if (losesAcrossGroups) terminal.say("warning", MIXED_GROUPS);
    const format = asked ?? (isWorkbook(reading.format) && !flags.output ? "rules" : reading.format);
    const hasWarnings = await emitRules(
      { path, reading, text, format, flags, hasWarnings: losesAcrossGroups || warnings.length > 0 },
      terminal,
    );
    return { hasErrors: warnings.some(leavesRuleOut), hasWarnings };
  },
});

/** Past any other error the cleaning is whole, so that is only warned of. */
const leavesRuleOut = ({ code }: Finding) => code === "syntax-error" || code === "type-conflict";

function printChange({ kind, name, line, source, before, after, reasons }: Change, terminal: Terminal): void {
  terminal.err([
    ["strong", line === null ? `${kind}: ` : `${placeOf({ line, source })} ${kind}: `],
    fitted((name === null ? "" : `${name}: `) + (before ?? after ?? "")),
  ]);
  if (kind === "rewritten") terminal.err(`    now: ${fitted(after ?? "")}`);
  for (const { text } of reasons) terminal.err(`    ${text}`);
}

function printWarning([first, ...repeats]: Entry, terminal: Terminal): void {
  const likewise = repeats.length > 0 ? ` Likewise: ${list([...new Set(repeats.map(placeOf))])}.` : "";
  const severity = first.severity === "error" && !leavesRuleOut(first) ? "warning" : first.severity;
  terminal.say(severity, `${placeOf(first)}: ${first.message}${likewise}`);
}

function summaryOf(counts: CleaningCounts): string {
  const done = [
    some(counts.fixedValues, "fixed value"),
    some(counts.impossibleParts, "impossible part"),
    some(counts.guaranteedParts, "guaranteed part"),
    some(counts.redundantRules, "redundant rule"),
  ];
  return `${some(counts.rulesBefore, "rule")} before, ${counts.rulesAfter} after (${done.join(", ")}).`;
}
