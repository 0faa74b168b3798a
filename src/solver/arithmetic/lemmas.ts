/** Theory lemmas that outlive their question. A Farkas certificate holds whatever the rules, and spares the linear program that found it. */
import type { Rational } from "../../common/rational";
import { type End, isAsTight } from "../../logic/inequality";
import type { Combination } from "./farkas";
import type { Subject, System } from "./system";

type Lemma = (End & { subject: Subject; weight: Rational })[];

const MOST_KEPT = 400;

export class TheoryLemmas {
  /** The one that served last comes last. */
  private readonly lemmas: Lemma[] = [];

  /** The latest limits come first: those are the least likely to hold again. */
  add(conflict: Combination): void {
    const lemma = [...conflict]
      .sort(([a], [b]) => b.order - a.order)
      .map(([{ of, side, isStrict, limit }, weight]) => ({
        subject: of.subject,
        side,
        isStrict,
        limit,
        weight,
      }));
    if (this.lemmas.push(lemma) > MOST_KEPT) this.lemmas.shift();
  }

  /** A lemma whose limits all hold in the system, or tighter ones. */
  conflictIn(system: System): Combination | undefined {
    const limitFor = (end: Lemma[number]) => {
      const limit = system.loaded(end.subject)?.limit(end.side);
      return limit && isAsTight(limit, end) ? limit : undefined;
    };
    const index = this.lemmas.findLastIndex((lemma) => lemma.every(limitFor));
    const [lemma] = index < 0 ? [] : this.lemmas.splice(index, 1);
    if (!lemma) return undefined;
    this.lemmas.push(lemma);
    const conflict: Combination = new Map();
    for (const end of lemma) {
      const limit = limitFor(end);
      if (limit) conflict.set(limit, end.weight);
    }
    return conflict;
  }
}
