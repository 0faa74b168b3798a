/** From a rule's syntax tree to a term that is true, false or null on just the records on which the rule is. */
import { Rational } from "../../common/rational";
import { quote } from "../../common/words";
import { looksAtOthers } from "../../functions/reach";
import { isIsoDate } from "../../language/dates";
import { print } from "../../language/printer";
import {
  type Expression,
  type ExpressionOf,
  isEquality,
  isInOperator,
  isWrittenNA,
  type Relation,
  unwrap,
} from "../../language/tree";
import { numberOf } from "../../logic/arithmetic";
import { itemsOf, type Run } from "../../logic/lists";
import { dividendByOne } from "../../logic/shapes";
import { callTerm } from "./calls";
import { asDate, asNumber, asText, asTruth } from "./conversions";
import { compare, finite, infinity, negative, product, quotient, sum, whereFinite } from "./infinities";
import {
  apply,
  logic,
  mayBeNull,
  NULL,
  number,
  refuse,
  sizeOf,
  strictChoice,
  type Term,
  text,
  truth,
  type Type,
} from "./terms";

export interface Setting {
  /** A field without a type gets the one that its first use asks for. */
  types: Map<string, Type>;
  /** A term for a node that the target has words of its own for. */
  native?(node: Expression, lower: (node: Expression) => Term): Term | undefined;
}

/** Choices and ELSE repeat their test, so nesting them doubles the size. */
const LARGEST = 300_000;

/** A longer run is a whole number between two limits. */
const LONGEST_LISTED = Rational.of(31);

const hasNoTwin = (node: Expression): never =>
  refuse(
    looksAtOthers(node) ? "It looks at other records." : `There is no exact twin for ${quote(print(node))}.`,
  );

export class Lowering {
  constructor(private readonly setting: Setting) {}

  term(written: Expression): Term {
    const node = unwrap(written);
    const term = this.setting.native?.(node, (part) => this.term(part)) ?? this.composed(node);
    return sizeOf(term) > LARGEST ? refuse("Written out in full, it is too long.") : term;
  }

  truth(node: Expression): Term {
    return asTruth(this.typed(this.term(node), "truth"));
  }

  number(node: Expression): Term {
    return asNumber(this.typed(this.term(node), "number"));
  }

  text(node: Expression): Term {
    return asText(this.term(node));
  }

  compared(first: Term, relation: Relation, second: Term): Term {
    const isOrdering = !isEquality(relation);
    const sides = [this.typed(first, second.type), this.typed(second, first.type)];
    const has = (type: Type) => sides.some((side) => side.type === type);
    const as = (convert: (side: Term) => Term) => {
      const [left = NULL, right = NULL] = sides.map((side) => (side.kind === "null" ? side : convert(side)));
      return compare(left, relation, right);
    };
    const hasDateText = sides.some((side) => side.kind === "text" && isIsoDate(side.value));
    if (!has("number") && (has("date") || (isOrdering && hasDateText))) return as(asDate);
    if (has("text"))
      return isOrdering
        ? refuse("It puts texts in order, which each system does in its own way.")
        : as(asText);
    return as(has("number") || isOrdering ? (side) => asNumber(this.typed(side, "number")) : (side) => side);
  }

  private typed(term: Term, type: Type | undefined): Term {
    if (term.kind !== "field" || term.type || !type) return term;
    this.setting.types.set(term.name, type);
    return { ...term, type };
  }

  private composed(node: Expression): Term {
    switch (node.kind) {
      case "number":
        return number(Rational.parse(node.digits));
      case "text":
        return text(node.value);
      case "logical":
        return truth(node.value);
      case "verbatim":
        return node.text === "Inf" ? infinity(number(1)) : isWrittenNA(node) ? NULL : hasNoTwin(node);
      case "name":
        if (node.name === ".") return hasNoTwin(node);
        return { kind: "field", name: node.name, type: this.setting.types.get(node.name) };
      case "prefix":
        if (node.operator === "~") return hasNoTwin(node);
        return node.operator === "-" ? negative(this.number(node.operand)) : this.number(node.operand);
      case "sum":
        return sum(
          node.terms.map(({ subtracted, operand }) =>
            subtracted ? negative(this.number(operand)) : this.number(operand),
          ),
        );
      case "binary":
        return isInOperator(node.operator) ? this.membership(node) : this.arithmetic(node);
      case "comparison":
        return this.comparison(node);
      case "not":
        return logic("not", this.truth(node.operand));
      case "junction":
        return logic(node.operator, ...node.operands.map((operand) => this.truth(operand)));
      case "if":
        return this.conditional(node);
      case "call":
        return callTerm(node, this) ?? hasNoTwin(node);
      default:
        return hasNoTwin(node);
    }
  }

  private comparison({ left, relation, right }: ExpressionOf<"comparison">): Term {
    const dividend = relation === "==" && dividendByOne(unwrap(left), unwrap(right));
    if (dividend) return apply("isWhole", finite(this.number(dividend)));
    return this.compared(this.term(left), relation, this.term(right));
  }

  /** validate reads `if (P) Q else R` as `(!P | Q) & (P | R)`. */
  private conditional({ condition, consequence, alternative }: ExpressionOf<"if">): Term {
    const test = this.truth(condition);
    if (!alternative) return logic("implies", test, this.truth(consequence));
    const [yes, no] = [this.term(consequence), this.term(alternative)];
    const isOfValues = [yes, no].some(({ type = "truth" }) => type !== "truth");
    if (isOfValues || !mayBeNull(test)) return strictChoice(test, yes, no);
    return logic("and", logic("implies", test, yes), logic("or", test, no));
  }

  private arithmetic(node: ExpressionOf<"binary">): Term {
    const { operator } = node;
    if (!["*", "/", "^", "%%", "%/%"].includes(operator)) return hasNoTwin(node);
    const [left, right] = [this.number(node.left), this.number(node.right)];
    if (operator === "*") return product(left, right);
    const constant = numberOf(node.right);
    if (operator === "/") return quotient(left, right);
    if (operator === "%/%") return whereFinite(quotient(left, right), (x) => apply("floor", x));
    if (operator === "%%" && constant?.isZero === false) return apply("modulo", finite(left), right);
    const isPlainPower = operator === "^" && constant?.isInteger && constant.sign > 0;
    return isPlainPower ? apply("power", finite(left), right) : hasNoTwin(node);
  }

  private membership(node: ExpressionOf<"binary">): Term {
    const items = itemsOf(node.right) ?? [];
    if (items.length === 0) return hasNoTwin(node);
    if (items.every((item) => typeof item === "string"))
      return logic("in", this.text(node.left), ...items.map(text));
    if (items.every((item) => typeof item === "boolean"))
      return logic("in", this.truth(node.left), ...items.map(truth));
    if (!items.every((item) => typeof item === "object")) return hasNoTwin(node);
    const subject = finite(this.number(node.left));
    const isLong = ({ from, to }: Run) => to.minus(from).compare(LONGEST_LISTED) > 0;
    const codes = items.filter((run) => !isLong(run)).flatMap(numbersIn);
    const ranges = items
      .filter(isLong)
      .map(({ from, to }) =>
        logic("and", apply("isWhole", subject), apply("between", subject, number(from), number(to))),
      );
    return logic("or", ...(codes.length > 0 ? [logic("in", subject, ...codes)] : []), ...ranges);
  }
}

const numbersIn = ({ from, to }: Run): Term[] =>
  Array.from({ length: to.minus(from).approximation + 1 }, (_, step) => number(from.plus(Rational.of(step))));
