import { shorten } from "../../common/words";
import { isQuestion } from "../../language/form/outline";
import { blank, filled } from "../../logic/blanks";
import { conjunctsOf } from "../../logic/formula";
import { isSound } from "../../logic/rule-set";
import { defineCheck } from "../check";
import { spanOfName } from "../spans";
import type { Study } from "../study";
import { findPresence } from "../variables";

/** A calculation may well be blank, and a question that is never asked, or leaves one stuck, is marked for that. */
function isExplainedByRouting(name: string, { interview }: Study): boolean {
  const item = interview?.form.outline.items.get(name);
  if (!interview || !item) return false;
  return !isQuestion(item) || interview.asked.get(item) !== "sometimes" || interview.deadEnds.has(item);
}

export const neverFilled = defineCheck({
  help: {
    code: "never-filled",
    severity: "error",
    title: "A field that can never be filled in",
    what: "Whatever value this field holds, some rule rejects the record, so only records that leave it blank pass. No single rule plainly says so: the rules on its value contradict each other.",
    flagged: "rooms IS MISSING OR rooms > 5\nrooms IS MISSING OR rooms < 3",
    corrected: "rooms IS MISSING OR rooms <= 5\nrooms IS MISSING OR rooms >= 3",
  },
  isLikelySlip: true,
  readsSteps: true,
  *find(study) {
    yield* findPresence(study);
    for (const [name, presence] of study.presence) {
      if (presence !== "never" || isExplainedByRouting(name, study)) continue;
      const users = study.users.get(name)?.filter(isSound) ?? [];
      // A step's condition can come to nothing without its author seeing it.
      const plain = users.filter(({ step }) => !step || step.node.condition?.kind === "logical");
      if (plain.some(({ formula }) => conjunctsOf(formula).includes(blank(name)))) continue;
      const because = (yield* study.book.whyNot(filled(name))) ?? [];
      if (because.some(({ step }) => step && study.interview?.deadEnds.has(step.item))) continue;
      const rule = users.findLast((each) => because.includes(each));
      if (rule) yield { rule, span: spanOfName(rule, name), subject: name, because };
    }
  },
  describe: ({ subject, because }, study) => ({
    message: `${shorten(subject)} can never be filled in: whatever its value, no record passes ${study.cite(because)}.`,
    notes: [`If ${shorten(subject)} is meant to be answered, one of these rules is wrong.`],
    claim: {
      goal: filled(subject),
      supposing: `${shorten(subject)} is filled in`,
      conclusion: `So ${shorten(subject)} is always blank.`,
    },
  }),
});
