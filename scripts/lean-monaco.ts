import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

/**
 * Monaco imports these whichever features are registered, but runs them only for ones that we leave off.
 * Each is given with the names that the rest of Monaco takes from it.
 */
const UNUSED: Record<string, string[]> = {
  "platform/quickinput/browser/quickInputService.js": ["QuickInputService"],
  "editor/common/diff/externalLinesDiffComputer.js": ["getExternalLinesDiffComputer"],
  "editor/common/diff/legacyLinesDiffComputer.js": ["LegacyLinesDiffComputer"],
  "base/browser/ui/selectBox/selectBox.js": ["SelectBox", "SeparatorSelectOption"],
  "editor/browser/widget/multiDiffEditor/multiDiffEditorWidget.js": ["MultiDiffEditorWidget"],
  "editor/common/model/tokens/treeSitter/treeSitterSyntaxTokenBackend.js": ["TreeSitterSyntaxTokenBackend"],
  "editor/browser/viewParts/viewLinesGpu/viewLinesGpu.js": ["ViewLinesGpu"],
  "editor/browser/gpu/viewGpuContext.js": ["ViewGpuContext"],
  "platform/list/browser/listService.js": ["IListService", "ListService"],
  "editor/contrib/inlayHints/browser/inlayHintsHover.js": ["InlayHintsHover"],
  "editor/contrib/colorPicker/browser/hoverColorPicker/hoverColorPickerParticipant.js": [
    "ColorHover",
    "HoverColorPickerParticipant",
  ],
  "editor/standalone/common/monarch/monarchCompile.js": ["compile"],
  "editor/standalone/common/monarch/monarchLexer.js": ["MonarchTokenizer"],
  "editor/contrib/gotoSymbol/browser/goToCommands.js": [
    "DefinitionAction",
    "SymbolNavigationAction",
    "SymbolNavigationAnchor",
  ],
};

/** Monaco creates these for every editor, so each needs a stand-in that does nothing. */
const IDLE: Record<string, string> = {
  "editor/browser/viewParts/minimap/minimap.js": `
    import { createFastDomNode } from "../../../../base/browser/fastDomNode.js";
    import { ViewPart } from "../../view/viewPart.js";
    export class Minimap extends ViewPart {
      getDomNode() { return createFastDomNode(document.createElement("div")); }
      prepareRender() {}
      render() {}
    }`,
  "editor/contrib/hover/browser/markerHoverParticipant.js": `
    export class MarkerHoverParticipant {
      hoverOrdinal = 1;
      computeSync() { return []; }
      renderHoverParts() { return { renderedHoverParts: [], dispose() {} }; }
    }`,
};

/** Only `createDiffEditor` needs it here. `diff-editor.ts` imports the widget itself, so it loads with the first diff. */
const DIFF_IMPORT = /^import \{ DiffEditorWidget \} from .*$/m;

/** Their messages describe settings, colours and context keys, for views that only VS Code has. */
const DESCRIBING =
  /^editor\/common\/(?:config\/editor(?:Options|ConfigurationSchema)|core\/editorColorRegistry|editorContextKeys)\.js$|^platform\/theme\/common\/colors\//;

/** The one short message there that is shown, the editor's default label, stays. */
const LONG_MESSAGE = /(\blocalize\(\d+, )(["'])(?:\\.|(?!\2)[^\\\n]){20,}\2/g;

const pathOf = (id: string) => id.split("/monaco-editor/esm/vs/")[1] ?? "";

const standIn = (name: string) =>
  `function ${name}() { throw new Error("${name} is not part of this build."); }`;

/** Keeps the first load within its budget. If a new Monaco takes other names from them, the build fails. */
export const leanMonaco: Plugin = {
  name: "lean-monaco",
  apply: "build",
  enforce: "pre",
  load(id) {
    const path = pathOf(id);
    if (path === "editor/standalone/browser/standaloneCodeEditor.js")
      return readFileSync(id, "utf8").replace(DIFF_IMPORT, standIn("DiffEditorWidget"));
    if (DESCRIBING.test(path)) return readFileSync(id, "utf8").replace(LONG_MESSAGE, '$1""');
    return IDLE[path] ?? UNUSED[path]?.map((name) => `export ${standIn(name)}`).join("\n");
  },
};
