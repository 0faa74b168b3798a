/** Records have a worker of their own: they stay there, and a long run never holds up the analysis. */
import { PATIENCE_WITH_FILES_MS, WorkerClient } from "./client";
import type { RecordsMethods } from "./records.worker";

export const records = new WorkerClient<RecordsMethods>(
  () => new Worker(new URL("./records.worker.ts", import.meta.url), { type: "module", name: "records" }),
  { patienceMs: PATIENCE_WITH_FILES_MS },
);
