/** Runs a syntax tree on all records at once, as R would but for its rounding errors. */
import { ensure } from "../common/collections";
import { Rational } from "../common/rational";
import { quote } from "../common/words";
import { nameOf } from "../language/build";
import { print } from "../language/printer";
import {
  type Argument,
  type Expression,
  type ExpressionOf,
  functionOf,
  isInOperator,
  isWrittenNA,
  unwrap,
  variableNamesOf,
} from "../language/tree";
import { Call, type Caller } from "./call";
import { CannotEvaluate } from "./cannot-evaluate";
import type { Lambda } from "./lambda";
import { columnNamed, dependency, indexed } from "./operators";
import { isDependency, looksAtOthers } from "./reach";
import { entryOf, FUNCTIONS } from "./table";
import { compared } from "./values/comparisons";
import { divide, floor, modulo, power } from "./values/exact";
import { among, numbersIn, type Run } from "./values/membership";
import { calculate, constant, inHalves, negated, type Numbers, rounded } from "./values/numbers";
import { Scratch } from "./values/scratch";
import { mapCells, picked } from "./values/selection";
import { joined, opposite, singleTruth, type Truths } from "./values/truths";
import {
  asNumbers,
  asTruths,
  asVector,
  columnsOf,
  eachColumn,
  exactly,
  type Frame,
  isCells,
  lengthOf,
  mayBeTruths,
  singleText,
  texts,
  type Value,
  type Vector,
} from "./values/vectors";

/** The records, as a rule sees them. */
export interface Bindings {
  size: number;
  /** Also for a second table, and for `.`, which is validate's name for all records. */
  variable(name: string): Value;
  table?(name: string): Frame | undefined;
}

export interface Manner {
  /** One for many rules spares memory. */
  scratch?: Scratch;
  /** Whether to round each step to a float, as R does. */
  inFloats?: boolean;
}

/** Throws `CannotEvaluate` for what it does not know of R. Numbers are good until their scratch is used again. */
export function evaluate(
  node: Expression,
  bindings: Bindings,
  { scratch = new Scratch(), inFloats = false }: Manner = {},
): Vector {
  scratch.release();
  return new Evaluator(bindings, scratch, inFloats).vector(node);
}

/** NO, NA or YES for each record, or for each item that a rule on the whole table gives. */
export function judge(rule: Expression, bindings: Bindings, manner?: Manner): Uint8Array {
  const result = evaluate(rule, bindings, manner);
  if (!mayBeTruths(result)) throw new CannotEvaluate("It gives a value, not a yes or no.");
  return asTruths(result).values;
}

function refuse(node: Expression): never {
  throw new CannotEvaluate(`${quote(print(node))} is R that Rulewright does not run.`);
}

function refuseFunction(name: string): never {
  throw new CannotEvaluate(`Rulewright does not run the function ${quote(name)}.`);
}

const alphabet = (first: string) => texts(26, (place) => String.fromCharCode(first.charCodeAt(0) + place));

const ALPHABETS = new Map([
  ["letters", alphabet("a")],
  ["LETTERS", alphabet("A")],
]);

const asFloats = <Each extends Vector>(vector: Each) =>
  vector.kind === "number" ? (rounded(vector as Numbers) as Each) : vector;

/** In cells. Work that grows with the square of the records would hold up all other rules. */
const MOST_READ_IN_LAMBDAS = 10_000_000;

class Evaluator implements Caller {
  readonly size: number;
  /** So a column is read once, however often it is named. */
  private readonly variables = new Map<string, Value>();
  private readInLambdas = 0;

  constructor(
    private readonly bindings: Bindings,
    readonly scratch: Scratch,
    private readonly inFloats: boolean,
  ) {
    this.size = bindings.size;
  }

  value(node: Expression): Value {
    const value = this.exactValue(unwrap(node));
    return this.inFloats && value.kind === "number" && !isCells(value) ? rounded(value) : value;
  }

  vector(node: Expression): Vector {
    return asVector(this.value(node));
  }

  onGroups(node: Expression): (records: number[]) => Vector {
    const forAll = looksAtOthers(node) ? undefined : this.vector(node);
    const own = (value: Value, records: number[]) =>
      eachColumn(value, (column) => picked(column, lengthOf(column) === 1 ? records.map(() => 0) : records));
    return (records) => {
      if (forAll) return asVector(own(forAll, records));
      const variable = (name: string) => {
        const value = this.variable(name);
        const isOwn = name === "." || (value.kind !== "frame" && lengthOf(value) === this.size);
        return isOwn ? own(value, records) : value;
      };
      const bindings = { ...this.bindings, size: records.length, variable };
      return new Evaluator(bindings, this.scratch, this.inFloats).vector(node);
    };
  }

  apply(name: string, first: Vector, rest: Argument[]): Vector {
    const entry = FUNCTIONS.get(name) ?? refuseFunction(name);
    // No variable has an empty name.
    this.variables.set("", first);
    return asVector(entry.run(new Call(entry, [{ value: nameOf("") }, ...rest], this)));
  }

  applyLambda({ parameter, locals, result }: Lambda, argument: Vector): Vector {
    const own = new Map<string, Value>([[parameter, argument]]);
    const variable = (name: string) => {
      if (own.has(name)) return own.get(name) as Value;
      const value = this.variable(name);
      this.readInLambdas += lengthOf(...columnsOf(value));
      if (this.readInLambdas <= MOST_READ_IN_LAMBDAS) return value;
      throw new CannotEvaluate("Its function goes through all records for each one, and there are too many.");
    };
    // An evaluator remembers what it has read, and a later line may assign to the same name.
    const inScope = () => new Evaluator({ ...this.bindings, variable }, this.scratch, this.inFloats);
    for (const [name, value] of locals) own.set(name, inScope().value(value));
    return inScope().vector(result);
  }

  private exactValue(node: Expression): Value {
    switch (node.kind) {
      case "number":
        return constant(Rational.parse(node.digits));
      case "text":
        return singleText(node.value);
      case "logical":
        return singleTruth(node.value);
      case "verbatim":
        if (node.text === "Inf") return constant(Infinity);
        // In a record, R's NaN is missing too.
        return isWrittenNA(node) || node.text === "NaN" ? singleTruth(null) : refuse(node);
      case "name":
        return this.variable(node.name);
      case "field":
        return this.field(node);
      case "prefix": {
        const operand = node.operator === "~" ? refuse(node) : this.numbers(node.operand);
        return node.operator === "-" ? negated(operand) : operand;
      }
      case "sum":
        return this.sum(node);
      case "binary":
        return this.binary(node);
      case "comparison": {
        const [left, right] = [this.value(node.left), this.vector(node.right)];
        return eachColumn(left, (column) => compared(column, node.relation, right));
      }
      case "not":
        return eachColumn(this.value(node.operand), (column) => opposite(asTruths(column)));
      case "junction":
        return node.operands.reduce(
          (result, operand) => joined(node.operator, result, asTruths(this.vector(operand))),
          singleTruth(node.operator === "and"),
        );
      case "if":
        return this.conditional(node);
      case "call":
        return node.bracket === "(" ? this.call(node) : this.index(node);
      default:
        return refuse(node);
    }
  }

  private numbers(node: Expression): Numbers {
    return asNumbers(this.vector(node));
  }

  private variable(name: string): Value {
    const read = (column: Vector) =>
      isCells(column) ? mapCells(column, this.inFloats ? asFloats : (each) => each) : column;
    return ensure(
      this.variables,
      name,
      () => ALPHABETS.get(name) ?? eachColumn(this.bindings.variable(name), read),
    );
  }

  /** validate calls a list of tables `ref` too, so `ref$codes` may be the table `codes`. */
  private field(node: ExpressionOf<"field">): Value {
    const { object, operator, field } = node;
    if (operator !== "$") return refuse(node);
    if (object.kind === "name" && object.name === "ref" && this.bindings.table?.(field))
      return this.variable(field);
    const frame = this.value(object);
    return frame.kind === "frame" ? columnNamed(frame, field) : refuse(node);
  }

  private index(node: ExpressionOf<"call">): Value {
    const indices = node.arguments.map(({ name, value }) =>
      name ? refuse(node) : value && this.vector(value),
    );
    return indexed(this.value(node.callee), indices) ?? refuse(node);
  }

  /** A date and a number of days make a date, and two dates the days between them. */
  private sum({ terms }: ExpressionOf<"sum">): Numbers {
    let dates = 0;
    const read = ({ subtracted, operand }: (typeof terms)[number]) => {
      const amount = this.numbers(operand);
      if (amount.isDate) dates += subtracted ? -1 : 1;
      return { subtracted, amount };
    };
    const add = (first: ReturnType<typeof read>, second: typeof first) => {
      const operator = first.subtracted === second.subtracted ? "+" : "-";
      return { ...first, amount: calculate(first.amount, operator, second.amount, this.scratch) };
    };
    // Floats give another sum in another order.
    const { subtracted, amount } = this.inFloats ? terms.map(read).reduce(add) : inHalves(terms, read, add);
    return { ...(subtracted ? negated(amount) : amount), isDate: dates === 1 };
  }

  /** validate reads `if (P) Q else R` as `(!P | Q) & (P | R)`. */
  private conditional({ condition, consequence, alternative }: ExpressionOf<"if">): Truths {
    const branch = (node: Expression) => {
      const value = this.vector(node);
      if (mayBeTruths(value)) return asTruths(value);
      throw new CannotEvaluate(
        "Its IF gives a value, not a yes or no. Use ifelse() to choose between values.",
      );
    };
    const holds = asTruths(this.vector(condition));
    const then = joined("or", opposite(holds), branch(consequence));
    return alternative ? joined("and", then, joined("or", holds, branch(alternative))) : then;
  }

  private binary(node: ExpressionOf<"binary">): Vector {
    const { left, operator, right } = node;
    if (isInOperator(operator)) return this.membership(node);
    if (operator === ":") return numbersIn(this.run(node) ?? refuse(node));
    if (isDependency(operator)) {
      const columnsIn = (side: Expression) =>
        variableNamesOf(side).flatMap((name) => columnsOf(this.variable(name)));
      return dependency(columnsIn(left), columnsIn(right));
    }
    if (operator === "*" || operator === "/")
      return calculate(this.numbers(left), operator, this.numbers(right), this.scratch);
    const operands = () => [this.numbers(left), this.numbers(right)];
    if (operator === "^") return exactly(operands(), power);
    if (operator === "%%") return exactly(operands(), modulo);
    return operator === "%/%" ? exactly(operands(), (a, b) => floor(divide(a, b))) : refuse(node);
  }

  private run(node: Expression): Run | undefined {
    if (node.kind !== "binary" || node.operator !== ":") return undefined;
    const [from, to] = [node.left, node.right].map((end) => {
      const numbers = this.numbers(end);
      return lengthOf(numbers) === 1 && numbers.exact(0);
    });
    return from instanceof Rational && to instanceof Rational ? [from, to] : undefined;
  }

  private membership({ left, right }: ExpressionOf<"binary">): Truths {
    const parts: Vector[] = [];
    const runs: Run[] = [];
    const add = (written: Expression) => {
      const node = unwrap(written);
      const run = this.run(node);
      if (run?.every(({ isInteger }) => isInteger)) runs.push(run);
      else if (node.kind !== "call" || functionOf(node) !== "c") parts.push(this.vector(node));
      else node.arguments.forEach(({ value }) => add(value ?? refuse(node)));
    };
    add(right);
    return among(this.vector(left), parts, runs);
  }

  private call(node: ExpressionOf<"call">): Value {
    const entry = entryOf(node) ?? refuseFunction(functionOf(node) ?? refuse(node));
    return entry.run(new Call(entry, node.arguments, this));
  }
}
