/** What holds at one point of a search, and what that rules out at a glance. */
import { removeFrom, withNoneToSpare } from "../common/collections";
import { type Bound, type Formula, type Member, not } from "../logic/formula";
import { areOpposed, subsumes } from "../logic/inequality";
import { admits, type Label } from "../logic/values";
import type { Variable } from "../logic/variable";
import type { Among, Premises } from "./premises";
import type { Fact } from "./proof";

interface About {
  rows: Fact<Bound>[];
  members: Fact<Member>[];
  /** The ORs and the whole numbers. */
  wishes: Fact[];
  /** Learnt ORs. They follow from the rest, so they serve only to rule things out early. */
  lessons: Fact[];
}

const MOST_LABELS_TRIED = 8;

export class Known {
  private readonly byVariable = new Map<Variable, About>();
  private readonly byFormula = new Map<Formula, Fact>();

  constructor(
    private readonly premises: Premises,
    private readonly among: Among,
  ) {}

  /** Premises are fetched when their variable first comes up, so a search costs only what it touches. */
  about(variable: Variable): About {
    let about = this.byVariable.get(variable);
    if (about) return about;
    about = { rows: [], members: [], wishes: [], lessons: [] };
    this.byVariable.set(variable, about);
    for (const given of this.premises.on(variable)) {
      if (!this.among.has(given.premise)) continue;
      listFor(about, given).push(given);
      if (isCompound(given.formula)) this.byFormula.set(given.formula, given);
    }
    return about;
  }

  add(fact: Fact): void {
    const { formula } = fact;
    if (isCompound(formula)) this.byFormula.set(formula, fact);
    if (formula.kind !== "and")
      for (const variable of formula.variables) listFor(this.about(variable), fact).push(fact);
  }

  remove(fact: Fact): void {
    const { formula } = fact;
    this.byFormula.delete(formula);
    if (formula.kind !== "and")
      for (const variable of formula.variables) removeFrom(listFor(this.about(variable), fact), fact);
  }

  addLesson(lesson: Fact): void {
    for (const variable of lesson.formula.variables) this.about(variable).lessons.push(lesson);
  }

  /** The fact that states this OR, AND or whole number. */
  stating(formula: Formula): Fact | undefined {
    const [variable] = formula.variables;
    if (variable) this.about(variable);
    return this.byFormula.get(formula);
  }

  /** Whether adding it would tell nothing new. */
  covers(formula: Formula): boolean {
    if (formula.kind === "bound")
      return this.about(formula.term.variables[0]).rows.some((row) => subsumes(row.formula, formula));
    return formula.kind === "member"
      ? this.against(not(formula)) !== undefined
      : this.stating(formula) !== undefined;
  }

  /** The facts that rule it out, the earliest that will do. */
  against(formula: Formula): Fact[] | undefined {
    if (formula.kind === "bound") {
      for (const row of this.about(formula.term.variables[0]).rows)
        if (areOpposed(row.formula, formula)) return [row];
      return undefined;
    }
    if (formula.kind === "member") return this.againstMember(formula);
    const opposite = this.stating(not(formula));
    if (opposite || formula.kind === "whole") return opposite && [opposite];
    const reasons: Fact[] = [];
    for (const part of formula.parts) {
      const against = this.against(part);
      if (formula.kind === "and" ? against : !against) return against;
      if (against) reasons.push(...against);
    }
    return formula.kind === "or" ? reasons : undefined;
  }

  /** A few values that the facts leave a category. */
  labelsFor(variable: Variable): Label[] {
    return labelsAmong(
      this.about(variable).members.map(({ formula }) => formula),
      MOST_LABELS_TRIED,
    );
  }

  private againstMember(member: Member): Fact[] | undefined {
    const { members } = this.about(member.variable);
    const excludes = (facts: Fact<Member>[]) =>
      labelsAmong([member, ...facts.map(({ formula }) => formula)], 1).length === 0;
    return members.length > 0 && excludes(members) ? withNoneToSpare(members, excludes) : undefined;
  }
}

const isCompound = ({ kind }: Formula) => kind !== "bound" && kind !== "member";

const listFor = (about: About, { formula }: Fact): Fact[] =>
  formula.kind === "bound" ? about.rows : formula.kind === "member" ? about.members : about.wishes;

function labelsAmong(members: Member[], most: number): Label[] {
  let shortest: Member | undefined;
  for (const member of members) {
    if (!member.isNegated && (!shortest || member.values.size < shortest.values.size)) shortest = member;
  }
  if (!shortest) return [null];
  const labels: Label[] = [];
  for (const label of shortest.values) {
    if (members.every((member) => admits(member, label)) && labels.push(label) === most) break;
  }
  return labels;
}
