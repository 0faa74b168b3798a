// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- it is what a bare `yield` gives
export type Pause = void;

/** Long work pauses every few milliseconds. The caller decides when to go on, and may drop it at any pause. */
export type Work<Result = void> = Generator<Pause, Result, void>;

/** Runs work to its end without pausing. */
export function finish<Result>(work: Generator<unknown, Result, void>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
