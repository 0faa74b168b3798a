/** The analyser, as the page calls it: `await engine.call("clean", [text])`. */
import type * as Results from "../analysis/report";
import type { Task } from "../analysis/report";
import { WorkerClient } from "./client";

export interface EngineMethods {
  analyse(text: string): Task<Results.Report>;
  derive(text: string, findingKey: string): Task<Results.Derivation | null>;
  explainRule(text: string, ruleId: number): Task<Results.RuleExplanation | null>;
  explainVariable(text: string, name: string): Task<Results.VariableExplanation | null>;
  clean(text: string, options?: Results.CleaningOptions): Task<Results.Cleaning>;
  whatIf(text: string, assumptions: string): Task<Results.WhatIf>;
  guarantee(text: string, assumptions: string, statement: string): Task<Results.Guarantee>;
  compare(oldText: string, newText: string): Task<Results.Comparison>;
}

export const engine = new WorkerClient<EngineMethods>(
  () => new Worker(new URL("./engine.worker.ts", import.meta.url), { type: "module", name: "engine" }),
);
