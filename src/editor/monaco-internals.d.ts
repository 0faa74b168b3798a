declare module "monaco-editor/editor/contrib/hover/browser/contentHoverWidget.js" {
  /** `_lastDimensions` is the size that the user last dragged a hover to, and so the most that one may take. */
  export const ContentHoverWidget: { _lastDimensions: { width: number; height: number } };
}

declare module "monaco-editor/editor/browser/widget/diffEditor/diffEditorWidget.js" {
  import type { editor } from "monaco-editor/editor";

  export const DiffEditorWidget: new (
    container: HTMLElement,
    options: editor.IDiffEditorConstructionOptions,
    optionsOfHalves: object,
  ) => editor.IDiffEditor;
}

declare module "monaco-editor/editor/standalone/browser/standaloneServices.js" {
  /** It adds the services that a constructor asks for to the arguments. */
  interface Instantiator {
    createInstance<Given extends unknown[], Made>(make: new (...given: Given) => Made, ...given: Given): Made;
  }
  export const StandaloneServices: { initialize(overrides: object): Instantiator };
}
