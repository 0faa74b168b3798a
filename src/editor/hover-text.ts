/** What the hovers say, as Markdown. */
import { placeOf } from "../analysis/citing";
import type {
  Derivation,
  Finding,
  FindingCode,
  Fix,
  Assessment,
  RuleExplanation,
  RuleSummary,
  VariableExplanation,
} from "../analysis/results";

import { capitalise, count } from "../common/words";
import { codesOf, labelsOf } from "../display/codebook";
import { CONCERNS } from "../display/findings";
import { code, lines, paragraphs, plain } from "./markdown";

/** Each gives the address of a link that does this. */
export interface Targets {
  rule(rule: RuleSummary): string;
  fix(fix: Fix): string;
  details(finding: Finding): string;
  help(code: FindingCode): string;
}

const MOST_RULES = 30;
/** A longer list would push the explanation out of sight, and so comes after it. */
const MOST_RULES_FIRST = 4;
const MOST_LIMITS = 6;
const MOST_RULES_FOR_A_LIMIT = 4;
const MOST_VALUES = 40;
const MOST_CODES = 12;

const link = (title: string, address: string) => `[${plain(title)}](${address})`;

export class HoverText {
  constructor(
    private readonly assessment: Assessment,
    private readonly targets: Targets,
  ) {}

  finding(finding: Finding, derivation: Derivation | null): string {
    const { targets } = this;
    const hasMore = finding.hasDerivation || finding.because.length > MOST_RULES;
    const actions = [
      ...finding.fixes.map((fix) => link(fix.title, targets.fix(fix))),
      ...(hasMore ? [link("Show all steps", targets.details(finding))] : []),
      link("Help", targets.help(finding.code)),
    ];
    const quotes = this.quotes(finding.because, MOST_RULES);
    const explanation = [
      derivation ? `> ${lines(derivation.steps.map(({ text }) => plain(text)))}` : "",
      derivation ? plain(labelsOf(derivation.steps.flatMap(({ labels = [] }) => labels))) : "",
      ...finding.notes.map(plain),
    ];
    return paragraphs([
      `**${capitalise(CONCERNS[finding.concern].noun)}:** ${plain(finding.message)}`,
      // Above the evidence, which may be long enough to scroll.
      actions.join(" · "),
      ...(finding.because.length > MOST_RULES_FIRST ? [...explanation, quotes] : [quotes, ...explanation]),
    ]);
  }

  rule({ message, record }: RuleExplanation): string {
    const values = (record?.values ?? []).map(({ name, value }) => code(`${name} = ${value}`));
    return paragraphs([
      plain(message),
      firstOf(values, MOST_VALUES, values.length).join(" "),
      record?.rest && plain(record.rest),
    ]);
  }

  variable({ variable, summary, limits }: VariableExplanation): string {
    const entry = this.assessment.variables.find(({ name }) => name === variable.name)?.entry;
    const explained = limits
      .slice(0, MOST_LIMITS)
      .map(({ text, because }) =>
        lines([
          plain(because.length > 0 ? `${text}, because of:` : text),
          this.quotes(because, MOST_RULES_FOR_A_LIMIT),
        ]),
      );
    return paragraphs([
      entry?.label && plain(entry.label),
      `**${plain(summary)}**`,
      entry?.codes && plain(`Codes: ${codesOf(entry, MOST_CODES)}`),
      ...firstOf(explained, MOST_LIMITS, limits.length),
    ]);
  }

  private quotes(ids: number[], most: number): string {
    const rules = ids.slice(0, most).flatMap((id) => this.assessment.rules[id - 1] ?? []);
    const quotes = rules.map(
      (rule) =>
        `${link(placeOf(rule), this.targets.rule(rule))} ${code(rule.name === null ? rule.text : `${rule.name}: ${rule.text}`)}`,
    );
    return lines(firstOf(quotes, most, ids.length));
  }
}

const firstOf = (items: string[], most: number, total: number) =>
  total > most ? [...items.slice(0, most), `and ${count(total - most)} more`] : items;
