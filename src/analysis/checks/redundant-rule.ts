import { count, quote } from "../../common/words";
import { spanOfRule } from "../../language/rules";
import { type Formula, not } from "../../logic/formula";
import type { SoundRule } from "../../logic/rule-set";
import { defineCheck, RANK } from "../check";
import { citeOrCount } from "../explanations/grounds";
import { describeGapRecord } from "../explanations/gap-record";
import { keepRule, removeRule } from "../fixes";
import { openForCleaning } from "../gaps";
import { setAsideIfRedundant } from "../passes/redundancy";
import { findGapRecords } from "../passes/redundancy-with-gaps";
import type { Study } from "../study";
import type { Work } from "../task";

const isCopy = (rule: SoundRule, [first, more]: SoundRule[]) => !more && first?.formula === rule.formula;

/** A copy of a rule that is redundant itself, and stays only for records with gaps. */
const isCopyWithGaps = (rule: SoundRule, study: Study) => isCopy(rule, study.coveredBy.get(rule) ?? []);

function causeOf(rule: SoundRule, because: SoundRule[], study: Study): string | undefined {
  if (isCopy(rule, because) || isCopyWithGaps(rule, study)) return "Copies of other rules";
  return because.length === 0 ? "Rules that hold whatever the values" : undefined;
}

function reasonWhy(rule: SoundRule, because: SoundRule[], study: Study): string {
  if (because.length === 0) return "it holds whatever the values";
  if (isCopy(rule, because)) return `it says the same as ${study.cite(because)}`;
  const others = citeOrCount(because, study);
  if (isCopyWithGaps(rule, study))
    return `it says the same as ${study.cite(study.coveredBy.get(rule) ?? [])}, which follows from ${others}`;
  return `every record that passes ${others} passes it too`;
}

const WITH_GAPS_TOO = "It is redundant in records with gaps too.";

function asToGaps(rule: SoundRule, because: SoundRule[], study: Study): string {
  const [record, cover] = [study.gapRecords.get(rule), study.coveredBy.get(rule)];
  if (record === null) return WITH_GAPS_TOO;
  if (cover) return `${WITH_GAPS_TOO} For those, ${study.cite(cover)} must stay.`;
  if (!record) return "It is not proved to be redundant in records with gaps.";
  const named = [rule, ...because].flatMap(({ meaning }) => meaning.names);
  const covered = [...study.coveredBy].flatMap(([other, cover]) => (cover.includes(rule) ? other : []));
  const others =
    covered.length > 1 ? `the ${count(covered.length)} rules that rest on it` : study.cite(covered);
  const only = covered.length > 0 ? `Without ${others}, only` : "Only";
  return `It is still needed for records with gaps. ${only} this rule catches ${describeGapRecord(record, named)}.`;
}

/** Notes that a rule of `asked`, the study in which redundancy is looked for, follows from others. */
function flawIn(own: SoundRule, reasons: SoundRule[], asked: Study, study: Study) {
  const [rule = own, ...because] = study.counterparts([own, ...reasons]);
  asked.redundant.set(own, reasons);
  study.redundant.set(rule, because);
  if (study.settings.gaps) study.gapRecords.set(rule, null);
  return { rule, span: spanOfRule(rule), subject: rule.id, because, goal: not(own.formula) };
}

/** Gives each redundant rule a reason among the rules that stay. */
function* findReasons(
  study: Study,
  reasonFor: (goal: Formula, asked: Study) => Work<SoundRule[] | undefined>,
) {
  const asked = yield* openForCleaning(study);
  const gone = [...asked.redundant.keys()];
  for (const rule of study.asking("which of the remaining rules imply this one", gone, asked.book)) {
    const because = yield* reasonFor(not(rule.formula), asked);
    yield;
    if (because) yield flawIn(rule, because, asked, study);
  }
}

export const redundantRule = defineCheck({
  help: {
    code: "redundant-rule",
    severity: "warning",
    title: "A rule that the others imply",
    what: "Every record that passes the other rules passes this one too. All rules with this mark can be removed together. Of rules that imply each other, the later one is marked. Where it alone catches a record with gaps, the finding shows one. To keep it anyway, write #@ keep above it.",
    flagged: "age >= 18\nage >= 0",
    corrected: "age >= 18",
  },
  stage: "Looking for redundant rules",
  rank: RANK.redundancy,
  *find(study) {
    const asked = yield* openForCleaning(study);
    const { book } = asked;
    const rules = asked.consistent.toReversed();
    for (const rule of study.asking("whether the other rules imply this one", rules, book)) {
      const stays = rule.isKept || study.neededElsewhere.has(rule.id);
      const because = stays ? undefined : yield* setAsideIfRedundant(rule, book);
      yield because && flawIn(rule, because, asked, study);
    }
    // Only now is it known which rules stay, and a reason should name no others.
    yield* findReasons(study, (goal) => book.enoughAgainst(goal));
    yield* findGapRecords(study);
  },
  refinement: {
    stage: "Finding the shortest reasons",
    find: (study) => findReasons(study, (goal, { book }) => book.whyNot(goal)),
  },
  describe({ rule, because, goal }, study) {
    const subject = rule.isMember ? `The rule ${quote(rule.text)}` : "This rule";
    return {
      message: `${subject} is redundant: ${reasonWhy(rule, because, study)}.`,
      aside: asToGaps(rule, because, study),
      cause: causeOf(rule, because, study),
      fixes: [removeRule(study, rule, study.isSafeToRemove(rule)), keepRule(study, rule)],
      claim: isCopy(rule, because)
        ? undefined
        : {
            goal,
            withGaps: study.settings.gaps,
            supposing: "a record fails this rule",
            conclusion: "So this rule holds.",
          },
    };
  },
});
