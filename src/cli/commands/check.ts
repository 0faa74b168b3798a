import { cite, sourceOf } from "../../analysis/citing";
import type { Assessment, Finding, Fix } from "../../analysis/results";
import { SEVERITIES, SEVERITY_NOUNS, withSeverity } from "../../analysis/severity";
import { finish } from "../../analysis/task";
import { count, list, some } from "../../common/words";
import { LineIndex } from "../../language/text";
import { CODEBOOK_FLAG, loadCodebook, printUnchecked } from "../codebook";
import { defineCommand, faultsIn } from "../command";
import { startAnalyser } from "../engine";
import { printFindings } from "../findings";
import { inputFrom, loadRules, READING_FLAGS } from "../input";
import { pick } from "../json";
import type { Terminal } from "../terminal";
import { USAGE_FLAGS, usageIn } from "../usage-flags";

export const check = defineCommand({
  name: "check",
  summary: "Print the findings, each with its reason",
  operands: ["FILE"],
  flags: {
    json: { help: "Print the rules, variables and findings as JSON" },
    strict: { help: "Exit with 1 on warnings too" },
    ...CODEBOOK_FLAG,
    ...USAGE_FLAGS,
    ...READING_FLAGS,
  },
  async run([path], flags, terminal) {
    const reading = await loadRules(path, flags, terminal);
    const codebook = (await loadCodebook(flags.codebook, terminal)) ?? reading.codebook;
    const input = { ...inputFrom(reading), codebook, ...usageIn(flags) };
    const analyser = await startAnalyser();
    const assessment = finish(analyser.analyse(input));
    const { grouping } = assessment;
    if (grouping && !grouping.isApart)
      terminal.say(
        "info",
        `The ${count(grouping.groups.length)} groups are analysed as one set. If they are run apart, add --each-group.`,
      );
    if (flags.json) {
      terminal.json({ ...asJson(assessment, new LineIndex(reading.text)), notes: reading.notes });
    } else {
      const reasonFor = ({ key }: Finding) => finish(analyser.derive(input, key));
      printFindings({ path, text: reading.text, assessment, reasonFor }, terminal);
      printUnchecked(assessment, terminal);
      printVerdict(assessment, terminal);
    }
    return faultsIn(assessment.findings);
  },
});

function printVerdict({ verdict, repair, rules, findings }: Assessment, terminal: Terminal): void {
  terminal.out(verdict);
  const dropped = repair?.drop.flatMap((id) => rules[id - 1] ?? []) ?? [];
  if (dropped.length > 0) terminal.out(`Dropping ${cite(dropped)} would end the contradiction.`);
  const amounts = SEVERITIES.map((severity) =>
    some(withSeverity(findings, severity).length, SEVERITY_NOUNS[severity]),
  );
  terminal.out([["strong", `${some(rules.length, "rule")}: ${list(amounts)}.`]]);
}

function asJson(
  { feasible, verdict, rules, variables, findings, repair, grouping, codebook }: Assessment,
  lines: LineIndex,
) {
  const placed = ({ title, safe, edits }: Fix) => ({
    title,
    safe,
    edits: edits.map((edit) => ({ ...lines.placeOf(edit), text: edit.text })),
  });
  const withFixes = findings.map((finding) => ({
    ...finding,
    source: sourceOf(finding) ?? undefined,
    fixes: finding.fixes.map(placed),
  }));
  const labelled = variables.map((variable) => ({ ...variable, label: variable.entry?.label }));
  return {
    feasible,
    verdict,
    rules: pick(
      rules.map((rule) => ({ ...rule, source: sourceOf(rule) ?? undefined })),
      [
        "id",
        "name",
        "line",
        "source",
        "text",
        "redundant",
        "impliedBy",
        "gapRecord",
        "coveredBy",
        "kept",
        "analysed",
        "variables",
      ],
    ),
    variables: pick(labelled, [
      "name",
      "label",
      "kind",
      "integer",
      "canBeMissing",
      "fixed",
      "lower",
      "lowerOpen",
      "upper",
      "upperOpen",
      "categories",
      "decided",
    ]),
    findings: pick(withFixes, [
      "code",
      "severity",
      "concern",
      "rule",
      "because",
      "line",
      "column",
      "endLine",
      "endColumn",
      "source",
      "message",
      "notes",
      "fixes",
    ]),
    repair,
    groups: grouping?.groups ?? [],
    unchecked: codebook?.unchecked.map(({ name }) => name),
  };
}
