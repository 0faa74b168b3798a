/** Runs a rule's syntax tree on all records at once, as R would but for its rounding errors. */
import { allOf } from "../../common/collections";
import { quote } from "../../common/words";
import { print } from "../../language/printer";
import { type Expression, type ExpressionOf, functionOf, unwrap } from "../../language/tree";
import { type Item, itemsOf } from "../../logic/lists";
import { Rational } from "../../logic/rational";
import { Call, type RFunction } from "./call";
import { amongItems, amongValues, compared } from "./comparisons";
import { divide, floor, modulo, power } from "./exact";
import { exactly, NUMBER_FUNCTIONS } from "./number-functions";
import { calculate, constant, negated } from "./numbers";
import { releaseScratch } from "./scratch";
import { ACROSS_RECORDS, SUMMARIES } from "./table-functions";
import { TEXT_FUNCTIONS } from "./text-functions";
import {
  asNumbers,
  asTruths,
  CannotEvaluate,
  joined,
  opposite,
  singleText,
  singleTruth,
  type Truths,
  type Vector,
} from "./vectors";

export interface Scope {
  size: number;
  variable(name: string): Vector;
}

/** What a rule speaks of: each `record` by itself, each record `among-others`, or the whole `table`. */
export type Reach = "record" | "among-others" | "table";

/** Throws `CannotEvaluate` for what it does not know of R. */
export function evaluate(rule: Expression, scope: Scope): { truths: Uint8Array; reach: Reach } {
  // No number outlives the evaluation that made it.
  releaseScratch();
  const evaluator = new Evaluator(scope);
  const result = evaluator.value(rule);
  if (result.kind !== "logical" && !("column" in result))
    throw new CannotEvaluate("It gives a value, not a yes or no.");
  const { readsOwn, readsOthers } = evaluator;
  const reach = !readsOwn ? "table" : readsOthers ? "among-others" : "record";
  return { truths: asTruths(result).values, reach };
}

const NA_CONSTANT = /^(NA(_\w+_)?|NaN)$/;

const RECORD_FUNCTIONS = { ...NUMBER_FUNCTIONS, ...TEXT_FUNCTIONS };

const lookUpIn = (table: Record<string, RFunction>, name: string) =>
  Object.hasOwn(table, name) ? table[name] : undefined;

function refuse(node: Expression): never {
  throw new CannotEvaluate(`${quote(print(node))} is R that Rulewright does not run.`);
}

class Evaluator {
  /** Whether a variable was read outside any summary, and whether anything was read of other records. */
  readsOwn = false;
  readsOthers = false;

  constructor(private readonly scope: Scope) {}

  value(written: Expression): Vector {
    const node = unwrap(written);
    switch (node.kind) {
      case "number":
        return constant(Rational.parse(node.digits));
      case "text":
        return singleText(node.value);
      case "logical":
        return singleTruth(node.value);
      case "verbatim":
        if (node.text === "Inf") return constant(Infinity);
        return NA_CONSTANT.test(node.text) ? singleTruth(null) : refuse(node);
      case "name":
        this.readsOwn = true;
        return this.scope.variable(node.name);
      case "prefix": {
        const operand = node.operator === "~" ? refuse(node) : asNumbers(this.value(node.operand));
        return node.operator === "-" ? negated(operand) : operand;
      }
      case "sum":
        return this.sum(node);
      case "binary":
        return this.binary(node);
      case "comparison":
        return compared(this.value(node.left), node.relation, this.value(node.right));
      case "not":
        return opposite(this.truth(node.operand));
      case "junction":
        return node.operands.reduce(
          (result, operand) => joined(node.operator, result, this.truth(operand)),
          singleTruth(node.operator === "and"),
        );
      case "if":
        return this.conditional(node);
      case "call":
        return this.call(node);
      default:
        return refuse(node);
    }
  }

  private truth(node: Expression): Truths {
    return asTruths(this.value(node));
  }

  private sum({ terms }: ExpressionOf<"sum">): Vector {
    let total;
    for (const { operand, subtracted } of terms) {
      const term = asNumbers(this.value(operand));
      total = total ? calculate(total, subtracted ? "-" : "+", term) : subtracted ? negated(term) : term;
    }
    return total ?? constant(Rational.ZERO);
  }

  /** validate reads `if (P) Q else R` as `(!P | Q) & (P | R)`. */
  private conditional({ condition, consequence, alternative }: ExpressionOf<"if">): Truths {
    const branch = (node: Expression) => {
      const value = this.value(node);
      if (value.kind === "logical" || "column" in value) return asTruths(value);
      throw new CannotEvaluate(
        "Its IF gives a value, not a yes or no. Use ifelse() to choose between values.",
      );
    };
    const holds = this.truth(condition);
    const then = joined("or", opposite(holds), branch(consequence));
    return alternative ? joined("and", then, joined("or", holds, branch(alternative))) : then;
  }

  private binary(node: ExpressionOf<"binary">): Vector {
    const { operator } = node;
    if (operator === "%in%" || operator === "%vin%") return this.membership(node);
    if (operator === "*" || operator === "/")
      return calculate(asNumbers(this.value(node.left)), operator, asNumbers(this.value(node.right)));
    const operands = () => [this.value(node.left), this.value(node.right)];
    if (operator === "^") return exactly(operands(), power);
    if (operator === "%%") return exactly(operands(), modulo);
    return operator === "%/%" ? exactly(operands(), (a, b) => floor(divide(a, b))) : refuse(node);
  }

  private membership({ left, right }: ExpressionOf<"binary">): Truths {
    const subject = this.value(left);
    const items = itemsOrGaps(right);
    if (items) return amongItems(subject, items);
    return amongValues(
      subject,
      this.overTable(() => this.value(right)),
    );
  }

  private call(node: ExpressionOf<"call">): Vector {
    const name = functionOf(node) ?? refuse(node);
    const call = new Call(node, (each) => this.value(each));
    if (print(node) === "nrow(.)") return this.overTable(() => constant(Rational.of(this.scope.size)));
    const summary = lookUpIn(SUMMARIES, name);
    if (summary) return this.overTable(() => summary(call));
    const across = lookUpIn(ACROSS_RECORDS, name);
    this.readsOthers ||= across !== undefined;
    const run = across ?? lookUpIn(RECORD_FUNCTIONS, name);
    if (!run) throw new CannotEvaluate(`Rulewright does not run the function ${quote(name)} here.`);
    return run(call);
  }

  private overTable(read: () => Vector): Vector {
    const { readsOwn } = this;
    const result = read();
    this.readsOwn = readsOwn;
    this.readsOthers = true;
    return result;
  }
}

/** Null is an NA. Undefined for a list that is not all constants. */
function itemsOrGaps(written: Expression | undefined): (Item | null)[] | undefined {
  const node = written && unwrap(written);
  if (node?.kind === "verbatim" && NA_CONSTANT.test(node.text)) return [null];
  if (node?.kind !== "call" || functionOf(node) !== "c") return itemsOf(node);
  return allOf(node.arguments.map(({ value }) => itemsOrGaps(value)))?.flat();
}
