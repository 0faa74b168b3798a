import type { Span, TextEdit } from "../language/text";
import { COMMON_OPTIONS, LANGUAGE, monaco } from "./monaco";
import { rangeOf } from "./ranges";

export class RuleEditor {
  private readonly editor: monaco.editor.IStandaloneCodeEditor;
  private readonly model = monaco.editor.createModel("", LANGUAGE);

  constructor(container: HTMLElement, onChange: (text: string) => void) {
    this.editor = monaco.editor.create(container, {
      ...COMMON_OPTIONS,
      model: this.model,
      ariaLabel: "Rules",
    });
    this.model.onDidChangeContent(() => onChange(this.model.getValue()));
  }

  open(text: string): void {
    this.model.setValue(text);
  }

  applyEdits(edits: readonly TextEdit[]): void {
    this.editor.pushUndoStop();
    this.editor.executeEdits(
      null,
      edits.map((edit) => ({ range: rangeOf(this.model, edit), text: edit.text })),
    );
    this.editor.pushUndoStop();
  }

  reveal(span: Span): void {
    const range = rangeOf(this.model, span);
    this.editor.setPosition(range.getStartPosition());
    this.editor.revealRangeInCenterIfOutsideViewport(range);
    this.editor.focus();
  }

  dispose(): void {
    this.editor.dispose();
    this.model.dispose();
  }
}
