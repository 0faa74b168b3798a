/** The decision heuristic: the part of a violated clause that would violate least, as in WalkSAT (Selman et al., 1994). Any choice is sound. */
import { cheapest } from "../../common/collections";
import { type Bound, type Formula, isAtom, type Member, member } from "../../logic/formula";
import type { Label, Values } from "../../logic/values";
import { admits } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import type { Theory } from "../arithmetic/theory";
import type { Fact } from "../proofs/proof";
import type { Agenda } from "./agenda";
import type { Assignment } from "./assignment";

const MOST_PARTS_WEIGHED = 6;
const MOST_LEVELS_WEIGHED = 3;
const NO_SIMPLE_MOVE = 20;

export class Decisions {
  constructor(
    private readonly assignment: Assignment,
    private readonly agenda: Agenda,
    private readonly theory: Theory<Fact<Bound>>,
    private readonly model: Values,
  ) {}

  /** Undefined where the facts leave the clause no choice. */
  partOf({ formula, inference }: Fact): Formula | undefined {
    const open: Formula[] = [];
    for (const part of isAtom(formula) ? [] : formula.parts)
      if (!this.assignment.isFalse(part) && open.push(part) === MOST_PARTS_WEIGHED) break;
    if (open.length < 2) return undefined;
    // A number that must not be whole is best moved into the gap beside it, which is the first case.
    if (inference.by === "gap" && open[0]?.kind === "and") return open[0];
    const part = cheapest(open, (each) => this.costOf(each));
    return part?.kind === "member" && part.isNegated ? this.escapeFrom(part) : part;
  }

  /** Of a few labels that the facts leave and that pass the statement, the one that violates least. */
  easiestLabel(variable: Variable, statement?: Member): Label | undefined {
    const left = this.assignment.domainOf(variable).left();
    const labels = statement ? left.filter((label) => admits(statement, label)) : left;
    return labels.length > 1 ? cheapest(labels, (label) => this.agenda.costOf(variable, label)) : labels[0];
  }

  /**
   * In a lookup table each category has a rule, so leaving one category only runs into the next.
   * Supposing that next one settles the table in one case a category, where denials would pile up.
   */
  private escapeFrom(denial: Member): Formula {
    const { variable } = denial;
    const label = this.easiestLabel(variable, denial);
    const runsIntoAnother = typeof label === "string" && this.agenda.costOf(variable, label) > 0;
    return runsIntoAnother ? member(variable, [label]) : denial;
  }

  private costOf(formula: Formula, depth = 0): number {
    if (this.model.satisfies(formula)) return 0;
    if (formula.kind === "bound") return this.theory.costOf(formula) ?? NO_SIMPLE_MOVE;
    if (isAtom(formula) || depth === MOST_LEVELS_WEIGHED) return 1;
    const costs = formula.parts.slice(0, MOST_PARTS_WEIGHED).map((part) => this.costOf(part, depth + 1));
    return formula.kind === "or" ? Math.min(...costs) : costs.reduce((total, each) => total + each, 0);
  }
}
