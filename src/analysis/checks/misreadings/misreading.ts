import { type Expression, functionOf, isEquality, isInOperator } from "../../../language/tree";
import type { Flaw, Wording } from "../../check";

/** Each kind words itself, since they share little but their code. */
export type Misreading = Flaw & { describe(): Wording };

/** The values that a node compares something with, and whether it only asks if they are the same. */
export function comparedIn(node: Expression): { values: Expression[]; subject?: Expression } {
  const valuesIn = (each: Expression) =>
    each.kind === "call" ? each.arguments.flatMap(({ value }) => value ?? []) : [];
  if (node.kind === "comparison")
    return isEquality(node.relation)
      ? { values: [node.right], subject: node.left }
      : { values: [node.left, node.right] };
  if (node.kind === "binary" && isInOperator(node.operator))
    return {
      values: functionOf(node.right) === "c" ? valuesIn(node.right) : [node.right],
      subject: node.left,
    };
  return { values: functionOf(node) === "in_range" ? valuesIn(node) : [] };
}
