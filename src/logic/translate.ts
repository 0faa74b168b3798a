/**
 * From a rule's syntax tree to its formula. A formula is built for one polarity: the records on which the
 * expression is not false, or those on which it is not true. Both hold for 0/0, which fails no rule.
 */
import { print } from "../language/printer";
import {
  argumentsOf,
  type Expression,
  type ExpressionOf,
  functionOf,
  isChain,
  isInOperator,
  MIRRORED,
  OPPOSITE,
  type Relation,
  unwrap,
} from "../language/tree";
import { holdsFor, holdsForRatio, negated, total } from "./amount";
import { amountOf, type Context, numberOf, ratioOf } from "./arithmetic";
import { and, compared, flag, type Formula, join, member, not, or, truth, whole } from "./formula";
import { difference, linearOf } from "./linear";
import { isAmong, itemsOf } from "./lists";
import { dividendByOne, mayBeCondition, spelledOut } from "./spelled-out";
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
}

/** `notNumbers` names the variables that other rules show to be categories or logicals. */
export function translate(
  expression: Expression,
  {
    isPositive = true,
    notNumbers = new Set<string>(),
  }: { isPositive?: boolean; notNumbers?: ReadonlySet<string> } = {},
): Translation {
  const translator = new Translator(notNumbers);
  let root = translator.part(expression, isPositive);
  if (translator.steps > MOST_STEPS) {
    translator.forgetSince([0, 0]);
    const formula = translator.unknown(expression, isPositive);
    root = { written: expression, node: expression, isPositive, formula, parts: [] };
  }
  return { root, uses: translator.uses, unknowns: new Set(translator.unknowns) };
}

/** `xor` and ELSE read their condition twice, so nesting them doubles the work. Past this, a rule is not analysed. */
const MOST_STEPS = 200_000;

class Translator implements Context {
  readonly uses: Use[] = [];
  readonly unknowns: Expression[] = [];
  steps = 0;

  constructor(private readonly notNumbers: ReadonlySet<string>) {}

  part(written: Expression, isPositive: boolean): Part {
    const node = unwrap(written);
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
    if (node.kind === "not") return { ...this.part(node.operand, !isPositive), written, isPositive };
    if (node.kind === "junction") {
      const parts = node.operands.map((operand) => this.part(operand, isPositive));
      const all = joined(node.operator === "and" ? both : either, parts);
      return isChain(node) ? made(all.formula) : all;
    }
    if (node.kind !== "if") return made(this.statement(node, isPositive));
    const then = [this.part(node.condition, !isPositive), this.part(node.consequence, isPositive)];
    if (!node.alternative) return joined(either, then);
    const otherwise = [this.part(node.condition, isPositive), this.part(node.alternative, isPositive)];
    const halves = [then, otherwise].map((half) => joined(either, half).formula);
    return made(join(both, halves), "branches", [...then, ...otherwise]);
  }

  condition(node: Expression, isPositive: boolean): Formula {
    return this.part(node, isPositive).formula;
  }

  number({ name }: ExpressionOf<"name">): Variable | undefined {
    return name === "." ? undefined : this.field(name, "number");
  }

  unknown(node: Expression, isPositive: boolean): Formula {
    this.unknowns.push(node);
    return flag(variable("unknown", print(node, { expand: true, tidy: true })), isPositive);
  }

  forgetSince([uses, unknowns]: [number, number]): void {
    this.uses.length = uses;
    this.unknowns.length = unknowns;
  }

  private field(name: string, kind: FieldKind, isGuess = false): Variable {
    this.uses.push({ name, kind, isGuess });
    return variable(kind, name);
  }

  private statement(node: Expression, isPositive: boolean): Formula {
    const start: [number, number] = [this.uses.length, this.unknowns.length];
    const formula = this.understood(node, isPositive);
    if (formula) return formula;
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
    if (this.notNumbers.has(left) || this.notNumbers.has(right)) return undefined;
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
    if (name === "is.na" || name === "is.integer") {
      const subject = argumentsOf(node, ["x"])?.[0];
      if (subject && name === "is.integer") return this.wholeNumber(subject, isPositive);
      const field = subject && unwrap(subject);
      return field?.kind === "name" ? flag(variable("missing", field.name), isPositive) : undefined;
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
