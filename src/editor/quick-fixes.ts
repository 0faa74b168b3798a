import { findingsAt } from "./analysed";
import { CALLBACK_COMMAND, registerCallback } from "./callbacks";
import type { EditorHost } from "./host";
import { LANGUAGE, monaco } from "./monaco";

const MOST_FIXES = 12;

export function registerQuickFixes(editor: monaco.editor.ICodeEditor, host: EditorHost): monaco.IDisposable {
  return monaco.languages.registerCodeActionProvider(LANGUAGE, {
    async provideCodeActions(model, range) {
      const analysed = model === editor.getModel() && (await host.current());
      // Another rule set may have been opened during the wait.
      if (!analysed || model !== editor.getModel()) return null;
      const start = model.getOffsetAt(range.getStartPosition());
      const end = model.getOffsetAt(range.getEndPosition());
      const fixes = findingsAt(analysed.assessment, { start, end }).flatMap((finding) => finding.fixes);
      const actions = fixes.slice(0, MOST_FIXES).map(({ title, safe, edits }) => {
        const callback = registerCallback(() => host.applyEdits(analysed.text, edits));
        return {
          title: safe ? title : `${title} (may change which records pass)`,
          kind: "quickfix",
          command: { id: CALLBACK_COMMAND, title, arguments: [callback] },
        };
      });
      return { actions, dispose() {} };
    },
  });
}
