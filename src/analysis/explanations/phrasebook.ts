/** Words for formulas: the user's own where a rule has them. */
import { cutShort } from "../../common/words";
import { comparison } from "../../language/build";
import { print } from "../../language/printer";
import type { Style } from "../../language/style";
import { type Expression, type ExpressionOf, MIRRORED, nodesOf, withoutBrackets } from "../../language/tree";
import { amountOf, contextOf } from "../../logic/arithmetic";
import { whereFilled } from "../../logic/blanks";
import { express, expressComparison, expressNumber } from "../../logic/express";
import { type Bound, type Formula, not, twinIn } from "../../logic/formula";
import { gapOf, type Inequality, otherSide, relationOf, type Side } from "../../logic/inequality";
import { difference, factorise, type Linear, scaled, type Term } from "../../logic/linear";
import { Rational } from "../../common/rational";
import type { Meaning } from "../../logic/rule-set";
import { needsAxioms } from "../../logic/theory";
import type { Part } from "../../logic/translate";
import { dateVariable, variable } from "../../logic/variable";
import { negate } from "../rewriting";
import { inWholeDays } from "./rounding";

/** Left minus right is factor × (term − limit). */
interface Sides {
  left: Expression;
  right: Expression;
  factor: Rational;
}

const LONGEST = 400;

function linearIn(node: Expression, dates: ReadonlySet<string>): Linear | undefined {
  const amount = amountOf(
    node,
    contextOf(({ name }) => (dates.has(name) ? dateVariable(name) : variable("number", name))),
  );
  return amount?.kind === "linear" ? amount.linear : undefined;
}

/** For a yes or no that stands for a statement. */
function statementBehind(formula: Formula): Expression | undefined {
  if (formula.kind !== "member" || formula.variable.kind !== "unknown") return undefined;
  const expression = formula.variable.definition?.expression;
  return expression && formula.isNegated ? negate(expression, new Set()) : expression;
}

export class Phrasebook {
  private readonly statements = new Map<Formula, Expression>();
  private readonly comparisons: (Sides & { term: Term; limit: Rational })[] = [];
  private readonly dates: ReadonlySet<string>;

  /** Where two rules word one thing differently, the earlier of `meanings` wins. */
  constructor(
    meanings: readonly Meaning[],
    private readonly style: Style,
  ) {
    const variables = meanings.flatMap(({ root }) => root.formula.variables);
    this.dates = new Set(variables.flatMap(({ name, isDate }) => (isDate ? name : [])));
    for (const { root, unknowns, expression } of meanings.toReversed()) {
      this.learnStatements(root, unknowns);
      for (const node of nodesOf(expression, { throughShorthands: true }))
        if (node.kind === "comparison") this.learnSides(node);
    }
  }

  say(formula: Formula): string {
    const known = (each: Formula) =>
      this.statements.get(each) ??
      (each.kind === "bound"
        ? this.inequality(inWholeDays(each))
        : (this.equality(each) ?? statementBehind(each)));
    return this.print(withoutBrackets(express(formula, known)));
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
    return (
      written ??
      this.withOtherLimit(bound) ?? { ...expressComparison(gapOf(bound), "=="), factor: Rational.ONE }
    );
  }

  /** Where a rule has `seen - born <= 50000`, another limit of that difference is written the same way. */
  private withOtherLimit({ term, limit }: Inequality): Sides | undefined {
    const written = this.comparisons.findLast((each) => each.term === term && each.right.kind === "number");
    const number = written && term.summands.length > 1 && linearIn(written.right, this.dates)?.constant;
    if (!number) return undefined;
    return {
      ...written,
      right: expressNumber(number.plus(limit.minus(written.limit).times(written.factor))),
    };
  }

  private learnSides({ left, right }: ExpressionOf<"comparison">): void {
    const [first, second] = [linearIn(left, this.dates), linearIn(right, this.dates)];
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

  /** Lists of numbers, remainders, and comparisons of dates and functions are hard to know again once they are worked out. */
  private learnStatements(part: Part, unknowns: ReadonlySet<Expression>): void {
    part.parts.forEach((each) => this.learnStatements(each, unknowns));
    const formula = whereFilled(part.formula);
    const isList = part.node.kind === "binary" && formula.kind !== "bound";
    const isOfTerms = needsAxioms(formula) && (formula.kind === "bound" || twinIn(formula));
    if (!isList && (part.connective || !(isOfTerms || formula.kind === "whole"))) return;
    const [holds, fails] = [withoutBrackets(part.written), negate(part.written, unknowns)];
    this.statements.set(formula, part.isPositive ? holds : fails);
    this.statements.set(not(formula), part.isPositive ? fails : holds);
  }
}
