/** Lemma reuse between questions: a premise that was proved to follow from others may stand in for that proof. */
import type { Premise } from "../proofs/proof";
import type { Core } from "./evidence";
import { type Among, counts } from "./premises";

/** A premise whose cores are being tried, and how far that is. */
interface Trial {
  premise: Premise;
  cores: readonly Core[];
  core: number;
  member: number;
}

/**
 * Some premises, and those that earlier proofs show them to imply. A redundant rule such as `total >= 0` is
 * a short cut that spares a search from finding its long reason again.
 */
export class Implied implements Among {
  /** The core that implies each premise that was looked at, or null. */
  private readonly reasons = new Map<Premise, Core | null>();

  constructor(
    private readonly among: Among,
    private readonly coresOf: (premise: Premise) => readonly Core[],
  ) {}

  has(premise: Premise): boolean {
    if (counts(premise, this.among)) return true;
    if (!this.reasons.has(premise)) this.justify(premise);
    return this.reasons.get(premise) !== null;
  }

  /** The core with each implied premise replaced by what implies it. Undefined if it has one that is not. */
  resolve(core: Core): Core | undefined {
    if (core.every((premise) => this.among.has(premise))) return core;
    if (!core.every((premise) => this.has(premise))) return undefined;
    const reached = new Set(core);
    for (const premise of reached) this.reasons.get(premise)?.forEach((each) => reached.add(each));
    return [...reached].filter((premise) => this.among.has(premise));
  }

  /** Depth first, on a stack of its own: lemmas can rest on each other thousands deep. */
  private justify(first: Premise): void {
    const { reasons } = this;
    const trials: Trial[] = [];
    const open = (premise: Premise) => {
      // While its cores are tried, it does not count, so two premises can't vouch for each other.
      reasons.set(premise, null);
      trials.push({ premise, cores: this.coresOf(premise), core: 0, member: 0 });
    };
    open(first);
    for (let trial; (trial = trials.at(-1));) {
      const core = trial.cores[trial.core];
      const member = core?.[trial.member];
      if (!member) {
        reasons.set(trial.premise, core ?? null);
        trials.pop();
      } else if (counts(member, this.among) || reasons.get(member)) trial.member++;
      else if (!reasons.has(member)) open(member);
      else [trial.core, trial.member] = [trial.core + 1, 0];
    }
  }
}
