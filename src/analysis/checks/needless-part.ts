import { ensure } from "../../common/collections";
import { quote } from "../../common/words";
import { type Expression, withoutBrackets } from "../../language/tree";
import { and } from "../../logic/formula";
import type { SoundRule } from "../../logic/rule-set";
import type { Part } from "../../logic/translate";
import { defineCheck, RANK, type Wording } from "../check";
import { citeOrCount } from "../explanations/grounds";
import { describeChange, describeNeedless, isAlwaysMet, unmetIfOf } from "../explanations/needless-part";
import { keepRule, rewriteRule } from "../fixes";
import { isSafeRewrite, openForCleaning, UNSAFE_REWRITE } from "../gaps";
import { type NeedlessPart, needlessParts } from "../passes/parts";
import { printFor, withParts } from "../rewriting";
import { spanOf } from "../spans";
import type { Study } from "../study";

/** One pass finds both kinds, so the second check takes what the first has found. */
const foundIn = new WeakMap<Study, Map<SoundRule, NeedlessPart<SoundRule>[]>>();

const finding = (kind: NeedlessPart<SoundRule>["kind"]) =>
  function* (study: Study) {
    const found = ensure(foundIn, study, () => new Map());
    const asked = yield* openForCleaning(study);
    const compound = asked.consistent.filter(
      (rule) => rule.meaning.root.connective && !rule.isKept && asked.book.counts(rule),
    );
    for (const own of study.asking("whether each of its parts is needed", compound, asked.book)) {
      const parts = found.get(own) ?? (yield* needlessParts(own, asked.book, asked.set.semantics));
      found.set(own, parts);
      for (const needless of parts.filter((each) => each.kind === kind)) {
        const [rule = own] = study.counterparts([own]);
        const simpler = withParts(own.meaning.root, needless.replacements, own.meaning.unknowns);
        yield {
          ...needless,
          rule,
          because: study.counterparts(needless.because),
          span: spanOf(rule, needless.part.written),
          subject: rule.id,
          simpler,
          root: own.meaning.root,
          isSafe: yield* isSafeRewrite(study, rule, simpler),
        };
      }
    }
  };

type Flaw = NeedlessPart<SoundRule> & {
  rule: SoundRule;
  simpler: Expression;
  /** The one that `part` is in. */
  root: Part;
  isSafe: boolean;
};

function describe(needless: Flaw, study: Study): Wording {
  const { rule, root, part, because, goal, simpler, isSafe } = needless;
  const others = because.filter((each) => each !== rule);
  const restsOnItself = others.length < because.length;
  const written = printFor(rule, withoutBrackets(part.written));
  const problem = describeNeedless(needless, root, written, citeOrCount(others, study), restsOnItself);
  const isMet = isAlwaysMet(needless);
  // Where the IF is met, the rule speaks for itself, so only the other records need a reason.
  const unmet = restsOnItself && unmetIfOf(needless, root);
  const claim = unmet
    ? {
        goal: and([unmet, goal]),
        supposing: "a record meets neither the IF nor the THEN",
        conclusion: "So the THEN holds without the IF.",
      }
    : {
        goal,
        supposing: `${quote(written)} ${isMet ? "does not hold" : "holds"} for a record`,
        conclusion: `So ${quote(written)} ${isMet ? "always" : "never"} holds.`,
      };
  return {
    message: `${problem} ${describeChange(needless, root)}`,
    notes: isSafe ? [] : [UNSAFE_REWRITE],
    fixes: [
      rewriteRule(study, rule, simpler, isSafe, unmet ? "Drop the IF" : undefined),
      keepRule(study, rule),
    ],
    claim: { ...claim, withGaps: study.settings.gaps },
  };
}

export const impossiblePart = defineCheck({
  help: {
    code: "impossible-part",
    severity: "warning",
    title: "A way to pass that no record can take",
    what: "One alternative of an OR can never hold, or one condition of an IF always does. It can be left out, which may turn a conditional rule into a plain one.",
    flagged: "staff >= 1\nIF staff > 0 THEN wages > 0",
    corrected: "staff >= 1\nwages > 0",
  },
  stage: "Looking at the parts of compound rules",
  rank: RANK.part,
  find: finding("impossible"),
  describe,
});

export const guaranteedPart = defineCheck({
  help: {
    code: "guaranteed-part",
    severity: "warning",
    title: "A part that always holds",
    what: "If one alternative of an OR holds for every record that passes, the other alternatives can be dropped. If the other rules already guarantee one side of an AND, that side can be left out.",
    flagged: "staff < 50 OR wages > 100\nstaff > 100 OR wages > 0",
    corrected: "staff < 50 OR wages > 100\nwages > 0",
  },
  rank: RANK.part,
  find: finding("guaranteed"),
  describe,
});
