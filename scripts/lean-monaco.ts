import type { Plugin } from "vite";

/**
 * Monaco imports these whichever features are registered, but runs them only for ones that we leave off.
 * Each is given with the names that the rest of Monaco takes from it.
 */
const UNUSED: Record<string, string[]> = {
  "platform/quickinput/browser/quickInputService.js": ["QuickInputService"],
  "editor/common/diff/externalLinesDiffComputer.js": ["getExternalLinesDiffComputer"],
  "editor/browser/widget/multiDiffEditor/multiDiffEditorWidget.js": ["MultiDiffEditorWidget"],
  "editor/common/model/tokens/treeSitter/treeSitterSyntaxTokenBackend.js": ["TreeSitterSyntaxTokenBackend"],
  "editor/browser/viewParts/viewLinesGpu/viewLinesGpu.js": ["ViewLinesGpu"],
  "editor/browser/gpu/viewGpuContext.js": ["ViewGpuContext"],
  "platform/list/browser/listService.js": ["IListService", "ListService"],
  "editor/contrib/inlayHints/browser/inlayHintsHover.js": ["InlayHintsHover"],
  "editor/contrib/colorPicker/browser/hoverColorPicker/hoverColorPickerParticipant.js": ["ColorHover", "HoverColorPickerParticipant"],
  "editor/standalone/common/monarch/monarchCompile.js": ["compile"],
  "editor/standalone/common/monarch/monarchLexer.js": ["MonarchTokenizer"],
  "editor/contrib/gotoSymbol/browser/goToCommands.js": [
    "DefinitionAction",
    "SymbolNavigationAction",
    "SymbolNavigationAnchor",
  ],
};

/** Keeps the first load within its budget. If a new Monaco takes other names from them, the build fails. */
export const leanMonaco: Plugin = {
  name: "lean-monaco",
  apply: "build",
  enforce: "pre",
  load(id) {
    const names = UNUSED[id.split("/monaco-editor/esm/vs/")[1] ?? ""];
    return names
      ?.map((name) => `export function ${name}() { throw new Error("${name} is not part of this build."); }`)
      .join("\n");
  },
};
