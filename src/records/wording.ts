/** Results in the user's words, for the page, the terminal and the downloads alike. */
import { citePlaces } from "../analysis/citing";
import { present } from "../common/collections";
import { count, list, quote, some } from "../common/words";
import { hasThousandsMark } from "./cells";
import type {
  Counts,
  ErrorLocation,
  LocatingResults,
  RecordComparison,
  RuleResult,
  SomeRows,
  TrialResults,
  Unreadable,
} from "./results";

/** "3 fail, 50 pass, 7 not judged", without what is 0. */
export function describeCounts({ pass, fail, missing }: Counts): string {
  return present([
    fail > 0 && some(fail, "fails", "fail"),
    pass > 0 && some(pass, "passes", "pass"),
    missing > 0 && `${count(missing)} not judged`,
  ]).join(", ");
}

export function describeResult(rule: RuleResult): string {
  if (rule.problem !== null) return "not evaluated";
  if (rule.checksNothing) return "nothing to check";
  if (rule.reach !== "table" || rule.pass + rule.fail + rule.missing > 1) return describeCounts(rule);
  if (rule.missing > 0) return "the table as a whole is not judged";
  return `the table as a whole ${rule.fail > 0 ? "fails" : "passes"}`;
}

export const isNothingEvaluated = ({ rules }: TrialResults): boolean =>
  rules.every(({ problem, checksNothing }) => problem !== null || checksNothing);

export const NEARLY_ALL_HINT = "Nearly every record fails it, so the rule itself may be wrong.";

export function describeOtherwiseInR({
  otherwiseInR: { count, rows },
  reach,
}: RuleResult): string | undefined {
  if (count === 0) return undefined;
  const what = reach === "table" ? "it" : describeRows({ count, rows });
  return `R would judge ${what} otherwise, through its rounding errors.`;
}

/** "rows 3, 7", or the first few and how many more. */
export function describeRows({ count: amount, rows }: SomeRows, most = 10): string {
  const named = rows.slice(0, most);
  const more = amount > named.length ? ` and ${count(amount - named.length)} more` : "";
  return `row${amount > 1 ? "s" : ""} ${named.join(", ")}${more}`;
}

export function describeComparison(comparison: RecordComparison): string[] {
  const { size, flaggedByBoth, onlyOld, onlyNew, unjudgedByOne, notEvaluated } = comparison;
  const records = some(size, "record");
  return present([
    onlyOld.count + onlyNew.count === 0
      ? `Both versions flag the same ${count(flaggedByBoth)} of the ${records}.`
      : `Of ${records}, only the new version flags ${count(onlyNew.count)}, only the old one ${count(onlyOld.count)}, and both ${count(flaggedByBoth)}.`,
    unjudgedByOne.count > 0 &&
      `One version passes ${describeRows(unjudgedByOne)}, where the other can't judge.`,
    notEvaluated > 0 && `This leaves out ${some(notEvaluated, "rule")} that could not be evaluated.`,
  ]);
}

export const describeAmbiguity = ({ column, example }: TrialResults["ambiguous"][number]): string =>
  `Column ${quote(column)} has dates such as ${quote(example)}. Does the day or the month come first?`;

export const THOUSANDS_ADVICE =
  "If the file marks thousands, set the thousands mark: under Settings, or with --data-thousands on the command line.";

export function describeUnreadable({ column, needed, count, cells }: Unreadable): string {
  const kind = { number: "a number", logical: "TRUE or FALSE", date: "a date" }[needed];
  const problem = `Column ${quote(column)} has ${some(count, "cell that is", "cells that are")} not ${kind}, taken as missing.`;
  return needed === "number" && cells.some(({ text }) => hasThousandsMark(text))
    ? `${problem} ${THOUSANDS_ADVICE}`
    : problem;
}

export const describeCell = ({ row, address, text }: Unreadable["cells"][number]): string =>
  `${quote(text)} in row ${count(row)} (cell ${address})`;

/** A row that is read as a record, but does not look like one. */
export interface OddRow {
  record: number;
  looksLike: string;
  because: string;
}

export const describeOddRow = ({ record, looksLike, because }: OddRow, fileRows: number[]): string =>
  `Row ${count(record + 1)} (row ${count(fileRows[record] ?? 0)} of the file) looks like ${looksLike}: ${because}. It is counted as a record. If it is none, delete it from the file.`;

export const STATUS_WORDS: Record<ErrorLocation["status"], string> = {
  smallest: "proved smallest",
  "not-proved": "not proved smallest",
  unconfirmed: "may not be enough",
  none: "no change found",
};

export const describeValue = (value: string | null): string => value ?? "another value";

export const describeValues = ({ values }: ErrorLocation): string =>
  values.map(([name, value]) => `${name} = ${describeValue(value)}`).join("; ");

/** "a; or b and c", for the choices that tie with the one given. */
export const describeTies = ({ ties = [], mayTieFurther }: ErrorLocation, most = Infinity): string =>
  present([
    ...ties.slice(0, most).map((fields) => list(fields)),
    ties.length > most ? some(ties.length - most, "other choice") : mayTieFurther && "perhaps others",
  ]).join("; or ");

/** "lines 4 and 7". A bare "row 4" would be taken for a record, so there it is "the rule in row 4". */
export function citeRules(ids: readonly number[], { rules }: Pick<TrialResults, "rules">): string {
  const places = citePlaces(ids.flatMap((id) => rules[id - 1] ?? []));
  return places.replace(/^row(s?) /, "the rule$1 in row$1 ");
}

const MOST_BLAMED = 3;

export function describeBlame({ blamed }: LocatingResults): string | false {
  const most = blamed
    .slice(0, MOST_BLAMED)
    .map((each) => `${each.variable} (${each.count.toLocaleString("en", { maximumFractionDigits: 1 })})`);
  return most.length > 0 && `Most often to blame: ${list(most)}.`;
}

export function describeLocating(results: LocatingResults, trial: Pick<TrialResults, "rules">): string[] {
  const { done, total, changed, hidden, tied, unproved, leftOut } = results;
  return present([
    done < total && `Stopped after ${count(done)} of ${some(total, "record")}.`,
    `${some(changed, "record needs", "records need")} a change.`,
    hidden > 0 &&
      `${some(hidden, "of them fails", "of them fail")} no rule, but can't pass them all however the gaps are filled.`,
    tied > 0 && `For ${some(tied, "record")} other fields would do just as well.`,
    unproved > 0 && `For ${some(unproved, "record")} the answer is not proved.`,
    leftOut.length > 0 && `Left out, as not evaluated or not about one record: ${citeRules(leftOut, trial)}.`,
  ]);
}
