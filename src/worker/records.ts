/** Records have a worker of their own: they stay there, and a long run never holds up the analysis. */
import { WorkerClient } from "./client";
import type { RecordsMethods } from "./records.worker";

/** A file is parsed in one go, and the largest take a while. */
const PATIENCE_MS = 120_000;

export const records = new WorkerClient<RecordsMethods>(
  () => new Worker(new URL("./records.worker.ts", import.meta.url), { type: "module", name: "records" }),
  PATIENCE_MS,
);
