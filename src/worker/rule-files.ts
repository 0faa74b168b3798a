/** Rule files are read and written in a worker of their own, so that a large one holds up nothing else. */
import { PATIENCE_WITH_FILES_MS, WorkerClient } from "./client";
import type { RuleFilesMethods } from "./rule-files.worker";

export const ruleFiles = new WorkerClient<RuleFilesMethods>(
  () =>
    new Worker(new URL("./rule-files.worker.ts", import.meta.url), { type: "module", name: "rule files" }),
  { patienceMs: PATIENCE_WITH_FILES_MS },
);
