/** A finding as the terminal shows it: the place, the marked text, and the rules behind it. */
import type { Finding, RuleReport } from "../analysis/report";
import { LineIndex } from "../language/text";
import { harmless, type Terminal, WORDS } from "./terminal";

const MOST_REASONS = 12;
const WIDTH = 110;

/** A rule on one line of the terminal. */
export function oneLine(text: string): string {
  const line = text.replace(/\s+/g, " ").trim();
  return line.length > 3 * WIDTH ? `${line.slice(0, 3 * WIDTH)}…` : line;
}

const quoteRule = ({ line, name, text }: RuleReport): string =>
  `line ${line}: ${name === null ? "" : `${oneLine(name)}: `}${oneLine(text)}`;

export function printFindings(
  path: string,
  text: string,
  findings: Finding[],
  rules: RuleReport[],
  terminal: Terminal,
): void {
  const lines = new LineIndex(text);
  for (const { line, column, start, end, severity, code, message, notes, fixes, because } of findings) {
    terminal.out([
      ["strong", `${path}:${line}:${column}: `],
      [severity, `${WORDS[severity]}: `],
      message,
      ["faint", ` [${code}]`],
    ]);
    const lineEnd = lines.startOf(line + 1);
    const before = shown(text.slice(Math.max(lines.startOf(line), start - WIDTH), start)).trimStart();
    const marked = shown(text.slice(start, Math.min(end, lineEnd, start + 2 * WIDTH))).trimEnd();
    const after = shown(text.slice(start, Math.min(lineEnd, start + 2 * WIDTH)))
      .slice(marked.length)
      .trimEnd();
    terminal.out(
      `    ${before}${marked}${after}${lineEnd > start + 2 * WIDTH + 2 && text.length > start + 2 * WIDTH ? "…" : ""}`,
    );
    terminal.out([
      " ".repeat(4 + [...before].length),
      [severity, "^".repeat(Math.max(1, [...marked].length))],
    ]);
    for (const rule of because.slice(0, MOST_REASONS).flatMap((id) => rules[id - 1] ?? []))
      terminal.out(`    ${quoteRule(rule)}`);
    if (because.length > MOST_REASONS) terminal.out(`    and ${because.length - MOST_REASONS} more`);
    for (const note of notes) terminal.out(`    ${note}`);
    if (fixes.length > 0)
      terminal.out([["faint", `    Fix: ${fixes.map(({ title }) => title).join(" | ")}`]]);
    terminal.out();
  }
}

/** Escaped here already, so that the marks line up with what is shown. */
const shown = (text: string) => harmless(text.replace(/[\t\r\n]/g, " "));
