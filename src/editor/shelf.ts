/** The editor's state for rule sets that are not open: text, undo history, cursor and scroll position. */
import type { monaco } from "./monaco";

const MOST_KEPT = 20;

interface Kept {
  model: monaco.editor.ITextModel;
  view: monaco.editor.ICodeEditorViewState | null;
}

export class Shelf {
  /** By the set's id, the one that was left longest ago first. */
  private readonly kept = new Map<string, Kept>();

  put(id: string, state: Kept): void {
    this.kept.set(id, state);
  }

  /**
   * Nothing if another tab has changed the text, since an undo would then take back work that was never seen.
   * The oldest go only now, so that the one asked for is not among them.
   */
  take(id: string, text: string): Kept | undefined {
    if (this.kept.get(id)?.model.getValue() !== text) this.drop(id);
    const state = this.kept.get(id);
    this.kept.delete(id);
    for (const old of [...this.kept.keys()].slice(0, -MOST_KEPT)) this.drop(old);
    return state;
  }

  dispose(): void {
    for (const id of this.kept.keys()) this.drop(id);
  }

  private drop(id: string): void {
    this.kept.get(id)?.model.dispose();
    this.kept.delete(id);
  }
}
