/** Local search by critical moves. It settles most inequalities, so that few need a linear program. */
import type { Side } from "../../logic/inequality";
import { bestMove, type ClauseCost, roundValue } from "./moves";
import { Column, type Quantity, Row, type System } from "./system";

/** Rows that push each other up, such as x > y and y > x, would go on for ever. */
const MOST_MOVES = 4;

/**
 * Takes a quantity within its limits, and then each row that this violates, except those that are `deferred`.
 * A column keeps to the heading of its first move, so no move undoes another.
 * Where that fails, all is as it was, and the result is the rows that were in the way.
 */
export function repair(
  start: Quantity,
  system: System,
  deferred: ReadonlySet<Quantity>,
  clauseCost: ClauseCost,
): Set<Row> | undefined {
  const mark = system.history.length;
  /** How often each column has moved, times its heading. */
  const moves = new Map<Column, number>();
  const mayMove = (column: Column, heading: Side) => {
    const count = (moves.get(column) ?? 0) * heading;
    return count >= 0 && count < MOST_MOVES;
  };
  const inTheWay = new Set<Row>();
  const queue: Step[] = [{ quantity: start, cause: undefined }];
  for (const step of queue) {
    const { quantity } = step;
    const limit = quantity.violated();
    if (!limit) continue;
    const isLoop = quantity instanceof Row && inTheWay.has(quantity) && isCausedBy(step, quantity);
    if (quantity instanceof Row) inTheWay.add(quantity);
    const move =
      quantity instanceof Column
        ? { column: quantity, value: roundValue(quantity, limit) }
        : !isLoop &&
          bestMove(system.someEntriesOf(quantity as Row), quantity.value, limit, clauseCost, mayMove);
    if (!move) {
      system.undoTo(mark);
      return inTheWay;
    }
    const { column, value } = move;
    moves.set(column, (moves.get(column) ?? 0) + value.compare(column.value));
    system.move(column, value);
    for (const { row } of column.entries) {
      if (row.violated() && !deferred.has(row))
        queue.push({ quantity: row, cause: row === quantity ? step.cause : step });
    }
  }
  return undefined;
}

interface Step {
  quantity: Quantity;
  /** The step whose move violated it. */
  cause: Step | undefined;
}

function isCausedBy(step: Step, quantity: Quantity): boolean {
  for (let { cause } = step; cause; cause = cause.cause) if (cause.quantity === quantity) return true;
  return false;
}
