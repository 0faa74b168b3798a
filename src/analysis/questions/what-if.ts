/** Questions about the rules under assumptions. Both are written like rules, below the set, so definitions hold for them. */
import { quote, shorten } from "../../common/words";
import { lineBreakOf } from "../../language/text";
import { and, not } from "../../logic/formula";
import { isSound, readRuleSet, type RuleSet, type SoundRule } from "../../logic/rule-set";
import { clean } from "../cleaning/clean";
import { Engine } from "../engine";
import { derive } from "../explanations/derivation";
import { exampleRecord } from "../explanations/example-record";
import type { Derivation, Guarantee, WhatIf } from "../report";
import { Study } from "../study";
import type { Work } from "../task";
import { findDomains, reportVariable } from "../variables";

type Failure = Extract<WhatIf, { kind: "unreadable" | "undecided" | "conflict" }>;

const UNDECIDED = { kind: "undecided", message: "This question could not be decided." } as const;

/** The set with more rules below it, or why they can't be read. */
function extended(set: RuleSet, heading: string, addition: string): RuleSet | string {
  const { text } = set.document;
  const lineBreak = lineBreakOf(text);
  if (!addition.trim()) return set;
  const longer = readRuleSet([text.trimEnd(), "", `# ${heading}`, addition.trim(), ""].join(lineBreak), set);
  const added = longer.rules.slice(set.rules.length);
  const isIntact = set.rules.every((rule, index) => longer.rules[index]?.text === rule.text);
  if (!isIntact) return "The last rule of the set is unfinished. Finish it first.";
  const problem = added.find((rule) => rule.problem);
  if (problem) return `${quote(problem.statement.source)}: ${problem.problem?.message}`;
  const misuse = longer.rules.find((rule, index) => rule.misuse && !set.rules[index]?.misuse)?.misuse;
  if (misuse)
    return `The rules use ${shorten(misuse.name)} as a ${set.kinds.get(misuse.name) ?? "different kind of variable"}. Use it in the same way here.`;
  return added.length > 0 ? longer : "Write a condition, such as staff = 0.";
}

const studyUnder = (set: RuleSet, base: Study) =>
  new Study(set, new Engine(base.engine.glpk), base.text.trimEnd().length + 1);

/** Opens the study's rulebook. Gives what stands in the way, if anything does. */
function* admit(study: Study): Work<Failure | undefined> {
  study.meter.begin("Looking for conflicts", 0.1);
  const [rule] = (yield* study.book.open(study.meter.over(study.rules))).keys();
  if (!rule) return void (study.consistent = study.rules);
  const others = yield* study.book.whyNot(rule.formula);
  const claim = {
    goal: rule.formula,
    supposing: study.isAssumed(rule) ? "the assumption holds" : `a record passes ${study.cite([rule])}`,
    conclusion: "So there is no such record.",
  };
  const derivation: Derivation | null | undefined = others && (yield* derive(claim, others, [rule], study));
  if (!others || !derivation) return UNDECIDED;
  const rules = [...others, rule];
  const opening = rules.some((each) => study.isAssumed(each))
    ? "That can't be"
    : "The rules contradict each other, whatever is assumed";
  return {
    kind: "conflict",
    message: `${opening}: no record passes ${study.cite(rules)}.`,
    because: study.idsOf(rules),
    derivation,
  };
}

/** `base` is the finished study of the rules alone. `follow` is told of each study that the work moves on to. */
export function* whatIf(base: Study, assumptions: string, follow: (study: Study) => void): Work<WhatIf> {
  const set = extended(base.set, "Assumed", assumptions);
  if (typeof set === "string") return { kind: "unreadable", message: set };
  const study = studyUnder(set, base);
  follow(study);
  const failure = yield* admit(study);
  if (failure) return failure;
  study.meter.begin("Working out each variable's range", 0.5);
  yield* findDomains(study);
  const pairs = [...base.users.keys()].map((name) => ({
    before: reportVariable(base, name),
    after: reportVariable(study, name),
  }));
  const valuesOf = ({ lower, lowerOpen, upper, upperOpen, categories }: (typeof pairs)[number]["after"]) =>
    JSON.stringify([lower, lowerOpen, upper, upperOpen, categories?.possible.toSorted(), categories?.others]);
  const narrowed = pairs.filter(({ before, after }) => after.decided && valuesOf(before) !== valuesOf(after));
  const cleaning = yield* clean(study, {});
  if (cleaning.kind === "refused") return { kind: "undecided", message: cleaning.reason };
  const changes = new Map(cleaning.changes.map(({ rule, after }) => [rule, after]));
  const remaining = base.rules.flatMap(({ id, text }) => {
    const after = changes.get(id);
    return after === null ? [] : [{ rule: id, text: after ?? text }];
  });
  const notes = study.rules
    .filter((rule) => study.isAssumed(rule) && rule.meaning.unknowns.size > 0)
    .map(
      ({ text }) =>
        `${quote(text)} holds a statement that is not analysed, so more may follow from it than is shown.`,
    );
  return { kind: "follows", narrowed, remaining, text: cleaning.text, notes };
}

export function* guarantee(base: Study, assumptions: string, statement: string): Work<Guarantee> {
  const assumed = extended(base.set, "Assumed", assumptions);
  const asked = typeof assumed === "string" ? assumed : extended(assumed, "Asked", statement);
  if (typeof assumed === "string" || typeof asked === "string")
    return { kind: "unreadable", message: String(asked) };
  const statements: SoundRule[] = asked.rules.slice(assumed.rules.length).filter(isSound);
  if (statements.length === 0)
    return { kind: "unreadable", message: "Write a statement, such as wages > 0." };
  const study = studyUnder({ ...asked, rules: asked.rules.slice(0, assumed.rules.length) }, base);
  const failure = yield* admit(study);
  if (failure) return failure;
  const goal = not(and(statements.map(({ formula }) => formula)));
  const because = yield* study.book.whyNot(goal);
  if (!because) {
    const record =
      study.book.undecided > 0 ? null : yield* exampleRecord(goal, study.rules, base.engine.glpk);
    const caveat = [...study.rules, ...statements].some(({ meaning }) => meaning.unknowns.size > 0)
      ? " by what is analysed"
      : "";
    return record
      ? {
          kind: "not-guaranteed",
          message: `Not guaranteed${caveat}. This record passes the rules, but not the statement:`,
          record,
        }
      : UNDECIDED;
  }
  const claim = {
    goal,
    supposing: "the statement fails for a record",
    conclusion: "So the statement holds.",
  };
  const derivation = yield* derive(claim, because, statements, study);
  const message =
    because.length > 0
      ? `Guaranteed: it holds for every record that passes ${study.cite(because)}.`
      : "Guaranteed: it holds whatever the values.";
  return derivation ? { kind: "guaranteed", message, because: study.idsOf(because), derivation } : UNDECIDED;
}
