import { Analyser } from "../../src/analysis/analyser";
import { redundantRule } from "../../src/analysis/checks/redundant-rule";
import { finish } from "../../src/analysis/task";
import { type Repeated, timed } from "./timing";
import { editsOf } from "./variants";

export interface Run {
  /** Milliseconds from the text to the last redundant rule with its reason, and to the whole assessment. */
  redundancy: number;
  whole: number;
  redundant: number[];
  undecided: number;
  peakMegabytes: number;
}

/** Each run starts from no evidence. */
export async function analyse({ text, runs }: Repeated, tell: (run: Run) => void): Promise<void> {
  const { glpk } = await Analyser.create();
  for (let run = 0; run < runs; run++) {
    const task = new Analyser(glpk).analyse(text);
    const start = performance.now();
    let redundancy = NaN;
    let step = task.next();
    while (!step.done) {
      const isAtRedundancy = step.value.stage === redundantRule.stage;
      step = task.next();
      if (isAtRedundancy) redundancy = performance.now() - start;
    }
    const { rules, findings } = step.value;
    tell({
      redundancy,
      whole: performance.now() - start,
      redundant: rules.filter(({ redundant }) => redundant).map(({ id }) => id),
      undecided: findings.filter(({ code }) => code === "undecided").length,
      peakMegabytes: process.resourceUsage().maxRSS / 1024,
    });
  }
}

export interface Edit {
  kind: "comment" | "rule";
  time: number;
  searches: number;
}

const EDITS = 30;

/** Each edit is undone before the next, untimed, so that all start from the same set. */
export async function edit({ text }: { text: string }, tell: (edit: Edit) => void): Promise<void> {
  const analyser = await Analyser.create();
  const measure = (kind: Edit["kind"], edited: string) => {
    finish(analyser.analyse(text));
    const before = analyser.effort.searches;
    const [time] = timed(() => finish(analyser.analyse(edited)));
    tell({ kind, time, searches: analyser.effort.searches - before });
  };
  measure("comment", `# A heading\n\n${text}`);
  measure("comment", text.replace(/^/gm, "  "));
  for (const edited of editsOf(text, EDITS)) measure("rule", edited);
}
