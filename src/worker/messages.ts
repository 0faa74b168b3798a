/** What crosses between the page and a worker, and the types that tie a call to its answer. */
import type { Assessment } from "../analysis/results";
import type { Task } from "../analysis/task";

/** A worker's methods by name. Each gives a task, or a promise of a task or of the result itself. */
export type Methods<M> = Record<keyof M, (...args: never[]) => Task<unknown> | Promise<unknown>>;

export type ResultOf<Method extends (...args: never[]) => unknown> =
  Awaited<ReturnType<Method>> extends Task<infer Result> ? Result : Awaited<ReturnType<Method>>;

export interface ProgressUpdate {
  stage: string;
  fraction: number;
  /** What an analysis has proved so far. Not every update carries it. */
  partial?: Assessment;
}

export type ToWorker =
  { kind: "call"; id: number; method: string; args: unknown[] } | { kind: "cancel"; id: number };

export type FromWorker =
  | { kind: "ready" }
  | { kind: "failed-to-start"; message: string }
  | { kind: "progress"; id: number; update: ProgressUpdate }
  | { kind: "result"; id: number; result: unknown }
  | { kind: "cancelled"; id: number }
  | { kind: "error"; id: number; message: string };
