/** Asks of the redundant rules which ones records with gaps still need, in the order in which cleaning asks. */
import { not } from "../../logic/formula";
import type { SoundRule } from "../../logic/rule-set";
import { GapRecords } from "../explanations/gap-record";
import { openWithGaps } from "../gaps";
import type { Study } from "../study";
import type { Work } from "../task";

/** Fills in `gapRecords` and `coveredBy`. Afterwards, as before, no redundant rule counts with gaps. */
export function* findGapRecords(study: Study): Work {
  const open = [...study.redundant.keys()].filter((rule) => !study.gapRecords.has(rule));
  if (open.length === 0) return;
  const gapped = yield* openWithGaps(study);
  const { book } = gapped;
  const rules = open.map((rule) => ({ rule, own: gapped.counterparts([rule])[0] ?? rule }));
  const all = [...gapped.consistent.filter((rule) => book.counts(rule)), ...rules.map(({ own }) => own)];
  const records = new GapRecords(
    book,
    all.map(({ formula }) => formula),
    gapped.set,
  );

  const needed = new Set<SoundRule>();
  yield* book.open(rules.map(({ own }) => own));
  for (const { rule, own } of rules) {
    book.setAside(own);
    const record = yield* records.for(not(own.formula));
    if (record === null) continue;
    if (record) study.gapRecords.set(rule, record);
    needed.add(own);
    book.admit(own);
  }

  // The others can go, but some only because one of the needed rules stays.
  const covered = new Map<SoundRule, SoundRule>();
  needed.forEach((own) => book.setAside(own));
  for (const { rule, own } of rules.filter(({ own }) => !needed.has(own))) {
    const record = yield* records.for(not(own.formula));
    if (record !== undefined) study.gapRecords.set(rule, record);
    if (record) covered.set(rule, own);
  }
  if (covered.size === 0) return;

  yield* book.open(needed);
  for (const [rule, own] of covered) {
    const because = yield* book.whyNot(not(own.formula));
    if (because) study.coveredBy.set(rule, study.counterparts(because.filter((each) => needed.has(each))));
  }
  needed.forEach((own) => book.setAside(own));
}
