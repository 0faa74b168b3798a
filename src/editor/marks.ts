/** What is drawn over the text. Marks move with the text until the next assessment replaces them. */
import type { Finding, Assessment, Severity } from "../analysis/results";
import { SEVERITIES, withSeverity } from "../analysis/severity";
import type { Span } from "../language/text";
import { viewedIn } from "./analysed";
import "./marks.css";
import { monaco } from "./monaco";
import { rangeOf } from "./ranges";

/** A few words shown after a rule's last line. */
export interface RuleNote {
  /** The offset at which the rule ends. */
  end: number;
  text: string;
  tone: "muted" | "warning";
}

type Options = monaco.editor.IModelDecorationOptions;

const stickiness = monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
const MILDEST_FIRST = SEVERITIES.toReversed();
const RULER_COLOURS = { error: "editorError", warning: "editorWarning", info: "editorInfo" };

/** These are decorations, not Monaco's markers, which stop at 500 and bring a hover of their own. */
const squiggle = (severity: Severity): Options => ({
  className: `squiggly-${severity}`,
  showIfCollapsed: true,
  zIndex: MILDEST_FIRST.indexOf(severity),
  overviewRuler: {
    color: { id: `${RULER_COLOURS[severity]}.foreground` },
    position: monaco.editor.OverviewRulerLane.Right,
  },
});

export class Marks {
  private readonly findings;
  private readonly reasons;
  private readonly notes;

  constructor(private readonly editor: monaco.editor.ICodeEditor) {
    this.findings = editor.createDecorationsCollection();
    this.reasons = editor.createDecorationsCollection();
    this.notes = editor.createDecorationsCollection();
  }

  showFindings(assessment: Assessment | undefined): void {
    const findings = assessment?.findings ?? [];
    const viewed = assessment && viewedIn(assessment)?.flatMap((id) => assessment.rules[id - 1] ?? []);
    const faded = (viewed ?? assessment?.rules)?.filter(({ redundant }) => redundant) ?? [];
    const gravestOnLine = new Map(
      MILDEST_FIRST.flatMap((severity) =>
        withSeverity(findings, severity).map((finding) => [finding.line, finding]),
      ),
    );
    this.findings.set([
      ...findings.map((finding) => this.mark(finding, squiggle(finding.severity))),
      ...faded.map((rule) => this.mark(rule, { inlineClassName: "faded-rule" })),
      ...(viewed ?? []).map((rule) => this.mark(rule, { isWholeLine: true, className: "viewed-rule" })),
      ...[...gravestOnLine.values()].map(({ start, severity }) =>
        this.mark({ start, end: start }, { glyphMarginClassName: `severity-glyph ${severity}` }),
      ),
    ]);
  }

  /** Lights up the rules behind a finding. */
  showReasons(assessment: Assessment | undefined, finding: Finding | undefined): void {
    const rules = finding?.because.flatMap((id) => assessment?.rules[id - 1] ?? []) ?? [];
    const options: Options = {
      className: "reason-rule",
      linesDecorationsClassName: "reason-bar",
      overviewRuler: { color: { id: "focusBorder" }, position: monaco.editor.OverviewRulerLane.Left },
    };
    this.reasons.set(rules.map((rule) => this.mark(rule, options)));
  }

  showNotes(notes: readonly RuleNote[]): void {
    this.notes.set(
      notes.map(({ end, text, tone }) => {
        const { lineNumber } = this.model.getPositionAt(end);
        const column = this.model.getLineMaxColumn(lineNumber);
        const after = {
          content: `   ${text}`,
          inlineClassName: `rule-note ${tone}`,
          cursorStops: monaco.editor.InjectedTextCursorStops.None,
        };
        return {
          range: new monaco.Range(lineNumber, column, lineNumber, column),
          options: { after, showIfCollapsed: true },
        };
      }),
    );
  }

  private get model(): monaco.editor.ITextModel {
    const model = this.editor.getModel();
    if (!model) throw new Error("The editor is closed.");
    return model;
  }

  private mark(span: Span, options: Options): monaco.editor.IModelDeltaDecoration {
    return { range: rangeOf(this.model, span), options: { stickiness, ...options } };
  }
}
