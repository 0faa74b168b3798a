/** A finding as the terminal shows it: the place, the marked text, and the rules behind it. */
import type { Finding, Assessment, RuleSummary } from "../analysis/results";
import { SEVERITY_NOUNS } from "../analysis/severity";
import { LineIndex } from "../language/text";
import { fitted, harmless, type Terminal, WIDTH } from "./terminal";

const MOST_REASONS = 12;
const INDENT = "    ";

/** How much of a long line is shown, on either side of where a finding starts. */
const SHOWN = { before: WIDTH, after: 2 * WIDTH };

export function printFindings(
  path: string,
  text: string,
  { findings, rules }: Assessment,
  terminal: Terminal,
): void {
  const lines = new LineIndex(text);
  for (const finding of findings) {
    const { line, column, severity, code, message, notes, fixes, because } = finding;
    terminal.out([
      ["strong", `${path}:${line}:${column}: `],
      [severity, `${SEVERITY_NOUNS[severity]}: `],
      message,
      ["faint", ` [${code}]`],
    ]);
    const { excerpt, margin, marks } = excerptOf(finding, text, lines);
    terminal.out(INDENT + excerpt);
    terminal.out([INDENT + margin, [severity, marks]]);
    for (const rule of because.slice(0, MOST_REASONS).flatMap((id) => rules[id - 1] ?? []))
      terminal.out(INDENT + citationOf(rule));
    if (because.length > MOST_REASONS) terminal.out(`${INDENT}and ${because.length - MOST_REASONS} more`);
    for (const note of notes) terminal.out(INDENT + note);
    if (fixes.length > 0)
      terminal.out([["faint", `${INDENT}Fix: ${fixes.map(({ title }) => title).join(" | ")}`]]);
    terminal.out();
  }
}

export const citationOf = ({ line, name, text }: Pick<RuleSummary, "line" | "name" | "text">): string =>
  `line ${line}: ${fitted(name === null ? text : `${name}: ${text}`)}`;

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
