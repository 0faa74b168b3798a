import type { Assessment } from "../../analysis/results";
import { count } from "../../common/words";
import { toneOf } from "../../display/findings";
import { html, type Markup } from "../html";

export function summaryOf(assessment: Assessment): Markup {
  const { verdict, rules, variables, findings } = assessment;
  const figures = {
    Rules: rules,
    Variables: variables,
    Errors: findings.filter(({ concern }) => concern === "error"),
    "Likely mistakes": findings.filter(({ concern }) => concern === "mistake"),
    Simplifications: findings.filter(({ concern }) => concern === "simplification"),
    "Not fully analysed": rules.filter(({ analysed }) => analysed !== "fully"),
  };

  return html`<p class="verdict ${toneOf(assessment)}">${verdict}</p>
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
