/**
 * Which records two versions of the rules judge differently. Even versions that accept the same complete records can:
 * `a <= c` follows from `a <= b` and `b <= c`, yet only it can catch a record that lacks b.
 */
import { ensure } from "../common/collections";
import { NO } from "../functions/values/truths";
import { isGap } from "./fields";
import type { Flagged, RecordComparison } from "./results";
import { addRecord, noRows } from "./some-rows";
import type { Trial } from "./trial";
import { resultsOf } from "./trial-results";

export function compareTrials(older: Trial, newer: Trial): RecordComparison {
  const unjudgedByOne = noRows();
  let flaggedByBoth = 0;
  older.worst.forEach((before, record) => {
    const after = newer.worst[record];
    if (before === NO && after === NO) flaggedByBoth++;
    else if (before !== after && before !== NO && after !== NO) addRecord(unjudgedByOne, record);
  });
  const problemsIn = ({ rules }: Trial) => rules.filter(({ problem }) => problem !== null).length;
  return {
    size: older.dataset.size,
    flaggedByBoth,
    onlyOld: flaggedOnlyBy(older, newer),
    onlyNew: flaggedOnlyBy(newer, older),
    unjudgedByOne,
    notEvaluated: Math.max(problemsIn(older), problemsIn(newer)),
  };
}

function flaggedOnlyBy(trial: Trial, other: Trial): Flagged {
  const all = noRows();
  const byRule = new Map<number, ReturnType<typeof noRows> & { withGaps: number }>();
  const fields = [...trial.fields.values()];
  trial.worst.forEach((verdict, record) => {
    if (verdict !== NO || other.worst[record] === NO) return;
    addRecord(all, record);
    const hasGaps = fields.some((field) => isGap(field, record));
    for (const { rule } of trial.failedBy(record)) {
      const entry = ensure(byRule, rule.id, () => ({ ...noRows(), withGaps: 0 }));
      addRecord(entry, record);
      if (hasGaps) entry.withGaps++;
    }
  });
  const rules = resultsOf(trial).flatMap(({ id, name, line, source, text }) => {
    const rows = byRule.get(id);
    return rows ? { rule: id, name, line, source, text, ...rows } : [];
  });
  return { ...all, rules };
}
