import type { Work } from "../common/work";
import type { Assessment } from "./results";

export { finish, type Pause, type Work } from "../common/work";

export interface Progress {
  /** What is being done, such as "Looking for redundant rules". */
  stage: string;
  /** From 0 to 1. */
  fraction: number;
  /** An analysis can tell what is proved so far. That costs about as much as reading the rules. */
  snapshot?: () => Assessment;
}

/** Work that tells its progress at each pause. */
export type Task<Result> = Generator<Progress, Result, void>;

/** The work as a task that tells this progress at each pause. */
export function* withProgress<Result>(work: Work<Result>, progress: () => Progress): Task<Result> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield progress();
  }
}
