/** What is noted while one rule is read: the fields that it uses, what makes it NA, and what is left out. */
import { type Expression, nodesOf, variableNamesOf } from "../language/tree";
import type { Context } from "./arithmetic";
import { blank } from "./blanks";
import { type Formula, or } from "./formula";
import { fieldOf, type Semantics } from "./semantics";
import { Terms } from "./terms";
import type { FieldKind, Variable } from "./variable";

export interface Use {
  name: string;
  kind: FieldKind;
  /** It gives way to what other rules show: in `a == b`, the two may as well be categories. */
  isGuess?: boolean;
  /** It is just said to equal another field, or not to, which shows nothing of its kind. */
  isEquated?: boolean;
  /** The categories that it is compared with. */
  labels?: readonly string[];
}

export class Reader implements Context {
  readonly uses: Use[] = [];
  readonly tested: string[] = [];
  /** The terms and statements that are not analysed in full. */
  readonly unknowns: Expression[] = [];
  /** Those too that are known by their text alone, though nothing is missed in them. */
  readonly opaque: Expression[] = [];
  /** The two sides of each comparison of numbers. */
  readonly compared: [Expression, Expression][] = [];
  readonly terms = new Terms(this);
  /** How many terms in the statement in hand can be infinite. */
  infinities = 0;
  steps = 0;
  /** What makes the statement in hand NA. */
  private causes: Formula[] = [];

  constructor(
    readonly semantics: Semantics,
    /** The records on which a condition is not false or, without `isPositive`, not true. */
    readonly condition: (node: Expression, isPositive: boolean) => Formula,
  ) {}

  number({ name }: { name: string }): Variable | undefined {
    return name === "." ? undefined : this.field({ name, kind: "number" });
  }

  field(use: Use): Variable {
    const { name, kind } = use;
    this.uses.push(use);
    if (this.semantics.optional.has(name)) this.isUnjudgedIf(blank(name));
    return fieldOf(name, kind, this.semantics);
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

  /** A reading that gives nothing leaves no trace. */
  attempt<Result>(read: () => Result | undefined): Result | undefined {
    const lists = [this.uses, this.tested, this.unknowns, this.opaque, this.compared, this.causes];
    const [lengths, { infinities }] = [lists.map(({ length }) => length), this];
    const result = read();
    if (result !== undefined) return result;
    lists.forEach((list, index) => list.splice(lengths[index] ?? 0));
    this.infinities = infinities;
    return undefined;
  }

  /** Reads what a call stands for. What is left out of that is written nowhere, so the call itself is marked. */
  inPlaceOf<Result>(call: Expression, read: () => Result): Result {
    const first = this.unknowns.length;
    const result = read();
    const added = this.unknowns.splice(first);
    const written = new Set(added.length > 0 ? nodesOf(call, { throughShorthands: true }) : []);
    this.unknowns.push(...added.map((node) => (written.has(node) ? node : call)));
    return result;
  }

  namesOptionalField(node: Expression): boolean {
    return variableNamesOf(node).some((name) => this.semantics.optional.has(name));
  }
}
