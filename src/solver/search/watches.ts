/** Two watched literals, after Chaff (Moskewicz et al., 2001). A clause can't be unit until one of two of its parts is false. */
import { ensure } from "../../common/collections";
import { type Atom, type Formula, isAtom, type Junction, not } from "../../logic/formula";
import type { Fact } from "../proofs/proof";
import type { Assignment } from "./assignment";

interface Watched {
  clause: Fact;
  /** The first two are watched. */
  parts: Formula[];
  isForgotten: boolean;
}

interface Watch {
  watched: Watched;
  part: Formula;
}

/** Atoms that can make each other false share a subject, and differ in polarity. */
const subjectOf = (atom: Atom): object => (atom.kind === "member" ? atom.variable : atom.term);
const polarityOf = (atom: Atom) => Number(atom.kind === "bound" ? atom.side === 1 : !atom.isNegated);

const MOST_LEARNT = 2000;
const WORK_OF_A_WATCH = 2;

export class Watches {
  private readonly lists = [new Map<object, Watch[]>(), new Map<object, Watch[]>()] as const;
  private learnt: Watched[] = [];

  constructor(private readonly assignment: Assignment) {}

  /** `first` are the two parts that will be the first to come open again. */
  add(clause: Fact<Junction>, first: readonly Formula[] = []): void {
    const parts = [...new Set([...first, ...clause.formula.parts])];
    const watched = { clause, parts, isForgotten: false };
    for (const part of parts.slice(0, 2)) this.watch(watched, part);
    if (first.length > 0 && this.learnt.push(watched) > MOST_LEARNT) this.forget();
  }

  /** Propagates the clauses that a new fact may have made unit. */
  visit(formula: Formula): Fact | undefined {
    if (!isAtom(formula)) return this.visitList(1, not(formula));
    const subject = subjectOf(formula);
    const polarity = polarityOf(formula);
    const isList = formula.kind === "member" && polarity === 1;
    return this.visitList(1 - polarity, subject) ?? (isList ? this.visitList(1, subject) : undefined);
  }

  private visitList(polarity: number, subject: object): Fact | undefined {
    const { assignment } = this;
    const lists = this.lists[polarity];
    const watches = lists?.get(subject);
    if (!lists || !watches) return undefined;
    assignment.work += WORK_OF_A_WATCH * watches.length;
    const kept: Watch[] = [];
    lists.set(subject, kept);
    let conflict: Fact | undefined;
    for (const watch of watches) {
      const { watched, part } = watch;
      const { clause, parts } = watched;
      const place = parts[0] === part ? 0 : parts[1] === part ? 1 : undefined;
      if (place === undefined || watched.isForgotten || !assignment.holds(clause)) continue;
      const other = parts[1 - place];
      if (!conflict && assignment.isFalse(part) && !(other && assignment.isTrue(other))) {
        const index = parts.findIndex((each, at) => at > 1 && !assignment.isFalse(each));
        const open = parts[index];
        if (open) {
          [parts[place], parts[index]] = [open, part];
          this.watch(watched, open);
          continue;
        }
        conflict = assignment.propagateUnit(clause);
      }
      kept.push(watch);
    }
    return conflict;
  }

  /** A part that is no atom is watched as a whole and by its own parts, but no deeper. */
  private watch(watched: Watched, part: Formula): void {
    const watch = { watched, part };
    for (const each of isAtom(part) ? [part] : [part, ...part.parts]) {
      const [lists, subject] = isAtom(each)
        ? [this.lists[polarityOf(each)], subjectOf(each)]
        : [this.lists[1], each];
      if (lists) ensure(lists, subject, () => []).push(watch);
    }
  }

  /** Keeps the store of learnt clauses bounded: the longer half goes. */
  private forget(): void {
    const byLength = this.learnt.toReversed().sort((a, b) => a.parts.length - b.parts.length);
    for (const watched of byLength.splice(MOST_LEARNT / 2)) watched.isForgotten = true;
    this.learnt = byLength.reverse();
  }
}
