import { DiffEditorWidget } from "monaco-editor/editor/browser/widget/diffEditor/diffEditorWidget.js";
import { StandaloneServices } from "monaco-editor/editor/standalone/browser/standaloneServices.js";
import "monaco-editor/features/diffEditor/register";
import { COMMON_OPTIONS, LANGUAGE, monaco } from "./monaco";

export interface DiffEditor {
  show(before: string, after: string): void;
  showLineNumbers(areShown: boolean): void;
  /** Scrolls to a line of the text before, or of the text after. */
  revealLine(line: number, side: "before" | "after"): void;
  dispose(): void;
}

/** Two texts side by side, read-only. It opens on their first difference. Of a file, it folds away what stays the same. */
export function mountDiffEditor(container: HTMLElement, isFile: boolean): DiffEditor {
  const language = isFile ? "plaintext" : LANGUAGE;
  const original = monaco.editor.createModel("", language);
  const modified = monaco.editor.createModel("", language);
  const editor = StandaloneServices.initialize({}).createInstance(
    DiffEditorWidget,
    container,
    {
      ...COMMON_OPTIONS,
      readOnly: true,
      contextmenu: false,
      renderOverviewRuler: false,
      renderMarginRevertIcon: false,
      renderGutterMenu: false,
      useInlineViewWhenSpaceIsLimited: false,
      hideUnchangedRegions: { enabled: isFile },
      ignoreTrimWhitespace: false,
      lineNumbersMinChars: 3,
      lineDecorationsWidth: 16,
      fontSize: 12.5,
      lineHeight: 20,
      // Both halves get the margin that one has anyway, so that equal lines wrap alike.
      glyphMargin: true,
    },
    {},
  );
  keepLabel(editor.getOriginalEditor(), "Rules before");
  keepLabel(editor.getModifiedEditor(), "Rules after");
  const diff = editor.createViewModel({ original, modified });
  editor.setModel(diff);
  let isPlaced = false;
  editor.onDidUpdateDiff(() => {
    const [first] = editor.getLineChanges() ?? [];
    if (!first || isPlaced) return;
    editor
      .getOriginalEditor()
      .revealLineInCenterIfOutsideViewport(Math.max(1, first.originalStartLineNumber));
    isPlaced = true;
  });
  return {
    show(before, after) {
      if (original.getValue() !== before) original.setValue(before);
      if (modified.getValue() !== after) modified.setValue(after);
    },
    showLineNumbers: (areShown) => editor.updateOptions({ lineNumbers: areShown ? "on" : "off" }),
    revealLine(line, side) {
      const half = side === "before" ? editor.getOriginalEditor() : editor.getModifiedEditor();
      isPlaced = true;
      half.setPosition({ lineNumber: line, column: 1 });
      half.revealLineInCenter(line);
    },
    dispose() {
      editor.dispose();
      // This calls off a comparison that is under way, which would fail without its texts.
      diff.dispose();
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
