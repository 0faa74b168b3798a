import type { Assessment, VariableSummary } from "../../analysis/results";
import { some } from "../../common/words";
import { BAR, BAR_LEGEND, PAINT, pathsOf, rangeBarOf } from "../../display/range-bar";
import { kindOf, valuesOf } from "../../display/values";
import type { Citations } from "../citations";
import type { Facts } from "../facts";
import { html, type Markup } from "../html";
import { table } from "../table";

export function variablesSection({ assessment, limits }: Facts, cite: Citations): Markup {
  if (assessment.variables.length === 0) return html`<p>The rules use no variables.</p>`;
  const rows = assessment.variables.map((variable) => {
    const behind = new Set(limits.get(variable.name)?.flatMap(({ because }) => because));
    return [
      nameOf(variable.name, variable.entry?.label),
      html`${kindOf(variable)}`,
      html`${rangeBar(variable)}${valuesOf(variable)}`,
      cite.lines([...behind].sort((a, b) => a - b)),
    ];
  });
  return html`<p>
      The values that each variable can have in a record that passes. A limit that nobody intended often
      betrays a wrong rule.
    </p>
    <p class="quiet">${BAR_LEGEND}</p>
    ${table(["Variable", "Kind", "Values", "Limited by"], rows)}${uncheckedPart(assessment)}`;
}

const nameOf = (name: string, label?: string) =>
  html`<code>${name}</code>${label ? html`<div class="quiet">${label}</div>` : null}`;

function uncheckedPart({ codebook }: Assessment): Markup | null {
  if (!codebook) return null;
  const { source, unchecked } = codebook;
  if (unchecked.length === 0) return html`<p>Every variable of ${source} stands in a rule.</p>`;
  const rows = unchecked.map((entry) => [html`<code>${entry.name}</code>`, html`${entry.label ?? ""}`]);
  return html`<p>No rule checks ${some(unchecked.length, "variable")} of ${source}:</p>
    ${table(["Variable", "Label"], rows)}`;
}

function rangeBar(variable: VariableSummary): Markup | null {
  const bar = rangeBarOf(variable);
  const paths =
    bar &&
    pathsOf(bar).map(({ part, path }) => {
      const { fill, stroke, strokeWidth } = PAINT[part];
      return html`<path d="${path}" fill="${fill}" stroke="${stroke}" stroke-width="${strokeWidth}" />`;
    });
  return paths && html`<svg width="${BAR.width}" height="${BAR.height}" aria-hidden="true">${paths}</svg>`;
}
