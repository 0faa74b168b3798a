/** The findings as the page, the report and the terminal list them: mistakes first, and each cause once. */
import { cite, placeOf } from "../analysis/citing";
import type { Assessment, Concern, Finding, Fix, RuleSummary } from "../analysis/results";
import { groupBy } from "../common/collections";
import { capitalise, count, firstSentence, list, some } from "../common/words";

const MOST_NAMED = 3;

/** The gravest first. */
export const CONCERNS: Record<Concern, { noun: string; heading: string }> = {
  error: { noun: "error", heading: "Errors" },
  mistake: { noun: "likely mistake", heading: "Likely mistakes" },
  simplification: { noun: "simplification", heading: "Simplifications" },
  note: { noun: "note", heading: "Notes" },
};

/** The findings of one cause, in the order of the text. */
export type Entry = [Finding, ...Finding[]];

export interface Section {
  concern: Concern;
  heading: string;
  entries: Entry[];
  /** Notes are, unless one of them is a warning or there is nothing else. */
  startsFolded: boolean;
}

/** Only sections that have findings. Among the simplifications, those that are safe to make come first. */
export function sectionsOf(findings: readonly Finding[]): Section[] {
  const byConcern = groupBy(findings, ({ concern }) => concern);
  return (Object.keys(CONCERNS) as Concern[]).flatMap((concern) => {
    const own = byConcern.get(concern);
    if (!own) return [];
    const entries = [...groupBy(own, ({ cause }) => cause).values()] as Entry[];
    const isRisky = ([{ fixes }]: Entry) => Number(concern === "simplification" && !fixes[0]?.safe);
    const { heading } = CONCERNS[concern];
    return {
      concern,
      heading,
      entries: entries.sort((a, b) => isRisky(a) - isRisky(b)),
      startsFolded:
        concern === "note" && byConcern.size > 1 && own.every(({ severity }) => severity === "info"),
    };
  });
}

/** What stands for all findings of an entry: where they are, and what they say alike. */
export function summaryOf(entry: Entry, rules: readonly RuleSummary[]) {
  const ids = new Set(entry.map(({ rule }) => rule));
  const own = [...ids].flatMap((id) => rules[(id ?? 0) - 1] ?? []);
  const shared = (texts: (string | undefined)[]) => (new Set(texts).size === 1 ? texts[0] : undefined);
  return {
    amount: some(entry.length, own.length === entry.length ? "rule" : "place"),
    places: capitalise(ids.has(null) ? list(entry.map(placeOf)) : citeFew(own)),
    message: shared(entry.map(({ message }) => message)),
    aside: shared(entry.map(({ aside }) => aside && firstSentence(aside))),
  };
}

/** Names take more room than numbers. */
function citeFew(rules: RuleSummary[]): string {
  if (rules.length <= MOST_NAMED + 1 || rules.every(({ name }) => name === null)) return cite(rules);
  return list([
    ...rules.slice(0, MOST_NAMED).map((rule) => cite([rule])),
    `${count(rules.length - MOST_NAMED)} more`,
  ]);
}

/** The likeliest fix of each finding, as one. There is none where one fix would pull away the ground for another. */
export function fixForAll(entry: Entry): Fix | undefined {
  const fixes = entry.flatMap((finding) => finding.fixes[0] ?? []);
  const rules = new Set(entry.map(({ rule }) => rule));
  const leanOnEachOther = entry.some(({ rule, because }) =>
    because.some((id) => id !== rule && rules.has(id)),
  );
  if (entry.length < 2 || fixes.length < entry.length || leanOnEachOther) return undefined;
  const distinct = new Map(fixes.flatMap(({ edits }) => edits).map((edit) => [JSON.stringify(edit), edit]));
  const edits = [...distinct.values()].sort((a, b) => a.start - b.start || a.end - b.end);
  if (edits.some(({ start }, index) => start < (edits[index - 1]?.end ?? 0))) return undefined;
  return { title: titleForAll(fixes), safe: fixes.every(({ safe }) => safe), edits };
}

function titleForAll(fixes: Fix[]): string {
  const [title, other] = new Set(fixes.map((fix) => fix.title));
  const all = fixes.length === 2 ? "both" : `all ${count(fixes.length)}`;
  if (!title || other) return `Fix ${all}`;
  return title.includes("this rule")
    ? title.replace("this rule", `${all} rules`)
    : `${title}, in ${all} places`;
}

/** A set with a likely mistake must not look fine, however consistent it is. */
export function toneOf({ feasible, findings }: Assessment): "error" | "warning" | "info" | "success" {
  const concerns = new Set(findings.map(({ concern }) => concern));
  if (feasible === false || concerns.has("error")) return "error";
  if (!feasible || concerns.has("mistake")) return "warning";
  return findings.some(({ severity }) => severity === "warning") ? "info" : "success";
}
