/** Assumptions and statements are written like rules, below the set, so its definitions hold for them. */
import { quote, shorten } from "../../common/words";
import { print } from "../../language/printer";
import { styleOf } from "../../language/style";
import { lineBreakOf } from "../../language/text";
import { isSound, type RuleSet } from "../../logic/rule-set";
import { Engine } from "../engine";
import { derive } from "../explanations/derivation";
import { joining, readAgain } from "../groups/sets";
import type { Derivation, WhatIf } from "../results";
import { Study } from "../study";
import type { Work } from "../task";
import { asCertain } from "./certainty";

type Failure = Extract<WhatIf, { kind: "unreadable" | "undecided" | "conflict" }>;

export const UNDECIDED = { kind: "undecided", message: "This question could not be decided." } as const;

/** The set with more rules below it, or why they can't be read. */
export function extended(set: RuleSet, heading: string, addition: string): RuleSet | string {
  const { text } = set.document;
  const lineBreak = lineBreakOf(text);
  if (!addition.trim()) return set;
  const longer = readAgain(
    set,
    [text.trimEnd(), "", `# ${heading}`, joining(set, addition.trim()), ""].join(lineBreak),
  );
  const added = longer.rules.slice(set.rules.length);
  const isIntact = set.rules.every((rule, index) => longer.rules[index]?.text === rule.text);
  if (!isIntact) return "The last rule of the set is unfinished. Finish it first.";
  const problem = added.find((rule) => rule.problem);
  if (problem) return `${quote(problem.statement.source)}: ${problem.problem?.message}`;
  const misuse = longer.rules.find((rule, index) => rule.misuse && !set.rules[index]?.misuse)?.misuse;
  if (misuse)
    return `The rules use ${shorten(misuse.name)} as a ${set.kinds.get(misuse.name) ?? "different kind of variable"}. Use it in the same way here.`;
  return added.length > 0 ? { ...longer, places: set.places } : "Write a condition, such as staff = 0.";
}

/** The set with the assumptions below it. To assume `days = 9` is to assume that days is filled in too. */
export function assuming(
  set: RuleSet,
  assumptions: string,
  optional: Iterable<string> = [],
): RuleSet | string {
  const longer = extended(set, "Assumed", assumptions);
  if (typeof longer === "string") return longer;
  const added = longer.rules.slice(set.rules.length).filter(isSound);
  const semantics = { ...longer.semantics, optional: new Set([...longer.semantics.optional, ...optional]) };
  const certain = added.map((rule) => ({ rule, expression: asCertain(rule.meaning, semantics) }));
  if (certain.every(({ rule, expression }) => expression === rule.meaning.root.written)) return longer;
  const lines = certain.map(({ rule, expression }) =>
    print(expression, { expand: true, style: styleOf(rule.text) }),
  );
  return extended(set, "Assumed", lines.join(lineBreakOf(set.document.text)));
}

export const studyUnder = (set: RuleSet, base: Study) =>
  new Study(
    set,
    new Engine(base.engine.glpk),
    { ...base.settings, gaps: false },
    base.text.trimEnd().length + 1,
  );

/** Opens the study's rulebook. Gives what stands in the way, if anything does. */
export function* admit(study: Study): Work<Failure | undefined> {
  study.meter.begin("Looking for conflicts", 0.1);
  const [rule] = (yield* study.book.open(study.meter.over(study.rules))).keys();
  if (!rule) {
    study.consistent = study.rules;
    return undefined;
  }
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

/** An answer may be wrong for the rules as they were meant, so it says which it could not take into account. */
export function remarkOnErrors(study: Study): string | undefined {
  const broken = study.set.rules.filter((rule) => !isSound(rule));
  return broken.length > 0 ? `This leaves out ${study.cite(broken)}, with an error.` : undefined;
}
