import { Analyser } from "../../src/analysis/analyser";
import { redundantRule } from "../../src/analysis/checks/redundant-rule";
import { undecided } from "../../src/analysis/checks/undecided";
import { finish } from "../../src/analysis/task";
import { cpuTime, type Repeated } from "./timing";
import { editsOf } from "./variants";

export interface Run {
  /** Milliseconds from the text until only the shortest reasons and the ranges are left to work out, and until the whole assessment. */
  squiggles: number;
  whole: number;
  /** The longest stretch between two pauses, in which a keystroke or Stop has to wait. */
  longestStep: number;
  searches: number;
  redundant: number[];
  undecided: number;
  peakMegabytes: number;
}

function measure(analyser: Analyser, text: string): Run {
  const [task, before, start] = [analyser.analyse(text), analyser.effort.searches, cpuTime()];
  let [squiggles, longestStep] = [Infinity, 0];
  for (let last = start; ;) {
    const step = task.next();
    const now = cpuTime();
    longestStep = Math.max(longestStep, now - last);
    last = now;
    if (step.done || step.value.stage === redundantRule.refinement?.stage)
      squiggles = Math.min(squiggles, now - start);
    if (!step.done) continue;
    const { rules, findings } = step.value;
    return {
      squiggles,
      whole: now - start,
      longestStep,
      searches: analyser.effort.searches - before,
      redundant: rules.filter(({ redundant }) => redundant).map(({ id }) => id),
      undecided: findings.filter(({ code }) => code === undecided.help.code).length,
      peakMegabytes: process.resourceUsage().maxRSS / 1024,
    };
  }
}

/** Each run starts from no evidence. */
export async function analyse({ text, runs }: Repeated, tell: (run: Run) => void): Promise<void> {
  const { glpk } = await Analyser.create();
  for (let run = 0; run < runs; run++) tell(measure(new Analyser(glpk), text));
}

export type Edit = Run & { kind: "cold" | "comment" | "rule" };

const EDITS = 15;

/** Each edit is undone before the next, untimed, so that all start from the same set. */
export async function edit({ text }: { text: string }, tell: (edit: Edit) => void): Promise<void> {
  const analyser = await Analyser.create();
  tell({ kind: "cold", ...measure(analyser, text) });
  tell({ kind: "comment", ...measure(analyser, `# A heading\n\n${text}`) });
  for (const edited of editsOf(text, EDITS)) {
    tell({ kind: "rule", ...measure(analyser, edited) });
    finish(analyser.analyse(text));
  }
}
