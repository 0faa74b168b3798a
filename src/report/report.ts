import type { Analyser } from "../analysis/analyser";
import type { Input } from "../analysis/input";
import type { CleaningOptions } from "../analysis/results";
import type { Task } from "../analysis/task";
import { Citations } from "./citations";
import { gatherFacts } from "./facts";
import { html } from "./html";
import { cleaningSection } from "./sections/cleaning";
import { findingsSection, leftOutSection } from "./sections/findings";
import { rulesSection } from "./sections/rules";
import { summaryOf } from "./sections/summary";
import { variablesSection } from "./sections/variables";
import { STYLE } from "./style";

interface ReportOptions {
  /** The name of the rule set. */
  title: string;
  date: Date;
  cleaning?: CleaningOptions;
}

const SECTIONS = [
  { id: "findings", heading: "Findings", write: findingsSection },
  { id: "cleaning", heading: "Cleaning", write: cleaningSection },
  { id: "variables", heading: "Variables", write: variablesSection },
  { id: "left-out", heading: "What was not analysed", write: leftOutSection },
  { id: "rules", heading: "The rules", write: rulesSection },
];

/** One printable HTML file. It has no script and fetches nothing, and its policy makes sure of that. */
export function* writeReport(analyser: Analyser, input: Input, options: ReportOptions): Task<string> {
  const { title, date, cleaning = {} } = options;
  const facts = yield* gatherFacts(analyser, input, cleaning);
  const cite = new Citations(facts.assessment.rules);
  return html`<!doctype html>
    <html lang="en-GB">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}: report on the rules</title>
        ${STYLE}
      </head>
      <body>
        <header>
          <p class="quiet">Rulewright report, ${date.toLocaleDateString("en-GB", { dateStyle: "long" })}</p>
          <h1>${title}</h1>
          ${summaryOf(facts.assessment)}
          <nav aria-label="Contents">
            ${SECTIONS.map(({ id, heading }) => html`<a href="#${id}">${heading}</a> `)}
          </nav>
        </header>
        <main>
          ${SECTIONS.map(
            ({ id, heading, write }) =>
              html`<section id="${id}">
                <h2>${heading}</h2>
                ${write(facts, cite)}
              </section>`,
          )}
        </main>
      </body>
    </html> `.source;
}
