import { present } from "../../common/collections";
import { count, some } from "../../common/words";
import { cite } from "../citing";
import type { Assessment, Finding, RuleSummary } from "../results";

type Known = Pick<Assessment, "feasible" | "rules" | "findings" | "outline">;

/** More rules than this are only counted. */
const MOST_CITED = 5;

/** A few sentences on the whole set, the gravest first. They say what was left out, so that silence can mean proved. */
export function verdictOn(known: Known, isDone: boolean): string {
  const { feasible, rules, findings } = known;
  const counted = (analysed: RuleSummary["analysed"]) =>
    rules.filter((rule) => rule.analysed === analysed && !rule.isOnTable).length;
  const [broken, partly] = [counted("no"), counted("partly")];
  const onTable = rules.filter(({ isOnTable, analysed }) => isOnTable && analysed !== "no").length;
  if (rules.length === 0) return "There are no rules yet.";
  if (broken === rules.length) return "No rule can be read yet.";
  const undecided = new Set(findings.flatMap(({ code, rule }) => (code === "undecided" ? [rule] : [])));
  const { suspects, sentence } = asToMistakes(known);
  const redundant = asToRedundancy(known, suspects, isDone && undecided.size === 0);
  const hasOtherRules = rules.length - broken > (known.outline?.flatMap((item) => item.rules).length ?? 0);
  return present([
    feasible === false && "The rules contradict each other: no record can pass them all.",
    broken > 0 && `${some(broken, "rule with an error was", "rules with an error were")} left out.`,
    sentence,
    feasible === null &&
      `It is ${isDone ? "undecided" : "not yet known"} whether any record can pass all rules.`,
    feasible && asToRouting(known, isDone && undecided.size === 0),
    feasible &&
      hasOtherRules &&
      `The ${broken + partly + onTable > 0 ? "analysed rules" : "rules"} are consistent${redundant}.`,
    partly > 0 && `${some(partly, "rule holds", "rules hold")} something that is not analysed in full.`,
    onTable > 0 &&
      `${some(onTable, "rule is", "rules are")} about the whole table, which takes records to check.`,
    undecided.size > 0 && `For ${some(undecided.size, "rule")} a question was left undecided.`,
  ]).join(" ");
}

function asToRouting({ outline = [] }: Known, isSettled: boolean): string {
  const questions = outline.filter(({ kind, asked }) => kind === "question" && asked !== "off");
  const never = questions.filter(({ asked }) => asked === "never").length;
  if (never > 0)
    return `Of ${some(questions.length, "question")}, ${count(never)} ${never > 1 ? "are" : "is"} never asked.`;
  return isSettled && questions.length > 0 ? "No question is cut off by the routing." : "";
}

/** A contradiction has a sentence of its own, and so have rules that can't be read. */
const isMistake = ({ concern, code }: Finding) =>
  concern === "mistake" || (concern === "error" && code !== "contradiction");

function asToMistakes({ rules, findings }: Known): { suspects: Set<RuleSummary>; sentence: string } {
  const mistakes = findings.filter(isMistake);
  const ids = new Set(mistakes.map(({ rule }) => rule));
  const suspects = rules.filter(({ id, analysed }) => ids.has(id) && analysed !== "no");
  const definitions = new Set(mistakes.flatMap(({ rule, line }) => (rule === null ? line : []))).size;
  const subjects = present([
    suspects.length > 0 && some(suspects.length, "rule"),
    definitions > 0 && some(definitions, "definition"),
  ]).join(" and ");
  const verb = suspects.length + definitions === 1 ? "is" : "are";
  const places = definitions === 0 && suspects.length <= MOST_CITED ? `: ${cite(suspects)}` : "";
  return {
    suspects: new Set(suspects),
    sentence: subjects && `${subjects} ${verb} probably wrong${places}.`,
  };
}

/** It counts what the findings list. A rule that is redundant through its mistake needs mending, not removing. */
function asToRedundancy({ rules, findings }: Known, suspects: Set<RuleSummary>, isSettled: boolean): string {
  const listed = new Set(findings.flatMap(({ code, rule }) => (code === "redundant-rule" ? [rule] : [])));
  const all = rules.filter((rule) => rule.redundant);
  const redundant = all.filter((rule) => listed.has(rule.id) || !suspects.has(rule));
  const other =
    redundant.length < all.length && !redundant.some((rule) => suspects.has(rule)) ? "other " : "";
  if (redundant.length === 0) return isSettled ? `, and ${other ? "no other" : "none"} is redundant` : "";
  return `, and ${some(redundant.length, `${other}rule is`, `${other}rules are`)} redundant${asToGaps(redundant)}`;
}

function asToGaps(redundant: RuleSummary[]): string {
  if (redundant.some(({ gapRecord }) => gapRecord === undefined)) return "";
  const always = redundant.filter(({ gapRecord, coveredBy }) => gapRecord === null || coveredBy).length;
  if (always === 0) return ", but only in complete records";
  return `, ${always < redundant.length ? `${count(always)} of them ` : ""}even in records with gaps`;
}
