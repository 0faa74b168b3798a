/** The trail of a CDCL search: the facts that hold at each decision level, and what they make true or false. */
import { ensure } from "../../common/collections";
import { type Bound, FALSE, type Formula, type Member, not, type Whole } from "../../logic/formula";
import type { Variable } from "../../logic/variable";
import type { Theory } from "../arithmetic/theory";
import type { Fact, Inference } from "../proofs/proof";
import { statesBound } from "../proofs/proof";
import type { Givens } from "./givens";
import { LabelDomain } from "./label-domain";
import { TheoryPropagation } from "./learning";

export class Assignment {
  /** In the order in which they were found. */
  readonly trail: Fact[] = [];
  /** How many formulas it has looked at. */
  work = 0;
  /** Where the trail and the theory stood at each decision. */
  private readonly decisions: { length: number; mark: number }[] = [];
  private readonly compounds = new Map<Formula, Fact>();
  private readonly domains = new Map<Variable, LabelDomain>();

  constructor(
    private readonly givens: Givens,
    private readonly theory: Theory<Fact<Bound>>,
  ) {}

  get level(): number {
    return this.decisions.length;
  }

  fact(formula: Formula, inference: Inference, from: readonly Fact[]): Fact {
    return { formula, inference, from, level: this.level };
  }

  /** Gives the conflict, if the formula is false already. */
  assert(formula: Formula, inference: Inference, from: readonly Fact[]): Fact | undefined {
    if (this.isTrue(formula)) return undefined;
    const fact = this.fact(formula, inference, from);
    const reasons = formula.kind !== "and" && this.isFalse(formula) && this.reasonsAgainst(formula);
    this.trail.push(fact);
    if (reasons) return this.fact(FALSE, { by: "exclusion" }, [fact, ...reasons]);
    if (statesBound(fact)) this.theory.assert(fact);
    else if (statesMember(fact)) this.domainOf(fact.formula.variable).add(fact);
    else this.compounds.set(formula, fact);
    for (const part of formula.kind === "and" ? formula.parts : []) {
      const conflict = this.assert(part, { by: "part" }, [fact]);
      if (conflict) return conflict;
    }
    return undefined;
  }

  decide(formula: Formula): Fact | undefined {
    this.decisions.push({ length: this.trail.length, mark: this.theory.mark });
    return this.assert(formula, { by: "supposition" }, []);
  }

  backjump(level: number): void {
    const [first] = this.decisions.splice(level);
    if (!first) return;
    this.theory.backtrack(first.mark);
    for (const fact of this.trail.splice(first.length).reverse()) {
      if (statesMember(fact)) this.domainOf(fact.formula.variable).remove(fact);
      else if (this.compounds.get(fact.formula) === fact) this.compounds.delete(fact.formula);
    }
  }

  /** The fact that states this OR, AND or whole number. */
  stating(formula: Formula): Fact | undefined {
    return this.compounds.get(formula) ?? this.givens.stating(formula);
  }

  /** The facts that say of a term with this variable that it is whole. */
  wholesOn(variable: Variable): Fact<Whole>[] {
    return [...this.givens.clausesOn(variable), ...this.compounds.values()].filter(
      (fact): fact is Fact<Whole> =>
        fact.formula.kind === "whole" &&
        !fact.formula.isNegated &&
        fact.formula.term.byVariable.has(variable),
    );
  }

  /** False for a clause that a backjump has taken off the trail. */
  holds(clause: Fact): boolean {
    return clause.level === 0 || this.compounds.get(clause.formula) === clause;
  }

  /** Whether asserting it would tell nothing new. */
  isTrue(formula: Formula): boolean {
    if (formula.kind === "bound") return this.theory.implies(formula);
    return formula.kind === "member" ? this.isFalse(not(formula)) : this.stating(formula) !== undefined;
  }

  isFalse(formula: Formula): boolean {
    this.work++;
    if (formula.kind === "bound") return this.theory.refutes(formula);
    if (formula.kind === "member") return this.domainOf(formula.variable).excludes(formula);
    if (this.stating(not(formula))) return true;
    if (formula.kind === "whole") return false;
    const decisive = formula.kind === "and";
    for (const part of formula.parts) if (this.isFalse(part) === decisive) return decisive;
    return !decisive;
  }

  /** The facts that make a false formula false, the earliest that will do. */
  reasonsAgainst(formula: Formula): Fact[] {
    if (formula.kind === "bound") return [this.theory.opposite(formula) ?? this.denialOf(formula)];
    if (formula.kind === "member") return this.domainOf(formula.variable).excluding(formula) ?? [];
    const opposite = this.stating(not(formula));
    if (opposite || formula.kind === "whole") return opposite ? [opposite] : [];
    const parts = formula.kind === "or" ? formula.parts : [formula.parts.find((part) => this.isFalse(part))];
    return parts.flatMap((part) => (part ? this.reasonsAgainst(part) : []));
  }

  /** Unit propagation: where the facts leave an OR one part, that part holds. Gives the conflict where they leave none. */
  propagateUnit(clause: Fact): Fact | undefined {
    const parts = clause.formula.kind === "or" ? clause.formula.parts : undefined;
    let open: Formula | undefined;
    for (const part of parts ?? []) {
      if (this.isFalse(part)) continue;
      if (open || this.isTrue(part)) return undefined;
      open = part;
    }
    if (!parts) return undefined;
    const from = [clause, ...parts.flatMap((part) => (part === open ? [] : this.reasonsAgainst(part)))];
    return open
      ? this.assert(open, { by: "elimination" }, from)
      : this.fact(FALSE, { by: "exclusion" }, from);
  }

  domainOf(variable: Variable): LabelDomain {
    return ensure(
      this.domains,
      variable,
      () => new LabelDomain(this.givens.atomsOn(variable).filter(statesMember)),
    );
  }

  private denialOf(refuted: Bound): Fact {
    const denial = new TheoryPropagation(refuted, this.level, this.theory);
    this.trail.push(denial);
    return denial;
  }
}

const statesMember = <Stating extends Fact>(fact: Stating): fact is Stating & Fact<Member> =>
  fact.formula.kind === "member";
