import { type Among, counts } from "./premises";
import type { Premise } from "../proofs/proof";

/**
 * Some premises, and those that earlier proofs show them to imply. A redundant rule such as `total >= 0` is
 * a short cut that spares a search from finding its long reason again.
 */
export class Implied implements Among {
  private readonly found = new Map<Premise, boolean>();

  constructor(
    private readonly among: Among,
    private readonly coreOf: (premise: Premise) => readonly Premise[] | undefined,
  ) {}

  has(premise: Premise): boolean {
    if (counts(premise, this.among)) return true;
    let isImplied = this.found.get(premise);
    if (isImplied === undefined) {
      // While its core is looked at, it does not count, so two premises can't vouch for each other.
      this.found.set(premise, false);
      isImplied = this.coreOf(premise)?.every((each) => this.has(each)) ?? false;
      this.found.set(premise, isImplied);
    }
    return isImplied;
  }

  /** The core with each implied premise replaced by what implies it. Undefined if it has one that is not. */
  resolve(core: readonly Premise[]): readonly Premise[] | undefined {
    if (core.every((premise) => this.among.has(premise))) return core;
    if (!core.every((premise) => this.has(premise))) return undefined;
    const reached = new Set(core);
    for (const premise of reached)
      if (!this.among.has(premise)) this.coreOf(premise)?.forEach((each) => reached.add(each));
    return [...reached].filter((premise) => this.among.has(premise));
  }
}
