import { present } from "../../common/collections";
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
      rule.analysed === "partly" && "not fully analysed",
      rule.analysed === "no" && "has an error",
    ];
    return [
      html`<span id="rule-${rule.id}">${rule.line}</span>`,
      html`${ruleCode(rule)}${caption && html`<p class="quiet">${caption}</p>`}`,
      html`${present(remarks).join(", ")}`,
    ];
  });
  const defined = definitions.map(({ line, text }) => [html`${line}`, html`<code>${text}</code>`]);
  return html`${defined.length > 0 && table(["Line", "Definition"], defined)}
  ${table(["Line", "Rule", "Remark"], rows)}`;
}
