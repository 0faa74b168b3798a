/** Words for formulas: the user's own where a rule has them. */
import { cutShort } from "../../common/words";
import { comparison } from "../../language/build";
import { print } from "../../language/printer";
import type { Style } from "../../language/style";
import { type Expression, type ExpressionOf, MIRRORED, nodesOf, withoutBrackets } from "../../language/tree";
import { amountOf, contextOf } from "../../logic/arithmetic";
import { express, expressComparison } from "../../logic/express";
import { type Bound, type Formula, not, twinIn } from "../../logic/formula";
import { gapOf, type Inequality, otherSide, relationOf, type Side } from "../../logic/inequality";
import { difference, factorise, type Linear, scaled, type Term } from "../../logic/linear";
import { Rational } from "../../common/rational";
import type { Meaning } from "../../logic/rule-set";
import type { Part } from "../../logic/translate";
import { variable } from "../../logic/variable";
import { negate } from "../rewriting";

/** Left minus right is factor × (term − limit). */
interface Sides {
  left: Expression;
  right: Expression;
  factor: Rational;
}

const LONGEST = 400;

function linearIn(node: Expression): Linear | undefined {
  const amount = amountOf(
    node,
    contextOf(({ name }) => variable("number", name)),
  );
  return amount?.kind === "linear" ? amount.linear : undefined;
}

export class Phrasebook {
  private readonly statements = new Map<Formula, Expression>();
  private readonly comparisons: (Sides & { term: Term; limit: Rational })[] = [];

  /** Where two rules word one thing differently, the earlier of `meanings` wins. */
  constructor(
    meanings: readonly Meaning[],
    private readonly style: Style,
  ) {
    for (const { root, unknowns, expression } of meanings.toReversed()) {
      this.learnLists(root, unknowns);
      for (const node of nodesOf(expression, { throughShorthands: true }))
        if (node.kind === "comparison") this.learnSides(node);
    }
  }

  say(formula: Formula): string {
    const known = (each: Formula) =>
      this.statements.get(each) ?? (each.kind === "bound" ? this.inequality(each) : this.equality(each));
    return this.print(express(formula, known));
  }

  /** The bound with its smaller side on the left (facing 1) or on the right, and what multiple of its term that is. */
  facing(bound: Inequality, facing: Side, isEquality = false): { text: string; scale: Rational } {
    const { left, right, factor } = this.sidesOf(bound);
    const [first, second] = factor.sign * bound.side === facing ? [left, right] : [right, left];
    const relation = isEquality ? "==" : relationOf({ side: facing, isStrict: bound.isStrict });
    return { text: this.print(comparison(first, relation, second)), scale: factor.abs() };
  }

  /** A rule that is one comparison, read from right to left. */
  turnedRound({ root: { node } }: Meaning): string | undefined {
    return node.kind === "comparison"
      ? this.print(comparison(node.right, MIRRORED[node.relation], node.left))
      : undefined;
  }

  /** Which way the bound faces as it is written. */
  sideOf(bound: Inequality): Side {
    return this.sidesOf(bound).factor.sign > 0 ? bound.side : otherSide(bound.side);
  }

  /** The bound, where it is `scale` times its term. */
  scaledTo(bound: Inequality, scale: Rational, facing: Side): string {
    const written = this.facing(bound, facing);
    if (written.scale.equals(scale)) return written.text;
    const gap = scaled(gapOf(bound), scale.times(Rational.of(bound.side * facing)));
    const plain = expressComparison(gap, relationOf({ side: facing, isStrict: bound.isStrict }));
    const isTurned = plain.relation !== relationOf({ side: facing, isStrict: bound.isStrict });
    return this.print(isTurned ? comparison(plain.right, MIRRORED[plain.relation], plain.left) : plain);
  }

  private print(node: Expression): string {
    return cutShort(print(node, { style: this.style }), LONGEST);
  }

  private inequality(bound: Bound): Expression {
    const { left, right } = this.sidesOf(bound);
    return comparison(left, relationOf({ side: this.sideOf(bound), isStrict: bound.isStrict }), right);
  }

  private equality(formula: Formula): Expression | undefined {
    const twin = twinIn(formula);
    const sides = twin && this.sidesOf(twin);
    return sides && comparison(sides.left, formula.kind === "and" ? "==" : "!=", sides.right);
  }

  private sidesOf(bound: Inequality): Sides {
    const written = this.comparisons.findLast(
      ({ term, limit }) => term === bound.term && limit.equals(bound.limit),
    );
    return written ?? { ...expressComparison(gapOf(bound), "=="), factor: Rational.ONE };
  }

  private learnSides({ left, right }: ExpressionOf<"comparison">): void {
    const [first, second] = [linearIn(left), linearIn(right)];
    const gap = first && second && difference(first, second);
    const factored = gap && factorise(gap);
    if (factored)
      this.comparisons.push({
        left,
        right,
        ...factored,
        limit: gap.constant.negated().dividedBy(factored.factor),
      });
  }

  /** A list of numbers is far shorter as written than as the gaps between its codes. */
  private learnLists(part: Part, unknowns: ReadonlySet<Expression>): void {
    part.parts.forEach((each) => this.learnLists(each, unknowns));
    if (part.node.kind !== "binary" || part.formula.kind === "bound") return;
    const [holds, fails] = [withoutBrackets(part.written), negate(part.written, unknowns)];
    this.statements.set(part.formula, part.isPositive ? holds : fails);
    this.statements.set(not(part.formula), part.isPositive ? fails : holds);
  }
}
