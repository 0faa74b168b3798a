import type { Assessment } from "../../analysis/results";
import { withSeverity } from "../../analysis/severity";
import { count } from "../../common/words";
import { html, type Markup } from "../html";

export function summaryOf({ verdict, feasible, rules, variables, findings }: Assessment): Markup {
  const figures = {
    Rules: rules,
    Variables: variables,
    Errors: withSeverity(findings, "error"),
    Warnings: withSeverity(findings, "warning"),
    "Redundant rules": rules.filter(({ redundant }) => redundant),
    "Not fully analysed": rules.filter(({ analysed }) => analysed !== "fully"),
  };
  const toneWithoutErrors = feasible ? "good" : "warning";
  const tone = feasible === false || figures.Errors.length > 0 ? "error" : toneWithoutErrors;
  return html`<p class="verdict ${tone}">${verdict}</p>
    <dl class="figures">
      ${Object.entries(figures).map(
        ([label, all]) =>
          html`<div>
            <dt>${label}</dt>
            <dd>${count(all.length)}</dd>
          </div>`,
      )}
    </dl>`;
}
