/** A rule on a `var_group` stands for one rule for each member. */
import { childrenOf, type Expression, functionOf, mapChildren, unwrap } from "../tree";
import { measure } from "./measure";

interface Groups {
  /** A defined group is one node wherever it is used, so `G >= 0 & G < 9` is about one member at a time. */
  members: Map<Expression, Expression[]>;
  /** The nodes that have a group somewhere below them. */
  holders: Set<Expression>;
  /** How many rules the expression stands for, and how large one of them is. */
  instances: number;
  averageSize: number;
}

/** `size` is the expression's measure, which counts each group in full. */
export function groupsIn(expression: Expression, size: number): Groups {
  const found: Groups = { members: new Map(), holders: new Set(), instances: 1, averageSize: size };
  const holdsGroup = (node: Expression): boolean => {
    const members = found.members.get(node) ?? membersOf(node);
    if (members.length > 0) {
      if (!found.members.has(node)) found.instances *= members.length;
      found.members.set(node, members);
      found.averageSize -= measure(node).size * (1 - 1 / members.length);
    } else if (childrenOf(node).map(holdsGroup).includes(true)) found.holders.add(node);
    return members.length > 0 || found.holders.has(node);
  };
  holdsGroup(expression);
  return found;
}

function membersOf(node: Expression): Expression[] {
  if (node.kind !== "call" || functionOf(node) !== "var_group") return [];
  return node.arguments.flatMap(({ value }) => {
    const nested = value ? membersOf(unwrap(value)) : [];
    return value && nested.length === 0 ? [value] : nested;
  });
}

export function instancesOf(expression: Expression, groups: Groups): Expression[] {
  let choices = [new Map<Expression, Expression>()];
  for (const [group, members] of groups.members) {
    choices = choices.flatMap((choice) => members.map((member) => new Map(choice).set(group, member)));
  }
  return choices.map((choice) => withMembers(expression, choice, groups.holders));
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
