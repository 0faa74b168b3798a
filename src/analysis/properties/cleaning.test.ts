import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll } from "../../language/testing/property";
import { applyEdits } from "../../language/text";
import { finish } from "../task";
import { coldAnalyser } from "../testing/analyser";
import { mayBeUndecided, termsIn, termsOf, without } from "../testing/claims";
import { ruleSets } from "../testing/generate";
import { FIELDS, testedBy } from "../testing/model";
import { readRules } from "../testing/read";
import { expectNoNeedlessPart } from "../testing/assessment-claims";
import { areEquivalent, implies, isPossible, letBeBlank } from "../testing/z3";

test("cleaning keeps the same records, and leaves nothing to simplify", () => {
  forAll(fc.tuple(ruleSets(), fc.boolean()), 80, ([[{ text, statements }], gaps]) => {
    const cleaning = finish(coldAnalyser().clean({ text, gaps }));
    const before = termsOf(statements);
    letBeBlank(testedBy(statements));
    if (cleaning.kind === "refused")
      return expect(mayBeUndecided(before) || !isPossible(before), cleaning.reason).toBe(true);
    const after = termsIn(cleaning.text);
    letBeBlank(FIELDS);
    if (!mayBeUndecided(before) && !/unjudged/.test(before.join()))
      expect(cleaning.holdsWithGaps, cleaning.text).toBe(areEquivalent(before, after));
    if (!gaps) letBeBlank(testedBy(statements));
    expect(isPossible(after) && areEquivalent(before, after), cleaning.text).toBe(true);
    expect(applyEdits(text, cleaning.edits)).toBe(cleaning.text);
    expect(cleaning.counts).toMatchObject({ rulesBefore: before.length, rulesAfter: after.length });
    if (cleaning.notes.length > 0) return expect(mayBeUndecided(before), cleaning.notes.join()).toBe(true);
    const conditions = readRules(cleaning.text);
    // Where the last test of a field is gone, the cleaned text is about other complete records.
    if (testedBy(conditions).length < testedBy(statements).length) return;
    const { rules } = finish(coldAnalyser().analyse({ text: cleaning.text, gaps }));
    expect(
      rules.filter(({ redundant }) => redundant),
      cleaning.text,
    ).toEqual([]);
    for (const { id, kept } of rules) {
      if (kept || after[id - 1].includes("is_int")) continue;
      expect(implies(without(after, [id]), after[id - 1]), `rule ${id} of\n${cleaning.text}`).toBe(false);
      expectNoNeedlessPart(conditions[id - 1], after);
    }
    expect(finish(coldAnalyser().clean({ text: cleaning.text, gaps }))).toMatchObject({
      text: cleaning.text,
    });
  });
});

test("cleaning keeps the same records whichever changes are declined", () => {
  const choices = fc.array(fc.boolean(), { minLength: 5, maxLength: 5 });
  forAll(
    fc.tuple(ruleSets(), choices, fc.boolean()),
    120,
    ([[{ text, statements }], declines, spareSuspicious]) => {
      const analyser = coldAnalyser();
      const full = finish(analyser.clean(text));
      if (full.kind === "refused") return;
      const declined = full.changes
        .filter((_, index) => declines[index % declines.length])
        .map(({ key }) => key);
      const partial = finish(analyser.clean(text, { declined, spareSuspicious }));
      const before = termsOf(statements);
      letBeBlank(testedBy(statements));
      if (partial.kind === "refused") return expect(mayBeUndecided(before), partial.reason).toBe(true);
      expect(partial.changes.filter(({ key }) => declined.includes(key))).toEqual([]);
      expect(areEquivalent(before, termsIn(partial.text)), partial.text).toBe(true);
    },
  );
});
