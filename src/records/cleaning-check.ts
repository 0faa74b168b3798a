/**
 * Cleaned rules accept the same complete records. With gaps they can differ: `a <= c` follows from
 * `a <= b` and `b <= c`, yet only it can catch a record that lacks b.
 */
import { ensure } from "../common/collections";
import { NO } from "../functions/values/truths";
import { isGap } from "./fields";
import type { CleaningCheck } from "./results";
import { addRecord, noRows } from "./some-rows";
import type { Trial } from "./trial";

export function checkCleaning(original: Trial, cleaned: Trial): CleaningCheck {
  const [onlyOriginal, onlyCleaned] = [noRows(), noRows()];
  const needed = new Map<number, CleaningCheck["needed"][number]>();
  const fields = [...original.fields.values()];
  let flaggedByBoth = 0;
  for (let record = 0; record < original.dataset.size; record++) {
    const [before, after] = [original.worst[record] === NO, cleaned.worst[record] === NO];
    if (before && after) flaggedByBoth++;
    if (before === after) continue;
    addRecord(before ? onlyOriginal : onlyCleaned, record);
    const hasGaps = fields.some((field) => isGap(field, record));
    for (const { rule } of original.failedBy(record)) {
      const entry = ensure(needed, rule.id, () => ({ rule: rule.id, ...noRows(), withGaps: 0 }));
      addRecord(entry, record);
      if (hasGaps) entry.withGaps++;
    }
  }
  const problemsIn = ({ rules }: Trial) => rules.filter(({ problem }) => problem !== null).length;
  return {
    flaggedByBoth,
    onlyOriginal,
    onlyCleaned,
    needed: [...needed.values()].sort((a, b) => a.rule - b.rule),
    notEvaluated: Math.max(problemsIn(original), problemsIn(cleaned)),
  };
}
