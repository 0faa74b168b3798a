/** Opens the workbook of a form. */
import { groupBy, present } from "../../common/collections";
import { list, numbered, quote, shorten } from "../../common/words";
import { usagesIn } from "../../language/form/fields";
import type { Passage } from "../entries/passage";
import type { Opened, Workbook } from "../handlers";
import { codebookOf } from "./codebook";
import { type FormSlot, passageOf } from "./passage";
import { isKnownType } from "./row-types";
import { readSurvey, type Survey } from "./survey";

export function readForm(workbook: Workbook): Opened {
  const survey = readSurvey(workbook.sheets);
  const passage = passageOf(survey);
  return {
    ...passage,
    format: "xlsform",
    notes: present([...notesOn(survey), noteOnEngines(passage)]),
    codebook: codebookOf(survey, workbook.name),
    patch: async (text) => (await import("./patching/patcher")).patchForm(workbook, survey, passage, text),
  };
}

function notesOn({ sheet, choiceSheet, settingSheet, elements, references }: Survey): string[] {
  const titled = present([sheet, choiceSheet, settingSheet]).filter(({ headerRow }) => headerRow > 1);
  const odd = elements.map(({ row }) => row).filter((row) => !isKnownType(row.get("type")));
  const oddTypes = [...new Set(odd.map((row) => quote(row.get("type"))))];
  const untyped = sheet.rows.filter((row) => !row.get("type") && row.get("name")).map(({ number }) => number);
  const namesakes = [...groupBy(elements, ({ row }) => row.get("name"))].filter(
    ([name, own]) => name && own.length > 1,
  );
  const names = namesakes.map(([name]) => name);
  const ambiguous = names.filter((name) => references.has(name));
  return present([
    ...titled.map(
      ({ name, headerRow }) => `Sheet ${name} has its headers in row ${headerRow}. ODK needs them in row 1.`,
    ),
    odd.length > 0 &&
      `No type is called ${list(oddTypes, "or")}, as in ${numbered(
        "row",
        odd.map(({ number }) => number),
      )}. Here such a question takes any answer.`,
    untyped.length > 0 &&
      `Sheet ${sheet.name} has a name but no type in ${numbered("row", untyped)}, so that is left out.`,
    names.length > 0 &&
      `Several rows are called ${list(names.map(shorten), "or")}. Here the later ones end in /2, /3 and so on.`,
    ambiguous.length > 0 &&
      `The form refers to ${list(ambiguous.map(shorten))}, and can't tell which row that is. Here it is the first question.`,
  ]);
}

/** In standard XPath a field by itself is true if it exists, whatever it holds. */
function noteOnEngines({ slots }: Passage<FormSlot>): string | undefined {
  const usages = usagesIn(slots.flatMap(({ slot }) => slot.node ?? []));
  const bare = [...usages].filter(([, own]) => own.has("condition")).map(([name]) => shorten(name));
  if (bare.length === 0) return undefined;
  return `The form uses ${list(bare)} as a condition without comparing it. Here its value counts, as in ODK Collect. ODK's web forms take such a condition as always true.`;
}
