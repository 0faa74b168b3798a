/** How the report points at rules. Every link leads to the list of rules at its end. */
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
    const lines = [...new Map(this.find(ids).map(({ line, id }) => [line, id]))];
    const links = lines.map(
      ([line, id], index) => html`${index > 0 && ", "}<a href="#rule-${id}">${line}</a>`,
    );
    return html`${lines.length > 0 && (lines.length === 1 ? "line " : "lines ")}${links}`;
  }

  /** A rule in `cleaned` is quoted a second time, with the text that it has there. */
  quoted(ids: number[], cleaned?: Map<number, string>): Markup {
    const items = this.find(ids)
      .flatMap((rule) => withCleaned(rule, cleaned))
      .map((rule) => html`<li><a href="#rule-${rule.id}">line ${rule.line}</a> ${ruleCode(rule)}</li>`);
    return html`${
      items.length > 0 &&
      html`<ul class="quoted">
        ${items}
      </ul>`
    }`;
  }

  private find(ids: number[]): RuleSummary[] {
    return ids.flatMap((id) => this.rule(id) ?? []);
  }
}

export const ruleCode = ({ name, text }: Pick<RuleSummary, "name" | "text">): Markup =>
  html`<code>${name !== null && html`<b>${name}:</b> `}${text}</code>`;

export function stepList(steps: Step[]): Markup {
  const items = steps.map(
    (step) => html`<li>${step.text}${step.steps.length > 0 && stepList(step.steps)}</li>`,
  );
  return html`<ol class="steps">
    ${items}
  </ol>`;
}
