import { HELP } from "../../analysis/help";
import type { Change, CleaningOptions, Finding, Report, VariableReport } from "../../analysis/report";
import { count, some } from "../../common/words";
import { countGroupsOf, rewrittenRules } from "../display/cleaning";
import { BAR, BAR_LEGEND, PAINT, pathsOf, rangeBarOf } from "../display/range-bar";
import { kindOf, valuesOf } from "../display/values";
import { Citations, ruleCode, stepList } from "./citations";
import type { Facts } from "./facts";
import { html, type Markup } from "./html";

const SEVERITIES = { error: "Error", warning: "Warning", info: "Note" };

const CHANGE_KINDS = { removed: "Removed", rewritten: "Rewritten", added: "Added" };

/** These have a section of their own. */
const isLeftOut = ({ code }: Finding) => code === "not-analysed" || code === "undecided";

export function summaryOf({ verdict, feasible, rules, variables, findings }: Report): Markup {
  const figures = {
    Rules: rules,
    Variables: variables,
    Errors: findings.filter(({ severity }) => severity === "error"),
    Warnings: findings.filter(({ severity }) => severity === "warning"),
    "Redundant rules": rules.filter(({ redundant }) => redundant),
    "Not fully analysed": rules.filter(({ analysed }) => analysed !== "fully"),
  };
  const tone = feasible === false || figures.Errors.length > 0 ? "error" : feasible ? "good" : "warning";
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

export function sectionsOf(
  facts: Facts,
  choices: CleaningOptions,
): { id: string; heading: string; body: Markup }[] {
  const cite = new Citations(facts.report.rules);
  return [
    { id: "findings", heading: "Findings", body: findings(facts, cite) },
    { id: "cleaning", heading: "Cleaning", body: cleaning(facts, cite, choices) },
    { id: "variables", heading: "Variables", body: variables(facts, cite) },
    { id: "left-out", heading: "What was not analysed", body: leftOut(facts, cite) },
    { id: "rules", heading: "The rules", body: ruleList(facts) },
  ];
}

function findings(facts: Facts, cite: Citations): Markup {
  const { repair } = facts.report;
  const listed = Object.keys(SEVERITIES).flatMap((severity) =>
    facts.findings.filter((each) => each.severity === severity && !isLeftOut(each)),
  );
  const repairs =
    repair &&
    html`<article>
      <h3>To end the contradiction</h3>
      <p>
        Records can pass once these rules are dropped or mended.
        ${repair.provedSmallest ? "No fewer will do." : "Fewer might do; that was not decided."}
      </p>
      ${cite.quoted(repair.drop)}
    </article>`;
  if (listed.length === 0) return html`<p>Nothing was found in the rules that were analysed.</p>`;
  return html`${repairs}${listed.map((each) => finding(each, facts, cite))}`;
}

function finding(found: Finding, { report, derivations }: Facts, cite: Citations): Markup {
  const rule = report.rules.find(({ id }) => id === found.rule);
  const steps = derivations.get(found.key)?.steps ?? [];
  return html`<article>
    <h3>
      <span class="tag ${found.severity}">${SEVERITIES[found.severity]}</span> Line ${found.line}:
      ${HELP.find(({ code }) => code === found.code)?.title}
    </h3>
    ${rule && html`<p class="rule">${ruleCode(rule)}</p>`}
    <p>${found.message}</p>
    ${cite.quoted(found.because)} ${steps.length > 0 && stepList(steps)}
    ${found.notes.map((note) => html`<p class="quiet">${note}</p>`)}
  </article>`;
}

function cleaning(
  { report, cleaning }: Facts,
  cite: Citations,
  { declined = [], spareSuspicious }: CleaningOptions,
): Markup {
  if (cleaning.kind === "refused") return html`<p>${cleaning.reason}</p>`;
  const groups = countGroupsOf(cleaning.counts).map(
    ({ heading, rows }) =>
      html`<table>
        <caption>
          ${heading}
        </caption>
        ${rows.map(
          (row) =>
            html`<tr>
              <th scope="row" class="${row.isPart && "part"}">${row.label}</th>
              <td>${count(row.count)}</td>
            </tr>`,
        )}
      </table>`,
  );
  const rewritten = rewrittenRules(cleaning.changes);
  const redundantAtFirst = report.rules.filter(({ redundant }) => redundant).length;
  const warned = cleaning.warnings.map(({ rule }) => rule).filter((rule) => rule !== null);
  return html`<p>
      ${
        cleaning.changes.length === 0
          ? "Cleaning changes nothing."
          : "Cleaning makes the changes below. The result is proved to accept exactly the same records."
      }
      ${declined.length > 0 && `It does without ${some(declined.length, "change")} declined in the review.`}
      ${cleaning.counts.redundantRules > redundantAtFirst && "Some rules become redundant only once others are simplified."}
      ${spareSuspicious && "Rules with a likely slip are left as they are."}
    </p>
    ${
      warned.length > 0 &&
      html`<p class="verdict warning">
        Look at the findings on ${cite.lines(warned)} first: cleaning does not mend a slip, and can hide one.
      </p>`
    }
    ${cleaning.notes.map((note) => html`<p>${note}</p>`)}
    <div class="counts">${groups}</div>
    ${
      cleaning.changes.length > 0 &&
      table(
        ["Line", "Change", "Rule", "Why"],
        cleaning.changes.map((each) => change(each, cite, rewritten)),
      )
    }`;
}

function change(
  { kind, rule, line, before, after, reasons }: Change,
  cite: Citations,
  rewritten: Map<number, string>,
): Markup[] {
  return [
    html`${rule !== null && html`<a href="#rule-${rule}">${line}</a>`}`,
    html`${CHANGE_KINDS[kind]}`,
    html`${before !== null && html`<del><code>${before}</code></del>`}${after !== null && html`<ins><code>${after}</code></ins>`}`,
    html`${reasons.map(
      ({ text, because }) =>
        html`<p>${text}</p>
          ${cite.quoted(because, kind === "removed" ? rewritten : undefined)}`,
    )}`,
  ];
}

function variables({ report, limits }: Facts, cite: Citations): Markup {
  if (report.variables.length === 0) return html`<p>The rules use no variables.</p>`;
  const rows = report.variables.map((variable) => {
    const behind = new Set(limits.get(variable.name)?.flatMap(({ because }) => because));
    return [
      html`<code>${variable.name}</code>`,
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
    ${table(["Variable", "Kind", "Values", "Limited by"], rows)}`;
}

function rangeBar(variable: VariableReport): Markup | null {
  const bar = rangeBarOf(variable);
  const paths =
    bar &&
    pathsOf(bar).map(({ part, path }) => {
      const { fill, stroke, strokeWidth } = PAINT[part];
      return html`<path d="${path}" fill="${fill}" stroke="${stroke}" stroke-width="${strokeWidth}" />`;
    });
  return paths && html`<svg width="${BAR.width}" height="${BAR.height}" aria-hidden="true">${paths}</svg>`;
}

function leftOut(facts: Facts, cite: Citations): Markup {
  const broken = facts.report.rules.filter(({ analysed }) => analysed === "no").map(({ id }) => id);
  const open = facts.findings.filter(isLeftOut);
  if (broken.length + open.length === 0) return html`<p>Nothing was left out.</p>`;
  return html`${
    broken.length > 0 &&
    html`<p>These rules have errors and were left out:</p>
      ${cite.quoted(broken)}`
  }
  ${open.map((each) => finding(each, facts, cite))}`;
}

function ruleList({ report, captions, definitions }: Facts): Markup {
  if (report.rules.length === 0) return html`<p>There are no rules.</p>`;
  const rows = report.rules.map((rule) => {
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
      html`${remarks.filter(Boolean).join(", ")}`,
    ];
  });
  const defined = definitions.map(({ line, text }) => [html`${line}`, html`<code>${text}</code>`]);
  return html`${defined.length > 0 && table(["Line", "Definition"], defined)}
  ${table(["Line", "Rule", "Remark"], rows)}`;
}

function table(headings: string[], rows: Markup[][]): Markup {
  return html`<table class="listing">
    <thead>
      <tr>
        ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (cells) =>
          html`<tr>
            ${cells.map((cell) => html`<td>${cell}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}
