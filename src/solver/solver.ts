/** Can these statements hold together? Every yes and no has been checked in exact arithmetic. */
import { ensure } from "../common/collections";
import { finish, type Work } from "../common/work";
import { and, type Formula, not } from "../logic/formula";
import { Values } from "../logic/values";
import type { Glpk } from "./arithmetic/glpk";
import { TheoryLemmas } from "./arithmetic/lemmas";
import { axiomsAround, minimalCore } from "./cores/minimise";
import { type Core, Evidence } from "./evidence/evidence";
import { Implied } from "./evidence/implied";
import { Memory } from "./evidence/memory";
import { Pool } from "./evidence/pool";
import { ALL, type Among, Premises, Witness } from "./evidence/premises";
import { type Fact, type Premise, verify } from "./proofs/proof";
import { Givens } from "./search/givens";
import { Search } from "./search/search";

/** A record is good until the premises change. `core` is the premises that the proof uses. */
export type Answer =
  { kind: "possible"; record: Values } | { kind: "impossible"; core: Core } | { kind: "undecided" };

/** A no that comes from a search has its checked proof. */
export type Proved = Answer & { proof?: Fact };

/** A record from a search that asserted no more than this is kept as evidence for each thing that it asserted. */
const SHORT_TRAIL = 12;
/** A record that changes more variables than this is kept for other questions. */
const LARGE_RECORD = 100;
/** Fewer goals than this are not worth a search together. It gets a pause for each so many. */
const GOALS_TOGETHER = 50;
/** A core with more premises than this is worth a try at a nearer one. The try gets a pause for each so many. */
const LONG_CORE = 25;

export const without = (among: Among, left: Premise): Among => ({
  has: (premise) => premise !== left && among.has(premise),
});

export class Solver {
  readonly premises = new Premises();
  /** How many questions were not answered by evidence at hand. */
  searches = 0;
  private readonly evidence = new Memory<Formula, Evidence>();
  private readonly pool = new Pool(this.premises.base);
  private readonly hints = new WeakMap<Premise, Values>();
  private readonly minimal = new WeakSet<Core>();
  private readonly copies = new WeakMap<Formula, Premise[]>();

  constructor(
    readonly glpk: Glpk,
    readonly lemmas = new TheoryLemmas(),
  ) {}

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
  *admit(premise: Premise): Work<Answer> {
    const { premises } = this;
    if (premises.has(premise)) return { kind: "possible", record: premises.base };
    const answer = yield* this.ask(premise.formula);
    if (answer.kind === "possible")
      premises.add(premise, answer.record === premises.base ? new Map() : answer.record.own);
    return answer;
  }

  keepOnly(among: Among): void {
    for (const premise of this.premises.all()) if (!among.has(premise)) this.premises.remove(premise);
  }

  /** Is there a record that passes the goal and these premises? `start` is an earlier answer that may be near one. */
  *ask(goal: Formula, among: Among = ALL, start?: Values): Work<Answer> {
    if (this.premises.base.satisfies(goal)) return { kind: "possible", record: this.premises.base };
    const evidence = this.evidenceOn(goal);
    return this.recall(goal, among, evidence) ?? (yield* this.investigate(goal, among, evidence, start));
  }

  /** As `ask`, for a question that will not come again. */
  askOnce(goal: Formula, among: Among = ALL, start?: Values): Work<Proved> {
    return this.investigate(goal, among, new Evidence(), start);
  }

  /** Gives a short try to one record for all of these goals, which are about to be asked. It spares a search for each. */
  *foresee(goals: readonly Formula[], among: Among): Work {
    const { premises } = this;
    const isOpen = (goal: Formula) =>
      !premises.base.satisfies(goal) &&
      !this.recordAtHand(goal, among) &&
      !this.evidence.peek(goal)?.cores.items.length;
    const open = goals.filter(isOpen);
    if (open.length < GOALS_TOGETHER) return;
    const evidence = new Evidence();
    yield* forPauses(1 + open.length / GOALS_TOGETHER, this.investigate(and(open), among, evidence));
    for (const witness of evidence.witnesses.items)
      for (const goal of open) this.evidenceOn(goal).witnesses.add(witness);
  }

  /** `admit`, `ask` and `askOnce` without pauses, for questions that are known to be small. */
  add(premise: Premise): Answer {
    return finish(this.admit(premise));
  }

  check(goal: Formula, among?: Among, start?: Values): Answer {
    return finish(this.ask(goal, among, start));
  }

  checkOnce(goal: Formula, among?: Among, start?: Values): Proved {
    return finish(this.askOnce(goal, among, start));
  }

  /** An earlier answer to this goal that still passes it and these premises. */
  recordAtHand(goal: Formula, among: Among): Values | undefined {
    const fits = (each: Witness) => each.record.satisfies(goal) && this.premises.accept(each, among);
    return this.evidence.peek(goal)?.witnesses.find(fits)?.record;
  }

  /** Premises that rule out the goal with none to spare: out of a core that does, or nearer ones from `among`. */
  *minimise(goal: Formula, core: Core, among?: Among): Work<Core> {
    if (this.minimal.has(core)) return core;
    const nearer =
      among && core.length > LONG_CORE
        ? yield* this.nearCore(goal, among, core.length / LONG_CORE)
        : undefined;
    const shorter = nearer && nearer.length < core.length ? nearer : core;
    const apart = new Solver(this.glpk, this.lemmas);
    const axioms = axiomsAround([goal, ...shorter.map(({ formula }) => formula)], this.premises);
    for (const premise of [...axioms, ...shorter]) yield* apart.admit(premise);
    const minimal = yield* minimalCore(goal, shorter, apart, this.hints);
    this.searches += apart.searches;
    this.minimal.add(minimal);
    return this.evidenceOn(goal).cores.add(minimal);
  }

  /** Lets go of evidence that has not been asked for lately. Call it after each round of questions. */
  age(): void {
    this.evidence.age();
  }

  private evidenceOn(goal: Formula): Evidence {
    return this.evidence.recall(goal, () => new Evidence());
  }

  private recall(goal: Formula, among: Among, evidence: Evidence): Answer | undefined {
    const { premises } = this;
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
    const shared = this.pool.meeting(goal).find((witness) => premises.accept(witness, among));
    if (shared) return { kind: "possible", record: evidence.witnesses.add(shared).record };
    return evidence.undecidedAt === premises.version ? { kind: "undecided" } : undefined;
  }

  private impliedBy(among: Among): Implied {
    const loaded = { has: (premise: Premise) => among.has(premise) && this.premises.has(premise) };
    return new Implied(loaded, ({ formula }) => this.evidence.peek(not(formula))?.reasons ?? []);
  }

  /** Short cuts make a proof quick and its core long. Without them, a search finds the nearest reason first. */
  private *nearCore(goal: Formula, among: Among, pauses: number): Work<Core | undefined> {
    const givens = new Givens(this.premises, new Implied(among, () => []));
    const outcome = yield* forPauses(pauses, new Search(givens, this).run(goal));
    return outcome && "conflict" in outcome ? [...verify(outcome.conflict, goal)] : undefined;
  }

  /** Other work may change the premises at a pause, and the base record with them. The search then starts again. */
  private *investigate(goal: Formula, among: Among, evidence: Evidence, start?: Values): Work<Proved> {
    for (;;) {
      const { version } = this.premises;
      for (const work = this.search(goal, among, evidence, start); version === this.premises.version;) {
        const step = work.next();
        if (step.done) return step.value;
        yield;
      }
    }
  }

  private *search(goal: Formula, among: Among, evidence: Evidence, start?: Values): Work<Proved> {
    const { premises, pool } = this;
    this.searches++;
    const implied = this.impliedBy(among);
    const searchFrom = (record?: Values) =>
      new Search(new Givens(premises, implied), this, record === premises.base ? undefined : record).run(
        goal,
      );
    const first = searchFrom(start);
    let outcome = yield* forPauses(1, first);
    const isDear = !outcome;
    if (!outcome) {
      const near = !start && pool.nearest(goal);
      outcome = yield* near ? searchFrom(near) : first;
    }
    if (!outcome) {
      evidence.undecidedAt = premises.version;
      return { kind: "undecided" };
    }
    if ("conflict" in outcome) {
      evidence.lemma = [...verify(outcome.conflict, goal)];
      const core = implied.resolve(evidence.lemma);
      if (!core) throw new Error("A proof failed its check: it uses a rule that was left out.");
      return { kind: "impossible", core: evidence.cores.add(core), proof: outcome.conflict };
    }
    const record = new Values(outcome.changes, premises.base);
    const witness = evidence.witnesses.add(new Witness([...outcome.changes.keys()], record));
    if (!record.satisfies(goal) || !premises.accept(witness, among))
      throw new Error("A record failed its check.");
    if (isDear || outcome.changes.size > LARGE_RECORD) pool.add(witness);
    if (witness.failed.size === 0 && outcome.trail.length <= SHORT_TRAIL)
      for (const { formula } of outcome.trail) this.evidenceOn(formula).witnesses.offer(witness);
    return { kind: "possible", record };
  }
}

/** Undefined if the search needs more pauses. It can go on from there. */
function* forPauses<Result>(pauses: number, search: Work<Result>): Work<Result | undefined> {
  for (let count = 0; count < pauses; count++) {
    const step = search.next();
    if (step.done) return step.value;
    yield;
  }
  return undefined;
}
