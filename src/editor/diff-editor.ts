import "monaco-editor/features/diffEditor/register";
import { COMMON_OPTIONS, LANGUAGE, monaco } from "./monaco";

export interface DiffEditor {
  show(before: string, after: string): void;
  /** Scrolls to a line of the text before, or of the text after. */
  revealLine(line: number, side: "before" | "after"): void;
  dispose(): void;
}

/** Two texts side by side, read-only. */
export function mountDiffEditor(container: HTMLElement): DiffEditor {
  const original = monaco.editor.createModel("", LANGUAGE);
  const modified = monaco.editor.createModel("", LANGUAGE);
  const editor = monaco.editor.createDiffEditor(container, {
    ...COMMON_OPTIONS,
    readOnly: true,
    contextmenu: false,
    renderOverviewRuler: false,
    renderMarginRevertIcon: false,
    renderGutterMenu: false,
    useInlineViewWhenSpaceIsLimited: false,
    ignoreTrimWhitespace: false,
    lineNumbersMinChars: 3,
  });
  keepLabel(editor.getOriginalEditor(), "Rules before");
  keepLabel(editor.getModifiedEditor(), "Rules after");
  editor.setModel({ original, modified });
  return {
    show(before, after) {
      if (original.getValue() !== before) original.setValue(before);
      if (modified.getValue() !== after) modified.setValue(after);
    },
    revealLine(line, side) {
      const half = side === "before" ? editor.getOriginalEditor() : editor.getModifiedEditor();
      half.setPosition({ lineNumber: line, column: 1 });
      half.revealLineInCenter(line);
    },
    dispose() {
      editor.dispose();
      original.dispose();
      modified.dispose();
    },
  };
}

/** The diff editor blanks the labels of its halves whenever another of its options changes. */
function keepLabel(half: monaco.editor.ICodeEditor, ariaLabel: string): void {
  const restore = () => {
    if (half.getOption(monaco.editor.EditorOption.ariaLabel) !== ariaLabel) half.updateOptions({ ariaLabel });
  };
  half.onDidChangeConfiguration(restore);
  restore();
}
