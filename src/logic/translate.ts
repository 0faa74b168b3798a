/**
 * From a rule's syntax tree to its formula. A formula is built for one polarity: the records on which the
 * expression is not false, or those on which it is not true. Both hold where it is NA, as with a blank field
 * or 0/0.
 */
import { print, printName } from "../language/printer";
import { tolerantComparisons, withTolerance } from "../language/tolerance";
import {
  argumentsOf,
  type Expression,
  type ExpressionOf,
  functionOf,
  isChain,
  isInOperator,
  MIRRORED,
  nodesOf,
  OPPOSITE,
  type Relation,
  unwrap,
  variableNamesOf,
} from "../language/tree";
import { holdsFor, holdsForRatio, negated, total } from "./amount";
import { amountOf, type Context, numberOf, ratioOf } from "./arithmetic";
import { blank } from "./blanks";
import { and, compared, FALSE, flag, type Formula, join, member, not, or, truth, whole } from "./formula";
import { difference, linearOf } from "./linear";
import { isAmong, itemsOf } from "./lists";
import { PLAIN, type Semantics } from "./semantics";
import { branchesOf, dividendByOne, isDeclaration, mayBeCondition, spelledOut } from "./spelled-out";
import { type FieldKind, type Variable, variable } from "./variable";

/** A rule as it is built up from AND, OR and IF. Making a part stricter never makes the rule looser. */
export interface Part {
  written: Expression;
  /** What is written, past brackets, shorthands and NOTs. */
  node: Expression;
  /** False under a NOT and in the condition of an IF, where `formula` says that `written` does not hold. */
  isPositive: boolean;
  formula: Formula;
  /** How `parts` make up `formula`. `branches` has four: NOT condition, THEN, condition, ELSE. */
  connective?: "and" | "or" | "branches";
  parts: Part[];
  /** It gives a field's type, as `x %% 1 == 0` does. Production systems read it as such, whatever implies it. */
  isDeclaration?: boolean;
}

export interface Use {
  name: string;
  kind: FieldKind;
  /** In `a == b`, the two may as well be categories. */
  isGuess: boolean;
}

export interface Translation {
  root: Part;
  uses: Use[];
  /** The statements that count as an unknown yes or no. */
  unknowns: Set<Expression>;
  /** The fields that it tests for being blank. */
  tested: string[];
}

export function translate(
  expression: Expression,
  { isPositive = true, ...given }: Partial<Semantics> & { isPositive?: boolean } = {},
): Translation {
  const semantics = { ...PLAIN, ...given };
  const translator = new Translator(expression, semantics);
  let root = translator.part(expression, isPositive, semantics.mustBeTrue);
  if (translator.steps > MOST_STEPS) {
    translator.forgetSince([0, 0]);
    const formula = semantics.mustBeTrue
      ? not(translator.unknown(expression, !isPositive))
      : translator.unknown(expression, isPositive);
    root = { written: expression, node: expression, isPositive, formula, parts: [] };
  }
  const { uses, unknowns } = translator;
  return { root, uses, unknowns: new Set(unknowns), tested: testedIn(expression) };
}

/** The field in `is.na(x)`. */
export function fieldTestedBy(node: Expression): string | undefined {
  const subject = node.kind === "call" && functionOf(node) === "is.na" && argumentsOf(node, ["x"])?.[0];
  const field = subject && unwrap(subject);
  return field && field.kind === "name" ? field.name : undefined;
}

const testedIn = (expression: Expression) => [
  ...new Set(nodesOf(expression, { throughShorthands: true }).flatMap((node) => fieldTestedBy(node) ?? [])),
];

/** `xor` and ELSE read their condition twice, so nesting them doubles the work. Past this, a rule is not analysed. */
const MOST_STEPS = 200_000;

class Translator implements Context {
  readonly uses: Use[] = [];
  readonly unknowns: Expression[] = [];
  steps = 0;

  /** What makes the statement in hand NA. */
  private causes: Formula[] = [];
  private readonly loosened = new Map<Expression, Expression>();

  constructor(
    rule: Expression,
    private readonly semantics: Semantics,
  ) {
    const { leeway, notNumbers } = semantics;
    if (!leeway) return;
    for (const node of tolerantComparisons(rule, (name) => !notNumbers.has(name)))
      this.loosened.set(node, withTolerance(node, [node], leeway));
  }

  /** With `isCertain` the formula leaves out the records on which it is NA. */
  part(written: Expression, isPositive: boolean, isCertain = false): Part {
    const node = unwrap(written);
    const read = (operand: Expression, sign: boolean) => this.part(operand, sign, isCertain);
    const made = (formula: Formula, connective?: Part["connective"], parts: Part[] = []): Part => {
      return { written, node, isPositive, formula, connective, parts };
    };
    const joined = (connective: "and" | "or", parts: Part[]) =>
      made(
        join(
          connective,
          parts.map((part) => part.formula),
        ),
        connective,
        parts,
      );
    const [both, either] = isPositive ? (["and", "or"] as const) : (["or", "and"] as const);
    if (++this.steps > MOST_STEPS) return made(truth(true));
    if (node.kind === "not") return { ...read(node.operand, !isPositive), written, isPositive };
    if (node.kind === "junction") {
      const parts = node.operands.map((operand) => read(operand, isPositive));
      const all = joined(node.operator === "and" ? both : either, parts);
      return isChain(node) ? made(all.formula) : all;
    }
    if (node.kind !== "if") {
      const formula = isCertain ? not(this.statement(node, !isPositive)) : this.statement(node, isPositive);
      return { ...made(formula), isDeclaration: isPositive && isDeclaration(node) };
    }
    const then = [read(node.condition, !isPositive), read(node.consequence, isPositive)];
    if (!node.alternative) return joined(either, then);
    const otherwise = [read(node.condition, isPositive), read(node.alternative, isPositive)];
    const halves = [then, otherwise].map((half) => joined(either, half).formula);
    return made(join(both, halves), "branches", [...then, ...otherwise]);
  }

  condition(node: Expression, isPositive: boolean): Formula {
    return this.part(node, isPositive).formula;
  }

  number({ name }: ExpressionOf<"name">): Variable | undefined {
    return name === "." ? undefined : this.field(name, "number");
  }

  isUnjudgedIf(cause: Formula): void {
    this.causes.push(cause);
  }

  apart<Result>(read: () => Result): [Result, Formula] {
    const outer = this.causes;
    this.causes = [];
    const result = read();
    const unjudged = or(this.causes);
    this.causes = outer;
    return [result, unjudged];
  }

  /** Nobody knows what it does with a blank, so there it may be true, false or NA. */
  unknown(node: Expression, isPositive: boolean): Formula {
    this.unknowns.push(node);
    const text = print(node, { expand: true, tidy: true });
    const mayBeNA = variableNamesOf(node).some((name) => this.semantics.optional.has(name));
    return or([mayBeNA ? blank(text) : FALSE, flag(variable("unknown", text), isPositive)]);
  }

  forgetSince([uses, unknowns]: [number, number]): void {
    this.uses.length = uses;
    this.unknowns.length = unknowns;
  }

  private field(name: string, kind: FieldKind, isGuess = false): Variable {
    this.uses.push({ name, kind, isGuess });
    if (this.semantics.optional.has(name)) this.isUnjudgedIf(blank(name));
    return variable(kind, name);
  }

  private statement(node: Expression, isPositive: boolean): Formula {
    const start: [number, number] = [this.uses.length, this.unknowns.length];
    const [formula, unjudged] = this.apart(() =>
      this.understood(this.loosened.get(node) ?? node, isPositive),
    );
    if (formula) return unjudged === FALSE ? formula : or([unjudged, formula]);
    this.forgetSince(start);
    return this.unknown(node, isPositive);
  }

  private understood(node: Expression, isPositive: boolean): Formula | undefined {
    switch (node.kind) {
      case "logical":
        return truth(node.value === isPositive);
      case "name":
        return flag(this.field(node.name, "logical"), isPositive);
      case "comparison":
        return this.comparison(
          unwrap(node.left),
          isPositive ? node.relation : OPPOSITE[node.relation],
          unwrap(node.right),
        );
      case "binary":
        return isInOperator(node.operator)
          ? this.membership(unwrap(node.left), node.right, isPositive)
          : undefined;
      case "call":
        return this.call(node, isPositive);
      default:
        return undefined;
    }
  }

  private comparison(left: Expression, relation: Relation, right: Expression): Formula | undefined {
    const isLabel = ({ kind }: Expression) => kind === "text" || kind === "logical";
    if (isLabel(left) && !isLabel(right)) return this.comparison(right, MIRRORED[relation], left);
    if (relation === "==" || relation === "!=") {
      const isEqual = relation === "==";
      if (isLabel(right)) return this.membership(left, right, isEqual);
      if (left.kind === "name" && right.kind === "name")
        return this.sameValue(left.name, right.name, relation);
      const dividend = dividendByOne(left, right) ?? dividendByOne(right, left);
      if (dividend) return this.wholeNumber(dividend, isEqual);
    }
    const [first, second] = [amountOf(left, this), amountOf(right, this)];
    if (first && second) {
      const gap = total([first, negated(second)]);
      return gap && holdsFor(gap, relation);
    }
    const limit = numberOf(first ? left : right);
    const ratio = limit && ratioOf(first ? right : left, this);
    return ratio && holdsForRatio(...ratio, first ? MIRRORED[relation] : relation, limit);
  }

  private sameValue(left: string, right: string, relation: Relation): Formula | undefined {
    if ([left, right].some((name) => this.semantics.notNumbers.has(name))) return undefined;
    const [first, second] = [left, right].map((name) => linearOf(this.field(name, "number", true)));
    return first && second && compared(difference(first, second), relation);
  }

  private wholeNumber(node: Expression, isPositive: boolean): Formula | undefined {
    const amount = amountOf(node, this);
    return amount?.kind === "linear" ? signed(whole(amount.linear), isPositive) : undefined;
  }

  private membership(subject: Expression, list: Expression, isPositive: boolean): Formula | undefined {
    const items = itemsOf(list);
    if (!items?.length) return undefined;
    if (items.every((item) => typeof item === "string")) {
      if (subject.kind === "text") return truth(items.includes(subject.value) === isPositive);
      return subject.kind === "name"
        ? member(this.field(subject.name, "category"), items, !isPositive)
        : undefined;
    }
    if (items.every((item) => typeof item === "boolean")) {
      if (!mayBeCondition(subject)) return undefined;
      if (subject.kind === "name" && new Set(items).size === 2) {
        // Only a value of another type fails this, and no other statement speaks of such values.
        this.field(subject.name, "logical");
        return flag(variable("unknown", `!(${printName(subject.name)} %in% c(TRUE, FALSE))`), !isPositive);
      }
      return (isPositive ? or : and)(
        [...new Set(items)].map((item) => this.condition(subject, item === isPositive)),
      );
    }
    if (!items.every((item) => typeof item === "object")) return undefined;
    const amount = amountOf(subject, this);
    return amount?.kind === "linear" ? signed(isAmong(amount.linear, items), isPositive) : undefined;
  }

  private call(node: ExpressionOf<"call">, isPositive: boolean): Formula | undefined {
    const name = functionOf(node);
    const tested = fieldTestedBy(node);
    if (tested !== undefined) return signed(blank(tested), isPositive);
    const subject = name === "is.integer" && argumentsOf(node, ["x"])?.[0];
    if (subject) return this.wholeNumber(subject, isPositive);
    const [test, yes, no] = branchesOf(node) ?? [];
    if (test && yes && no) {
      const half = (isMet: boolean, branch: Expression) =>
        or([this.condition(test, !isMet), this.condition(branch, isPositive)]);
      return and([half(true, yes), half(false, no)]);
    }
    const meaning = spelledOut(node);
    if (!meaning) return undefined;
    const unknowns = this.unknowns.length;
    const formula = this.condition(meaning, isPositive);
    // The comparisons that `in_range` stands for are written nowhere, so the call itself is marked.
    if (name === "in_range" && this.unknowns.length > unknowns)
      this.unknowns.splice(unknowns, Infinity, node);
    return formula;
  }
}

const signed = (formula: Formula, isPositive: boolean) => (isPositive ? formula : not(formula));
