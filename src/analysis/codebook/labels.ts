/** What a codebook adds to the analyser's answers. They are worked out without it. */
import { tokenize } from "../../language/lexer";
import type { Assessment, Label, Step } from "../results";
import type { Study } from "../study";
import type { Codebook } from "./codebook";
import { entriesBesides, entryOf } from "./entries";

export function withEntries(assessment: Assessment, codebook: Codebook | undefined): Assessment {
  if (!codebook) return assessment;
  // The rules of all groups count, whichever is in view.
  const checked = assessment.rules.flatMap(({ variables }) => variables);
  return {
    ...assessment,
    variables: assessment.variables.map((each) => ({ ...each, entry: entryOf(codebook, each.name) })),
    codebook: { source: codebook.source, unchecked: entriesBesides(codebook, checked) },
  };
}

const WORD = /`[^`]+`|[\p{L}\p{N}_]+(?:\.[\p{L}\p{N}_]+)*/gu;

/** Each variable is labelled once, as near the top as it is named, since deeper steps may stay closed. */
export function withLabels(steps: Step[], study: Study): Step[] {
  const { codebook } = study.settings;
  if (!codebook) return steps;
  // Only those of the rules cited: another variable's name may be an ordinary word of the sentence.
  const waiting = new Set(study.rulesWith(rulesIn(steps)).flatMap(({ meaning }) => meaning?.names ?? []));
  const labelsIn = (text: string): Label[] =>
    (text.match(WORD) ?? []).flatMap((word) => {
      const name = word.startsWith("`") ? (tokenize(word)[0]?.value ?? word) : word;
      const label = waiting.delete(name) && entryOf(codebook, name)?.label;
      return label ? { name, label } : [];
    });
  const labelled = (level: Step[]): Step[] =>
    level
      .map((step) => ({ step, labels: labelsIn(step.text) }))
      .map(({ step, labels }) => ({
        ...step,
        steps: labelled(step.steps),
        ...(labels.length > 0 && { labels }),
      }));
  return labelled(steps);
}

const rulesIn = (steps: Step[]): number[] => steps.flatMap((step) => [...step.rules, ...rulesIn(step.steps)]);
