/** The analyser, as the page calls it: `await engine.call("clean", [text])`. */
import { WorkerClient } from "./client";
import type { EngineMethods } from "./engine.worker";

export const engine = new WorkerClient<EngineMethods>(
  () => new Worker(new URL("./engine.worker.ts", import.meta.url), { type: "module", name: "engine" }),
  { crashesOnError: true },
);
