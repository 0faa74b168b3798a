/** The numbers in the margin. For rules from a table or the like, they are the rows or lines of the user's own file. */
import { shortPlaceOf } from "../analysis/citing";
import type { Assessment } from "../analysis/results";
import { monaco } from "./monaco";
import { rangeOf } from "./ranges";

export class Gutter {
  /** Where the numbered statements start. They move with the text until the next assessment. */
  private readonly anchors;
  private labels = new Map<string, string>();
  private isOfFile = false;

  constructor(private readonly editor: monaco.editor.ICodeEditor) {
    this.anchors = editor.createDecorationsCollection();
  }

  showPlacesOfFile(isOfFile: boolean): void {
    this.isOfFile = isOfFile;
    this.redraw();
  }

  number({ rules, findings }: Assessment): void {
    const model = this.editor.getModel();
    if (!model || !this.isOfFile) return;
    const placed = [...rules, ...findings.filter(({ rule }) => rule === null)];
    const options = { stickiness: monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges };
    const ids = this.anchors.set(
      placed.map(({ start }) => ({ range: rangeOf(model, { start, end: start + 1 }), options })),
    );
    this.labels = new Map(placed.map((each, index) => [ids[index] ?? "", shortPlaceOf(each)]));
    this.redraw();
  }

  /** Monaco draws the numbers anew when it gets another function for them. */
  private redraw(): void {
    const labelOn = (line: number) => {
      const here = this.editor.getLineDecorations(line) ?? [];
      return this.labels.get(here.find(({ id }) => this.labels.has(id))?.id ?? "") ?? "";
    };
    this.editor.updateOptions({ lineNumbers: this.isOfFile ? labelOn : "on" });
  }
}
