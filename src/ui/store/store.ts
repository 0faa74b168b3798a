/** The page's state. Components read it with `useStore`; the actions in the files beside this one change it. */
import { create } from "zustand";
import type { FindingCode, Report } from "../../analysis/report";
import type { Theme } from "../../editor/theme";

/** The file that a rule set came from. It is saved with the set, so `details` must be JSON. */
export interface Origin {
  fileName: string;
  format: string;
  details?: unknown;
}

export interface RuleSetInfo {
  id: string;
  name: string;
  origin: Origin | null;
}

export type AnalysisStatus =
  | { kind: "analysing"; stage: string; fraction: number }
  | { kind: "done" }
  | { kind: "stopped" }
  | { kind: "failed"; message: string };

/** A report with the text that its offsets, lines and rule ids belong to. It lags behind typing. */
export interface Analysed {
  text: string;
  report: Report;
  isComplete: boolean;
}

export type TabId = "findings" | "variables" | "what-if" | "map" | "data" | "help";

export type DialogRequest =
  | { id: "open"; files: File[] }
  /** Without `rules` it is about the open set. With them, it writes that text as it is. */
  | { id: "export"; rules?: { name: string; text: string } }
  | { id: "review" }
  | { id: "compare" }
  | { id: "report" };

export interface Notice {
  /** A notice replaces an earlier one with the same key. */
  key: string;
  /** A success goes away by itself; the others stay until dismissed. */
  tone: "success" | "info" | "warning" | "error";
  message: string;
  action?: { label: string; run(): void };
}

/** A few words shown in the editor after a rule's last line. */
export interface RuleNote {
  /** The offset at which the rule ends. */
  end: number;
  text: string;
  tone: "muted" | "warning";
}

export interface State {
  ruleSet: RuleSetInfo;
  text: string;
  status: AnalysisStatus;
  analysed: Analysed | null;
  ruleNotes: { text: string; notes: RuleNote[] } | null;
  tab: TabId;
  dialog: DialogRequest | null;
  /** The help entry that was last asked for. Each request is a new object. */
  helpTopic: { code: FindingCode } | null;
  notices: Notice[];
  theme: Theme;
}

export const useStore = create<State>(() => ({
  ruleSet: { id: "", name: "Untitled", origin: null },
  text: "",
  status: { kind: "analysing", stage: "Starting", fraction: 0 },
  analysed: null,
  ruleNotes: null,
  tab: "findings",
  dialog: null,
  helpTopic: null,
  notices: [],
  theme: "light",
}));
