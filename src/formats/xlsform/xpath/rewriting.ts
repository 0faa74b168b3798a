/** Changes the XPath of a cell only where its meaning is to change: the rest keeps its spaces, brackets and line breaks. */
import { allOf } from "../../../common/collections";
import { nameOf, textOf } from "../../../language/build";
import { choiceTestedBy } from "../../../language/choices";
import { printInFull } from "../../../language/printer";
import { applyEdits, slice, type TextEdit } from "../../../language/text";
import {
  childrenOf,
  type Expression,
  type ExpressionOf,
  isWritten,
  mapChildren,
  nodesOf,
  unwrap,
} from "../../../language/tree";
import { operandsOf, toXPath, type XPathStyle } from "./from-rule";
import { LEVEL } from "../../../language/form/xpath/parser";
import { readCell, type Use } from "./to-rule";

export interface CellPlace {
  use: Use;
  /** The name that `.` stands for. */
  self?: string;
  /** Whether that name is written as `.` where it is new, as is usual in a constraint. */
  writesDot?: boolean;
}

export function rewritten(cell: string, wanted: Expression, { use, self, writesDot }: CellPlace): string {
  const style: XPathStyle = { self: writesDot ? self : undefined, quotationMark: /["']/.exec(cell)?.[0] };
  const anew = toXPath(wanted, style);
  const old = readCell(cell, use, self);
  if (!cell || !isWritten(old)) return anew;
  const parts = nodesOf(old).filter((node) => isWritten(node) && !/logical|brackets/.test(node.kind));
  const sources = new Map(parts.map((node) => [printInFull(node), slice(cell, node)]));
  const rewriter = new Rewriter(cell, { ...style, asWritten: (node) => sources.get(printInFull(node)) });
  const meaningOf = (source: string) => printInFull(readCell(source, use, self));
  // The edits know nothing of what stands around them, so the first result that reads back is taken.
  const results = [LEVEL.or, LEVEL.equality, LEVEL.operand].map((floor) =>
    applyEdits(cell, rewriter.edits(old, wanted, floor)),
  );
  return results.find((result) => meaningOf(result) === meaningOf(anew)) ?? anew;
}

const shapeOf = (node: Expression) => printInFull(mapChildren(node, () => nameOf("x")));

class Rewriter {
  constructor(
    private readonly cell: string,
    private readonly style: XPathStyle,
  ) {}

  /** What is printed anew gets brackets unless it binds as tightly as `floor`, or has them already. */
  edits(old: Expression, wanted: Expression, floor: number): TextEdit[] {
    if (printInFull(old) === printInFull(wanted)) return [];
    const inner = unwrap(old);
    const text = () => toXPath(wanted, this.style, inner === old ? floor : LEVEL.or);
    return (
      this.withinParts(inner, unwrap(wanted), floor) ?? [{ start: inner.start, end: inner.end, text: text() }]
    );
  }

  private withinParts(old: Expression, wanted: Expression, floor: number): TextEdit[] | undefined {
    const pairwise = (olds: Expression[], news: Expression[]) =>
      allOf(
        olds.map((part, index) => {
          const next = news[index];
          if (!next || printInFull(part) === printInFull(next)) return next && [];
          return isWritten(part) ? this.edits(part, next, floor) : undefined;
        }),
      )?.flat();
    const [was, now] = [old, wanted].map(choiceTestedBy);
    if (was && now) {
      const code = { ...textOf(was.code), start: was.literal.start, end: was.literal.end };
      return pairwise([was.subject, code], [now.subject, textOf(now.code)]);
    }
    if (old.kind === "junction" && wanted.kind === "junction") {
      const [olds, news] = [operandsOf(old), operandsOf(wanted)];
      if (olds.length !== news.length) return this.withOperands(old, wanted);
      const within = pairwise(olds, news);
      return (
        within && [
          ...within,
          ...(old.operator === wanted.operator ? [] : this.operators(olds, wanted.operator)),
        ]
      );
    }
    if (old.kind === "comparison" && wanted.kind === "comparison" && old.relation !== wanted.relation) {
      const within = pairwise(childrenOf(old), childrenOf(wanted));
      return within && [...within, ...this.operators(childrenOf(old), wanted.relation.replace("==", "="))];
    }
    const isAlike =
      old.kind === wanted.kind && childrenOf(old).length > 0 && shapeOf(old) === shapeOf(wanted);
    return isAlike ? pairwise(childrenOf(old), childrenOf(wanted)) : undefined;
  }

  /** More or fewer operands, with what stood between the first two between each. */
  private withOperands(old: ExpressionOf<"junction">, wanted: ExpressionOf<"junction">): TextEdit[] {
    const [first, second] = old.operands;
    const gap = this.cell.slice(first?.end, second?.start);
    const [before = " ", after = " "] = gap.split(old.operator).map((space) => space || " ");
    const own = new Map(operandsOf(old).map((operand) => [printInFull(operand), operand]));
    const operands = operandsOf(wanted).map((operand) => {
      const kept = old.operator === wanted.operator && own.get(printInFull(operand));
      return kept ? slice(this.cell, kept) : toXPath(operand, this.style, LEVEL.equality);
    });
    return [{ start: old.start, end: old.end, text: operands.join(before + wanted.operator + after) }];
  }

  private operators(operands: Expression[], operator: string): TextEdit[] {
    return operands.slice(1).map(({ start: end }, index) => {
      const start = operands[index]?.end ?? end;
      return { start, end, text: this.cell.slice(start, end).replace(/[^\s()]+/, operator) };
    });
  }
}
