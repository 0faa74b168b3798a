/** Runs a rule's syntax tree on all records at once, as R would but for its rounding errors. */
import { allOf } from "../../common/collections";
import { quote } from "../../common/words";
import { print } from "../../language/printer";
import {
  argumentsOf,
  type Expression,
  type ExpressionOf,
  functionOf,
  isInOperator,
  isWrittenNA,
  unwrap,
} from "../../language/tree";
import { type Item, itemsOf } from "../../logic/lists";
import { Rational } from "../../common/rational";
import { Call, type RFunction } from "./call";
import { amongItems, amongValues, compared } from "./comparisons";
import { divide, floor, modulo, power } from "./exact";
import { exactly, NUMBER_FUNCTIONS } from "./number-functions";
import { calculate, constant, inHalves, negated } from "./numbers";
import { Scratch } from "./scratch";
import { ACROSS_RECORDS, SUMMARIES } from "./table-functions";
import { TEXT_FUNCTIONS } from "./text-functions";
import { joined, opposite, singleTruth, type Truths } from "./truths";
import { asNumbers, asTruths, CannotEvaluate, mayBeTruths, singleText, type Vector } from "./vectors";

/** The records, as a rule sees them. */
export interface Bindings {
  size: number;
  variable(name: string): Vector;
}

/** What a rule speaks of: each `record` by itself, each record `among-others`, or the whole `table`. */
export type Reach = "record" | "among-others" | "table";

/** Throws `CannotEvaluate` for what it does not know of R. One `scratch` for many rules spares memory. */
export function evaluate(
  rule: Expression,
  bindings: Bindings,
  scratch = new Scratch(),
): { truths: Uint8Array; reach: Reach } {
  // No number outlives the evaluation that made it.
  scratch.release();
  const evaluator = new Evaluator(bindings, scratch);
  const result = evaluator.value(rule);
  if (!mayBeTruths(result)) throw new CannotEvaluate("It gives a value, not a yes or no.");
  return { truths: asTruths(result).values, reach: evaluator.reach };
}

const RECORD_FUNCTIONS = { ...NUMBER_FUNCTIONS, ...TEXT_FUNCTIONS };

const lookUpIn = (table: Record<string, RFunction>, name: string) =>
  Object.hasOwn(table, name) ? table[name] : undefined;

function refuse(node: Expression): never {
  throw new CannotEvaluate(`${quote(print(node))} is R that Rulewright does not run.`);
}

class Evaluator {
  /** Whether a variable was read outside any summary, and whether anything was read of other records. */
  private readsOwn = false;
  private readsOthers = false;

  constructor(
    private readonly bindings: Bindings,
    private readonly scratch: Scratch,
  ) {}

  /** Of all that has been evaluated. */
  get reach(): Reach {
    if (!this.readsOwn) return "table";
    return this.readsOthers ? "among-others" : "record";
  }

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
        return isMissingValue(node) ? singleTruth(null) : refuse(node);
      case "name":
        this.readsOwn = true;
        return this.bindings.variable(node.name);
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
    const { subtracted, amount } = inHalves(
      terms,
      ({ subtracted, operand }) => ({ subtracted, amount: asNumbers(this.value(operand)) }),
      (first, second) => ({
        subtracted: first.subtracted,
        amount: calculate(
          first.amount,
          first.subtracted === second.subtracted ? "+" : "-",
          second.amount,
          this.scratch,
        ),
      }),
    );
    return subtracted ? negated(amount) : amount;
  }

  /** validate reads `if (P) Q else R` as `(!P | Q) & (P | R)`. */
  private conditional({ condition, consequence, alternative }: ExpressionOf<"if">): Truths {
    const branch = (node: Expression) => {
      const value = this.value(node);
      if (mayBeTruths(value)) return asTruths(value);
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
    if (isInOperator(operator)) return this.membership(node);
    if (operator === "*" || operator === "/")
      return calculate(
        asNumbers(this.value(node.left)),
        operator,
        asNumbers(this.value(node.right)),
        this.scratch,
      );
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
    const call = new Call(node, (each) => this.value(each), this.scratch);
    if (isRecordCount(node)) return this.overTable(() => constant(Rational.of(this.bindings.size)));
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

/** In a record, R's NaN is missing too. */
const isMissingValue = (node: Expression) =>
  isWrittenNA(node) || (node.kind === "verbatim" && node.text === "NaN");

/** validate's `nrow(.)`, where the dot is the whole table. */
function isRecordCount(node: ExpressionOf<"call">): boolean {
  const [written] = (functionOf(node) === "nrow" && argumentsOf(node, ["x"])) || [];
  return written?.kind === "name" && written.name === ".";
}

/** Null is an NA. Undefined for a list that is not all constants. */
function itemsOrGaps(written: Expression | undefined): (Item | null)[] | undefined {
  const node = written && unwrap(written);
  if (node && isMissingValue(node)) return [null];
  if (node?.kind !== "call" || functionOf(node) !== "c") return itemsOf(node);
  return allOf(node.arguments.map(({ value }) => itemsOrGaps(value)))?.flat();
}
