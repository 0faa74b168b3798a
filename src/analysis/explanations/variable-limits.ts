import { capitalise, list, shorten } from "../../common/words";
import { printText } from "../../language/printer";
import { writeValue } from "../../logic/express";
import { blank, filled } from "../../logic/blanks";
import { and, type Bound, type Formula, member, not, TRUE } from "../../logic/formula";
import { having } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import { type Domain, holdingCode } from "../passes/domains";
import type { VariableExplanation, VariableSummary } from "../results";
import { summariseVariable } from "../assessment/variables";
import type { Study } from "../study";
import type { Work } from "../task";

const MOST_CATEGORIES = 20;

function wordsFor({ side, isStrict, limit }: Bound, variable: Variable): string {
  const [below, above] = variable.isDate
    ? ["on or before", "on or after"]
    : isStrict
      ? ["less than", "more than"]
      : ["at most", "at least"];
  return `${side === 1 ? below : above} ${writeValue(variable, limit)}`;
}

/** Each limit in words, with what it forbids. */
function limitsOf({ variable, lower, upper, labels, fixed }: Domain): [string, Formula][] {
  if (fixed !== undefined) return [[`always ${writeValue(variable, fixed)}`, not(having(variable, fixed))]];
  if (!labels)
    return [lower, upper].flatMap((end) =>
      end ? [[wordsFor(end, variable), not(end)] as [string, Formula]] : [],
    );
  const named = [...labels.possible, ...labels.impossible].filter((label) => label !== null);
  return labels.impossible
    .slice(-MOST_CATEGORIES)
    .map((label) =>
      label === null && variable.kind !== "logical"
        ? ["never a category that no rule names", member(variable, named, true)]
        : [`never ${writeValue(variable, label)}`, having(variable, label)],
    );
}

function summaryOf(domain: Domain, isWhole: boolean): string {
  const { variable, labels, fixed } = domain;
  if (fixed !== undefined) return `can only be ${writeValue(variable, fixed)}`;
  if (variable.kind === "logical") return "is TRUE or FALSE";
  if (labels) {
    const possible = labels.possible.map((label) =>
      label === null ? "any value that no rule names" : shorten(writeValue(variable, label)),
    );
    return `is a category: ${list(possible, "or")}`;
  }
  const limits = list(limitsOf(domain).map(([words]) => words));
  return `is a ${variable.isDate ? "date" : isWhole ? "whole number" : "number"}${limits ? `, ${limits}` : " with no lower or upper limit"}`;
}

export function* explainVariable(name: string, study: Study): Work<VariableExplanation> {
  const variable = summariseVariable(study, name);
  const domain = study.domains.get(name);
  const limits: VariableExplanation["limits"] = [];
  const when = study.presence.get(name);
  const given = and([when ? filled(name) : TRUE, domain?.given ?? TRUE]);
  // That a question holds nothing but its choices needs no reason.
  const isListed = study.interview?.form.outline.items.get(name)?.node?.answer === "one of";
  const labels = domain?.labels;
  const told =
    domain && isListed && labels
      ? { ...domain, labels: { ...labels, impossible: labels.impossible.filter((label) => label !== null) } }
      : domain;
  const claims = (told ? limitsOf(told) : []).map(([words, goal]) => ({
    words,
    goal: and([given, goal]),
  }));
  for (const code of study.impossibleCodes.get(name) ?? [])
    claims.push({ words: `never ${printText(code)}`, goal: holdingCode(name, code, study.set.semantics) });
  if (when === "always") claims.unshift({ words: "never blank", goal: blank(name) });
  if (when === "never") claims.push({ words: "always blank", goal: given });
  for (const { words, goal } of claims)
    limits.push({ text: capitalise(words), because: study.idsOf((yield* study.book.whyNot(goal)) ?? []) });
  const others = [...(when === "sometimes" ? ["blank"] : []), ...variable.codes.map(printText)];
  const otherwise = others.length > 0 ? ` It may be ${list(others, "or")} too.` : "";
  const summary = domain ? summaryOf(domain, variable.integer) : withoutValues(variable);
  const caution =
    variable.isRough && variable.fixed === null ? " What is not analysed may rule out more." : "";
  return { variable, summary: `${shorten(name)} ${summary}.${domain ? otherwise + caution : ""}`, limits };
}

function withoutValues({ isAlwaysMissing, decided }: VariableSummary): string {
  if (isAlwaysMissing) return "is blank in every record that passes";
  return decided
    ? "has no range to show: it stands only inside functions, such as a length or a test for being blank"
    : "has a range that is not worked out, because of an error, a contradiction or an undecided question";
}
