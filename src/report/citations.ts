/** How the report points at rules. Every link leads to the list of rules at its end. */
import { kindOfPlace, placeOf, shortPlaceOf, splitAtCitations } from "../analysis/citing";
import type { RuleSummary, Step } from "../analysis/results";
import { withCleaned } from "../display/cleaning";
import { html, type Markup } from "./html";

export class Citations {
  private readonly rules: Map<number, RuleSummary>;

  constructor(rules: RuleSummary[]) {
    this.rules = new Map(rules.map((rule) => [rule.id, rule]));
  }

  rule(id: number | null): RuleSummary | undefined {
    return id === null ? undefined : this.rules.get(id);
  }

  /** "line 4" or "lines 4, 7". The members of a group share a line, which is named once. */
  lines(ids: number[]): Markup {
    const rules = [...new Map(this.find(ids).map((rule) => [placeOf(rule), rule])).values()];
    const links = rules.map(
      (rule, index) => html`${index > 0 && ", "}<a href="#rule-${rule.id}">${shortPlaceOf(rule)}</a>`,
    );
    return html`${rules.length > 0 && `${kindOfPlace(rules)}${rules.length === 1 ? "" : "s"} `}${links}`;
  }

  /** A rule in `cleaned` is quoted a second time, with the text that it has there. */
  quoted(ids: number[], cleaned?: Map<number, string>): Markup {
    const items = this.find(ids)
      .flatMap((rule) => withCleaned(rule, cleaned))
      .map((rule) => html`<li><a href="#rule-${rule.id}">${placeOf(rule)}</a> ${ruleCode(rule)}</li>`);
    return html`${
      items.length > 0 &&
      html`<ul class="quoted">
        ${items}
      </ul>`
    }`;
  }

  /** A step that has a reason of its own opens to it. */
  steps(steps: Step[]): Markup {
    const items = steps.map(({ text, rules, labels = [], steps: below }) => {
      const words = splitAtCitations(text, this.find(rules)).map(({ words, rule }) =>
        rule ? html`<a href="#rule-${rule.id}">${words}</a>` : words,
      );
      const named = labels.map(({ name, label }) => html`<p class="quiet">${name}: ${label}</p>`);
      return html`<li>${words}${named}${below.length > 0 && folded("How", this.steps(below))}</li>`;
    });
    return html`<ol class="steps">
      ${items}
    </ol>`;
  }

  private find(ids: number[]): RuleSummary[] {
    return ids.flatMap((id) => this.rule(id) ?? []);
  }
}

export const ruleCode = ({ name, text }: Pick<RuleSummary, "name" | "text">): Markup =>
  html`<code>${name !== null && html`<b>${name}:</b> `}${text}</code>`;

export const folded = (summary: string, content: Markup): Markup =>
  html`<details>
    <summary>${summary}</summary>
    ${content}
  </details>`;
