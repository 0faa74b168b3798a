import type { DataSummary, Listing, LocatingResults, TrialResults } from "../../records/results";

export interface TestRun {
  summary: DataSummary;
  results: TrialResults;
  located: LocatingResults | null;
  listing(selection: "all" | "failing", stretch: [number, number]): Listing;
}

/** Whether a record fails or needs a change, or a rule or a cell can't be used. */
export const hasWarnings = ({ results, located }: TestRun): boolean =>
  results.rules.some(({ fail, problem }) => fail > 0 || problem !== null) ||
  results.unreadable.length > 0 ||
  (located?.changed ?? 0) > 0;
