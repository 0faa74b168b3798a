import { looksLikeCondition, sourceOf, split } from "./habit";

type Choice = (condition: string, consequence: string, alternative?: string) => string | undefined;

/** The labels that a check in a spreadsheet or a query prints, as what they say about the record. */
const VERDICTS: [RegExp, string][] = [
  [/^(?:true(?:\(\))?|["'](?:ok|pass(?:ed)?|valid|good|correct|)["'])$/i, "TRUE"],
  [/^(?:false(?:\(\))?|["'](?:error|fail(?:ed)?|invalid|bad|wrong|check)!?["'])$/i, "FALSE"],
];

const verdictOf = (branch: string) => VERDICTS.find(([label]) => label.test(branch))?.[1];

/** Beside "OK" or a further check, any other text says what is wrong. */
function verdictsOf(branches: string[]): (string | undefined)[] {
  const hasPass = branches.some((branch) => verdictOf(branch) === "TRUE" || isCondition(branch));
  return branches.map(
    (branch) => verdictOf(branch) ?? (hasPass && /^(["'])[^"']+\1$/.test(branch) ? "FALSE" : undefined),
  );
}

/** Whether what stands between these two pieces of a rule is compared or calculated with. */
export const isValueBetween = (before: string, after: string): boolean =>
  /(?:[^\s]\s*=|[-+*/<>])\s*\(*$/.test(before) ||
  /^\)*\s*(?:[-+*/<>=]|!=|(?:not\s+)?(?:in|between)\b)/i.test(after);

/** A choice inside a choice has a condition in it even where it gives a value, so its branches decide. */
function isCondition(branch: string): boolean {
  const [, inside] = /^(?:ifelse|i?if|cond)\((.*)\)$/is.exec(branch) ?? [];
  if (inside === undefined) return looksLikeCondition(branch);
  return split(sourceOf(inside), /[,;]/)
    .slice(1)
    .some((each) => verdictOf(each) ?? isCondition(each));
}

/** What `IF(condition, consequence, alternative)` gives as a value. Undefined where it has no alternative. */
export const chosenValue: Choice = (condition, consequence, alternative) =>
  alternative && `ifelse((${condition}), (${consequence}), (${alternative}))`;

/** What `IF(condition, consequence, alternative)` says. Undefined for a value that has no alternative. */
export const choice: Choice = (condition, consequence, alternative) => {
  const [yes, no] =
    alternative === undefined ? [verdictOf(consequence), "TRUE"] : verdictsOf([consequence, alternative]);
  if (yes && no && yes !== no) return yes === "TRUE" ? `(${condition})` : `(NOT (${condition}))`;
  if (yes === "TRUE" && alternative && !no && isCondition(alternative))
    return `((${condition}) OR (${alternative}))`;
  if (yes === "FALSE" && alternative && !no && isCondition(alternative))
    return `(NOT (${condition}) AND (${alternative}))`;
  if (no === "FALSE" && !yes && isCondition(consequence)) return `((${condition}) AND (${consequence}))`;
  const areConditions = isCondition(consequence) && (no === "TRUE" || isCondition(alternative ?? ""));
  if (!areConditions && !/^true/i.test(alternative ?? ""))
    return chosenValue(condition, consequence, alternative);
  return `(IF (${condition}) THEN (${consequence})${no === "TRUE" ? "" : ` ELSE (${alternative})`})`;
};

/** For conditions that alternate with their results, and may end in a result for all other cases. */
export function firstThatApplies(
  [condition, consequence, ...rest]: string[],
  isValue: boolean,
): string | undefined {
  if (consequence === undefined || condition === undefined) return condition;
  if (/^true$/i.test(condition)) return consequence;
  const alternative = firstThatApplies(rest, isValue);
  if (rest.length > 0 && !alternative) return undefined;
  return (isValue ? chosenValue : choice)(condition, consequence, alternative);
}
