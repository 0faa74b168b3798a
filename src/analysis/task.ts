import type { Assessment } from "./results";

export interface Progress {
  /** What is being done, such as "Looking for redundant rules". */
  stage: string;
  /** From 0 to 1. */
  fraction: number;
  /** An analysis can tell what is proved so far. That costs about as much as reading the rules. */
  snapshot?: () => Assessment;
}

/** Long work pauses after each question. The caller decides when to go on, and may drop it at any pause. */
export type Task<Result> = Generator<Progress, Result, void>;

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- it is what a bare `yield` gives
export type Pause = void;

/** Work that pauses after each question. `withProgress` turns it into a `Task`. */
export type Work<Result = void> = Generator<Pause, Result, void>;

/** Runs a task to its end without pausing. */
export function finish<Result>(task: Task<Result> | Work<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}
/** The work as a task that tells this progress at each pause. */
export function* withProgress<Result>(work: Work<Result>, progress: () => Progress): Task<Result> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield progress();
  }
}
