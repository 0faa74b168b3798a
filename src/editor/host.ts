import type { Input } from "../analysis/input";
import type { Finding, FindingCode } from "../analysis/results";
import type { Span, TextEdit } from "../language/text";
import type { Analysed } from "./analysed";

/** What the editor needs from the page around it. */
export interface EditorHost {
  /** The latest assessment, whichever text it is for. */
  latest(): Analysed | null;
  /** The first assessment on the text as it is now; null if none is coming. */
  current(): Promise<Analysed | null>;
  /** What to hand the analyser for a question about this text. */
  inputOf(text: string): Input;
  onChange(text: string): void;
  onCursor(offset: number): void;
  applyEdits(forText: string, edits: readonly TextEdit[]): void;
  reveal(span: Span, inText: string): void;
  showDetails(finding: Finding): void;
  showHelp(code: FindingCode): void;
  /** For the context menu and the keyboard. */
  commands: { id: string; label: string; keys: string; run(): void }[];
}
