import { quote } from "../../common/words";
import { argumentsOf, type Expression, type ExpressionOf, functionOf, unwrap } from "../../language/tree";
import type { Scratch } from "./scratch";
import { CannotEvaluate, type Vector } from "./vectors";

export type RFunction = (call: Call) => Vector;

/** A call of a function, whose arguments are matched as R does and evaluated when asked for. */
export class Call {
  constructor(
    private readonly node: ExpressionOf<"call">,
    private readonly evaluate: (node: Expression) => Vector,
    readonly scratch: Scratch,
  ) {}

  /** The arguments in this order. Those that are not given must have a default. */
  take<const Names extends string[]>(
    names: Names,
    defaults: Partial<Record<Names[number], Vector>> = {},
  ): { [Index in keyof Names]: Vector } {
    const given = argumentsOf(this.node, names) ?? this.refuse();
    const values = names.map((name: Names[number], index) => {
      const node = given[index];
      return node ? this.evaluate(node) : (defaults[name] ?? this.refuse());
    });
    return values as { [Index in keyof Names]: Vector };
  }

  /** The arguments of a function that takes any number, at least one, besides these options. */
  takeAll(...options: string[]): [Vector, ...Vector[]] {
    const [first, ...rest] = this.node.arguments
      .filter(({ name }) => name === undefined || !options.includes(name))
      .map(({ name, value }) => (name === undefined && value ? this.evaluate(value) : this.refuse()));
    return first ? [first, ...rest] : this.refuse();
  }

  /** Whether an option such as `na.rm` is set. */
  has(option: string): boolean {
    const given = this.node.arguments.find(({ name }) => name === option)?.value;
    const value = given && unwrap(given);
    return value !== undefined && (value.kind === "logical" ? value.value : this.refuse());
  }

  refuse(): never {
    throw new CannotEvaluate(
      `${quote(functionOf(this.node) ?? "")} can't be evaluated with these arguments.`,
    );
  }
}
