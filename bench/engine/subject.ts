import { runJob } from "./jobs";
import { questionsOn } from "./questions";
import { copiesOf } from "./variants";

/** Rulewright's own limit, so that a stall can't hold up the run. */
const MOST_SECONDS = 300;
const START_UP_SECONDS = 3;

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

  readonly runs = once(() => runJob("analyse", { text: this.text }, MOST_SECONDS));

  readonly copies = once(() => runJob("analyse", { text: copiesOf(this.text, 10) }, MOST_SECONDS));

  readonly edits = once(() => runJob("edit", { text: this.text }, this.capSeconds + this.ownSeconds));

  readonly z3 = once(() => runJob("askZ3", { text: this.text }, this.z3Seconds + START_UP_SECONDS));

  readonly bigM = once(() => {
    const [run] = this.runs();
    return run ? runJob("askBigM", { text: this.text, redundant: run.redundant }, this.capSeconds) : [];
  });

  /** Z3 gets at least the time that Rulewright took, so the cap never hides which is faster. */
  get z3Seconds(): number {
    return Math.max(this.capSeconds, this.ownSeconds);
  }

  private get ownSeconds(): number {
    return (this.runs()[0]?.whole ?? 0) / 1000;
  }
}
