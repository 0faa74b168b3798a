import type { Patch } from "../../formats/formats";
import { ruleFiles } from "../../worker/rule-files";
import { useStore } from "./store";
import { type Answer, useAnswer } from "./use-answer";

export type Patched = Extract<Patch, { kind: "patched" }>;

/** The open set's own file with this text's rules in it. It is idle without a text, and for a set without a file. */
export function usePatch(text: string | undefined): Answer<Patch> {
  const original = useStore((state) => state.reading?.original);
  return useAnswer(ruleFiles, "patchRules", original && text !== undefined ? [original, text] : null);
}
