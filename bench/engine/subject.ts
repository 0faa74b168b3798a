import { runJob } from "./jobs";
import { questionsOn } from "./questions";
import type { Repeated } from "./timing";
import { copiesOf } from "./variants";

/** Rulewright's own limit, so that a stall can't hold up the run. */
const MOST_SECONDS = 300;
const START_UP_SECONDS = 3;

/** The first run, and the warmed-up ones. */
const RUNS = 1 + 7;
const RUNS_OF_COPIES = 1 + 3;

function once<Result>(work: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= work());
}

/** A rule set with its measurements. Each is taken when a table first asks for it. */
export class Subject {
  readonly rules: number;
  readonly questions: number;
  /** Ten times a survey's size, roughly. */
  readonly isLarge: boolean;

  constructor(
    readonly name: string,
    readonly text: string,
    readonly capSeconds: number,
  ) {
    const { rules, asked } = questionsOn(text);
    this.rules = rules.length;
    this.questions = asked.length;
    this.isLarge = rules.length > 1000;
  }

  readonly runs = once(() => runJob("analyse", this.repeated, MOST_SECONDS));

  readonly copies = once(() =>
    runJob("analyse", { text: copiesOf(this.text, 10), runs: RUNS_OF_COPIES }, MOST_SECONDS),
  );

  readonly edits = once(() => runJob("edit", { text: this.text }, this.capSeconds + this.ownSeconds));

  readonly z3 = once(() => runJob("askZ3", this.repeated, this.z3Seconds + START_UP_SECONDS));

  readonly bigM = once(() => {
    const [run] = this.runs();
    return run ? runJob("askBigM", { text: this.text, redundant: run.redundant }, this.capSeconds) : [];
  });

  /** Z3 gets at least the time that Rulewright took, so the cap never hides which is faster. */
  get z3Seconds(): number {
    return Math.max(this.capSeconds, this.ownSeconds);
  }

  private get repeated(): Repeated {
    return { text: this.text, runs: this.isLarge ? 1 : RUNS };
  }

  private get ownSeconds(): number {
    return (this.runs()[0]?.whole ?? 0) / 1000;
  }
}
