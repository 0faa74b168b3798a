/** As in R, a vector of one item counts for every record. */
import { count } from "../../common/words";
import { CannotEvaluate } from "../cannot-evaluate";

export const stepOf = ({ length }: ArrayLike<unknown>): number => (length > 1 ? 1 : 0);

export const itemAt = <Item>(values: ArrayLike<Item>, record: number): Item =>
  values[record * stepOf(values)] as Item;

/** R would repeat the shorter of two longer vectors too, which pairs values that have nothing to do with each other. */
export function commonLength(a: number, b: number): number {
  if (a === 0 || b === 0) return 0;
  if (a === b || a === 1 || b === 1) return Math.max(a, b);
  throw new CannotEvaluate(`It pairs ${count(a)} values with ${count(b)}. To look a value up, use %in%.`);
}
