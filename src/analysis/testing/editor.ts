import { expect } from "vitest";
import { applyEdits } from "../../language/text";
import type { Input } from "../input";
import { finish } from "../task";
import { coldAnalyser } from "./analyser";

export const analyse = (input: Input) => finish(coldAnalyser().analyse(input));

/** The text without the indentation that all its lines share. */
function dedent(text: string): string {
  const lines = text.replace(/^\n|\n *$/g, "").split("\n");
  const written = lines.filter((line) => line.trim() && !/^\s*#\s+\^/.test(line));
  const indent = Math.min(...written.map((line) => line.search(/\S/)));
  return lines.map((line) => line.replace(/^(\s*)#(?=\s+\^)/, "$1 ").slice(indent)).join("\n");
}

/**
 * Under a rule, a comment line with carets and a code marks a finding. A missing finding fails, and so does a
 * surplus one. Every fix must give rules that can be read, and a safe one must leave the same records passing.
 */
export function expectFindings(marked: string) {
  const rules: string[] = [];
  const expected: string[] = [];
  for (const line of dedent(marked).split("\n")) {
    const [, before, carets, code] = /^( *)(\^+) (\S+)$/.exec(line) ?? [];
    if (code)
      expected.push(`${rules.length}:${before!.length + 1}-${before!.length + carets!.length + 1} ${code}`);
    else rules.push(line);
  }
  const text = rules.join("\n");
  const assessment = analyse(text);
  const found = assessment.findings.map(
    ({ line, column, endColumn, code }) => `${line}:${column}-${endColumn} ${code}`,
  );
  expect(found.toSorted()).toEqual(expected.toSorted());
  const isBroken = assessment.rules.some(({ analysed }) => analysed === "no");
  for (const { safe, edits } of isBroken ? [] : assessment.findings.flatMap(({ fixes }) => fixes)) {
    const { relation } = finish(coldAnalyser().compare(text, applyEdits(text, edits)));
    if (safe) expect(relation).toBe("same");
    else expect(relation).not.toBeNull();
  }
  return assessment;
}

/** The text after the first fix of the first finding with this code. */
export function fixed(text: string, code: string): string {
  return applyEdits(text, analyse(text).findings.find((finding) => finding.code === code)!.fixes[0]!.edits);
}
