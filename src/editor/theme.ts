import { PALETTE } from "./highlight";
import { monaco } from "./monaco";

export type Theme = "light" | "dark";

/** Monaco's colours by the page's design token that each takes its value from. */
const TOKENS: Record<string, string[]> = {
  "--surface": ["editor.background", "editorGutter.background"],
  "--text": [
    "editor.foreground",
    "editorWidget.foreground",
    "menu.foreground",
    "editorHoverWidget.foreground",
    "editorLineNumber.activeForeground",
    "editorSuggestWidget.selectedForeground",
    "editorSuggestWidget.selectedIconForeground",
    "list.activeSelectionForeground",
    "menu.selectionForeground",
  ],
  "--text-muted": [
    "editorLineNumber.foreground",
    "editorLineNumber.dimmedForeground",
    "editor.placeholder.foreground",
  ],
  "--surface-sunken": ["editor.lineHighlightBackground", "textCodeBlock.background"],
  "--surface-raised": ["editorWidget.background", "editorHoverWidget.background", "menu.background"],
  "--border-strong": ["editorWidget.border", "editorHoverWidget.border"],
  "--accent-soft": [
    "editorSuggestWidget.selectedBackground",
    "list.activeSelectionBackground",
    "list.hoverBackground",
    "menu.selectionBackground",
  ],
  "--accent": [
    "textLink.foreground",
    "textLink.activeForeground",
    "focusBorder",
    "editorSuggestWidget.highlightForeground",
    "editorSuggestWidget.focusHighlightForeground",
  ],
  "--error": ["editorError.foreground"],
  "--warning-mark": ["editorWarning.foreground"],
  "--info": ["editorInfo.foreground"],
};

/** See-through, so that they suit both themes and leave a selection visible. */
const TINTS = {
  "scrollbarSlider.background": "#8893a333",
  "diffEditor.removedLineBackground": "#e5484d1c",
  "diffEditor.removedTextBackground": "#e5484d1c",
  "diffEditor.insertedLineBackground": "#30a46c1c",
  "diffEditor.insertedTextBackground": "#30a46c24",
};

/** Call it once the page's own tokens are those of this theme. */
export function setEditorTheme(theme: Theme): void {
  const style = getComputedStyle(document.documentElement);
  const colours = Object.entries(TOKENS).flatMap(([token, names]) =>
    names.map((name) => [name, inSixDigits(style.getPropertyValue(token).trim())]),
  );
  monaco.editor.defineTheme(`rules-${theme}`, {
    base: theme === "dark" ? "vs-dark" : "vs",
    inherit: true,
    rules: Object.entries(PALETTE).map(([token, colour]) => ({ token, foreground: colour[theme] })),
    colors: { ...Object.fromEntries(colours), ...TINTS },
  });
  monaco.editor.setTheme(`rules-${theme}`);
}

/** The build shortens `#ffffff` to `#fff`, which Monaco refuses. */
const inSixDigits = (colour: string) => colour.replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3");
