/** The labels and choices of a form, as its codebook. */
import type { Codebook, CodebookVariable } from "../../analysis/codebook/codebook";
import { listOf } from "./steps";
import type { Element, Survey } from "./survey";

export function codebookOf(survey: Survey, source: string): Codebook {
  const fields = survey.elements.filter(({ type }) => type.kind !== "begin" && type.kind !== "note");
  return { source, variables: fields.map((element) => variableOf(element, survey)) };
}

function variableOf(element: Element, survey: Survey): CodebookVariable {
  const { name, row, type } = element;
  const described = { name, label: plainLabel(row.get(survey.labelKey)) };
  if (type.kind === "range") return { ...described, kind: "number" };
  if (type.kind === "question") {
    const { answer } = type;
    if (answer === "integer" || answer === "date" || answer === "text") return { ...described, kind: answer };
    return answer === "decimal" ? { ...described, kind: "number" } : described;
  }
  if (type.kind !== "select") return described;
  if (type.answer === "some of") return { ...described, kind: "text" };
  const list = listOf(element, survey);
  const labels = new Map(list?.choices.map(({ code, label }) => [code, plainLabel(label)]));
  return {
    ...described,
    kind: "category",
    codes: list?.codes.map((code) => ({ code, label: labels.get(code) })),
  };
}

/** On one line, and without the HTML and Markdown with which forms colour their labels. */
const plainLabel = (label: string) =>
  label
    .replace(/<\/?(?:br|p|div|li)\b[^<>]*>/gi, " ")
    .replace(/<\/?[a-z][^<>]*>|\*\*|^#+ /gim, "")
    .replace(/\s+/g, " ")
    .trim() || undefined;
