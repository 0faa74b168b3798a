/** A new form from the steps of a text: an empty one, patched. */
import { parse } from "../../language/parser";
import { rulesOf } from "../../language/rules";
import { applyEdits, LineIndex } from "../../language/text";
import type { Writing } from "../formats";
import { openWorkbook } from "../tables/workbook";
import { writeWorkbook } from "../tables/xlsx/writer";
import { readForm } from "./reader";

const EMPTY = {
  survey: [["type", "name", "label", "relevant", "required", "constraint", "calculation"]],
  choices: [["list_name", "name", "label"]],
};

const ONLY_THE_TEXT =
  "The form holds only what the text shows: no hints, translations or messages, and each choice has its code as its label.";

export async function writeForm(text: string): Promise<Writing<Uint8Array>> {
  const lines = new LineIndex(text);
  const others = rulesOf(parse(text)).filter(({ step }) => !step);
  const statements = new Set(others.map(({ statement }) => statement));
  const steps = applyEdits(
    text,
    [...statements].map(({ start, end }) => ({ start, end, text: "" })),
  );
  const empty = { name: "form.xlsx", bytes: writeWorkbook(EMPTY) };
  const { files, warnings } = await readForm(openWorkbook(empty)).patch(steps);
  return {
    content: (files[0] ?? empty).bytes,
    losses: others.map(({ statement, text: rule, problem }) => ({
      line: lines.lineAt(statement.start),
      rule,
      reason: problem
        ? "Left out, since it has an error."
        : "Left out, since it is no step of a questionnaire.",
    })),
    warnings,
    notes: [ONLY_THE_TEXT],
  };
}
