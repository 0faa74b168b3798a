import { quote } from "../common/words";
import { nameOf } from "../language/build";
import { type Argument, type Expression, unwrap } from "../language/tree";
import { CannotEvaluate } from "./cannot-evaluate";
import type { Entry } from "./entry";
import { type Lambda, lambdaOf } from "./lambda";
import { type Matched, matchArguments, nameIn } from "./signature";
import type { Exact } from "./values/exact";
import type { Numbers } from "./values/numbers";
import type { Scratch } from "./values/scratch";
import { byGroup, groupsOf } from "./values/selection";
import { NA, YES } from "./values/truths";
import {
  asNumbers,
  asTexts,
  asTruths,
  asVector,
  columnsOf,
  type Frame,
  type Value,
  type Vector,
} from "./values/vectors";

/** What a function may ask of the evaluation that calls it. */
export interface Caller {
  readonly size: number;
  readonly scratch: Scratch;
  value(node: Expression): Value;
  /** Evaluates an expression as if these records were all. */
  onGroups(node: Expression): (records: number[]) => Vector;
  /** Calls the function of this name on a vector. */
  apply(name: string, first: Vector, rest: Argument[]): Vector;
  applyLambda(lambda: Lambda, argument: Vector): Vector;
}

/** A call of a function, whose arguments are evaluated when they are asked for. Asking for one that is absent refuses. */
export class Call {
  private readonly matched: Matched;

  constructor(
    private readonly entry: Entry,
    given: readonly Argument[],
    readonly caller: Caller,
  ) {
    this.matched = matchArguments(entry, given) ?? this.refuse();
  }

  has(parameter: string): boolean {
    return this.matched.named.has(parameter);
  }

  written(parameter: string): Expression {
    return this.matched.named.get(parameter) ?? this.refuse();
  }

  value(parameter: string): Value {
    return this.caller.value(this.written(parameter));
  }

  vector(parameter = "x"): Vector {
    return asVector(this.value(parameter));
  }

  numbers(parameter = "x"): Numbers {
    return asNumbers(this.vector(parameter));
  }

  texts(parameter = "x"): (string | null)[] {
    return asTexts(this.vector(parameter)).values;
  }

  frame(parameter = "x"): Frame {
    const value = this.value(parameter);
    return value.kind === "frame" ? value : this.refuse();
  }

  /** An option such as `na.rm`. */
  flag(parameter: string): boolean {
    const truth = this.only(asTruths(this.vector(parameter)).values);
    return truth === NA ? this.refuse() : truth === YES;
  }

  text(parameter: string): string {
    return this.only(this.texts(parameter)) ?? this.refuse();
  }

  number(parameter: string): Exact {
    const numbers = this.numbers(parameter);
    this.only(numbers.near);
    return numbers.exact(0);
  }

  /** One of a few words, which may be cut short as in R. */
  choice<const Option extends string>(parameter: string, ...options: Option[]): Option {
    const text = this.text(parameter);
    return options.find((option) => option.startsWith(text)) ?? this.refuse();
  }

  /** What goes to `...`, with each frame's columns in its place. A name there is an option that is not known. */
  rest(): Vector[] {
    const { rest } = this.matched;
    return rest.length === 0 || rest.some(({ name }) => name) ? this.refuse() : columnsOf(this.restAsFrame());
  }

  /** As `data.frame(...)`: a column is named as its argument is, or else after its variable. */
  restAsFrame(): Frame {
    const columns = this.matched.rest.flatMap(({ name, value }): Frame["columns"] => {
      const node = unwrap(value ?? this.refuse());
      const result = this.caller.value(node);
      return result.kind === "frame"
        ? result.columns
        : [[name ?? (node.kind === "name" ? node.name : ""), result]];
    });
    return { kind: "frame", columns };
  }

  /** The function that a parameter names or writes out, with what goes to `...` as its further arguments. */
  function(parameter: string): (first: Vector) => Vector {
    const node = this.written(parameter);
    const lambda = this.matched.rest.length === 0 && lambdaOf(node);
    if (lambda) return (first) => this.caller.applyLambda(lambda, first);
    const name = node.kind === "name" ? node.name : node.kind === "text" ? node.value : this.refuse();
    return (first) => this.caller.apply(name, first, this.matched.rest);
  }

  /** A variable that the call does not name itself. */
  variable(name: string): Vector {
    return asVector(this.caller.value(nameOf(name)));
  }

  /** The records of each group that `by` makes. Without it, all records are one group. */
  groups(size = this.caller.size): number[][] {
    return groupsOf(this.has("by") ? columnsOf(this.value("by")) : [], size);
  }

  byGroup(resultOf: (records: number[]) => Vector, size = this.caller.size): Vector {
    return byGroup(this.groups(size), size, resultOf);
  }

  refuse(why = ""): never {
    throw new CannotEvaluate(
      `${quote(nameIn(this.entry))} can't be evaluated with these arguments. ${why}`.trim(),
    );
  }

  private only<Item>(items: ArrayLike<Item>): Item {
    return items.length === 1 ? (items[0] as Item) : this.refuse();
  }
}
