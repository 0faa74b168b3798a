import type { Assessment } from "../analysis/results";

/** The ids of the rules that are steps of a questionnaire. */
export const stepsIn = ({ outline = [] }: Pick<Assessment, "outline">): Set<number> =>
  new Set(outline.flatMap(({ rules }) => rules));

/** Whether it is a questionnaire with no ordinary rule beside it. */
export const hasOnlySteps = (assessment: Pick<Assessment, "outline" | "rules">): boolean =>
  assessment.outline !== undefined &&
  assessment.rules.filter(({ analysed }) => analysed !== "no").length <= stepsIn(assessment).size;
