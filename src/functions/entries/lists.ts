/** Lists of values, tables, and their sizes. */
import { groupBy, occurrencesOf } from "../../common/collections";
import { Rational } from "../../common/rational";
import type { Call } from "../call";
import type { Entry, Family } from "../entry";
import { add, type Exact, subtract } from "../values/exact";
import { matchKeys } from "../values/membership";
import { constant, exactsOf, listed, type Numbers } from "../values/numbers";
import { concatenated, keysOf, labelsOf, picked } from "../values/selection";
import { columnsOf, eachColumn, type Frame, lengthOf, type Value, type Vector } from "../values/vectors";

const SIZE: Pick<Entry, "returns" | "reach" | "analysis"> = {
  returns: "number",
  reach: "table",
  analysis: { domain: "TRUE", facts: ["result >= 0", "result %% 1 == 0"] },
};

const amount = (size: number) => constant(Rational.of(size));

function distinct(call: Call): Value {
  const x = call.value("x");
  const groups = groupBy(keysOf(columnsOf(x)).entries(), ([, key]) => key);
  const firsts = [...groups.values()].map(([first]) => first?.[0] ?? -1);
  return eachColumn(x, (column) => picked(column, firsts));
}

function match(call: Call): Numbers {
  const [keys, items] = matchKeys(call.vector(), call.vector("table"));
  const places = new Map(items.map((item, place) => [item, Rational.of(place + 1)] as const).reverse());
  return listed(keys.map((key) => places.get(key) ?? NaN));
}

function without(call: Call): Vector {
  const x = call.vector();
  const [keys, others] = matchKeys(x, call.vector("y"));
  const seen = new Set(others);
  return picked(
    x,
    keys.flatMap((key, place) => (seen.has(key) || !seen.add(key) ? [] : place)),
  );
}

function differences(call: Call): Numbers {
  const values = exactsOf(call.numbers());
  return listed(values.slice(1).map((value, before) => subtract(value, values[before] ?? NaN)));
}

function runningTotals(call: Call): Numbers {
  let total: Exact = Rational.ZERO;
  return listed(exactsOf(call.numbers()).map((value) => (total = add(total, value))));
}

function applied(call: Call): Vector {
  const [items, apply] = [call.vector("X"), call.function("FUN")];
  return concatenated(
    Array.from({ length: lengthOf(items) }, (_, place) => {
      const result = apply(picked(items, [place]));
      return lengthOf(result) === 1 ? result : call.refuse("The function must give one value each time.");
    }),
  );
}

const columnNames = (name: string, doc: string): Entry => ({
  signature: `${name}(x)`,
  returns: "text",
  reach: "table",
  doc,
  run: (call) => ({ kind: "category", values: call.frame().columns.map(([each]) => each) }),
});

const MOST_COMBINATIONS = 1_000_000;

/** The first column changes fastest, as in R. */
function combinations(call: Call, columns: Frame["columns"]): Frame {
  const length = columns.reduce((product, [, column]) => product * lengthOf(column), 1);
  if (length > MOST_COMBINATIONS) call.refuse("There are too many combinations.");
  let stride = 1;
  const spread = (column: Vector) => {
    const own = lengthOf(column);
    const places = Array.from({ length }, (_, at) => Math.floor(at / stride) % own);
    stride *= own;
    return picked(column, places);
  };
  return { kind: "frame", columns: columns.map(([name, column]) => [name, spread(column)]) };
}

function counts(call: Call): Numbers {
  const labelled = call.rest().map((column) => ({ column, labels: labelsOf(column) }));
  const levels = labelled.map(({ column, labels }): [string, Vector] => {
    const order =
      column.kind === "number"
        ? (a: string, b: string) => Number(a) - Number(b)
        : new Intl.Collator("en").compare;
    return [
      "",
      { kind: "category", values: [...new Set(labels)].filter((label) => label !== null).sort(order) },
    ];
  });
  const found = occurrencesOf(keysOf(labelled.map(({ labels }) => ({ kind: "category", values: labels }))));
  const cells = columnsOf(combinations(call, levels));
  const names = cells.length === 1 ? (cells.flatMap(labelsOf) as string[]) : undefined;
  return { ...listed(keysOf(cells).map((key) => Rational.of(found.get(key) ?? 0))), names };
}

export const LISTS: Family = {
  title: "Lists and tables",
  entries: [
    {
      signature: "c(...)",
      returns: "same",
      reach: "table",
      doc: "A list. A variable in it stands for its whole column",
      run: (call) => concatenated(columnsOf(call.restAsFrame())),
    },
    { signature: "unique(x)", returns: "same", reach: "table", doc: "Each value once", run: distinct },
    {
      signature: "match(x, table)",
      returns: "number",
      reach: "among-others",
      doc: "Its place in a list, as in `ref$rate[match(code, ref$code)]`",
      run: match,
    },
    {
      signature: "setdiff(x, y)",
      returns: "same",
      reach: "table",
      doc: "The values of x that y lacks",
      run: without,
    },
    {
      signature: "diff(x)",
      returns: "number",
      reach: "table",
      takesNumbers: true,
      doc: "Each value less the one before",
      run: differences,
    },
    {
      signature: "cumsum(x)",
      returns: "number",
      reach: "among-others",
      takesNumbers: true,
      doc: "The running total",
      run: runningTotals,
    },
    {
      signature: "sapply(X, FUN, ...)",
      returns: "same",
      reach: "among-others",
      takesFunction: "FUN",
      doc: "A function of each value",
      run: applied,
    },
    { signature: "table(...)", ...SIZE, doc: "How often each value or combination occurs", run: counts },
    {
      signature: "expand.grid(..., stringsAsFactors = FALSE)",
      returns: "frame",
      reach: "table",
      doc: "A table of all combinations",
      run: (call) => combinations(call, call.restAsFrame().columns),
    },
    {
      signature: "length(x)",
      ...SIZE,
      doc: "How many values",
      run(call) {
        const x = call.value("x");
        return amount(x.kind === "frame" ? x.columns.length : lengthOf(x));
      },
    },
    {
      signature: "nrow(x)",
      ...SIZE,
      doc: "How many rows. `.` is the table of records",
      run: (call) => amount(lengthOf(...columnsOf(call.frame()))),
    },
    {
      signature: "ncol(x)",
      ...SIZE,
      doc: "How many columns",
      run: (call) => amount(call.frame().columns.length),
    },
    columnNames("names", "The names of the columns"),
    columnNames("colnames", "The same"),
  ],
};
