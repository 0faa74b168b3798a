/** What `rulewright test --json` prints. */
import type { ErrorLocation } from "../../records/results";
import { pick } from "../json";
import type { TestRun } from "./results";

/** A listing holds each cell of its records, so all of them at once would double the memory. */
const RECORDS_AT_ONCE = 5000;

export function resultsAsJson({ summary, results, located, listing }: TestRun, notes: string[]) {
  const records = [];
  for (let from = 0; from < summary.size; from += RECORDS_AT_ONCE) {
    for (const { row, failed, location } of listing("all", [from, from + RECORDS_AT_ONCE]).records)
      records.push({ row, failed, ...(located && location && locationAsJson(location)) });
  }
  return {
    rules: pick(results.rules, [
      "id",
      "name",
      "line",
      "source",
      "text",
      "pass",
      "fail",
      "missing",
      "problem",
      "failsNearlyAll",
      "otherwiseInR",
      "warnings",
    ]),
    records,
    unmatched: pick(results.unmatched, ["variable", "suggestion"]),
    unreadable: pick(results.unreadable, ["column", "needed", "count", "cells"]),
    ambiguous: results.ambiguous,
    notes,
  };
}

const locationAsJson = ({ change, values, status, ties = [], mayTieFurther }: ErrorLocation) => ({
  change,
  values: Object.fromEntries(values),
  status,
  ties,
  mayTieFurther: mayTieFurther ?? false,
});
