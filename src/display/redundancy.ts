/** Where the findings and a cleaning differ on which rules go, this says why. */
import { citePlaces } from "../analysis/citing";
import type { Assessment, Cleaning, RuleSummary } from "../analysis/results";
import { groupBy } from "../common/collections";
import { some } from "../common/words";

type Cleaned = Extract<Cleaning, { kind: "cleaned" }>;

interface Choices {
  gaps?: boolean;
  spareSuspicious?: boolean;
  /** The rules whose change was declined. */
  declined: readonly (number | null)[];
}

/** For one rule, and for several. */
const WHY_IT_STAYS = {
  gaps: [
    "it catches a record with gaps that the other rules let through",
    "each catches a record with gaps that the other rules let through",
  ],
  mistake: [
    "it is probably wrong, and removing it would hide that",
    "they are probably wrong, and removing them would hide that",
  ],
  leansOnMistake: [
    "it follows from a rule that is probably wrong",
    "they follow from rules that are probably wrong",
  ],
  needed: ["it is needed once the other changes are made", "they are needed once the other changes are made"],
} as const;

/** One sentence for each reason. What was declined needs none, and what was spared has a note in the cleaning. */
export function differencesFromFindings(
  { rules, outline = [] }: Assessment,
  { changes, warnings, spared }: Cleaned,
  { gaps, spareSuspicious, declined }: Choices,
): string[] {
  const removed = new Set(changes.flatMap(({ kind, rule }) => (kind === "removed" ? [rule] : [])));
  const accountedFor = new Set([...removed, ...spared, ...declined]);
  // The members of a statement on a group share its span, and are spared together.
  const startOf = (id: number | null) => rules[(id ?? 0) - 1]?.start;
  const suspects = new Set(spareSuspicious ? warnings.map(({ rule }) => startOf(rule)) : []);
  const whyItStays = ({ start, impliedBy, gapRecord, coveredBy }: RuleSummary): keyof typeof WHY_IT_STAYS => {
    if (suspects.has(start)) return "mistake";
    if (gaps && gapRecord && !coveredBy) return "gaps";
    const grounds = [...impliedBy, ...(coveredBy ?? [])];
    return grounds.some((id) => suspects.has(startOf(id))) ? "leansOnMistake" : "needed";
  };
  const staying = rules.filter(({ id, redundant }) => redundant && !accountedFor.has(id));
  // A step of a questionnaire goes for a finding of its own.
  const steps = new Set(outline.flatMap((item) => item.rules));
  const further = rules.filter(({ id, redundant }) => !redundant && removed.has(id) && !steps.has(id));
  return [
    ...[...groupBy(staying, whyItStays)].map(
      ([why, own]) =>
        `${some(own.length, "redundant rule stays", "redundant rules stay")} (${citePlaces(own)}): ${WHY_IT_STAYS[why][own.length > 1 ? 1 : 0]}.`,
    ),
    ...(further.length > 0
      ? [
          `${some(further.length, "rule goes", "rules go")} that Findings does not call redundant (${citePlaces(further)}): the rules as cleaned imply ${further.length > 1 ? "them" : "it"}.`,
        ]
      : []),
  ];
}
