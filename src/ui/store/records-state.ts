/** What the page knows of the records. None of it is saved, and the records themselves stay in their worker. */
import { create } from "zustand";
import type { DataOptions } from "../../records/dataset";
import {
  type DataSummary,
  DEFAULT_SECONDS,
  type LocatingOptions,
  type LocatingResults,
  type RecordSelection,
  type Setup,
  type TrialResults,
} from "../../records/results";
import type { ProgressUpdate } from "../../worker/messages";

type DataView = "rules" | "records" | "cleaning" | "settings";

export interface Tried {
  setup: Setup;
  results: TrialResults;
}

interface DataState {
  file: File | null;
  reading: DataOptions;
  /** Further tables, by the name that rules call them. They stay when other records are loaded. */
  tables: [name: string, file: File][];
  /** Null while the file is being read, and where that failed. */
  summary: DataSummary | null;
  /** Why there are no results. */
  failure: string | null;
  tolerance?: string;
  matches: Setup["matches"];
  options: LocatingOptions;
  /** It lags behind typing, so its own text goes with any span or rule id in it. */
  tried: Tried | null;
  located: LocatingResults | null;
  /** Null unless fields are being located now. */
  locating: ProgressUpdate | null;
  locatingFailure: string | null;
  view: DataView;
  selection: RecordSelection;
}

/** All that holds for one file only. */
export const NO_RESULTS = {
  summary: null,
  failure: null,
  tried: null,
  located: null,
  locating: null,
  locatingFailure: null,
  selection: "failing",
} as const;

export const useData = create<DataState>(() => ({
  ...NO_RESULTS,
  file: null,
  reading: {},
  tables: [],
  matches: [],
  options: { weights: [], seconds: DEFAULT_SECONDS },
  view: "rules",
}));

export const showDataView = (view: DataView): void => useData.setState({ view });

export const showRecords = (selection: RecordSelection): void =>
  useData.setState({ view: "records", selection });

/** Without a column, the match is undone. */
export const matchColumn = (variable: string, column?: string): void =>
  useData.setState(({ matches }) => ({ matches: withPair(matches, variable, column) }));

/** Without a file, the table is closed. All that was counted may have hung on it. */
export const setTable = (name: string, file?: File): void =>
  useData.setState(({ tables }) => ({ tables: withPair(tables, name, file), tried: null, located: null }));

export const setTolerance = (tolerance?: string): void => useData.setState({ tolerance });

export const setSeconds = (seconds: number): void =>
  useData.setState(({ options }) => ({ options: { ...options, seconds } }));

export const setWeight = (variable: string, weight: number): void =>
  useData.setState(({ options }) => ({
    options: { ...options, weights: withPair(options.weights, variable, weight) },
  }));

/** The pairs with this one in the place of any for its name. Without a value, the name is left out. */
function withPair<Value>(pairs: [string, Value][], name: string, value?: Value): [string, Value][] {
  const others = pairs.filter(([each]) => each !== name);
  return value === undefined ? others : [...others, [name, value]];
}
