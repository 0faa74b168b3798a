import { looksLikeCondition } from "./habit";

/** The labels that a check in a spreadsheet or a query prints, as what they say about the record. */
const VERDICTS: [RegExp, string][] = [
  [/^(?:true(?:\(\))?|["'](?:ok|pass(?:ed)?|valid|good|correct|)["'])$/i, "TRUE"],
  [/^(?:false(?:\(\))?|["'](?:error|fail(?:ed)?|invalid|bad|wrong|check)!?["'])$/i, "FALSE"],
];

const verdictOf = (branch: string) => VERDICTS.find(([label]) => label.test(branch))?.[1];

/** A choice inside a choice has a condition in it even where it gives a value, so its last branch decides. */
const isCondition = (branch: string) =>
  looksLikeCondition(/^(?:ifelse|i?if|cond)\(/i.test(branch) ? branch.replace(/^.*[,;]/s, "") : branch);

/** What `IF(condition, consequence, alternative)` says. Undefined for a value that has no alternative. */
export function choice(condition: string, consequence: string, alternative?: string): string | undefined {
  const [yes, no] = [verdictOf(consequence), alternative === undefined ? "TRUE" : verdictOf(alternative)];
  if (yes && no && yes !== no) return yes === "TRUE" ? `(${condition})` : `(NOT (${condition}))`;
  if (yes === "TRUE" && alternative && !no && isCondition(alternative))
    return `((${condition}) OR (${alternative}))`;
  const areConditions = isCondition(consequence) && isCondition(alternative ?? "TRUE");
  if (!areConditions && !/^true/i.test(alternative ?? ""))
    return alternative && `ifelse((${condition}), (${consequence}), (${alternative}))`;
  return `(IF (${condition}) THEN (${consequence})${no === "TRUE" ? "" : ` ELSE (${alternative})`})`;
}

/** For conditions that alternate with their results, and may end in a result for all other cases. */
export function firstThatApplies([condition, consequence, ...rest]: string[]): string | undefined {
  if (consequence === undefined || condition === undefined) return condition;
  if (/^true$/i.test(condition)) return consequence;
  const alternative = firstThatApplies(rest);
  return rest.length > 0 && !alternative ? undefined : choice(condition, consequence, alternative);
}
