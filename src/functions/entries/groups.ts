/** Functions that hold a record against the others of its group. */
import { Rational } from "../../common/rational";
import type { Call } from "../call";
import type { Entry, Family } from "../entry";
import { absolute, compare, divide, type Exact, isNA, subtract, truncate } from "../values/exact";
import { exactsOf, type Numbers } from "../values/numbers";
import { periodNumbersOf } from "../values/periods";
import { picked } from "../values/selection";
import { allJoined, NA, singleTruth, YES } from "../values/truths";
import {
  asDates,
  asNumbers,
  asTexts,
  asTruths,
  exactly,
  isDate,
  lengthOf,
  type Vector,
} from "../values/vectors";

const AMONG = { returns: "truth", reach: "among-others" } as const;

function byGroup(call: Call, summarise: (group: Vector) => Vector): Vector {
  const x = call.vector();
  return call.byGroup((records) => summarise(picked(x, records)), lengthOf(x));
}

const summaryBy = (name: string, doc: string): Entry => ({
  signature: `${name}_by(x, by, na.rm = FALSE)`,
  returns: name === "sum" ? "number" : "same",
  reach: "among-others",
  doc,
  run: (call) =>
    byGroup(call, (group) =>
      call.caller.apply(name, group, [{ name: "na.rm", value: call.written("na.rm") }]),
    ),
});

/** As in validate, one record that is not judged leaves its whole group so, even where another settles it. */
const exists = (isEnough: (amount: number) => boolean) => (call: Call) => {
  const [onGroup, skipsMissing] = [call.caller.onGroups(call.written("rule")), call.flag("na.rm")];
  return call.byGroup((records) => {
    const { values } = asTruths(onGroup(records));
    if (values.includes(NA) && !skipsMissing) return singleTruth(null);
    return singleTruth(isEnough(values.filter((truth) => truth === YES).length));
  });
};

function hidiroglouBerthelot(call: Call): Numbers {
  const [x, written] = [call.numbers(), call.written("ref")];
  const isFunction = written.kind === "name" && /^(mean|median)$/.test(written.name);
  const reference = isFunction ? call.function("ref")(x) : call.numbers("ref");
  return exactly([x, reference], (value, usual) => {
    const [up, down] = [divide(value, usual), divide(usual, value)];
    return subtract(compare(up, down) > 0 ? up : down, Rational.ONE);
  });
}

const stepsOf = (vector: Vector): Exact[] =>
  vector.kind === "category" ? periodNumbersOf(asTexts(vector).values) : exactsOf(asNumbers(vector));

/** Whether the values of a group are evenly spaced. */
function sequenceTest(call: Call, takesWhole: boolean): (group: Vector) => boolean | null {
  const [isSorted, tolerance] = [call.flag("sort"), call.number("tol")];
  const areNear = (a: Exact = NaN, b: Exact = NaN) => compare(absolute(subtract(a, b)), tolerance) <= 0;
  const hasDates = isDate(call.vector());
  const read = (vector: Vector) => {
    const steps = stepsOf(hasDates ? asDates(vector) : vector);
    return takesWhole && !hasDates ? steps.map(truncate) : steps;
  };
  const [begin, end] = ["begin", "end"].map((name) =>
    call.has(name) ? read(call.vector(name))[0] : undefined,
  );
  return (group) => {
    const values = read(group);
    if (values.length <= 2 && values.every(isNA)) return begin === undefined && end === undefined;
    if (values.some(isNA)) return null;
    const sorted = values.toSorted(compare);
    const gaps = (isSorted ? sorted : values)
      .map((value, at, all) => subtract(all[at + 1] ?? NaN, value))
      .slice(0, -1);
    const isAt = (limit?: Exact, value?: Exact) => limit === undefined || areNear(limit, value);
    return isAt(begin, sorted[0]) && isAt(end, sorted.at(-1)) && gaps.every((gap) => areNear(gap, gaps[0]));
  };
}

const SEQUENCE = "(x, by = NULL, begin = NULL, end = NULL, sort = TRUE, tol = 1e-8)";

export const GROUPS: Family = {
  title: "Groups of records",
  entries: [
    summaryBy("sum", "The sum over the record's group"),
    summaryBy("mean", "Its mean"),
    summaryBy("min", "Its least"),
    summaryBy("max", "Its greatest"),
    {
      signature: "do_by(x, by, fun, ...)",
      returns: "number",
      reach: "among-others",
      takesFunction: "fun",
      doc: "A function on this page, or one like `function(x) max(x) - min(x)`, over the group",
      run: (call) => byGroup(call, call.function("fun")),
    },
    {
      signature: "exists_any(rule, by = NULL, na.rm = FALSE)",
      ...AMONG,
      doc: "Some record of the group passes",
      run: exists((amount) => amount >= 1),
    },
    {
      signature: "exists_one(rule, by = NULL, na.rm = FALSE)",
      ...AMONG,
      doc: "Exactly one does",
      run: exists((amount) => amount === 1),
    },
    {
      signature: "hb(x, ref = median, ...)",
      returns: "number",
      reach: "among-others",
      takesFunction: "ref",
      doc: "Hidiroglou and Berthelot's distance from the median, the mean or a number",
      run: hidiroglouBerthelot,
    },
    {
      signature: `in_linear_sequence${SEQUENCE}`,
      ...AMONG,
      doc: "The group's whole numbers, dates, years, quarters or months are evenly spaced",
      run(call) {
        const isEven = sequenceTest(call, true);
        return byGroup(call, (group) => singleTruth(isEven(group)));
      },
    },
    {
      signature: `is_linear_sequence${SEQUENCE}`,
      returns: "truth",
      reach: "table",
      doc: "So are those of all groups",
      run(call) {
        const [x, isEven] = [call.vector(), sequenceTest(call, false)];
        return allJoined(
          "and",
          call.groups(lengthOf(x)).map((records) => singleTruth(isEven(picked(x, records)))),
        );
      },
    },
  ],
};
