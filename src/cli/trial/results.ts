import type { DataSummary, Listing, LocatingReport, TrialReport } from "../../records/report";

export interface TrialResults {
  summary: DataSummary;
  report: TrialReport;
  located: LocatingReport | null;
  listing(selection: "all" | "failing", stretch: [number, number]): Listing;
}

/** Whether a record fails or needs a change, or a rule or a cell can't be used. */
export const hasWarnings = ({ report, located }: TrialResults): boolean =>
  report.rules.some(({ fail, problem }) => fail > 0 || problem !== null) ||
  report.unreadable.length > 0 ||
  (located?.changed ?? 0) > 0;
