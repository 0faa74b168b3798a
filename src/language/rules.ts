/** From statements to rules: definitions are filled in, and a rule on a `var_group` becomes one for each member. */
import { count } from "../common/words";
import { isKept } from "./annotations";
import { tokenize } from "./lexer";
import { LIMITS } from "./limits";
import { print } from "./printer";
import { styleOf } from "./style";
import { applyEdits, type Span } from "./text";
import {
  childrenOf,
  type Document,
  type Expression,
  functionOf,
  mapChildren,
  type Statement,
  type SyntaxProblem,
  unwrap,
} from "./tree";

export type Rule = {
  /** Counts from 1. */
  id: number;
  statement: Statement;
  /** Its source, with the member in the place of a `var_group`. */
  text: string;
  /** Whether it is one of the rules that a statement on a `var_group` stands for. */
  isMember: boolean;
  isKept: boolean;
} & ({ expression: Expression; problem?: undefined } | { expression?: undefined; problem: SyntaxProblem });

/** A definition holds for the statements below it, as in validate. */
export function rulesOf(document: Document): Rule[] {
  const definitions = new Map<string, Expression>();
  const rules: Rule[] = [];
  let setSize = 0;
  for (const statement of document.statements) {
    const common = { statement, text: statement.source, isMember: false, isKept: isKept(statement) };
    const refuse = (message: string) =>
      rules.push({
        ...common,
        id: rules.length + 1,
        problem: { start: statement.start, end: statement.end, message },
      });
    if (statement.kind === "broken") {
      rules.push({ ...common, id: rules.length + 1, problem: statement.problem });
      continue;
    }
    const expression =
      definitions.size > 0 ? resolve(statement.expression, definitions) : statement.expression;
    const { size, depth } = measure(expression);
    if (size > LIMITS.ruleSize || depth > 2 * LIMITS.nesting) {
      const limit =
        size > LIMITS.ruleSize
          ? `${count(LIMITS.ruleSize)} names, numbers and signs`
          : `${LIMITS.nesting} levels`;
      refuse(`Written out in full, this is past the limit of ${limit}. Split it into smaller rules.`);
    } else if (statement.kind === "definition") {
      definitions.set(statement.name, expression);
    } else {
      const { groups, holders, averageSize } = groupsIn(expression, size);
      const members = [...groups.values()].reduce((product, group) => product * group.length, 1);
      setSize += members * averageSize;
      if (rules.length + members > LIMITS.rules || setSize > LIMITS.setSize) {
        const limits = `${count(LIMITS.rules)} rules, or ${count(LIMITS.setSize)} names, numbers and signs`;
        refuse(
          `Here the set passes the limit of ${limits}. The rules from here on are not read; split the set.`,
        );
        break;
      }
      for (const instance of instancesOf(expression, { groups, holders })) {
        const isMember = groups.size > 0;
        const text = isMember ? print(instance, { style: styleOf(statement.source) }) : statement.source;
        rules.push({
          id: rules.length + 1,
          statement,
          text,
          isMember,
          isKept: common.isKept,
          expression: instance,
        });
      }
    }
  }
  return rules;
}

function resolve(node: Expression, definitions: Map<string, Expression>): Expression {
  if (node.kind === "verbatim") return { ...node, text: resolveInText(node.text, definitions) };
  const value = node.kind === "name" ? definitions.get(node.name) : undefined;
  if (node.kind === "name" && value) return { ...node, kind: "shorthand", value, isMember: false };
  return mapChildren(node, (child) => resolve(child, definitions));
}

/** Stops once the text is too large to be a rule, which `measure` then finds. */
function resolveInText(text: string, definitions: Map<string, Expression>): string {
  let room: number = LIMITS.ruleSize;
  const edits = tokenize(text).flatMap((token) => {
    const value = token.kind === "word" || token.kind === "name" ? definitions.get(token.value) : undefined;
    if (!value || room < 0) return [];
    const written = `(${print(value, { expand: true })})`;
    room -= written.length;
    return [{ ...token, text: written }];
  });
  return applyEdits(text, edits);
}

interface Measure {
  size: number;
  depth: number;
}

/** Definitions are shared, not copied, so each is measured once however often it is used. */
const definitionMeasures = new WeakMap<Expression, Measure>();

function measure(node: Expression): Measure {
  if (node.kind === "shorthand") {
    const inner = definitionMeasures.get(node.value) ?? measure(node.value);
    definitionMeasures.set(node.value, inner);
    return { size: inner.size, depth: inner.depth + 1 };
  }
  const total = { size: node.kind === "verbatim" ? node.text.length : 1, depth: 1 };
  for (const { size, depth } of childrenOf(node).map(measure)) {
    total.size += size;
    total.depth = Math.max(total.depth, depth + 1);
  }
  return total;
}

interface Groups {
  /** A defined group is one node wherever it is used, so `G >= 0 & G < 9` is about one member at a time. */
  groups: Map<Expression, Expression[]>;
  /** The nodes that have a group somewhere below them. */
  holders: Set<Expression>;
}

/** `size` counts each group in full, and `averageSize` one member of it. */
function groupsIn(expression: Expression, size: number): Groups & { averageSize: number } {
  const found: Groups = { groups: new Map(), holders: new Set() };
  let averageSize = size;
  const holdsGroup = (node: Expression): boolean => {
    const members = found.groups.get(node) ?? membersOf(node);
    if (members.length > 0) {
      found.groups.set(node, members);
      averageSize -= measure(node).size * (1 - 1 / members.length);
    } else if (childrenOf(node).map(holdsGroup).includes(true)) found.holders.add(node);
    return members.length > 0 || found.holders.has(node);
  };
  holdsGroup(expression);
  return { ...found, averageSize };
}

function membersOf(node: Expression): Expression[] {
  if (node.kind !== "call" || functionOf(node) !== "var_group") return [];
  return node.arguments.flatMap(({ value }) => {
    const nested = value ? membersOf(unwrap(value)) : [];
    return value && nested.length === 0 ? [value] : nested;
  });
}

function instancesOf(expression: Expression, { groups, holders }: Groups): Expression[] {
  let choices = [new Map<Expression, Expression>()];
  for (const [group, members] of groups) {
    choices = choices.flatMap((choice) => members.map((member) => new Map(choice).set(group, member)));
  }
  return choices.map((choice) => withMembers(expression, choice, holders));
}

function withMembers(
  node: Expression,
  choice: Map<Expression, Expression>,
  holders: Set<Expression>,
): Expression {
  const value = choice.get(node);
  if (value)
    return { kind: "shorthand", name: "var_group", value, isMember: true, start: node.start, end: node.end };
  if (!holders.has(node)) return node;
  const mapped = mapChildren(node, (child) => withMembers(child, choice, holders));
  return mapped.kind === "shorthand" ? { ...mapped, isMember: true } : mapped;
}

/** The rule without its name. */
export const spanOfRule = ({ statement }: Pick<Rule, "statement">): Span => ({
  start: statement.sourceStart,
  end: statement.end,
});
