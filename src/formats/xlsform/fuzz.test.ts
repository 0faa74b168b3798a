/** A damaged form is read without a syntax error or refused with a message, and a damaged text is written or refused. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../../language/parser";
import { FileError } from "../file-error";
import { patchRules } from "../patch";
import { damaged, damagesWith } from "../testing/damage";
import { CHOICES, readForm } from "./testing/forms";

const SURVEY = `
  type                           | name  | label | relevant | required | constraint | calculation | repeat_count | parameters
  select_one yes_no              | a     | A \${b} | | yes
  begin repeat                   | r     |       | \${a} = 'yes' | | | | 1 + 1
  select_multiple crops or_other | b     | B     | | | not(selected(., 'rice') and count-selected(.) > 1)
  end repeat
  range                          | c     | C     | if(\${a} != '', 1, 0) | \${d} > 2 | | | | end=3
  calculate                      | d     |       | | | | coalesce(\${c}, 0) div 2`;

const PIECES = [
  ..."|\n'\"`(){}[]$.#@\\-,;↵\0é9 ",
  "${a}",
  " or ",
  " WHEN ",
  " IN r",
  "end group",
  "1e999",
  "NA",
  "ASK e",
];

const damages = damagesWith(PIECES, 3);

const OPTIONS = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 150) };

test("the cells of a form", () =>
  fc.assert(
    fc.asyncProperty(damages, damages, async (ofSurvey, ofChoices) => {
      const sheets = [damaged(SURVEY.replace(/ +/g, " "), ofSurvey), damaged(CHOICES, ofChoices)] as const;
      const reading = await readForm(...sheets).catch((error) => {
        expect(error).toBeInstanceOf(FileError);
      });
      if (reading?.format !== "xlsform") return;
      expect(parse(reading.text).statements.filter(({ kind }) => kind === "broken")).toEqual([]);
      expect(await patchRules(reading.original, reading.text)).toMatchObject({
        files: [{ isChanged: false }],
      });
    }),
    OPTIONS,
  ));

test("the text of a form", async () => {
  const { text, original } = await readForm(SURVEY);
  const outcomes = new Set<string>();
  await fc.assert(
    fc.asyncProperty(damages, async (changes) => {
      outcomes.add((await patchRules(original, damaged(text, changes.slice(0, 1)))).kind);
    }),
    OPTIONS,
  );
  expect([...outcomes].sort()).toEqual(["patched", "refused"]);
});
