/** The main editor, as the page sees it: text and offsets in, no Monaco types out. */
import { differenceOf } from "../language/difference";
import { nameAt } from "../language/names";
import type { Span, TextEdit } from "../language/text";
import { BUILT_IN, type BuiltInCommand } from "./built-in-commands";
import { registerCompletion } from "./completion";
import { Gutter } from "./gutter";
import type { EditorHost } from "./host";
import { registerHovers } from "./hovers";
import { Marks } from "./marks";
import { COMMON_OPTIONS, LANGUAGE, monaco } from "./monaco";
import { registerQuickFixes } from "./quick-fixes";
import { rangeOf } from "./ranges";
import { Shelf } from "./shelf";

const PLACEHOLDER = "Write a rule, such as  IF staff > 0 THEN wages > 0,  or drop a file here.";

interface SnippetController extends monaco.editor.IEditorContribution {
  insert(snippet: string): void;
}

export class RuleEditor {
  readonly marks: Marks;
  readonly gutter: Gutter;
  private readonly editor: monaco.editor.IStandaloneCodeEditor;
  private model = monaco.editor.createModel("", LANGUAGE);
  private readonly shelf = new Shelf();
  private readonly registrations: monaco.IDisposable[];

  constructor(container: HTMLElement, host: EditorHost) {
    // The context menu is drawn in the container, and finds the theme's colours by this class.
    container.classList.add("monaco-component");
    const editor = (this.editor = monaco.editor.create(container, {
      ...COMMON_OPTIONS,
      model: this.model,
      ariaLabel: "Rules",
      placeholder: PLACEHOLDER,
      glyphMargin: true,
      folding: false,
      lineNumbersMinChars: 4,
      lineDecorationsWidth: 16,
      padding: { top: 10, bottom: 60 },
      hover: { above: false },
      // With the margin taken, the bulb would cover the text. The hover and the side panel offer the fixes.
      lightbulb: { enabled: monaco.editor.ShowLightbulbIconMode.Off },
    }));
    this.marks = new Marks(editor);
    this.gutter = new Gutter(editor);
    this.registrations = [
      editor.onDidChangeModelContent(() => host.onChange(this.model.getValue())),
      editor.onDidChangeCursorPosition(() => host.onCursor(this.cursor())),
      ...registerHovers(editor, host),
      registerQuickFixes(editor, host),
      registerCompletion(editor, host),
      ...host.commands.map(({ id, label, keys, run }, order) =>
        editor.addAction({
          id,
          label,
          keybindings: [keybindingOf(keys)],
          contextMenuGroupId: "1_modification",
          contextMenuOrder: order,
          run: () => run(),
        }),
      ),
    ];
  }

  /** Each rule set has a model, and so an undo history, of its own. The one that is left is kept if it has an id. */
  open(id: string, text: string, leftId: string | undefined): void {
    const left = this.model;
    left.pushStackElement();
    if (leftId !== undefined) this.shelf.put(leftId, { model: left, view: this.editor.saveViewState() });
    const kept = this.shelf.take(id, text);
    this.model = kept?.model ?? monaco.editor.createModel(text, LANGUAGE);
    // The placeholder follows edits but not a change of model, unless it is set anew.
    this.editor.updateOptions({ placeholder: "" });
    this.editor.setModel(this.model);
    this.editor.updateOptions({ placeholder: PLACEHOLDER });
    if (kept) this.editor.restoreViewState(kept.view);
    if (leftId === undefined) left.dispose();
  }

  /** Takes over a text that was changed elsewhere, as one undo step. */
  follow(text: string): void {
    const own = this.model.getValue();
    if (text !== own) this.edit([differenceOf(own, text)]);
  }

  /** One undo step. */
  edit(edits: readonly TextEdit[]): void {
    const operations = edits.map((edit) => ({ range: rangeOf(this.model, edit), text: edit.text }));
    this.editor.pushUndoStop();
    this.editor.executeEdits(null, operations);
    this.editor.pushUndoStop();
  }

  /** On the cursor's line if that is empty, else on a new one below it. */
  insertSnippet(snippet: string): void {
    const { lineNumber } = this.model.getPositionAt(this.cursor());
    this.editor.setPosition({ lineNumber, column: this.model.getLineMaxColumn(lineNumber) });
    const lead = this.model.getLineContent(lineNumber).trim() ? "\n" : "";
    this.focus();
    this.editor.getContribution<SnippetController>("snippetController2")?.insert(lead + snippet);
  }

  run(command: BuiltInCommand): void {
    this.focus();
    this.editor.trigger("menu", BUILT_IN[command].id, null);
  }

  reveal(span: Span): void {
    const start = this.model.getPositionAt(span.start);
    this.editor.setPosition(start);
    this.editor.revealPositionInCenterIfOutsideViewport(start, monaco.editor.ScrollType.Immediate);
  }

  cursor(): number {
    return this.model.getOffsetAt(this.editor.getPosition() ?? { lineNumber: 1, column: 1 });
  }

  nameAtCursor(): string | undefined {
    const { lineNumber, column } = this.model.getPositionAt(this.cursor());
    return nameAt(this.model.getLineContent(lineNumber), column - 1)?.value;
  }

  focus(): void {
    this.editor.focus();
  }

  dispose(): void {
    for (const each of [...this.registrations, this.editor, this.model, this.shelf]) each.dispose();
  }
}

/** From "Shift+Alt+F" to Monaco's number for it. */
function keybindingOf(keys: string): number {
  const codes: Record<string, unknown> = {
    ...monaco.KeyCode,
    Shift: monaco.KeyMod.Shift,
    Alt: monaco.KeyMod.Alt,
  };
  return keys.split("+").reduce((sum, key) => sum | Number(codes[key] ?? codes[`Key${key}`]), 0);
}
