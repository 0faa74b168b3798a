/** Edited versions of a rule set. */
import { removeStatement } from "../../src/language/edits";
import { printName } from "../../src/language/printer";
import { applyEdits, shift } from "../../src/language/text";
import { isWritten, nodesOf, type Statement } from "../../src/language/tree";
import { readRuleSet } from "../../src/logic/rule-set";
import { Random } from "./random";

/** Each is one edit away from the text: in turn a rule added, a number changed, and a rule deleted. */
export function editsOf(text: string, count: number): string[] {
  const random = new Random(count);
  const { document, kinds } = readRuleSet(text);
  const rules = document.statements.filter(({ kind }) => kind === "rule");
  const names = [...kinds].flatMap(([name, kind]) => (kind === "number" ? [printName(name)] : []));
  const numbers = rules.flatMap((rule) =>
    writtenNodesOf(rule).flatMap((node) => (node.kind === "number" ? [node] : [])),
  );
  return Array.from({ length: count }, (_, index) => {
    if (index % 3 === 0 && names.length > 0)
      return `${text}\nif (${random.pick(names)} > ${index}) ${random.pick(names)} > 0\n`;
    if (index % 3 === 2 || numbers.length === 0)
      return applyEdits(text, removeStatement(text, random.pick(rules)));
    const { start, end, digits } = random.pick(numbers);
    return applyEdits(text, [{ start, end, text: String(parseFloat(digits) + 1) }]);
  });
}

/** With spans that count from the start of the text. */
const writtenNodesOf = (statement: Statement) =>
  (statement.kind === "broken" ? [] : nodesOf(statement.expression))
    .filter(isWritten)
    .map((node) => ({ ...node, ...shift(node, statement.sourceStart) }));
