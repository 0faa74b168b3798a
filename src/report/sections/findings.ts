import { placeOf } from "../../analysis/citing";
import type { Finding } from "../../analysis/results";
import { capitalise, count } from "../../common/words";
import { type Entry, sectionsOf, summaryOf } from "../../display/findings";
import { type Citations, folded, ruleCode } from "../citations";
import type { Facts } from "../facts";
import { html, type Markup } from "../html";

/** More rules are folded away, since the steps say what matters in them. */
const QUOTED_AT_ONCE = 3;

/** These have a section of their own. */
const isLeftOut = ({ code }: Finding) => code === "not-analysed" || code === "undecided";

export function findingsSection(facts: Facts, cite: Citations): Markup {
  const { repair, findings } = facts.assessment;
  const sections = sectionsOf(findings.filter((each) => !isLeftOut(each))).map(
    ({ concern, heading, entries, startsFolded }) => {
      const listed = entries.map((each) => entry(each, facts, cite));
      return html`<details class="concern ${concern}" ${!startsFolded && html`open`}>
        <summary><h3>${heading} (${count(entries.flat().length)})</h3></summary>
        ${listed}
      </details>`;
    },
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
  if (sections.length === 0) return html`<p>Nothing was found in the rules that were analysed.</p>`;
  return html`${repairs}${sections}`;
}

export function leftOutSection(facts: Facts, cite: Citations): Markup {
  const broken = facts.assessment.rules.filter(({ analysed }) => analysed === "no").map(({ id }) => id);
  const open = sectionsOf(facts.assessment.findings.filter(isLeftOut)).flatMap(({ entries }) => entries);
  if (broken.length + open.length === 0) return html`<p>Nothing was left out.</p>`;
  return html`${
    broken.length > 0 &&
    html`<p>These rules have errors and were left out:</p>
      ${cite.quoted(broken)}`
  }
  ${open.map((each) => entry(each, facts, cite))}`;
}

/** Repeats are listed by their rules, and each opens to its own finding. */
function entry(findings: Entry, facts: Facts, cite: Citations): Markup {
  const [first, ...others] = findings;
  // The first finding of a conflict quotes all of its other rules.
  if (others.every(({ rule }) => rule !== null && first.because.includes(rule)))
    return html`<article>
      <h4>${capitalise(placeOf(first))}: ${first.title}</h4>
      ${subject(first, cite)} ${details(first, facts, cite)}
    </article>`;
  const { amount, message, aside } = summaryOf(findings, facts.assessment.rules);
  const repeats = findings.map(
    (each) =>
      html`<details>
        <summary>${placeOf(each)} ${subject(each, cite)}</summary>
        ${details(each, facts, cite)}
      </details>`,
  );
  return html`<article class="repeats">
    <h4>${first.title}: ${amount}</h4>
    <p>${message ?? `For ${placeOf(first)}: ${first.message}`}</p>
    ${aside && html`<p class="quiet">${aside}</p>`} ${repeats}
  </article>`;
}

function subject({ rule: id }: Finding, cite: Citations): Markup {
  const rule = cite.rule(id);
  return html`${rule && html`<span class="rule">${ruleCode(rule)}</span>`}`;
}

function details({ key, message, because, notes }: Finding, { derivations }: Facts, cite: Citations): Markup {
  const steps = derivations.get(key)?.steps;
  const quotes = cite.quoted(because);
  return html`<p>${message}</p>
    ${steps && cite.steps(steps)}
    ${steps && because.length > QUOTED_AT_ONCE ? folded(`All ${count(because.length)} rules`, quotes) : quotes}
    ${notes.map((note) => html`<p class="quiet">${note}</p>`)}`;
}
