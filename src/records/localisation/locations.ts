/** The fields to change in each record. What has been found stays when the work is dropped, and it can go on from there. */
import { type Task, withProgress } from "../../analysis/task";
import { count } from "../../common/words";
import type { Glpk } from "../../solver/arithmetic/glpk";
import { NO, YES } from "../../functions/values/truths";
import type { ErrorLocation, Locating, LocatingOptions, LocatingResults } from "../results";
import type { Trial } from "../trial";
import { Localiser } from "./localiser";
import { isLocatable } from "./restatement";

const NO_CHANGE: ErrorLocation = { status: "smallest", change: [], values: [] };

const CONTRADICTION = "The rules contradict each other, so no change can make a record pass.";

export class Locations {
  private readonly found = new Map<number, ErrorLocation>();
  private readonly blame = new Map<string, number>();
  /** The records that do not pass every rule. Those that fail one come first. */
  private readonly queue: number[];

  constructor(
    private readonly trial: Trial,
    readonly options: LocatingOptions,
  ) {
    const { worst } = trial;
    const open = [...worst.keys()].filter((record) => worst[record] !== YES);
    this.queue = open.sort((a, b) => (worst[a] ?? 0) - (worst[b] ?? 0));
  }

  /** Whether they hold for this trial too, as they do after an edit to a comment. */
  holdFor({ rules }: Trial): boolean {
    const own = this.trial.rules;
    return rules.length === own.length && rules.every(({ key }, index) => key === own[index]?.key);
  }

  /** Undefined for a record that has not been looked at. */
  of(record: number): ErrorLocation | undefined {
    return this.trial.worst[record] === YES ? NO_CHANGE : this.found.get(record);
  }

  *find(glpk: Glpk): Task<Locating> {
    const { found, queue } = this;
    const preparing = Localiser.prepare(this.trial, this.options, glpk);
    const localiser = yield* withProgress(preparing, () => ({ stage: "Reading the rules", fraction: 0 }));
    if (!localiser) return { kind: "refused", reason: CONTRADICTION };
    for (const record of queue.filter((each) => !found.has(each))) {
      const stage = `Record ${count(found.size + 1)} of ${count(queue.length)}`;
      const progress = { stage, fraction: found.size / queue.length };
      const { location, shares } = yield* withProgress(localiser.locate(record), () => progress);
      found.set(record, location);
      for (const [{ name }, share] of shares) this.blame.set(name, (this.blame.get(name) ?? 0) + share);
      yield progress;
    }
    return { kind: "located", results: this.results() };
  }

  results(): LocatingResults {
    const { found, queue, trial } = this;
    const changed = [...found].filter(([, { change }]) => change.length > 0);
    const blamed = [...this.blame].map(([variable, count]) => ({
      variable,
      count: Number(count.toFixed(2)),
    }));
    return {
      done: found.size,
      total: queue.length,
      changed: changed.length,
      hidden: changed.filter(([record]) => trial.worst[record] !== NO).length,
      unproved: [...found.values()].filter(({ status }) => status !== "smallest").length,
      tied: changed.filter(([, { ties }]) => ties).length,
      blamed: blamed.sort((a, b) => b.count - a.count),
      leftOut: trial.rules.filter((tried) => !isLocatable(tried)).map(({ rule }) => rule.id),
    };
  }
}
