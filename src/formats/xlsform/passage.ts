/** A form as our text: for each row its step, with those that restrict its answer, and each list before its first use. */
import { present } from "../../common/collections";
import { onOneLine } from "../../common/words";
import { writeAnnotation } from "../../language/annotations";
import type { StepNode } from "../../language/form/outline";
import { printName } from "../../language/printer";
import { joinPassages, type Passage, type Slot } from "../entries/passage";
import { checkLength } from "../limits";
import { sourceOfRow } from "../tables/table";
import { definitionOf, listOf, RowReader, type RowStep } from "./steps";
import type { ChoiceList, Element, Survey } from "./survey";
import { inWords } from "./xpath/to-rule";

export interface FormSlot extends Slot {
  /** Absent for a list, and for a step that no row spells out. */
  element?: Element;
  node?: StepNode;
}

const LONGEST_TITLE = 200;

/** The fields that pyxform adds to a form, the second with the setting `instance_name`. */
const META = ["instanceID", "instanceName"];

export function passageOf(survey: Survey): Passage<FormSlot> {
  const defined = new Set<ChoiceList>();
  let length = 0;
  const single = (text: string, slot: FormSlot): Passage<FormSlot> => {
    checkLength((length += text.length));
    return { text, slots: [{ start: 0, end: text.length, slot }] };
  };
  const definition = (choices: ChoiceList) => {
    defined.add(choices);
    const source = sourceOfRow(survey.choiceSheet?.name ?? "", choices.choices[0]?.row.number ?? 1);
    return single(`${printName(choices.name)} := ${inWords(definitionOf(choices))}`, { source });
  };
  const statement = (element: Element, step: RowStep) =>
    single([...step.fields.map((field) => writeAnnotation(...field)), inWords(step.node)].join("\n"), {
      element: step.isImplied ? undefined : element,
      node: step.node,
      source: sourceOfRow(survey.sheet.name, element.row.number),
    });
  const rows = survey.elements.flatMap((element) => {
    const steps = new RowReader(element, survey).steps().map((step) => statement(element, step));
    const choices = listOf(element, survey);
    return present([choices && !defined.has(choices) && definition(choices), joinPassages(steps, "\n")]);
  });
  const meta = META.filter(
    (name) => survey.references.has(name) && survey.elements.every((each) => each.name !== name),
  );
  const title = survey.title && `# ${onOneLine(survey.title, LONGEST_TITLE)}`;
  const passage = joinPassages(
    [title, ...meta.map((name) => single(`CALCULATE ${name}`, {})), ...rows],
    "\n\n",
  );
  return { ...passage, text: `${passage.text}\n` };
}
