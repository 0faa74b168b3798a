import { kindOfPlace, shortPlaceOf } from "../../analysis/citing";
import { present } from "../../common/collections";
import { capitalise } from "../../common/words";
import { ruleCode } from "../citations";
import type { Facts } from "../facts";
import { html, type Markup } from "../html";
import { table } from "../table";

export function rulesSection({ assessment, captions, definitions }: Facts): Markup {
  if (assessment.rules.length === 0) return html`<p>There are no rules.</p>`;
  const rows = assessment.rules.map((rule) => {
    const caption = captions.get(rule.id);
    const remarks = [
      rule.redundant && "redundant",
      rule.kept && "kept on purpose",
      rule.analysed === "partly" && (rule.isOnTable ? "about the whole table" : "not fully analysed"),
      rule.analysed === "no" && "has an error",
    ];
    return [
      html`<span id="rule-${rule.id}">${shortPlaceOf(rule)}</span>`,
      html`${ruleCode(rule)}${caption && html`<p class="quiet">${caption}</p>`}`,
      html`${present(remarks).join(", ")}`,
    ];
  });
  const defined = definitions.map((each) => [html`${shortPlaceOf(each)}`, html`<code>${each.text}</code>`]);
  const place = capitalise(kindOfPlace(assessment.rules));
  return html`${defined.length > 0 && table([place, "Definition"], defined)}
  ${table([place, "Rule", "Remark"], rows)}`;
}
