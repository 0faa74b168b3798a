import { html } from "./html";

/** Light on every screen, as it is on paper. */
export const STYLE = html`<style>
  :root {
    --ink: #1d2430;
    --quiet: #566070;
    --line: #d9dde4;
    --surface: #fff;
    --shade: #f4f6f9;
    --accent: #1f5cb8;
    color-scheme: only light;
  }
  body {
    max-width: 60rem;
    margin: 0 auto;
    padding: 2rem;
    background: var(--surface);
    color: var(--ink);
    font:
      15px/1.5 -apple-system,
      "Segoe UI",
      Roboto,
      Arial,
      sans-serif;
    overflow-wrap: break-word;
  }
  h1 {
    margin: 0 0 1rem;
    font-size: 1.9em;
    line-height: 1.2;
  }
  h2 {
    margin: 2.5rem 0 0.75rem;
    padding-bottom: 0.3rem;
    border-bottom: 2px solid var(--ink);
    font-size: 1.3em;
  }
  h3,
  h4 {
    margin: 0;
    font-size: 1em;
  }
  h2,
  h4,
  summary {
    break-after: avoid;
  }
  p {
    margin: 0.4rem 0;
  }
  a {
    color: var(--accent);
  }
  nav a {
    margin-right: 1rem;
  }
  code {
    font:
      0.87em/1.5 ui-monospace,
      Consolas,
      Menlo,
      "Liberation Mono",
      monospace;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  article {
    padding: 0.9rem 0;
    border-top: 1px solid var(--line);
  }
  h2 + article {
    padding-top: 0;
    border-top: 0;
  }
  article,
  tr {
    break-inside: avoid;
  }
  .error {
    --tone: #b3261e;
  }
  .warning,
  .mistake {
    --tone: #875400;
  }
  .info {
    --tone: var(--accent);
  }
  .success {
    --tone: #1b6e3c;
  }
  .quiet {
    color: var(--quiet);
    font-size: 0.92em;
    font-weight: normal;
  }
  .verdict {
    padding: 0.6rem 0.9rem;
    border-left: 4px solid var(--tone);
    background: var(--shade);
  }
  summary {
    color: var(--quiet);
    font-size: 0.92em;
    cursor: pointer;
  }
  summary .rule {
    display: inline;
    background: none;
    color: var(--ink);
  }
  .concern > summary {
    margin: 1.2rem 0 0.3rem;
    color: var(--tone, var(--ink));
    font-size: 1.15em;
  }
  .concern h3 {
    display: inline;
  }
  .repeats > details[open] {
    padding: 0 0 0.5rem 1.1rem;
  }
  .rule {
    display: block;
    margin: 0.4rem 0;
    padding: 0.3rem 0.6rem;
    border-radius: 4px;
    background: var(--shade);
  }
  .figures {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem 2.2rem;
    margin: 1.2rem 0;
  }
  .figures dt {
    color: var(--quiet);
    font-size: 0.87em;
  }
  .figures dd {
    margin: 0;
    font-size: 1.5em;
    font-weight: 600;
  }
  .quoted {
    margin: 0.3rem 0;
    padding: 0;
    list-style: none;
  }
  .quoted li {
    display: flex;
    gap: 0.6rem;
    align-items: baseline;
  }
  .quoted a {
    flex: none;
    min-width: 3.6em;
    font-size: 0.92em;
  }
  .steps {
    margin: 0.4rem 0;
    padding-left: 1.6rem;
    font-size: 0.92em;
  }
  .steps .steps {
    margin: 0;
    font-size: 1em;
    list-style: lower-alpha;
  }
  .steps p {
    margin: 0;
  }
  table + .listing {
    margin-top: 1.5rem;
  }
  #rules td:first-child {
    width: 3em;
  }
  table {
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    text-align: left;
    vertical-align: baseline;
  }
  .counts {
    display: flex;
    flex-wrap: wrap;
    gap: 1rem 2.2rem;
    align-items: start;
    margin: 1rem 0;
  }
  .counts caption {
    border-bottom: 1px solid var(--line);
    font-weight: 600;
    text-align: left;
  }
  .counts th {
    padding-right: 1rem;
    font-weight: normal;
  }
  .counts td {
    text-align: right;
  }
  .counts .part {
    padding-left: 0.8rem;
    color: var(--quiet);
  }
  .listing {
    width: 100%;
    font-size: 0.94em;
  }
  .listing th,
  .listing td {
    padding: 0.3rem 0.9rem 0.3rem 0;
    border-bottom: 1px solid var(--line);
  }
  .listing p {
    margin: 0;
  }
  .listing tr:has(:target) {
    background: #fff4cc;
  }
  #cleaning .listing td:nth-child(3) {
    width: 38%;
  }
  #variables td:nth-child(3):has(svg) {
    min-width: 13rem;
  }
  #variables td:last-child {
    max-width: 14rem;
  }
  del,
  ins {
    display: block;
    text-decoration: none;
  }
  del:has(+ ins) {
    color: var(--quiet);
  }
  ins:not(:first-child)::before {
    content: "→ ";
  }
  svg {
    margin-right: 0.6rem;
    color: var(--accent);
    vertical-align: -2px;
  }
  @page {
    margin: 18mm;
  }
  @media print {
    body {
      padding: 0;
      font-size: 9.5pt;
    }
    nav,
    .steps details:not([open]) {
      display: none;
    }
    .concern::details-content {
      content-visibility: visible;
    }
    a {
      color: inherit;
      text-decoration: none;
    }
  }
</style>`;
