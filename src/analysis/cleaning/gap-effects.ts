/** What a cleaning for complete records changes for records with gaps, in either direction. */
import { present } from "../../common/collections";
import { not } from "../../logic/formula";
import { isSound, type RuleSet, type SoundRule, withOptional } from "../../logic/rule-set";
import { translate } from "../../logic/translate";
import { Solver } from "../../solver/solver";
import { describeGapRecord, type GapRecord, GapRecords } from "../explanations/gap-record";
import { Rulebook } from "../rulebook";
import type { Study } from "../study";
import type { Work } from "../task";
import { isRule, type Version } from "./version";

/** Gives the remarks on a change, which are none where it is proved to make no difference. */
export type GapEffects = (version: Version, stays: boolean, named: readonly string[]) => Work<string[]>;

export function* gapEffects(study: Study, cleaned: RuleSet): Work<GapEffects> {
  const { set, engine } = study.withGaps;
  function* recordsPassing({ rules }: RuleSet): Work<GapRecords<SoundRule>> {
    const sound = rules.filter(isSound);
    const book = new Rulebook(new Solver(engine.glpk), sound);
    yield* book.open();
    return new GapRecords(
      book,
      sound.map(({ formula }) => formula),
      set,
    );
  }
  const before = yield* recordsPassing(set);
  const after = yield* recordsPassing(withOptional(cleaned, set.semantics.optional));
  return function* ({ origin, meaning }, stays, named) {
    const [old] = isRule(origin) ? study.withGaps.counterparts([origin]) : [];
    const { formula } = translate(meaning.root.written, set.semantics).root;
    const missed = old ? yield* after.for(not(old.formula)) : null;
    const rejected = stays ? yield* before.for(not(formula)) : null;
    const say = (record: GapRecord | null | undefined, effect: string) =>
      record && `With gaps, this ${effect}: ${describeGapRecord(record, named)}.`;
    return present([
      say(missed, "lets a record through that was caught"),
      say(rejected, "rejects a record that was not rejected"),
      [missed, rejected].includes(undefined) && "It is not known whether this matters for records with gaps.",
    ]);
  };
}
