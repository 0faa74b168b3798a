import { groupBy } from "../../../common/collections";
import { list, some } from "../../../common/words";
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

/** Those that test one list for one code have one cause, and one fix. */
const byCause = (strays: readonly StrayChoice[]) =>
  [...groupBy(strays, ({ code, codes }) => JSON.stringify([code, codes])).values()].flatMap((alike) =>
    alike[0] ? { stray: alike[0], alike } : [],
  );

/** A code that stands in a definition is left to be changed there. */
export function choiceFixes(rule: SoundRule, strays: readonly StrayChoice[], { settings }: Study): Fix[] {
  const own = new Set(nodesOf(writtenOf(rule)));
  return byCause(strays.filter(({ literal }) => own.has(literal))).flatMap(({ stray, alike }) => {
    const meant = choiceMeantBy(stray, settings.codebook);
    if (meant === undefined) return [];
    const edits = alike.map(({ literal }) => ({
      ...spanOf(rule, literal),
      text: literal.kind !== "text" && String(Number(meant)) === meant ? meant : printText(meant),
    }));
    const places = edits.length > 1 ? ` in ${some(edits.length, "place")}` : "";
    return { title: `Change ${sayCode(stray.code)} to ${sayCode(meant)}${places}`, safe: false, edits };
  });
}

export const unknownChoice = defineCheck({
  help: {
    code: "unknown-choice",
    severity: "warning",
    title: "A choice that the question does not have",
    what: "The test never holds. The choice may be mistyped, renamed or dropped.",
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
      for (const { stray, alike } of byCause(strayChoicesIn(roots, interview.form))) {
        const placing = interview.placingOf(stray.item);
        yield {
          rule,
          span: spanOf(rule, stray.literal),
          subject: stray.code,
          because: placing && [placing],
          stray,
          alike,
        };
      }
    }
  },
  describe({ rule, stray, alike }, study) {
    const meant = choiceMeantBy(stray, study.settings.codebook);
    const hint =
      meant === undefined
        ? `The choices are ${list(stray.codes.map(sayCode))}.`
        : `Did you mean ${sayCode(meant)}?`;
    return {
      message: `${sayStrays(alike)}. ${hint}`,
      cause: `Tests of ${stray.item.name} for choices that it does not have`,
      fixes: choiceFixes(rule, alike, study),
    };
  },
});
