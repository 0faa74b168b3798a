import { HELP } from "../../analysis/help";
import type { Finding } from "../../analysis/results";
import { SEVERITIES, SEVERITY_NOUNS, withSeverity } from "../../analysis/severity";
import { capitalise } from "../../common/words";
import { type Citations, ruleCode, stepList } from "../citations";
import type { Facts } from "../facts";
import { html, type Markup } from "../html";

const TITLES = new Map(HELP.map(({ code, title }) => [code, title]));

/** These have a section of their own. */
const isLeftOut = ({ code }: Finding) => code === "not-analysed" || code === "undecided";

export function findingsSection(facts: Facts, cite: Citations): Markup {
  const { repair } = facts.assessment;
  const others = facts.findings.filter((each) => !isLeftOut(each));
  const listed = SEVERITIES.flatMap((severity) => withSeverity(others, severity));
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

export function leftOutSection(facts: Facts, cite: Citations): Markup {
  const broken = facts.assessment.rules.filter(({ analysed }) => analysed === "no").map(({ id }) => id);
  const open = facts.findings.filter(isLeftOut);
  if (broken.length + open.length === 0) return html`<p>Nothing was left out.</p>`;
  return html`${
    broken.length > 0 &&
    html`<p>These rules have errors and were left out:</p>
      ${cite.quoted(broken)}`
  }
  ${open.map((each) => finding(each, facts, cite))}`;
}

function finding(found: Finding, { derivations }: Facts, cite: Citations): Markup {
  const rule = cite.rule(found.rule);
  const steps = derivations.get(found.key)?.steps ?? [];
  return html`<article>
    <h3>
      <span class="tag ${found.severity}">${capitalise(SEVERITY_NOUNS[found.severity])}</span> Line
      ${found.line}: ${TITLES.get(found.code)}
    </h3>
    ${rule && html`<p class="rule">${ruleCode(rule)}</p>`}
    <p>${found.message}</p>
    ${cite.quoted(found.because)} ${steps.length > 0 && stepList(steps)}
    ${found.notes.map((note) => html`<p class="quiet">${note}</p>`)}
  </article>`;
}
