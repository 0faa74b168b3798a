/** Totals that stand in one record, and their parts in others. */
import { groupBy } from "../../common/collections";
import type { Call } from "../call";
import type { Family } from "../entry";
import { compared } from "../values/comparisons";
import { absolute, subtract } from "../values/exact";
import { constant } from "../values/numbers";
import { itemAt } from "../values/recycling";
import { picked } from "../values/selection";
import { NA, NO, truths, YES } from "../values/truths";
import { asNumbers, asTexts, asTruths, columnsOf, type Vector } from "../values/vectors";
import { anyMatcher } from "./patterns";

const AMONG = { returns: "truth", reach: "among-others", takesFunction: "aggregator" } as const;

/** Whether the record `whole` holds the aggregate of the records `parts`. */
function balanceOf(call: Call, relation: "<" | "<="): (whole: number, parts: number[]) => number {
  const [values, aggregate, tolerance] = [
    call.numbers("values"),
    call.function("aggregator"),
    call.numbers("tol"),
  ];
  return (whole, parts) => {
    const gap = subtract(asNumbers(aggregate(picked(values, parts))).exact(0), values.exact(whole));
    return itemAt(compared(constant(absolute(gap)), relation, tolerance).values, 0);
  };
}

function labelTest(call: Call, parameter: string): (label: string | null) => boolean {
  const { values, pattern } = asTexts(call.vector(parameter));
  return anyMatcher(values, pattern);
}

function partWholeRelation(call: Call): Vector {
  const [labels, balances, isWhole] = [call.texts("labels"), balanceOf(call, "<"), labelTest(call, "whole")];
  const isPart = call.has("part") ? labelTest(call, "part") : (label: string | null) => !isWhole(label);
  return call.byGroup((records) => {
    const having = (test: typeof isPart) => records.filter((record) => test(itemAt(labels, record)));
    const [[whole, another], parts] = [having(isWhole), having(isPart)];
    if (another !== undefined) call.refuse(`Row ${another + 1} is a second whole in its group.`);
    const verdict = whole === undefined ? NO : balances(whole, parts);
    const involved = new Set([whole, ...parts]);
    return truths(records.length, (at) => (involved.has(records[at]) ? verdict : YES));
  });
}

/** The first column of the hierarchy holds each code, and the second its parent. */
function hierarchy(call: Call): Vector {
  const frame = call.frame("hierarchy");
  const [codes, parents] = columnsOf(frame).map((column) => asTexts(column).values);
  const [labels, balances] = [call.texts("labels"), balanceOf(call, "<=")];
  const unjudged = itemAt(asTruths(call.vector("na_value")).values, 0);
  const distinct = [...new Set(labels)];
  const families = [...groupBy((parents ?? call.refuse()).keys(), (row) => parents?.[row] ?? null)].flatMap(
    ([parent, rows]) => {
      const own = rows.map((row) => codes?.[row] ?? null);
      const children = frame.pattern ? distinct.filter(anyMatcher(own, frame.pattern)) : [...new Set(own)];
      return parent === null ? [] : [{ parent, children }];
    },
  );
  return call.byGroup((records) => {
    const byLabel = groupBy(records, (record) => itemAt(labels, record));
    const verdicts = new Map<number, number>();
    for (const { parent, children } of families) {
      const wholes = byLabel.get(parent) ?? [];
      const parts = children.flatMap((child) => byLabel.get(child) ?? []);
      const [whole] = wholes;
      const verdict =
        whole !== undefined && wholes.length === 1 && parts.length > 0 ? balances(whole, parts) : NO;
      for (const record of [...wholes, ...parts]) {
        const before = verdicts.get(record) ?? unjudged;
        verdicts.set(record, before === NA ? verdict : Math.min(before, verdict));
      }
    }
    return truths(records.length, (at) => verdicts.get(itemAt(records, at)) ?? unjudged);
  });
}

export const TOTALS: Family = {
  title: "Totals over records",
  entries: [
    {
      signature:
        "part_whole_relation(values, labels, whole, part = NULL, aggregator = sum, tol = 1e-8, by = NULL, ...)",
      ...AMONG,
      doc: "The record labelled whole holds the sum of the parts",
      run: partWholeRelation,
    },
    {
      signature:
        "hierarchy(values, labels, hierarchy, by = NULL, tol = 1e-8, na_value = TRUE, aggregator = sum, ...)",
      ...AMONG,
      takesTable: "hierarchy",
      doc: "So does each parent in a table of codes and their parents",
      run: hierarchy,
    },
  ],
};
