/** What holds at one point of a search, and what that rules out at a glance. */
import { removeFrom } from "../../common/collections";
import { type Bound, type Formula, type Member, not } from "../../logic/formula";
import { areOpposed, subsumes } from "../../logic/inequality";
import type { Label } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import { LabelDomain } from "./label-domain";
import type { Among, Premises } from "../evidence/premises";
import { type Fact, statesBound } from "../proofs/proof";

interface About {
  rows: Fact<Bound>[];
  labels?: LabelDomain;
  /** The ORs and the whole numbers. */
  clauses: Fact[];
  /** Learnt ORs. They follow from the rest, so they serve only to rule things out early. */
  learnt: Fact[];
}

const NO_LABELS = new LabelDomain();

export class Assignment {
  /** How many statements and rows it has looked at: the measure of a search's work. */
  looks = 0;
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
    about = { rows: [], labels: undefined, clauses: [], learnt: [] };
    this.byVariable.set(variable, about);
    for (const given of this.premises.on(variable)) {
      if (!this.among.has(given.premise)) continue;
      file(given, about);
      if (isCompound(given.formula)) this.byFormula.set(given.formula, given);
    }
    return about;
  }

  add(fact: Fact): void {
    const { formula } = fact;
    if (isCompound(formula)) this.byFormula.set(formula, fact);
    if (formula.kind !== "and") for (const variable of formula.variables) file(fact, this.about(variable));
  }

  remove(fact: Fact): void {
    const { formula } = fact;
    this.byFormula.delete(formula);
    if (formula.kind !== "and")
      for (const variable of formula.variables) withdraw(fact, this.about(variable));
  }

  addLearnt(learnt: Fact): void {
    for (const variable of learnt.formula.variables) this.about(variable).learnt.push(learnt);
  }

  /** The fact that states this OR, AND or whole number. */
  stating(formula: Formula): Fact | undefined {
    const [variable] = formula.variables;
    if (variable) this.about(variable);
    return this.byFormula.get(formula);
  }

  /** Whether it is an OR with a part that is itself a fact. That part then speaks for it, which spares a long ELSE IF most of its work. */
  isSettled({ formula }: { formula: Formula }): boolean {
    return formula.kind === "or" && formula.parts.some((part) => isCompound(part) && this.stating(part));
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
    this.looks++;
    if (formula.kind === "bound") {
      const { rows } = this.about(formula.term.variables[0]);
      this.looks += rows.length;
      for (const row of rows) if (areOpposed(row.formula, formula)) return [row];
      return undefined;
    }
    if (formula.kind === "member") return this.labelsOf(formula.variable).excluding(formula);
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
    return this.labelsOf(variable).left();
  }

  private labelsOf(variable: Variable): LabelDomain {
    return this.about(variable).labels ?? NO_LABELS;
  }
}

const isCompound = ({ kind }: Formula) => kind !== "bound" && kind !== "member";

function file(fact: Fact, about: About): void {
  if (statesBound(fact)) about.rows.push(fact);
  else if (statesMember(fact)) (about.labels ??= new LabelDomain()).add(fact);
  else about.clauses.push(fact);
}

function withdraw(fact: Fact, about: About): void {
  if (statesMember(fact)) about.labels?.remove(fact);
  else removeFrom<Fact>(statesBound(fact) ? about.rows : about.clauses, fact);
}

const statesMember = (fact: Fact): fact is Fact<Member> => fact.formula.kind === "member";
