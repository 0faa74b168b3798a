declare module "monaco-editor/editor/contrib/hover/browser/contentHoverWidget.js" {
  /** `_lastDimensions` is the size that the user last dragged a hover to, and so the most that one may take. */
  export const ContentHoverWidget: { _lastDimensions: { width: number; height: number } };
}
