import type { Report, Severity } from "../../analysis/report";
import { finish } from "../../analysis/task";
import { list, numbered, some } from "../../common/words";
import { defineCommand, EXIT } from "../command";
import { startAnalyser } from "../engine";
import { printFindings } from "../findings";
import { explainLines, loadRules, READING_FLAGS } from "../input";

export const check = defineCommand({
  name: "check",
  summary: "Print the findings, each with its reason",
  operands: ["FILE"],
  flags: {
    json: { help: "Print the rules, variables and findings as JSON" },
    strict: { help: "Exit with 1 on warnings too" },
    ...READING_FLAGS,
  },
  async run([path], flags, terminal) {
    const reading = await loadRules(path, flags, terminal);
    const report = finish((await startAnalyser()).analyse(reading.text));
    const amount = (severity: Severity) =>
      report.findings.filter((each) => each.severity === severity).length;
    if (flags.json) {
      terminal.json({ ...asJson(report), notes: reading.notes });
    } else {
      if (report.findings.length > 0) explainLines(path, reading, terminal);
      printFindings(path, reading.text, report.findings, report.rules, terminal);
      terminal.out(report.verdict);
      const dropped = report.repair?.drop.flatMap((id) => report.rules[id - 1]?.line ?? []) ?? [];
      if (dropped.length > 0)
        terminal.out(`Dropping ${numbered("line", dropped)} would end the contradiction.`);
      const tally = [
        some(amount("error"), "error"),
        some(amount("warning"), "warning"),
        some(amount("info"), "note"),
      ];
      terminal.out([["strong", `${some(report.rules.length, "rule")}: ${list(tally)}.`]]);
    }
    return amount("error") > 0 || (flags.strict && amount("warning") > 0) ? EXIT.faultyRules : EXIT.fine;
  },
});

/** Scripts rely on these fields, so they are picked one by one and do not follow the engine's types. */
function asJson({ feasible, verdict, rules, variables, findings, repair }: Report) {
  const pick = <Item, Key extends keyof Item>(items: Item[], keys: Key[]) =>
    items.map((item) => Object.fromEntries(keys.map((key) => [key, item[key]])));
  return {
    feasible,
    verdict,
    rules: pick(rules, [
      "id",
      "name",
      "line",
      "text",
      "redundant",
      "impliedBy",
      "kept",
      "analysed",
      "variables",
    ]),
    variables: pick(variables, [
      "name",
      "kind",
      "integer",
      "fixed",
      "lower",
      "lowerOpen",
      "upper",
      "upperOpen",
      "categories",
      "decided",
    ]),
    findings: pick(findings, [
      "code",
      "severity",
      "rule",
      "because",
      "line",
      "column",
      "endLine",
      "endColumn",
      "message",
      "notes",
    ]),
    repair,
  };
}
