/** Several variables side by side, and sums within a record. */
import { Rational } from "../../common/rational";
import type { Call } from "../call";
import type { Entry, Family } from "../entry";
import { asRowMean, asRowSum } from "../meanings";
import { calculate, constant, inHalves, type Numbers } from "../values/numbers";
import { opposite } from "../values/truths";
import { asNumbers, columnsOf, missingIn, type Vector } from "../values/vectors";
import { firstKnown } from "./conditions";

function rowSums(call: Call, columns: Vector[]): Numbers {
  const skipsMissing = call.flag("na.rm");
  const read = (column: Vector) => {
    const numbers = asNumbers(column);
    return skipsMissing ? asNumbers(firstKnown(call, [numbers, constant(Rational.ZERO)])) : numbers;
  };
  if (columns.length === 0) call.refuse();
  // R adds these with more digits than a float has, so only the sum is rounded.
  const unrounded = (column: Vector) => ({ ...read(column), isFloat: false });
  return inHalves<Vector, Numbers>(columns, unrounded, (a, b) => calculate(a, "+", b, call.caller.scratch));
}

function rowMeans(call: Call): Numbers {
  const { columns } = call.frame();
  const numbers = columns.map(([, column]) => asNumbers(column));
  const amounts = rowSums(
    call,
    numbers.map((column) => opposite(missingIn(column))),
  );
  return calculate(rowSums(call, numbers), "/", amounts, call.caller.scratch);
}

const sideBySide = (signature: string, doc: string): Entry => ({
  signature,
  returns: "frame",
  reach: "record",
  doc,
  run: (call) => call.restAsFrame(),
});

export const ROWS: Family = {
  title: "Several variables of a record",
  entries: [
    {
      signature: "rowSums(x, na.rm = FALSE)",
      returns: "number",
      reach: "record",
      analysis: { means: asRowSum },
      doc: "The sum of the variables in `cbind(a, b)`",
      run: (call) => rowSums(call, columnsOf(call.frame())),
    },
    {
      signature: "rowMeans(x, na.rm = FALSE)",
      returns: "number",
      reach: "record",
      analysis: { means: asRowMean },
      doc: "Their mean",
      run: rowMeans,
    },
    sideBySide("cbind(...)", "Variables side by side"),
    sideBySide("data.frame(..., stringsAsFactors = FALSE)", "The same, or a table of keys"),
    sideBySide("list(...)", "The same, as in `by = list(a, b)`"),
  ],
};
