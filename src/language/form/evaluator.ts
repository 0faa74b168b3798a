/** Says what a condition of a form means, in an ordinary expression that is never NA. */
import { allOf, ensure } from "../../common/collections";
import { binary, call, minus, sumOf, textOf } from "../build";
import { choiceTestedBy, COUNT_CHOSEN } from "../choices";
import { isIsoDate } from "../dates";
import { print } from "../printer";
import { WORDS_STYLE } from "../style";
import {
  childrenOf,
  type Expression,
  type ExpressionOf,
  functionOf,
  isEquality,
  isInOperator,
  type Relation,
  unwrap,
} from "../tree";
import { choiceTest, compare } from "./comparisons";
import { all, ALWAYS, any, either, no, sizeOf, truth } from "./conditions";
import { asNumber, constant, countChosen, day, isEmpty, lengthOf, type NumberTerm, type Term } from "./terms";

/** `xpath("…")` carries along what a form says and the language can't. */
export const XPATH = "xpath";

const LARGEST_CONDITION = 20_000;

export class Evaluator {
  /** The parts that it took for an unknown yes or no. */
  readonly unknowns = new Set<Expression>();
  private readonly conditions = new Map<Expression, Expression>();

  /** XPath reads the same text otherwise in another place, so each `place` has unknowns of its own. */
  constructor(
    private readonly fieldOf: (name: string) => Term | undefined,
    private readonly place: string,
  ) {}

  condition(written: Expression): Expression {
    const node = unwrap(written);
    return ensure(this.conditions, node, () => {
      const meaning = this.understood(node);
      return meaning && sizeOf(meaning) <= LARGEST_CONDITION ? meaning : this.unknown(node);
    });
  }

  unknown(node: Expression): Expression {
    this.unknowns.add(node);
    return call(XPATH, [textOf(xpathIn(node) ?? print(node, { style: WORDS_STYLE })), textOf(this.place)]);
  }

  private understood(node: Expression): Expression | undefined {
    const read = (part: Expression) => this.condition(part);
    switch (node.kind) {
      case "logical":
        return truth(node.value);
      case "not":
        return no(read(node.operand));
      case "junction":
        return (node.operator === "and" ? all : any)(...node.operands.map(read));
      case "if":
        return either(
          read(node.condition),
          read(node.consequence),
          node.alternative ? read(node.alternative) : ALWAYS,
        );
      case "comparison":
        return this.comparison(node.left, node.relation, node.right);
      case "binary": {
        const items = isInOperator(node.operator) ? itemsIn(node.right) : undefined;
        const tests = allOf(items?.map((item) => this.comparison(node.left, "==", item)));
        return tests && any(...tests);
      }
      case "name": {
        const field = this.fieldOf(node.name);
        return field?.kind === "condition" ? field.holds : undefined;
      }
      case "call":
        return this.test(node);
      default:
        return undefined;
    }
  }

  private comparison(left: Expression, relation: Relation, right: Expression): Expression | undefined {
    const yesOrNo = unwrap(right);
    if (yesOrNo.kind === "logical" && isEquality(relation)) {
      const holds = this.understood(unwrap(left));
      return holds && (yesOrNo.value === (relation === "==") ? holds : no(holds));
    }
    const [first, second] = [this.term(left), this.term(right)];
    return first && second && compare(first, relation, second);
  }

  private test(node: ExpressionOf<"call">): Expression | undefined {
    const choice = choiceTestedBy(node);
    const chooser = choice && this.term(choice.subject);
    if (choice) return chooser && choiceTest(chooser, choice.code);
    const [first, second, third] = childrenOf(node);
    const signature = signatureOf(node);
    if (first && signature === "is.na/1") {
      const term = this.term(first);
      return term && isEmpty(term);
    }
    if (!first || !second || !third) return undefined;
    if (signature === "ifelse/3")
      return either(this.condition(first), this.condition(second), this.condition(third));
    const limits =
      signature === "in_range/3" &&
      allOf([this.comparison(first, ">=", second), this.comparison(first, "<=", third)]);
    return limits ? all(...limits) : undefined;
  }

  term(written: Expression): Term | undefined {
    const node = unwrap(written);
    switch (node.kind) {
      case "number":
        return constant(Number(node.digits));
      case "text":
        return { kind: "text", value: node.value };
      case "name":
        return this.fieldOf(node.name);
      case "prefix": {
        const operand = node.operator === "-" ? asNumber(this.term(node.operand)) : undefined;
        if (operand?.value !== undefined) return constant(-operand.value);
        return operand && calculated(minus(operand.amount), [operand]);
      }
      case "sum": {
        const operands = this.numbers(node);
        const terms = operands?.map(({ amount }, index) => ({
          subtracted: node.terms[index]?.subtracted ?? false,
          operand: amount,
        }));
        return operands && terms && calculated(sumOf(terms), operands);
      }
      case "binary": {
        if (isInOperator(node.operator)) return { kind: "condition", holds: this.condition(node) };
        const [left, right] = this.numbers(node) ?? [];
        const isFinite = node.operator === "*" || (node.operator === "/" && right?.value);
        return left && right && isFinite
          ? calculated(binary(left.amount, node.operator, right.amount), [left, right])
          : undefined;
      }
      case "call":
        return this.value(node);
      case "verbatim":
      case "field":
        return undefined;
      default:
        return { kind: "condition", holds: this.condition(node) };
    }
  }

  private numbers(node: Expression): NumberTerm[] | undefined {
    return allOf(childrenOf(node).map((child) => asNumber(this.term(child))));
  }

  private value(node: ExpressionOf<"call">): Term | undefined {
    const [first, ...others] = childrenOf(node);
    const subject = () => first && this.term(first);
    const cases = (test: Expression | undefined, branches: Expression[]): Term | undefined => {
      const [yes, otherwise] = allOf(branches.map((branch) => this.term(branch))) ?? [];
      return test && yes && otherwise && { kind: "cases", test, yes, otherwise };
    };
    switch (signatureOf(node)) {
      case "ifelse/3":
        return cases(first && this.condition(first), others);
      case "coalesce/2": {
        const preferred = subject();
        const isMissing = preferred && isEmpty(preferred);
        const otherwise = others[0] && this.term(others[0]);
        return isMissing && otherwise && { kind: "cases", test: no(isMissing), yes: preferred, otherwise };
      }
      case `${COUNT_CHOSEN}/1`:
        return countChosen(subject());
      case "nchar/1":
        return lengthOf(subject());
      case "Sys.Date/0":
        return day(call("Sys.Date", []));
      case "as.Date/1": {
        const date = subject();
        if (date?.kind === "text" && isIsoDate(date.value)) return day(call("as.Date", [textOf(date.value)]));
        if (date?.kind !== "number" || !date.isWhole) return undefined;
        return date.isDay ? date : { ...calculated(date.amount, [date]), isDay: true };
      }
      default: {
        const holds = this.test(node);
        return holds && { kind: "condition", holds };
      }
    }
  }
}

const calculated = (amount: Expression, operands: NumberTerm[]): NumberTerm => ({
  kind: "number",
  amount,
  isKnown: all(...operands.map(({ isKnown }) => isKnown)),
  isWhole: operands.every(({ isWhole }) => isWhole) && !(amount.kind === "binary" && amount.operator === "/"),
});

const signatureOf = (node: ExpressionOf<"call">) =>
  node.arguments.every(({ name, value }) => name === undefined && value)
    ? `${functionOf(node)}/${node.arguments.length}`
    : "";

/** The items of a list, also of lists within it. */
export function itemsIn(list: Expression): Expression[] {
  const node = unwrap(list);
  return functionOf(node) === "c" ? childrenOf(node).flatMap(itemsIn) : [node];
}

/** The text of `xpath("…")`. */
export function xpathIn(node: Expression): string | undefined {
  const [source] = functionOf(node) === XPATH ? childrenOf(node) : [];
  return source?.kind === "text" ? source.value : undefined;
}
