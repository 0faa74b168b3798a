import { present } from "../../common/collections";
import { firstSentence } from "../../common/words";
import type { ReadRule } from "../../logic/rule-set";
import { concernOf, type Found, RANK, takesSteps } from "../check";
import type { Finding } from "../results";
import { cautionAboutScope, scopeOf } from "../scope";
import type { Study } from "../study";

const ALSO_REDUNDANT =
  "As it stands this rule is redundant too. Safe cleaning leaves it in, since removing it would hide the mistake.";

/** Words what the checks have found, in the order of the text. */
export function findingsOf(found: ReadonlyMap<string, Found>, study: Study): Finding[] {
  const shown = withOneForEachCause(found);
  const redundant: ReadonlyMap<ReadRule, unknown> = study.redundant;
  const suspects = new Set(shown.flatMap(([, { rule, check }]) => (check.isLikelySlip ? [rule] : [])));
  const findings = shown.map(([key, { check, rule, span, because = [], describe }]): Finding => {
    const { message, notes = [], aside, cause, fixes = [], claim } = describe();
    const doubtful = check.isLikelySlip ? [] : because.filter((each) => each !== rule && suspects.has(each));
    const doubt =
      doubtful.length > 0 && `This rests on a likely mistake in ${study.cite(doubtful)}. Look at that first.`;
    const hidesRedundancy =
      rule !== undefined && (check.rank ?? Infinity) < RANK.redundancy && redundant.has(rule);
    const cautions = rule ? cautionAboutScope(scopeOf(rule), because, study) : [];
    return {
      key,
      code: check.help.code,
      severity: check.help.severity,
      concern: concernOf(check),
      cause: [
        check.help.code,
        cause ?? [outlineOf(message, rule), study.idsOf(because)],
        firstSentence(aside ?? ""),
      ].join(),
      title: cause ?? check.help.title,
      rule: rule?.id ?? null,
      because: study.idsOf(because),
      start: span.start,
      end: span.end,
      ...study.lines.placeOf(span),
      source: study.set.places?.sourceAt((rule?.statement ?? span).start),
      message,
      notes: present([doubt, ...cautions, ...notes, aside, hidesRedundancy && ALSO_REDUNDANT]),
      ...(aside && { aside }),
      fixes,
      // A derivation would quote the rules that a questionnaire's steps stand for, which nobody wrote.
      hasDerivation:
        claim !== undefined &&
        ![rule, ...because].some((each) => each?.step) &&
        takesSteps(claim, { rule, because }),
    };
  });
  return findings.sort((a, b) => a.start - b.start || (a.rule ?? 0) - (b.rule ?? 0));
}

/** The message without what pasted rules differ in. */
function outlineOf(message: string, rule?: ReadRule): string {
  const own = new Set(rule?.meaning?.names);
  return message.replace(/“.*?”|[\p{L}\p{N}_]+(?:\.[\p{L}\p{N}_]+)*/gu, (piece) =>
    piece.startsWith("“") || own.has(piece) ? "…" : piece,
  );
}

function withOneForEachCause(found: ReadonlyMap<string, Found>): [string, Found][] {
  const lowest = new Map<Found["rule"], number>();
  for (const { rule, check } of found.values())
    lowest.set(rule, Math.min(check.rank ?? Infinity, lowest.get(rule) ?? Infinity));
  return [...found].filter(
    ([, { rule, check }]) => check.rank === undefined || check.rank === lowest.get(rule),
  );
}
