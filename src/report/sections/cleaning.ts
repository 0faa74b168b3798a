import { kindOfPlace, shortPlaceOf } from "../../analysis/citing";
import { keyOfRule } from "../../analysis/cleaning/changes";
import type { Change, CleaningCounts } from "../../analysis/results";
import { present } from "../../common/collections";
import { capitalise, count, some } from "../../common/words";
import { countGroupsOf, rewrittenRules } from "../../display/cleaning";
import { describeProof } from "../../display/proof";
import { differencesFromFindings } from "../../display/redundancy";
import { type Citations, ruleCode } from "../citations";
import type { Facts } from "../facts";
import { html, type Markup } from "../html";
import { table } from "../table";

export function cleaningSection({ assessment, cleaning, choices }: Facts, cite: Citations): Markup {
  if (cleaning.kind === "refused") return html`<p>${cleaning.reason}</p>`;
  const { declined = [], spareSuspicious } = choices;
  const rewritten = rewrittenRules(cleaning.changes);
  const differences = differencesFromFindings(assessment, cleaning, {
    ...choices,
    declined: assessment.rules.flatMap((rule) => (declined.includes(keyOfRule(rule)) ? rule.id : [])),
  });
  const warned = present(cleaning.warnings.map(({ rule }) => rule));
  return html`<p>
      ${
        cleaning.changes.length === 0
          ? "Cleaning changes nothing."
          : `Cleaning makes the changes below, and this is proved of the result: ${describeProof(cleaning)}`
      }
      ${declined.length > 0 && `It does without ${some(declined.length, "change")} declined in the review.`}
      ${spareSuspicious && "Rules with a likely mistake are left as they are."}
    </p>
    ${
      warned.length > 0 &&
      html`<p class="verdict warning">
        Look at the findings on ${cite.lines(warned)} first: cleaning does not mend a mistake, and can hide
        one.
      </p>`
    }
    ${[...differences, ...cleaning.notes].map((note) => html`<p>${note}</p>`)}
    <div class="counts">${countTables(cleaning.counts)}</div>
    ${
      cleaning.changes.length > 0 &&
      table(
        [capitalise(kindOfPlace(assessment.rules)), "Change", "Rule", "Why"],
        cleaning.changes.map((each) => change(each, cite, rewritten)),
      )
    }`;
}

function countTables(counts: CleaningCounts): Markup[] {
  return countGroupsOf(counts).map(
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
}

function change(
  { kind, rule, line, source, name, before, after, reasons }: Change,
  cite: Citations,
  rewritten: Map<number, string>,
): Markup[] {
  return [
    html`${line !== null && html`<a href="#rule-${rule}">${shortPlaceOf({ line, source })}</a>`}`,
    html`${capitalise(kind)}`,
    html`${before !== null && html`<del>${ruleCode({ name, text: before })}</del>`}${after !== null && html`<ins><code>${after}</code></ins>`}`,
    html`${reasons.map(
      ({ text, because }) =>
        html`<p>${text}</p>
          ${cite.quoted(because, kind === "removed" ? rewritten : undefined)}`,
    )}`,
  ];
}
