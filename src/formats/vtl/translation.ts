/** From a VTL expression to one of ours that rejects the same records, by the rules of VTL 2.1 for nulls. */
import { binary, call, comparison, ifThen, logical, minus, numeral, textOf } from "../../language/build";
import { isIsoDate } from "../../language/dates";
import { print } from "../../language/printer";
import {
  childrenOf,
  type Expression,
  functionOf,
  isConstant,
  isEquality,
  isWrittenNA,
  mapChildren,
  withoutBrackets,
} from "../../language/tree";
import { numberOf } from "../../logic/arithmetic";
import type { Allowance } from "../limits";
import { wholeMatch } from "./patterns";
import { joined, NA, not, Nulls } from "./nulls";

/** A function that R lacks, or has with another meaning, keeps its name behind this. So it is an unknown, and can be written back. */
export const FOREIGN = "vtl.";

const SAME_NUMBERS = new Map(
  Object.entries({ abs: "abs", floor: "floor", ceil: "ceiling", sqrt: "sqrt", exp: "exp", ln: "log" }),
);

const SAME_TEXTS = new Map(
  Object.entries({ length: "nchar", upper: "toupper", lower: "tolower", trim: "trimws" }),
);

const TESTS = ["isnull", "between", "in", "xor", "match_characters"];

const opposite = (verdict?: boolean) => (verdict === undefined ? undefined : !verdict);

const partsIf = (name: string, node: Expression) => (functionOf(node) === name ? childrenOf(node) : []);

const keyOf = (node: Expression) => print(node, { tidy: true });

function isCondition(written: Expression): boolean {
  const node = withoutBrackets(written);
  const branches = [...partsIf("if", node).slice(1), ...partsIf("nvl", node)];
  const isTest = ["comparison", "not", "junction", "logical"].includes(node.kind);
  return isTest || TESTS.includes(functionOf(node) ?? "") || branches.some(isCondition);
}

export class Translator {
  private readonly nulls: Nulls;

  /** `onCondition` hears of each condition that was written, with what it became. */
  constructor(
    steps: Allowance,
    private readonly onCondition?: (written: Expression, ours: Expression) => void,
  ) {
    this.nulls = new Nulls(steps);
  }

  /** A null `when` rejects no record, as a null IF does. */
  rule(when: Expression | undefined, then: Expression): Expression {
    const consequence = this.condition(then, true);
    return when ? ifThen(this.condition(when, false), consequence) : consequence;
  }

  /** `nullIs` is the verdict that a null amounts to here, if the rule rejects the same records with that in its place. */
  private condition(written: Expression, nullIs?: boolean): Expression {
    const node = withoutBrackets(written);
    const ours = this.composed(node, nullIs);
    this.onCondition?.(node, ours);
    return ours;
  }

  private composed(node: Expression, nullIs?: boolean): Expression {
    const parts = childrenOf(node);
    const [first = NA, second = NA, third = NA] = parts;
    const branch = (part: Expression) => this.condition(part, nullIs);
    /** The condition, but null where a value is. */
    const unlessNull = (values: Expression[], condition: Expression) => {
      const cause = joined(
        "or",
        values.map((value) => this.nulls.isNull(value)),
      );
      if (isConstant(cause, false)) return condition;
      if (nullIs === undefined) return call("ifelse", [cause, NA, condition]);
      return nullIs ? joined("or", [cause, condition]) : joined("and", [not(cause), condition]);
    };
    if (isWrittenNA(node)) return nullIs === undefined ? NA : logical(nullIs);
    if (node.kind === "not") return not(this.condition(node.operand, opposite(nullIs)));
    if (node.kind === "junction") return { ...node, operands: parts.map(branch) };
    if (node.kind === "comparison") return this.comparison(node);
    switch (`${functionOf(node)}/${parts.length}`) {
      case "if/3":
        return this.choice(first, second, third, nullIs);
      case "nvl/2":
        return this.orElse(first, branch(second), nullIs);
      case "isnull/1":
        return this.nulls.isNull(this.value(first));
      case "xor/2":
        return call("xor", [this.condition(first), this.condition(second)]);
      case "in/2":
        if (second.kind === "text") return this.foreign(node);
        return this.overTexts([this.value(first)], ([x = NA]) =>
          among(
            x,
            childrenOf(second).map((each) => this.value(each)),
          ),
        );
      case "between/3": {
        const values = parts.map((part) => this.value(part));
        return unlessNull(nullIs === false ? [] : values.slice(1), call("in_range", values));
      }
      case "match_characters/2": {
        if (second.kind !== "text") return this.foreign(node);
        const subject = this.value(first);
        const matches = wholeMatch(subject, second.value);
        this.onCondition?.(node, matches);
        return unlessNull([subject], matches);
      }
      default:
        return this.plainValue(node);
    }
  }

  private choice(test: Expression, yes: Expression, no: Expression, nullIs?: boolean): Expression {
    const [first, second] = [this.condition(yes, nullIs), this.condition(no, nullIs)];
    const condition = this.condition(test);
    if (![first, second].some(isWrittenNA)) return this.nulls.choice(condition, first, second, nullIs);
    return call("ifelse", [this.nulls.is(condition, true), first, second]);
  }

  private orElse(written: Expression, fallback: Expression, nullIs?: boolean): Expression {
    if (isConstant(fallback, false)) return this.nulls.is(this.condition(written, false), true);
    if (isConstant(fallback, true)) return this.nulls.is(this.condition(written, true), false, false);
    return ifThen(this.nulls.isNull(this.condition(written)), fallback, this.condition(written, nullIs));
  }

  private comparison(node: Extract<Expression, { kind: "comparison" }>): Expression {
    return this.overTexts([this.value(node.left), this.value(node.right)], ([left = NA, right = NA]) => {
      if (isEquality(node.relation) && left.kind === "text" && right.kind === "text")
        return logical((left.value === right.value) === (node.relation === "=="));
      return comparison(left, node.relation, right);
    });
  }

  /** A choice between texts is not analysed, but one between tests of them is. */
  private overTexts(values: Expression[], test: (values: Expression[]) => Expression): Expression {
    const index = values.findIndex((value) => partsIf("ifelse", value).some(({ kind }) => kind === "text"));
    const [condition, ...branches] = partsIf("ifelse", values[index] ?? NA);
    if (!condition || !isConstant(this.nulls.isNull(condition), false)) return test(values);
    const [yes = NA, no = NA] = branches.map((branch) => this.overTexts(values.with(index, branch), test));
    return this.nulls.choice(condition, yes, no);
  }

  private value(written: Expression): Expression {
    return isCondition(written) ? this.condition(written) : this.plainValue(withoutBrackets(written));
  }

  private plainValue(node: Expression): Expression {
    if (node.kind !== "call") return mapChildren(node, (part) => this.value(part));
    const [name, parts] = [functionOf(node) ?? "", childrenOf(node)];
    const [first = NA, second = NA, third = NA] = parts;
    const [ofNumber, ofText] = parts.length === 1 ? [SAME_NUMBERS.get(name), SAME_TEXTS.get(name)] : [];
    const constant = numberOf(second);
    if (ofNumber) return call(ofNumber, [this.value(first)]);
    // To VTL's operations on text, a null is an empty text.
    if (ofText) return call(ofText, [call("coalesce", [this.value(first), textOf("")])]);
    switch (`${name}/${parts.length}`) {
      case "if/3":
        return this.valueChoice(first, second, third);
      case "nvl/2": {
        const value = this.value(first);
        return call("ifelse", [this.nulls.isNull(value), this.value(second), value]);
      }
      case "mod/2":
        return constant?.isZero === false
          ? binary(this.value(first), "%%", this.value(second))
          : this.foreign(node);
      case "power/2":
        return constant && constant.sign > 0
          ? binary(this.value(first), "^", this.value(second))
          : this.foreign(node);
      case "cast/2":
        return (
          this.cast(withoutBrackets(first), second.kind === "text" ? second.value : "") ?? this.foreign(node)
        );
      default:
        return this.foreign(node);
    }
  }

  /** `if c then a else if not c then b else null` is just R's `ifelse`. */
  private valueChoice(test: Expression, yes: Expression, no: Expression): Expression {
    const condition = this.condition(test);
    const [again, other, last] = partsIf("if", withoutBrackets(no));
    const isStrict =
      again && other && isWrittenNA(last) && keyOf(not(this.condition(again))) === keyOf(condition);
    if (isStrict) return call("ifelse", [condition, this.value(yes), this.value(other)]);
    return call("ifelse", [this.nulls.is(condition, true), this.value(yes), this.value(no)]);
  }

  private cast(operand: Expression, type: string): Expression | undefined {
    const isNumeric = type === "number" || type === "integer";
    if (isNumeric && isCondition(operand)) return this.condition(operand);
    if (type === "date" && (operand.kind === "name" || (operand.kind === "text" && isIsoDate(operand.value))))
      return call("as.Date", [operand]);
    const pattern = type === "number" ? /^(-?)(\d{1,50}(?:\.\d{1,49})?)$/ : /^(-?)(\d{1,50})$/;
    const [, sign, digits] = (isNumeric && operand.kind === "text" && pattern.exec(operand.value)) || [];
    return digits === undefined ? undefined : sign ? minus(numeral(digits)) : numeral(digits);
  }

  private foreign(node: Expression): Expression {
    return call(
      FOREIGN + functionOf(node),
      childrenOf(node).map((part) => this.value(part)),
    );
  }
}

function among(subject: Expression, items: Expression[]): Expression {
  if (subject.kind !== "text" || items.some(({ kind }) => kind !== "text"))
    return binary(subject, "%in%", call("c", items));
  return logical(items.some((item) => item.kind === "text" && item.value === subject.value));
}
