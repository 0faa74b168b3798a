/**
 * The few rules of a questionnaire that bear on one question. An answer is remembered with the rules that it was
 * given for, so neither a neighbour with the same condition nor an edit elsewhere has to go to the solver.
 */
import type { Formula } from "../../logic/formula";
import type { SoundRule } from "../../logic/rule-set";
import type { Answer } from "../../solver/solver";
import type { Rulebook } from "../rulebook";
import type { Study } from "../study";

/** One condition can stand before and after many a stop, and is then asked under other rules each time. */
const MOST_KEPT = 30;

/** All excerpts of a study take turns in one rulebook. Those of neighbours differ little, and it keeps what they share. */
const shelves = new WeakMap<Study, { book: Rulebook<SoundRule>; holder?: Excerpt }>();

export class Excerpt {
  private readonly rules: SoundRule[];

  constructor(
    rules: readonly SoundRule[],
    private readonly study: Study,
  ) {
    this.rules = rules.filter((rule) => study.book.counts(rule));
  }

  /** It is good until another excerpt is used. */
  get book(): Rulebook<SoundRule> {
    const { study } = this;
    const shelf = shelves.get(study) ?? { book: study.book.copyIn(study.engine.aside.solver) };
    if (shelf.holder !== this) shelf.book.narrowTo(this.rules);
    shelves.set(study, { book: shelf.book, holder: this });
    return shelf.book;
  }

  /** With `moves`, later searches start from the record that it finds. */
  decide(goal: Formula, { moves = false } = {}): Answer["kind"] {
    const settled = this.study.engine.settled.recall(goal, () => ({ allowedBy: [] }));
    const formulas = this.rules.map(({ formula }) => formula);
    const { allowedBy, forbiddenBy } = settled;
    if (allowedBy.some((rules) => formulas.every((each) => rules.has(each)))) return "possible";
    if (forbiddenBy?.every((each) => formulas.includes(each))) return "impossible";
    const { book } = this;
    const answer = moves ? book.moveTo(goal) : book.check(goal);
    if (answer.kind === "possible" && !this.rules.every((rule) => book.counts(rule))) return "undecided";
    if (answer.kind === "possible") settled.allowedBy = [new Set(formulas), ...allowedBy].slice(0, MOST_KEPT);
    if (answer.kind === "impossible")
      settled.forbiddenBy = answer.core.flatMap(({ formula, isAxiom }) => (isAxiom ? [] : formula));
    return answer.kind;
  }

  forbids(goal: Formula): boolean {
    return this.decide(goal) === "impossible";
  }
}
