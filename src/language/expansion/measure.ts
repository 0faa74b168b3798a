import { childrenOf, type Expression } from "../tree";

interface Measure {
  size: number;
  depth: number;
}

/** Definitions are shared, not copied, so each is measured once however often it is used. */
const definitionMeasures = new WeakMap<Expression, Measure>();

/** How large and how deep an expression is, once its definitions are written out. */
export function measure(node: Expression): Measure {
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
