import { ContentHoverWidget } from "monaco-editor/editor/contrib/hover/browser/contentHoverWidget.js";
import type { Input } from "../analysis/input";
import { messageOf } from "../common/words";
import { nameAt } from "../language/names";
import { shift, type Span } from "../language/text";
import { engine } from "../worker/engine";
import { type Analysed, findingsAt, ruleAt } from "./analysed";
import { CALLBACK_COMMAND, registerCallback } from "./callbacks";
import type { EditorHost } from "./host";
import { HoverText } from "./hover-text";
import { code, paragraphs, plain } from "./markdown";
import { LANGUAGE, monaco } from "./monaco";
import { rangeOf } from "./ranges";
import { termAt } from "./vocabulary";

/** A rule on a large `var_group` has a finding for each member. */
const MOST_FINDINGS = 3;

interface Question extends Analysed {
  input: Input;
  at: Span;
  line: { text: string; start: number };
  /** The name under the pointer. */
  word?: Span & { name: string };
  words: HoverText;
  signal: AbortSignal;
}

type Answer = { span: Span; parts: string[] } | undefined;

/** One provider for each part, so that a slow answer never holds up the others. */
export function registerHovers(editor: monaco.editor.ICodeEditor, host: EditorHost): monaco.IDisposable[] {
  // Monaco has no option for a hover's height, and cuts ours off above the fixes. This much fits above or below any line.
  ContentHoverWidget._lastDimensions = { width: 0, height: 0.45 * innerHeight };
  // Monaco shows the last registered first.
  return [aboutRule, aboutTerm, aboutVariable, aboutFindings].map((about) =>
    monaco.languages.registerHoverProvider(LANGUAGE, {
      async provideHover(model, position, token) {
        const analysed = model === editor.getModel() && (await host.current());
        if (!analysed || token.isCancellationRequested) return null;
        const offset = model.getOffsetAt(position);
        const lineStart = offset - position.column + 1;
        const line = { text: model.getLineContent(position.lineNumber), start: lineStart };
        const name = nameAt(line.text, position.column - 1);
        const call = new AbortController();
        token.onCancellationRequested(() => call.abort());
        const answer = await about({
          ...analysed,
          input: host.inputOf(analysed.text),
          at: { start: offset, end: offset },
          line,
          word: name && { name: name.value, start: lineStart + name.start, end: lineStart + name.end },
          words: wordsFor(analysed, editor, host),
          signal: call.signal,
        }).catch((error) => ({ span: { start: offset, end: offset }, parts: [failure(error)] }));
        const isTrusted = { enabledCommands: [CALLBACK_COMMAND] };
        if (!answer || model.isDisposed()) return null;
        return {
          range: rangeOf(model, answer.span),
          contents: answer.parts.map((value) => ({ value, isTrusted })),
        };
      },
    }),
  );
}

const failure = (error: unknown) => plain(`The explanation could not be worked out. ${messageOf(error)}`);

async function aboutFindings({ input, assessment, at, words, signal }: Question): Promise<Answer> {
  const findings = findingsAt(assessment, at);
  const parts = findings.slice(0, MOST_FINDINGS).map(async (finding) => {
    try {
      const derivation = finding.hasDerivation
        ? await engine.call("derive", [input, finding.key], { signal })
        : null;
      return words.finding(finding, derivation);
    } catch (error) {
      return paragraphs([words.finding(finding, null), failure(error)]);
    }
  });
  const more = findings.length - parts.length;
  const rest = more > 0 ? [`The list of findings has ${more} more for this place.`] : [];
  return findings[0] && { span: findings[0], parts: [...(await Promise.all(parts)), ...rest] };
}

async function aboutVariable({ input, assessment, at, word, words, signal }: Question): Promise<Answer> {
  const rule = ruleAt(assessment, at);
  if (!word || !rule?.variables.includes(word.name)) return undefined;
  const explanation = await engine.call("explainVariable", [input, word.name], { signal });
  if (!explanation) return undefined;
  // Beside a finding the variable gets one line, so that the hover stays short.
  const limits = findingsAt(assessment, at).length > 0 ? [] : explanation.limits;
  return { span: word, parts: [words.variable({ ...explanation, limits })] };
}

async function aboutTerm({ at, line }: Question): Promise<Answer> {
  const term = await termAt(line.text, at.start - line.start);
  return term && { span: shift(term, line.start), parts: [`${code(term.usage)} ${plain(term.meaning)}.`] };
}

async function aboutRule({ input, assessment, at, word, words, signal }: Question): Promise<Answer> {
  const rule = ruleAt(assessment, at);
  if (!rule || findingsAt(assessment, at).some(({ severity }) => severity !== "info")) return undefined;
  const explanation = await engine.call("explainRule", [input, rule.id], { signal });
  // While the pointer stays within the span the hover stays too, so the span must not hold other words.
  return explanation ? { span: word ?? at, parts: [words.rule(explanation)] } : undefined;
}

function wordsFor({ text, assessment }: Analysed, editor: monaco.editor.ICodeEditor, host: EditorHost) {
  const address = (act: () => void) => {
    const id = registerCallback(() => {
      editor.trigger(null, "editor.action.hideHover", null);
      act();
    });
    return `command:${CALLBACK_COMMAND}?${id}`;
  };
  return new HoverText(assessment, {
    rule: (rule) => address(() => host.reveal(rule, text)),
    fix: ({ edits }) => address(() => host.applyEdits(text, edits)),
    details: (finding) => address(() => host.showDetails(finding)),
    help: (code) => address(() => host.showHelp(code)),
  });
}
