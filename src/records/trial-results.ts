/** A trial as plain data. */
import { present } from "../common/collections";
import { list, quote } from "../common/words";
import { DAY, writeDate } from "../functions/values/calendar";
import { toFloat } from "../functions/values/exact";
import type { Places } from "../language/places";
import { spanOfRule } from "../language/rules";
import { LineIndex } from "../language/text";
import type { Column } from "./column";
import type { Field } from "./fields";
import type { RuleResult, TrialResults } from "./results";
import { countsOf, type Trial, type TriedRule } from "./trial";
import { unreadableIn } from "./unreadable";

/** A rule that fails this share of the records that it can judge is more likely wrong than they are. */
const NEARLY_ALL = { share: 0.9, ofAtLeast: 5 };

export function trialResultsOf(trial: Trial): TrialResults {
  const needs = trial.needs().sort((a, b) => a.column.index - b.column.index);
  const dated = needs.flatMap(({ column, needed }) => (needed === "date" ? column : []));
  return {
    records: countsOf(trial.worst),
    rules: resultsOf(trial),
    variables: [...trial.fields.keys()],
    unmatched: trial.matching.unmatched,
    ambiguous: dated.flatMap(({ name, dates }) =>
      dates.ambiguity ? { column: name, example: dates.ambiguity } : [],
    ),
    notes: present([
      noteOnCase(trial.matching.byCase),
      ...trial.overruled.filter((letter) => trial.fields.has(letter)).map(noteOnLetter),
      ...dated.map(noteOnSerials),
    ]),
    unreadable: needs.flatMap((need) => unreadableIn(need, trial.dataset) ?? []),
    tolerance: [...new Set(Object.values(trial.tolerance).map(toFloat))].join(" and "),
  };
}

function noteOnCase(fields: Field[]): string | false {
  const pairs = fields.map(({ name, column }) => `${quote(name)} from ${quote(column.name)}`);
  return (
    pairs.length > 0 && `Letter case was passed over, to read ${list(pairs)}. R would not find such a column.`
  );
}

const noteOnLetter = (letter: string) =>
  `As in R, ${letter} is read from its column. The analysis takes it for TRUE or FALSE, until you delete it from the line “#@ as in R”.`;

function noteOnSerials(column: Column): string | false {
  const record = column.dates.firstSerial;
  const date = record >= 0 && writeDate((column.dates.moments[record] ?? NaN) / DAY);
  return (
    !!date &&
    `In ${quote(column.name)}, numbers were read as a spreadsheet's dates: ${column.text(record)} is ${date}.`
  );
}

export function resultsOf({ set, rules }: Trial): RuleResult[] {
  const lines = new LineIndex(set.document.text);
  return rules.map((tried) => resultOf(tried, lines, set.places));
}

function resultOf(
  { rule, counts, reach, problem, otherwiseInR }: TriedRule,
  lines: LineIndex,
  places?: Places,
): RuleResult {
  const span = spanOfRule(rule);
  const judged = counts.pass + counts.fail;
  return {
    id: rule.id,
    name: rule.statement.name ?? null,
    line: lines.lineAt(span.start),
    source: places?.sourceAt(span.start),
    ...span,
    text: rule.text,
    variables: rule.meaning?.names ?? [],
    ...counts,
    reach,
    problem,
    hasError: !rule.formula,
    failsNearlyAll: judged >= NEARLY_ALL.ofAtLeast && counts.fail >= NEARLY_ALL.share * judged,
    checksNothing: rule.step !== undefined && reach === "table" && counts.pass > 0,
    otherwiseInR,
    warnings: places?.warningsOn(rule.statement).map(({ message }) => message) ?? [],
  };
}
