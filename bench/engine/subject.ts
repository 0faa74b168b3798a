import { runJob } from "./jobs";
import { askNativeZ3 } from "./native-z3";
import { questionsOn } from "./questions";

/** By the clock, so that a stall can't hold up the run. */
export const MOST_SECONDS = 900;

/** The first run, and the warmed-up ones. */
const RUNS = 1 + 3;

function once<Result>(work: () => Result): () => Result {
  let known: { result: Result } | undefined;
  return () => (known ??= { result: work() }).result;
}

/** A rule set with its measurements. Each is taken when a table first asks for it. */
export class Subject {
  readonly rules: number;
  readonly questions: number;
  /** Several times a survey's size. */
  readonly isLarge: boolean;

  constructor(
    readonly name: string,
    readonly text: string,
    readonly capSeconds: number,
  ) {
    const { rules, asked } = questionsOn(text);
    this.rules = rules.length;
    this.questions = asked.length;
    this.isLarge = rules.length > 400;
  }

  readonly runs = once(() =>
    runJob("analyse", { text: this.text, runs: this.isLarge ? 1 : RUNS }, MOST_SECONDS),
  );

  readonly edits = once(() => runJob("edit", { text: this.text }, MOST_SECONDS));

  readonly z3 = once(() => runJob("askZ3", { text: this.text, runs: RUNS }, this.capSeconds));

  readonly nativeZ3 = once(() => askNativeZ3(this.text, this.capSeconds));

  readonly bigM = once(() => {
    const [run] = this.runs();
    return run ? runJob("askBigM", { text: this.text, redundant: run.redundant }, this.capSeconds) : [];
  });
}
