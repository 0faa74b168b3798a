/** A questionnaire's items as plain data, for its map. */
import { ancestorsOf, type Item, referencesOf } from "../../language/form/outline";
import { slice } from "../../language/text";
import type { OutlineItem } from "../results";
import { type Interview, isNote } from "./interview";

/** Form software shows these as bold type, headings and colours. */
const STYLING = /\*\*|^#+ *|<\/?(?:b|i|u|p|br|span|font|h\d)\b[^<>]*>/gim;

export function summariseOutline(interview: Interview): OutlineItem[] {
  const { study, form } = interview;
  const labels = new Map(study.settings.codebook?.variables.map(({ name, label }) => [name, label]));
  return interview.items.flatMap((item) => {
    const { name, node, statement, parent } = item;
    const placing = interview.placingOf(item);
    if (!placing || !node) return [];
    const needs = referencesOf(node).flatMap((each) => (form.outline.items.has(each.name) ? each.name : []));
    const label = statement.annotations.find(({ key }) => key === "label")?.value ?? labels.get(name);
    return {
      name,
      kind: kindOf(item),
      label: label?.replace(STYLING, "") ?? null,
      rules: [...new Set([placing, ...interview.rulesOf(item)].map(({ id }) => id))],
      group: parent?.name ?? null,
      depth: ancestorsOf(item).length,
      when: node.condition ? slice(statement.source, node.condition) : null,
      needs: [...new Set(needs)],
      asked: interview.asked.get(item) ?? null,
    };
  });
}

function kindOf(item: Item): OutlineItem["kind"] {
  const verb = item.node?.verb;
  if (verb === "show") return isNote(item) ? "note" : "group";
  return verb === "repeat" ? verb : verb === "calculate" ? "calculation" : "question";
}
