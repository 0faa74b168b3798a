/** Lemma reuse between questions: a premise that was proved to follow from others may stand in for that proof. */
import type { Premise } from "../proofs/proof";
import type { Core } from "./evidence";
import { type Among, counts } from "./premises";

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
    let reason = this.reasons.get(premise);
    if (reason === undefined) {
      // While its cores are looked at, it does not count, so two premises can't vouch for each other.
      this.reasons.set(premise, null);
      reason = this.coresOf(premise).find((core) => core.every((each) => this.has(each))) ?? null;
      this.reasons.set(premise, reason);
    }
    return reason !== null;
  }

  /** The core with each implied premise replaced by what implies it. Undefined if it has one that is not. */
  resolve(core: Core): Core | undefined {
    if (core.every((premise) => this.among.has(premise))) return core;
    if (!core.every((premise) => this.has(premise))) return undefined;
    const reached = new Set(core);
    for (const premise of reached) this.reasons.get(premise)?.forEach((each) => reached.add(each));
    return [...reached].filter((premise) => this.among.has(premise));
  }
}
