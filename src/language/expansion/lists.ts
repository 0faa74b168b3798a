/** In the list after `OF`, a group gives one item for each member, and not one rule. */
import { LIMITS } from "../limits";
import { type Expression, mapChildren } from "../tree";
import { groupsIn, instancesOf } from "./groups";

/** Undefined where the lists would make the expression too large for a rule. */
export function withListsSpread(expression: Expression): Expression | undefined {
  let room: number = LIMITS.ruleSize;
  const itemsFor = (item: Expression) => {
    const groups = groupsIn(item);
    room -= groups.instances * groups.averageSize;
    return room >= 0 ? instancesOf(item, groups, true) : [];
  };
  const spread = (written: Expression): Expression => {
    // The lists in a definition were spread where it was defined.
    if (written.kind === "shorthand") return written;
    const node = mapChildren(written, spread);
    if (node.kind !== "sum" || !node.isList) return node;
    const items = node.terms.flatMap(({ operand }) => itemsFor(operand));
    return { ...node, terms: items.map((operand) => ({ subtracted: false, operand })) };
  };
  const result = spread(expression);
  return room >= 0 ? result : undefined;
}
