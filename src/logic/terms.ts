/** Terms beyond linear arithmetic. Each becomes a variable of its own, with axioms that say what is sure of it. */
import { Rational } from "../common/rational";
import { domainOf, factsOf, meaningOf } from "../functions/knowledge";
import { valueOn } from "../functions/one-record";
import { looksAtOthers } from "../functions/reach";
import { entryOf } from "../functions/table";
import { binary, call } from "../language/build";
import { printInFull } from "../language/printer";
import {
  childrenOf,
  type Expression,
  type ExpressionOf,
  functionOf,
  nodesOf,
  unwrap,
  variableNamesOf,
} from "../language/tree";
import { type Amount, constantOf, holdsFor, negated, plain, times, total } from "./amount";
import { amountOf, type TermMaker } from "./arithmetic";
import { undefinedTerm, unjudgedBy } from "./blanks";
import { and, conjunctsOf, type Formula, whole } from "./formula";
import { constant, type Linear, linearOf } from "./linear";
import { productOf, quotientOf } from "./products";
import type { Reader } from "./reader";
import { isLabel } from "./semantics";
import { isCondition } from "./shapes";
import { type Definition, termVariable, type Variable } from "./variable";

const HIGHEST_POWER = 6;

export class Terms implements TermMaker {
  /** The calls whose axioms are being read, in which each stands for its variable. */
  private readonly inHand = new Map<Expression, Variable>();

  constructor(private readonly reader: Reader) {}

  get isInAxiom(): boolean {
    return this.inHand.size > 0;
  }

  of(node: Expression): Amount | undefined {
    const own = this.inHand.get(node);
    if (own) return plain(linearOf(own));
    if (this.reader.steps++ > MOST_STEPS) return undefined;
    if (isCondition(node)) return this.counted(node);
    if (node.kind === "field") return this.unknownNumber(node);
    if (node.kind !== "call") return undefined;
    const meaning = meaningOf(node);
    if (meaning) return this.reader.inPlaceOf(node, () => amountOf(meaning, this.reader));
    const returns = entryOf(node)?.returns;
    if (returns === "text" || returns === "frame") return undefined;
    return this.fixedDay(node) ?? this.converted(node) ?? this.unknownNumber(node);
  }

  combined(node: ExpressionOf<"binary">, left: Amount, right: Amount): Amount | undefined {
    const { reader } = this;
    const infinities = infinitiesIn(left) + infinitiesIn(right);
    const known =
      infinities === 0 ? reader.attempt(() => this.finitelyCombined(node, left, right)) : undefined;
    if (known) return known;
    reader.infinities -= infinities;
    return this.unknownNumber(node);
  }

  /** One variable for an amount of several cases. */
  linear(amount: Amount, node: Expression): Linear | undefined {
    if (amount.kind === "linear") return amount.linear;
    const variable = this.variableFor(node, "number", (self) => {
      const own = linearOf(self);
      const gap = total([amount, negated(plain(own))]);
      const axioms = [...(gap ? conjunctsOf(holdsFor(gap, "==")) : []), ...limitsOfChoice(amount, own)];
      return { axioms, isDetermined: true, canBeInfinite: infinitiesIn(amount) > 0 };
    });
    return variable && linearOf(variable);
  }

  /** A call that gives text, as in `toupper(code) == "A"`. */
  text(node: Expression): Variable | undefined {
    if (node.kind !== "call" && node.kind !== "field") return undefined;
    if (!["text", "same", undefined].includes(entryOf(node)?.returns)) return undefined;
    this.noteUnknown(node);
    if (!isAlwaysDefined(node) || this.reader.namesOptionalField(node)) this.mayBeUnjudged(node);
    return this.variableFor(node, "category", () => ({ axioms: [] }));
  }

  variableFor(
    expression: Expression,
    kind: Variable["kind"],
    define: (self: Variable) => Omit<Definition, "expression">,
  ): Variable | undefined {
    const { keepsTermsWhole, optional, kinds, codes } = this.reader.semantics;
    if (keepsTermsWhole) return undefined;
    const variant = variableNamesOf(expression).map((name) => [
      optional.has(name),
      kinds.get(name),
      codes.get(name),
    ]);
    const traits = { kind, name: printInFull(expression), isDate: entryOf(expression)?.returns === "date" };
    return termVariable(traits, variant.join(";"), (self) => ({ expression, ...define(self) }));
  }

  /** A condition counts as 1 or 0. */
  private counted(node: Expression): Amount {
    const [notTrue, notFalse] = [this.reader.condition(node, false), this.reader.condition(node, true)];
    this.reader.isUnjudgedIf(unjudgedBy(notTrue, notFalse));
    const options = [Rational.ONE, Rational.ZERO].map((value) => plain(constant(value)));
    return { kind: "cases", options, excuses: [notTrue, notFalse] };
  }

  private finitelyCombined(node: ExpressionOf<"binary">, left: Amount, right: Amount): Amount | undefined {
    const by = constantOf(right);
    if (node.operator === "^") return by && this.power(node, left, by);
    if (node.operator === "*" || node.operator === "/") return this.multiplied(node, left, right);
    if (!by || by.isZero) return undefined;
    const quotient = this.reader.inPlaceOf(node, () =>
      this.of(call("floor", [binary(node.left, "/", node.right)])),
    );
    return node.operator === "%/%" ? quotient : quotient && total([left, times(quotient, by.negated())]);
  }

  private multiplied(node: ExpressionOf<"binary">, left: Amount, right: Amount): Amount | undefined {
    const { reader } = this;
    const [first, second] = [this.linear(left, node.left), this.linear(right, node.right)];
    if (!first || !second || reader.semantics.keepsTermsWhole || constantOf(right)) return undefined;
    reader.unknowns.push(node);
    if (node.operator !== "/") return plain(productOf(first, second));
    reader.isUnjudgedIf(and([holdsFor(plain(first), "=="), holdsFor(plain(second), "==")]));
    reader.infinities++;
    return plain(quotientOf(first, second));
  }

  private power(node: ExpressionOf<"binary">, base: Amount, exponent: Rational): Amount | undefined {
    if (!exponent.isInteger) return undefined;
    if (constantOf(base)) {
      const value = valueOn(node, () => undefined);
      return value instanceof Rational && Math.abs(exponent.approximation) < 40
        ? plain(constant(value))
        : undefined;
    }
    const factor = this.linear(base, node.left);
    const count = exponent.approximation;
    if (!factor || count < 1 || count > HIGHEST_POWER || this.reader.semantics.keepsTermsWhole)
      return undefined;
    if (count > 1) this.reader.unknowns.push(node);
    const raised = (to: number): Linear =>
      to === 1
        ? factor
        : to % 2 === 0
          ? productOf(raised(to / 2), raised(to / 2))
          : productOf(factor, raised(to - 1));
    return plain(raised(count));
  }

  /** `as.Date("2024-01-31")`. */
  private fixedDay(node: ExpressionOf<"call">): Amount | undefined {
    const isLiteral = childrenOf(node).every((child) => ["text", "number"].includes(unwrap(child).kind));
    const value = functionOf(node) === "as.Date" && isLiteral ? valueOn(node, () => undefined) : undefined;
    return value && typeof value === "object" && "day" in value ? plain(constant(value.day)) : undefined;
  }

  /** `as.numeric(x)` and `as.Date(x)` are x itself, unless x is known to be text. */
  private converted(node: ExpressionOf<"call">): Amount | undefined {
    const { reader } = this;
    const subject = convertedBy(node);
    if (!subject) return undefined;
    if (subject.kind !== "name") {
      const isNumber = functionOf(node) === "as.numeric" && !mayBeText(subject);
      return isNumber ? reader.attempt(() => amountOf(subject, reader)) : undefined;
    }
    if (isLabel(subject.name, reader.semantics) || subject.name === ".") return undefined;
    // Where records may lack a value, they may hold one that can't be converted.
    if (reader.semantics.optional.has(subject.name)) this.mayBeUnjudged(node);
    return plain(linearOf(reader.field({ name: subject.name, kind: "number", isGuess: true })));
  }

  private unknownNumber(node: Expression): Amount | undefined {
    const { reader } = this;
    const { analysis, takesNumbers, reach } = entryOf(node) ?? {};
    const domain = domainOf(node);
    const before = reader.infinities;
    // What such a function is given tells exactly where it is NA.
    const isTransparent = takesNumbers === true && reach === "record" && domain !== undefined;
    if (isTransparent && !childrenOf(node).every((child) => amountOf(child, reader))) return undefined;
    const isDefined = isTransparent || isAlwaysDefined(node);
    if (isTransparent) reader.isUnjudgedIf(reader.condition(domain, false));
    else if (!isDefined || reader.namesOptionalField(node)) this.mayBeUnjudged(node);
    const canBeInfinite = analysis?.canBeInfinite ?? (reader.infinities > before || !isDefined);
    const variable = this.variableFor(node, "number", (self) => ({
      axioms: this.axiomsOf(node, self),
      isDetermined: analysis?.facts !== undefined && analysis.extent === "value",
      canBeInfinite,
    }));
    reader.infinities = before + Number(canBeInfinite);
    if (analysis?.extent !== "value") this.noteUnknown(node);
    return variable && plain(linearOf(variable));
  }

  private axiomsOf(node: Expression, self: Variable): Formula[] {
    const axioms = self.isDate ? [whole(linearOf(self))] : [];
    this.inHand.set(node, self);
    this.reader.attempt(
      () => void axioms.push(...factsOf(node).map((fact) => this.reader.condition(fact, true))),
    );
    this.inHand.delete(node);
    return axioms;
  }

  private mayBeUnjudged(node: Expression): void {
    this.reader.isUnjudgedIf(undefinedTerm(node));
  }

  /** Nothing is missed in a term about the whole table, since rules are compared record by record. */
  private noteUnknown(node: Expression): void {
    const isCovered = looksAtOthers(node) || entryOf(node)?.analysis?.extent === "range";
    this.reader[isCovered ? "opaque" : "unknowns"].push(node);
  }
}

/** `xor`, ELSE and `abs` read a part twice, so nesting them doubles the work. Past this, a rule is not analysed. */
export const MOST_STEPS = 200_000;

/** The `x` of `as.numeric(x)` or `as.Date(x)`. */
export function convertedBy(node: Expression): Expression | undefined {
  const [first, more] = node.kind === "call" && entryOf(node)?.analysis?.converts ? node.arguments : [];
  return first?.value && !more ? unwrap(first.value) : undefined;
}

function mayBeText(node: Expression): boolean {
  if (node.kind !== "call") return node.kind === "text" || node.kind === "field";
  return !["number", "date", "truth"].includes(entryOf(node)?.returns ?? "");
}

/** Whether it is finite and not NA wherever its fields are filled in. */
const isAlwaysDefined = (root: Expression): boolean =>
  nodesOf(root, { throughShorthands: true }).every((node) => {
    if (node.kind === "call")
      return entryOf(node)?.analysis?.domain === "TRUE" || functionOf(node) === "is.na";
    return node.kind === "binary" ? node.operator === "*" : node.kind !== "verbatim" && node.kind !== "field";
  });

function infinitiesIn(amount: Amount): number {
  if (amount.kind !== "linear") return Math.max(...amount.options.map(infinitiesIn));
  return [...amount.linear.coefficients.keys()].filter(({ definition }) => definition?.canBeInfinite).length;
}

/** Of a choice between numbers, such as a count's 1 or 0, the search can use these before it has chosen. */
function limitsOfChoice(amount: Amount, self: Linear): Formula[] {
  const values = amount.kind === "cases" ? amount.options.map(constantOf) : [undefined];
  if (!values.every((value) => value !== undefined)) return [];
  const sorted = values.toSorted((a, b) => a.compare(b));
  const is = (relation: "<=" | ">=", limit = Rational.ZERO) =>
    holdsFor(plain({ ...self, constant: limit.negated() }), relation);
  return [
    is(">=", sorted[0]),
    is("<=", sorted.at(-1)),
    ...(values.every(({ isInteger }) => isInteger) ? [whole(self)] : []),
  ];
}
