import { type Value, Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";

/** A record that is being changed, with a history to go back in. */
export class Model extends Values {
  private readonly history: [Variable, Value][] = [];

  constructor(
    start?: Values,
    private readonly onChange?: (variable: Variable) => void,
  ) {
    super(new Map(), start);
  }

  /** What `undoTo` takes. */
  get mark(): number {
    return this.history.length;
  }

  set(variable: Variable, value: Value): void {
    this.history.push([variable, this.get(variable)]);
    this.own.set(variable, value);
    this.onChange?.(variable);
  }

  undoTo(mark: number): void {
    for (const [variable, value] of this.history.splice(mark).reverse()) {
      this.own.set(variable, value);
      this.onChange?.(variable);
    }
  }

  /** What `measure` finds if the variable had this value. */
  trying<Result>(variable: Variable, value: Value, measure: () => Result): Result {
    const before = this.get(variable);
    this.own.set(variable, value);
    const result = measure();
    this.own.set(variable, before);
    return result;
  }

  /** The values that were set and not undone. */
  changes(): Map<Variable, Value> {
    return new Map(this.history.map(([variable]) => [variable, this.get(variable)]));
  }
}
