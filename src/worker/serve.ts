/** The worker's side: runs tasks in slices, so that it hears of a newer call or a cancellation in between. */
import type { Progress, Task } from "../analysis/task";
import { messageOf } from "../common/words";
import type { FromWorker, Methods, ToWorker } from "./messages";

const SLICE_MS = 12;
const PROGRESS_INTERVAL_MS = 100;
/** Snapshots get at most about a tenth of the time. */
const WORK_PER_SNAPSHOT = 10;

export interface Port {
  onmessage: ((event: MessageEvent<ToWorker>) => void) | null;
  postMessage(message: FromWorker): void;
}

interface Job {
  id: number;
  /** Absent while the method is still waiting to start. */
  task?: Task<unknown>;
  nextProgress: number;
  nextSnapshot: number;
}

/** A result is plain data, so it holds no function. */
const isTask = (value: unknown): value is Task<unknown> =>
  typeof (value as Partial<Task<unknown>> | null)?.next === "function";

export function serve<M extends Methods<M>>(port: Port, load: () => Promise<M>): void {
  const jobs = new Map<number, Job>();
  const methods = load();
  methods.then(
    () => port.postMessage({ kind: "ready" }),
    (error) => port.postMessage({ kind: "failed-to-start", message: messageOf(error) }),
  );

  // A message to ourselves lets waiting messages in, without the 4 ms that nested timers cost.
  const pause = new MessageChannel();
  let isScheduled = false;
  pause.port1.onmessage = () => {
    isScheduled = false;
    // The newest goes first, so a hover is answered in the middle of a long analysis.
    const job = [...jobs.values()].findLast(({ task }) => task);
    if (!job?.task) return;
    runSlice(job, job.task);
    schedule();
  };

  function schedule(): void {
    if (!isScheduled) pause.port2.postMessage(null);
    isScheduled = true;
  }

  function runSlice(job: Job, task: Task<unknown>): void {
    try {
      const end = performance.now() + SLICE_MS;
      let step = task.next();
      while (!step.done && performance.now() < end) step = task.next();
      if (step.done) conclude({ kind: "result", id: job.id, result: step.value });
      else tellProgress(job, step.value);
    } catch (error) {
      fail(job, error);
    }
  }

  function tellProgress(job: Job, { stage, fraction, snapshot }: Progress): void {
    const now = performance.now();
    if (now < job.nextProgress) return;
    const partial = now < job.nextSnapshot ? undefined : snapshot?.();
    port.postMessage({ kind: "progress", id: job.id, update: { stage, fraction, partial } });
    if (partial) job.nextSnapshot = now + (performance.now() - now) * WORK_PER_SNAPSHOT;
    job.nextProgress = performance.now() + PROGRESS_INTERVAL_MS;
  }

  /** Each call gets one last message. */
  function conclude(message: Extract<FromWorker, { id: number }>): void {
    if (!jobs.has(message.id)) return;
    port.postMessage(message);
    jobs.delete(message.id);
  }

  function fail({ id }: Job, error: unknown): void {
    conclude({ kind: "error", id, message: messageOf(error) });
  }

  async function start(id: number, method: string, args: unknown[]): Promise<void> {
    const job: Job = { id, nextProgress: 0, nextSnapshot: 0 };
    jobs.set(id, job);
    try {
      const loaded = await methods;
      job.nextProgress = performance.now() + PROGRESS_INTERVAL_MS;
      const started = await loaded[method as keyof M](...(args as never[]));
      if (!isTask(started)) return conclude({ kind: "result", id, result: started });
      job.task = started;
      schedule();
    } catch (error) {
      fail(job, error);
    }
  }

  port.onmessage = ({ data }) => {
    if (data.kind === "call") void start(data.id, data.method, data.args);
    else conclude({ kind: "cancelled", id: data.id });
  };
}
