/** The findings as the terminal shows them: the place, the marked text, and the rules behind it. */
import { type Citable, cite, placeOf } from "../analysis/citing";
import type { Assessment, Derivation, Finding } from "../analysis/results";
import { SEVERITY_NOUNS } from "../analysis/severity";
import { present } from "../common/collections";
import { count } from "../common/words";
import { type Entry, fixForAll, sectionsOf, summaryOf } from "../display/findings";
import { LineIndex } from "../language/text";
import { locationOf } from "./input";
import { fitted, harmless, type Terminal, WIDTH } from "./terminal";

const MOST_QUOTED = 3;
const MOST_LISTED = 12;
const INDENT = "    ";

/** How much of a long line is shown, on either side of where a finding starts. */
const SHOWN = { before: WIDTH, after: 2 * WIDTH };

interface Listing {
  path: string;
  text: string;
  assessment: Assessment;
  reasonFor(finding: Finding): Derivation | null;
}

export function printFindings(listing: Listing, terminal: Terminal): void {
  const printer = new Printer(listing, terminal);
  for (const { heading, entries, startsFolded } of sectionsOf(listing.assessment.findings)) {
    terminal.out([["strong", `${heading} (${count(entries.flat().length)})`]]);
    terminal.out();
    for (const entry of entries) {
      if (startsFolded) printer.folded(entry);
      else printer.inFull(entry);
      terminal.out();
    }
  }
}

class Printer {
  private readonly lines: LineIndex;

  constructor(
    private readonly listing: Listing,
    private readonly terminal: Terminal,
  ) {
    this.lines = new LineIndex(listing.text);
  }

  folded(entry: Entry): void {
    this.headline(entry[0]);
    const { places } = summaryOf(entry, this.listing.assessment.rules);
    this.indented(entry.length > 1 ? `${places}.` : this.excerpt(entry[0]).excerpt);
  }

  /** The first finding stands for all, and its repeats get a line each. */
  inFull(entry: Entry): void {
    const [finding, ...others] = entry;
    const { excerpt, margin, marks } = this.excerpt(finding);
    this.headline(finding);
    this.indented(excerpt);
    this.terminal.out([INDENT + margin, [finding.severity, marks]]);
    for (const line of [...this.evidence(finding), ...finding.notes]) this.indented(line);
    const repeats = others.filter(({ rule }) => rule === null || !finding.because.includes(rule));
    if (repeats.length > 0) this.indented("Likewise:");
    for (const repeat of repeats) this.repeat(repeat, finding);
    const titles = present([...finding.fixes, fixForAll(entry)]).map(({ title }) => title);
    if (titles.length > 0) this.terminal.out([["faint", `${INDENT}Fix: ${titles.join(" | ")}`]]);
  }

  private repeat(finding: Finding, first: Finding): void {
    const { rules } = this.listing.assessment;
    const because = finding.because.flatMap((id) => rules[id - 1] ?? []);
    const isOwn = because.length > 0 && finding.because.join() !== first.because.join();
    this.terminal.out([
      INDENT + this.place(finding) + this.excerpt(finding).excerpt,
      ["faint", isOwn ? ` (by ${cite(because)})` : ""],
    ]);
  }

  /** A few rules are quoted. More than one are told as a reason, which says what matters in them. */
  private evidence(finding: Finding): string[] {
    const { assessment, reasonFor } = this.listing;
    const { because, hasDerivation } = finding;
    const steps = (because.length > 1 && hasDerivation && reasonFor(finding)?.steps) || [];
    const isQuoted = steps.length === 0 || because.length <= MOST_QUOTED || finding.concern === "error";
    const quoted = isQuoted ? because.flatMap((id) => assessment.rules[id - 1] ?? []) : [];
    return [
      ...quoted.slice(0, MOST_LISTED).map(citationOf),
      ...(quoted.length > MOST_LISTED ? [`and ${quoted.length - MOST_LISTED} more`] : []),
      ...steps.flatMap(({ text, labels = [] }) => [
        `- ${fitted(text)}`,
        ...labels.map(({ name, label }) => `  ${fitted(`${name}: ${label}`)}`),
      ]),
    ];
  }

  private headline(finding: Finding): void {
    const { severity, message, code } = finding;
    this.terminal.out([
      ["strong", this.place(finding)],
      [severity, `${SEVERITY_NOUNS[severity]}: `],
      message,
      ["faint", ` [${code}]`],
    ]);
  }

  private place(finding: Finding): string {
    return `${locationOf(this.listing.path, finding)}: `;
  }

  private excerpt(finding: Finding) {
    return excerptOf(finding, this.listing.text, this.lines);
  }

  private indented(text: string): void {
    this.terminal.out(INDENT + text);
  }
}

export const citationOf = (rule: Citable): string =>
  `${placeOf(rule)}: ${fitted(rule.name === null ? rule.text : `${rule.name}: ${rule.text}`)}`;

/** The line where the finding starts, and the marks that go under it. */
function excerptOf({ line, start, end }: Finding, text: string, lines: LineIndex) {
  // Escaped here already, so that the marks line up with what is shown.
  const shown = (from: number, to: number) => harmless(text.slice(from, to).replace(/[\t\r\n]/g, " "));
  const lineEnd = lines.startOf(line + 1);
  const from = Math.max(lines.startOf(line), start - SHOWN.before);
  const to = Math.min(lineEnd, start + SHOWN.after);
  const before = shown(from, start).trimStart();
  const marked = shown(start, Math.min(end, to)).trimEnd();
  const isCut = text.slice(to, lineEnd).trim() !== "";
  return {
    excerpt: `${before}${shown(start, to).trimEnd()}${isCut ? "…" : ""}`,
    margin: " ".repeat([...before].length),
    marks: "^".repeat(Math.max(1, [...marked].length)),
  };
}
