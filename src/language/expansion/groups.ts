/**
 * A rule on a `var_group` stands for one rule for each member. As in validate, each use of a group picks its
 * member by itself, so two uses stand for every pair, even of one group. The first use changes fastest.
 */
import { childrenOf, type Expression, functionOf, isWritten, mapChildren, NOWHERE } from "../tree";
import { measure } from "./measure";

export interface Groups {
  /** By the place of the use. The middle of `0 <= G <= 9` stands in the tree twice, and is one use. */
  uses: Map<string, Expression>;
  /** The nodes that have a group somewhere below them. */
  holders: Set<Expression>;
  /** How many expressions it stands for, and how large one of them is. */
  instances: number;
  averageSize: number;
}

export const isGroup = (node: Expression): boolean =>
  node.kind === "call" && functionOf(node) === "var_group" && node.arguments.some(({ value }) => value);

/** Whether it is a group that was written as a run, `x1 TO x9`. */
export const isWrittenAsRun = (node: Expression): boolean =>
  isGroup(node) && node.kind === "call" && !isWritten(node.callee);

/** A definition's nodes are shared by its uses, so a place names the shorthands that lead to it too. */
const placeOf = (node: Expression, outer: string) =>
  node.kind === "shorthand" || isGroup(node) ? `${outer} ${node.start}` : outer;

/** `size` is the expression's measure, which counts each group in full. */
export function groupsIn(expression: Expression, size = measure(expression).size): Groups {
  const found: Groups = { uses: new Map(), holders: new Set(), instances: 1, averageSize: size };
  const holdsGroup = (node: Expression, outer: string): boolean => {
    const place = placeOf(node, outer);
    if (isGroup(node)) {
      const members = childrenOf(node).map((member) => groupsIn(member));
      const instances = members.reduce((sum, each) => sum + each.instances, 0);
      const sizeOfAll = members.reduce((sum, each) => sum + each.instances * each.averageSize, 0);
      if (!found.uses.has(place)) found.instances *= instances;
      found.uses.set(place, node);
      found.averageSize += sizeOfAll / instances - measure(node).size;
      return true;
    }
    const holds = childrenOf(node).map((child) => holdsGroup(child, place));
    if (holds.includes(true)) found.holders.add(node);
    return holds.includes(true);
  };
  holdsGroup(expression, "");
  return found;
}

/** A group among the members gives its own. */
const membersOf = (group: Expression): Expression[] =>
  childrenOf(group).flatMap((member) => instancesOf(member, groupsIn(member)));

/** With `isCopy`, the nodes that differ between the instances get no span, since the source does not read so. */
export function instancesOf(expression: Expression, { uses, holders }: Groups, isCopy = false): Expression[] {
  let choices = [new Map<string, Expression>()];
  for (const [place, group] of uses) {
    const earlier = choices;
    choices = membersOf(group).flatMap((member) =>
      earlier.map((choice) => new Map(choice).set(place, member)),
    );
  }
  return choices.map((choice) => {
    const withMembers = (node: Expression, outer: string): Expression => {
      const place = placeOf(node, outer);
      const { start, end } = isCopy ? NOWHERE : node;
      const value = isGroup(node) ? choice.get(place) : undefined;
      if (value) return { kind: "shorthand", name: "var_group", value, isMember: true, start, end };
      if (!holders.has(node)) return node;
      const mapped = { ...mapChildren(node, (child) => withMembers(child, place)), start, end };
      return mapped.kind === "shorthand" ? { ...mapped, isMember: true } : mapped;
    };
    return withMembers(expression, "");
  });
}
