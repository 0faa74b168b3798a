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
  const total = { size: ownSize(node), depth: 1 };
  for (const { size, depth } of childrenOf(node).map(measure)) {
    total.size += size;
    total.depth = Math.max(total.depth, depth + 1);
  }
  return total;
}

/** A long name or text counts as several, or definitions could double it past all memory. */
const CHARACTERS_A_SIGN = 25;

function ownSize(node: Expression): number {
  if (node.kind === "verbatim") return node.text.length;
  const written = node.kind === "text" ? node.value : node.kind === "name" ? node.name : "";
  return 1 + Math.floor(written.length / CHARACTERS_A_SIGN);
}
