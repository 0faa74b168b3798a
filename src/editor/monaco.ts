/** Monaco with only the features that we use, and the rule language registered. */
import * as monaco from "monaco-editor/editor";
// Services are fixed when the first editor is made, and the diff editor that needs this one loads later.
import "monaco-editor/editor/browser/widget/diffEditor/diffProviderFactoryService.js";
import "monaco-editor/editor/contrib/suggest/browser/suggestController.js";
import EditorWorker from "monaco-editor/editor/editor.worker?worker";
import "monaco-editor/features/bracketMatching/register";
import "monaco-editor/features/clipboard/register";
import "monaco-editor/features/codeAction/register";
import "monaco-editor/features/codicon/register";
import "monaco-editor/features/comment/register";
import "monaco-editor/features/contextmenu/register";
import "monaco-editor/features/find/register";
import "monaco-editor/features/hover/register";
import "monaco-editor/features/linesOperations/register";
import "monaco-editor/features/multicursor/register";
import "monaco-editor/features/placeholderText/register";
import "monaco-editor/features/snippet/register";
import "monaco-editor/features/wordOperations/register";
import { highlight } from "./highlight";
import "./widgets.css";

export { monaco };

export const LANGUAGE = "rules";

export const COMMON_OPTIONS = {
  automaticLayout: true,
  fontFamily: 'ui-monospace, "Cascadia Mono", Consolas, Menlo, "Liberation Mono", monospace',
  fontSize: 13.5,
  lineHeight: 22,
  minimap: { enabled: false },
  scrollBeyondLastLine: false,
  wordWrap: "on",
  wrappingIndent: "indent",
  // Not after a dot, which many names hold.
  wordWrapBreakAfterCharacters: " \t,;+*/|&",
  guides: { indentation: false },
  scrollbar: { useShadows: false, verticalScrollbarSize: 12 },
  overviewRulerBorder: false,
  unusualLineTerminators: "off",
  // Rules need no indenting, so Tab moves on as it does in any form.
  tabFocusMode: true,
  fixedOverflowWidgets: true,
  // Enter ends a rule, and must not turn `turnover` into `turnover_total`. Tab accepts.
  acceptSuggestionOnEnter: "off",
  suggest: { showWords: false },
} satisfies monaco.editor.IEditorOptions;

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

monaco.languages.register({ id: LANGUAGE });

monaco.languages.setLanguageConfiguration(LANGUAGE, {
  comments: { lineComment: "#" },
  wordPattern: /`[^`]+`|[\p{L}\p{M}\p{N}._]+/gu,
  brackets: [
    ["(", ")"],
    ["[", "]"],
    ["{", "}"],
  ],
  colorizedBracketPairs: [],
  autoClosingPairs: ["()", "[]", "{}", '""', "``"].map((pair) => ({
    open: pair.charAt(0),
    close: pair.charAt(1),
    notIn: ["string", "comment"],
  })),
});

/** No token runs over a line's end, so a line needs nothing from the one above. */
const STATELESS: monaco.languages.IState = { clone: () => STATELESS, equals: () => true };

monaco.languages.setTokensProvider(LANGUAGE, {
  getInitialState: () => STATELESS,
  tokenize: (line) => ({
    endState: STATELESS,
    tokens: highlight(line).map(({ start, colour }) => ({
      startIndex: start,
      // Monaco knows a quoted text by the word "string".
      scopes: colour === "text" ? "text.string" : colour,
    })),
  }),
});
