import { COMMON_OPTIONS, LANGUAGE, monaco } from "./monaco";

export interface RuleInputOptions {
  label: string;
  placeholder?: string;
  onChange(text: string): void;
}

export interface RuleInput {
  setText(text: string): void;
  dispose(): void;
}

const MOST_HEIGHT = 140;

/** A form field for a rule or a few: coloured, with completion, and as high as its text. Tab leaves it. */
export function mountRuleInput(container: HTMLElement, options: RuleInputOptions): RuleInput {
  const editor = monaco.editor.create(container, {
    ...COMMON_OPTIONS,
    language: LANGUAGE,
    ariaLabel: options.label,
    placeholder: options.placeholder,
    lineNumbers: "off",
    lineDecorationsWidth: 8,
    folding: false,
    renderLineHighlight: "none",
    overviewRulerLanes: 0,
    contextmenu: false,
    padding: { top: 4, bottom: 4 },
    scrollbar: { ...COMMON_OPTIONS.scrollbar, alwaysConsumeMouseWheel: false },
  });
  const fitHeight = () => (container.style.height = `${Math.min(MOST_HEIGHT, editor.getContentHeight())}px`);
  fitHeight();
  editor.onDidContentSizeChange(fitHeight);
  editor.onDidChangeModelContent(({ isFlush }) => isFlush || options.onChange(editor.getValue()));
  return {
    setText(text) {
      if (text !== editor.getValue()) editor.setValue(text);
    },
    dispose: () => editor.dispose(),
  };
}
