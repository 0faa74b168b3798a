/** The page's state. Components read it with `useStore`; only the actions in this folder change it. */
import { create } from "zustand";
import type { Settings } from "../../analysis/input";
import type { FindingCode } from "../../analysis/results";
import type { Analysed } from "../../editor/analysed";
import type { RuleNote } from "../../editor/marks";
import type { Theme } from "../../editor/theme";
import type { SourceFile } from "../../formats/formats";
import type { FirstReading } from "../../worker/read-files";
import type { Handles } from "../storage/disk";
import type { KeptReading } from "../storage/origin";
import type { Origin } from "../storage/saved-sets";

export type { Analysed, RuleNote };

interface RuleSetInfo {
  id: string;
  name: string;
  origin: Origin | null;
}

export type AnalysisStatus =
  | { kind: "analysing"; stage: string; fraction: number }
  | { kind: "done" }
  | { kind: "stopped" }
  | { kind: "failed"; message: string };

export type TabId = "findings" | "variables" | "what-if" | "map" | "data" | "help";

export type DialogRequest =
  /** `sources` holds what was in `files`; the `questions` are about those of them that are not open yet. */
  | { id: "open"; files: File[]; sources: SourceFile[]; questions: FirstReading[] }
  | { id: "not-opened"; problem: string }
  /** Without `rules` it is about the open set. With them, it writes that text as it is. */
  | { id: "export"; isReviewed?: boolean; rules?: { name: string; text: string; notes: string[] } }
  | { id: "save" }
  | { id: "review" }
  | { id: "compare" }
  | { id: "report" }
  | { id: "map" }
  | { id: "records" }
  | { id: "rename-variable"; name: string }
  | { id: "uses"; name: string }
  | { id: "rename-set" }
  | { id: "delete-set" }
  | { id: "earlier-states" }
  | { id: "share" };

export interface Notice {
  /** A notice replaces an earlier one with the same key. */
  key: string;
  /** A success goes away by itself; the others stay until dismissed. */
  tone: "success" | "info" | "warning" | "error";
  message: string;
  action?: { label: string; run(): void };
  /** It holds for the present text only, and goes with the next edit or switch of rule set. */
  lapsesOnEdit?: boolean;
}

export interface State {
  ruleSet: RuleSetInfo;
  /** Counts up each time a set is opened. The id alone also changes when a set goes on as a copy. */
  opening: number;
  /** The id that the set had when it was opened. */
  openedId: string;
  text: string;
  /** What the user chose for this set. It is a new object only when a choice has changed. */
  settings: Settings;
  /** Of the set's file, as it was opened or last saved. */
  reading: KeptReading | undefined;
  /** Where the browser lets the page write to that file. */
  handles: Handles | undefined;
  /** The three above are incomplete while the set's attachments are being loaded. */
  isLoading: boolean;
  /** Whether storage has refused any set. */
  hasUnsaved: boolean;
  status: AnalysisStatus;
  analysed: Analysed | null;
  /** The key of the finding under the cursor, or of the one chosen in the list. */
  selectedFinding: string | null;
  ruleNotes: { text: string; notes: RuleNote[] } | null;
  tab: TabId;
  dialog: DialogRequest | null;
  /** The help entry that was last asked for. Each request is a new object. */
  helpTopic: { code: FindingCode } | null;
  notices: Notice[];
  theme: Theme;
  themeChoice: Theme | "system";
}

export const canSaveToFile = ({ reading, handles }: State): boolean => !!reading && !!handles;

export const useStore = create<State>(() => ({
  ruleSet: { id: "", name: "Untitled", origin: null },
  opening: 0,
  openedId: "",
  text: "",
  settings: {},
  reading: undefined,
  handles: undefined,
  isLoading: false,
  hasUnsaved: false,
  status: { kind: "analysing", stage: "Starting", fraction: 0 },
  analysed: null,
  selectedFinding: null,
  ruleNotes: null,
  tab: "findings",
  dialog: null,
  helpTopic: null,
  notices: [],
  theme: "light",
  themeChoice: "system",
}));
