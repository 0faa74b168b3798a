import { list } from "../../../common/words";
import { printText } from "../../../language/printer";
import { nodesOf } from "../../../language/tree";
import { isStep, type SoundRule } from "../../../logic/rule-set";
import { defineCheck } from "../../check";
import {
  choiceMeantBy,
  sayCode,
  sayStrays,
  type StrayChoice,
  strayChoicesIn,
} from "../../questionnaire/choices";
import type { Fix } from "../../results";
import { spanOf, writtenOf } from "../../spans";
import type { Study } from "../../study";

/** A code that stands in a definition is left to be changed there. */
export function choiceFixes(rule: SoundRule, strays: readonly StrayChoice[], { settings }: Study): Fix[] {
  const own = nodesOf(writtenOf(rule));
  return strays.flatMap((stray) => {
    const meant = choiceMeantBy(stray, settings.codebook);
    if (meant === undefined || !own.includes(stray.literal)) return [];
    const text = stray.literal.kind !== "text" && String(Number(meant)) === meant ? meant : printText(meant);
    const title = `Change ${sayCode(stray.code)} to ${sayCode(meant)}`;
    return { title, safe: false, edits: [{ ...spanOf(rule, stray.literal), text }] };
  });
}

export const unknownChoice = defineCheck({
  help: {
    code: "unknown-choice",
    severity: "warning",
    title: "A choice that the question does not have",
    what: "A condition tests a question for a choice that is not in its list, so that test never holds. It is often a typing slip, or a choice that was renamed or dropped.",
    flagged:
      'ASK crops AS SOME OF ("maize", "rice")\nASK mill WHEN crops HAS CHOSEN "maize" OR crops HAS CHOSEN "rise"',
    corrected:
      'ASK crops AS SOME OF ("maize", "rice")\nASK mill WHEN crops HAS CHOSEN "maize" OR crops HAS CHOSEN "rice"',
  },
  readsSteps: true,
  isLikelySlip: true,
  *find({ interview, rules }) {
    for (const rule of interview ? rules : []) {
      const step = isStep(rule) ? rule.step : undefined;
      // A constraint that never fails names the choices itself.
      if (!interview || (step && (interview.asked.get(step.item) === "off" || interview.idle.has(rule))))
        continue;
      const roots = step
        ? [step.node.condition, step.node.answer ? undefined : step.node.value]
        : [writtenOf(rule)];
      for (const stray of strayChoicesIn(roots, interview.form)) {
        const placing = interview.placingOf(stray.item);
        yield {
          rule,
          span: spanOf(rule, stray.literal),
          subject: stray.code,
          because: placing && [placing],
          stray,
        };
      }
    }
  },
  describe({ rule, stray }, study) {
    const meant = choiceMeantBy(stray, study.settings.codebook);
    const hint =
      meant === undefined
        ? `It can be ${list(stray.codes.map(sayCode), "or")}.`
        : `Did you mean ${sayCode(meant)}?`;
    return {
      message: `${sayStrays([stray])}. ${hint}`,
      cause: `Tests of ${stray.item.name} for choices that it does not have`,
      fixes: choiceFixes(rule, [stray], study),
    };
  },
});
