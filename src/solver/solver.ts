/** Can these statements hold together? Every yes and no has been checked in exact arithmetic. */
import { ensure } from "../common/collections";
import { type Formula, not } from "../logic/formula";
import { Values } from "../logic/values";
import { type Core, Evidence } from "./evidence/evidence";
import type { Glpk } from "./arithmetic/glpk";
import { Implied } from "./evidence/implied";
import { Assignment } from "./search/assignment";
import { Memory } from "./evidence/memory";
import { type Among, Premises, Witness } from "./evidence/premises";
import { type Fact, type Premise, verify } from "./proofs/proof";
import { rotate } from "./cores/rotation";
import { search } from "./search/search";

/** A record is good until the premises change. `core` is the premises that the proof uses. */
export type Answer =
  { kind: "possible"; record: Values } | { kind: "impossible"; core: Core } | { kind: "undecided" };

const ALL: Among = { has: () => true };

export const without = (among: Among, left: Premise): Among => ({
  has: (premise) => premise !== left && among.has(premise),
});

export class Solver {
  readonly premises = new Premises();
  /** How many questions were not answered by evidence at hand. */
  searches = 0;
  private readonly evidence = new Memory<Formula, Evidence>();
  private readonly minimal = new WeakSet<Core>();
  private readonly copies = new WeakMap<Formula, Premise[]>();

  constructor(readonly glpk: Glpk) {}

  /** A premise for each formula. They are the same objects as last time, so proofs from before an edit still stand. */
  premisesFor<Item extends Premise>(items: readonly Item[]): Map<Item, Premise> {
    const used = new Map<Formula, number>();
    return new Map(
      items.map((item) => {
        const { formula, isAxiom } = item;
        const index = used.get(formula) ?? 0;
        used.set(formula, index + 1);
        const copies = ensure(this.copies, formula, () => []);
        const known = copies[index];
        return [item, known && known.isAxiom === isAxiom ? known : (copies[index] = { formula, isAxiom })];
      }),
    );
  }

  /** Adds the premise if it can hold together with those there are. So the premises never contradict each other. */
  add(premise: Premise): Answer {
    const { premises } = this;
    if (premises.has(premise)) return { kind: "possible", record: premises.base };
    const answer = this.check(premise.formula);
    if (answer.kind === "possible")
      premises.add(premise, answer.record === premises.base ? new Map() : answer.record.own);
    return answer;
  }

  keepOnly(among: Among): void {
    for (const premise of this.premises.all()) if (!among.has(premise)) this.premises.remove(premise);
  }

  /** Is there a record that passes the goal and these premises? `start` is an earlier answer that may be near one. */
  check(goal: Formula, among: Among = ALL, start?: Values): Answer {
    const { premises } = this;
    if (premises.base.satisfies(goal)) return { kind: "possible", record: premises.base };
    const evidence = this.evidence.recall(goal, () => new Evidence());
    const standing = evidence.cores.find((core) =>
      core.every((premise) => among.has(premise) && premises.has(premise)),
    );
    if (standing) return { kind: "impossible", core: standing };
    const record = this.recordAtHand(goal, among);
    if (record) return { kind: "possible", record };
    for (const core of evidence.cores.items) {
      const resolved = this.impliedBy(among).resolve(core);
      if (resolved) return { kind: "impossible", core: evidence.cores.add(resolved) };
    }
    if (evidence.undecidedAt === premises.version) return { kind: "undecided" };
    return this.investigate(goal, among, evidence, start);
  }

  /** An earlier answer to this goal that still passes it and these premises. */
  recordAtHand(goal: Formula, among: Among): Values | undefined {
    const fits = (each: Witness) => this.premises.accept(each, among) && each.record.satisfies(goal);
    return this.evidence.peek(goal)?.witnesses.find(fits)?.record;
  }

  /** As `check`, for a question that will not come again. A no comes with its checked proof. */
  checkOnce(goal: Formula, among: Among = ALL, start?: Values): Answer & { proof?: Fact } {
    return this.investigate(goal, among, new Evidence(), start);
  }

  /** Premises that rule out the goal with none to spare, out of a core that does. Pauses after each question. */
  *minimise(goal: Formula, core: Core): Generator<void, Core> {
    if (this.minimal.has(core)) return core;
    let left = new Set(core);
    const needed = new Set<Premise>();
    // Without a premise on the goal's own variables, a record is found nearby, and rotation does the rest.
    const isNear = ({ formula }: Premise) =>
      Number(formula.variables.some((each) => goal.variables.includes(each)));
    for (const premise of core.toReversed().sort((a, b) => isNear(b) - isNear(a))) {
      if (!left.has(premise) || needed.has(premise)) continue;
      const answer = this.checkOnce(goal, without(left, premise));
      if (answer.kind === "impossible") left = new Set(answer.core);
      if (answer.kind === "possible") rotate(premise, answer.record, goal, this.premises, left, needed);
      yield;
    }
    const minimal = left.size === core.length ? core : [...left];
    this.minimal.add(minimal);
    return this.evidence.recall(goal, () => new Evidence()).cores.add(minimal);
  }

  /** Lets go of evidence that has not been asked for lately. Call it after each round of questions. */
  age(): void {
    this.evidence.age();
  }

  private impliedBy(among: Among): Implied {
    const loaded = { has: (premise: Premise) => among.has(premise) && this.premises.has(premise) };
    return new Implied(loaded, ({ formula }) => this.evidence.peek(not(formula))?.cores.items[0]);
  }

  private investigate(
    goal: Formula,
    among: Among,
    evidence: Evidence,
    start = this.premises.base,
  ): Answer & { proof?: Fact } {
    this.searches++;
    const implied = this.impliedBy(among);
    const outcome = search(goal, new Assignment(this.premises, implied), start, this.glpk);
    if (!outcome) {
      evidence.undecidedAt = this.premises.version;
      return { kind: "undecided" };
    }
    if ("conflict" in outcome) {
      const core = implied.resolve([...verify(outcome.conflict, goal)]);
      if (!core) throw new Error("A proof failed its check: it uses a rule that was left out.");
      evidence.cores.add(core);
      return { kind: "impossible", core, proof: outcome.conflict };
    }
    const changes =
      start === this.premises.base ? outcome.changes : new Map([...start.own, ...outcome.changes]);
    const record = new Values(changes, this.premises.base);
    const witness = new Witness([...changes.keys()], record);
    if (!record.satisfies(goal) || !this.premises.accept(witness, among))
      throw new Error("A record failed its check.");
    evidence.witnesses.add(witness);
    return { kind: "possible", record };
  }
}
