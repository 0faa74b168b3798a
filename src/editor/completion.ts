import type { EditorHost } from "./host";
import { LANGUAGE, monaco } from "./monaco";
import { type Suggestion, suggestionsAt } from "./suggestions";
import { functionTerms, type Term } from "./vocabulary";

const { CompletionItemKind: Kind, CompletionItemInsertTextRule } = monaco.languages;

const KINDS: Record<Suggestion["kind"], { icon: monaco.languages.CompletionItemKind; rank: number }> = {
  category: { icon: Kind.EnumMember, rank: 0 },
  variable: { icon: Kind.Variable, rank: 1 },
  definition: { icon: Kind.Constant, rank: 1 },
  keyword: { icon: Kind.Keyword, rank: 2 },
  snippet: { icon: Kind.Snippet, rank: 3 },
  function: { icon: Kind.Function, rank: 4 },
};

/** Serves the small rule fields too, with the variables of the main text. */
export function registerCompletion(
  mainEditor: monaco.editor.ICodeEditor,
  host: EditorHost,
): monaco.IDisposable {
  let functions: Term[] = [];
  return monaco.languages.registerCompletionItemProvider(LANGUAGE, {
    triggerCharacters: ['"'],
    provideCompletionItems(model, { lineNumber, column }) {
      // The list is asked for anew at each letter, so it does not wait for these, and does without if they fail to load.
      if (functions.length === 0)
        functionTerms().then(
          (terms) => (functions = terms),
          () => undefined,
        );
      const line = model.getLineContent(lineNumber);
      const ownLine = model === mainEditor.getModel() ? lineNumber : undefined;
      const { replace, suggestions } = suggestionsAt(line, column - 1, host.latest(), ownLine, functions);
      const range = new monaco.Range(lineNumber, replace.start + 1, lineNumber, replace.end + 1);
      return {
        incomplete: true,
        suggestions: suggestions.map(({ kind, label, detail, snippet, keywords = label }) => ({
          label: { label, description: detail },
          kind: KINDS[kind].icon,
          sortText: KINDS[kind].rank + label,
          // Else the list would stay open after "IF ", for a snippet alone.
          filterText: kind === "snippet" || kind === "keyword" ? label.replaceAll(" ", "") : keywords,
          insertText: snippet ?? label,
          insertTextRules: snippet ? CompletionItemInsertTextRule.InsertAsSnippet : undefined,
          range,
        })),
      };
    },
  });
}
