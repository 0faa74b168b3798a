/** Other texts made from a rule set: edited ones, and copies. */
import { removeStatement } from "../../src/language/edits";
import { parse } from "../../src/language/parser";
import { printName } from "../../src/language/printer";
import { applyEdits, shift, type TextEdit } from "../../src/language/text";
import { isWritten, nodesOf, type Statement, variableNamesOf } from "../../src/language/tree";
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

/** The copies share no variable. */
export function copiesOf(text: string, count: number): string {
  const uses = new Map<number, TextEdit>();
  for (const statement of parse(text).statements) {
    if (statement.kind === "broken") continue;
    const { nameSpan, name, expression } = statement;
    if (nameSpan && name) uses.set(nameSpan.start, { ...nameSpan, text: name });
    const variables = variableNamesOf(expression);
    for (const node of writtenNodesOf(statement)) {
      if (node.kind === "name" && variables.includes(node.name))
        uses.set(node.start, { ...node, text: node.name });
    }
  }
  const renamed = (copy: number) =>
    [...uses.values()].map((use) => ({ ...use, text: printName(`${use.text}.${copy}`) }));
  return Array.from({ length: count }, (_, copy) => applyEdits(text, renamed(copy))).join("\n");
}

/** With spans that count from the start of the text. */
const writtenNodesOf = (statement: Statement) =>
  (statement.kind === "broken" ? [] : nodesOf(statement.expression))
    .filter(isWritten)
    .map((node) => ({ ...node, ...shift(node, statement.sourceStart) }));
