import { PALETTE } from "./highlight";
import { monaco } from "./monaco";

export type Theme = "light" | "dark";

/** Monaco's colours by the page's design token that each takes its value from. */
const TOKENS: Record<string, string[]> = {
  "--surface": ["editor.background", "editorGutter.background"],
  "--text": [
    "editor.foreground",
    "editorWidget.foreground",
    "editorHoverWidget.foreground",
    "editorLineNumber.activeForeground",
    "editorSuggestWidget.selectedForeground",
    "editorSuggestWidget.selectedIconForeground",
    "list.activeSelectionForeground",
    "menu.selectionForeground",
  ],
  "--text-muted": ["editorLineNumber.foreground", "editor.placeholder.foreground"],
  "--surface-sunken": ["editor.lineHighlightBackground", "textCodeBlock.background"],
  "--surface-raised": ["editorWidget.background", "editorHoverWidget.background", "menu.background"],
  "--border-strong": ["editorWidget.border", "editorHoverWidget.border"],
  "--accent-soft": [
    "editorSuggestWidget.selectedBackground",
    "list.activeSelectionBackground",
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
    colors: { ...Object.fromEntries(colours), "scrollbarSlider.background": "#8893a333" },
  });
  monaco.editor.setTheme(`rules-${theme}`);
}

/** The build shortens `#ffffff` to `#fff`, which Monaco refuses. */
const inSixDigits = (colour: string) => colour.replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3");
