/** Learning as in CDCL solvers: conflict analysis to the first unique implication point (Zhang et al., 2001), and theory lemmas. */
import { type Bound, FALSE, type Formula, junctionOf, not } from "../../logic/formula";
import type { Certificate, Theory } from "../arithmetic/theory";
import type { Fact, Inference } from "../proofs/proof";

export const farkasConflict = (certificate: Certificate<Fact>, level: number): Fact => ({
  formula: FALSE,
  inference: { by: "sum", weights: [...certificate.values()] },
  from: [...certificate.keys()],
  level,
});

/** The clause that one of the facts fails, since together they lead to the conflict. It rests on no decision. */
export const learntClause = (supposed: readonly Fact[], conflict: Fact): Fact => ({
  formula: junctionOf(
    "or",
    supposed.map(({ formula }) => not(formula)),
  ),
  inference: { by: "refutation", supposed },
  from: [conflict],
  level: 0,
});

/** That an inequality fails, by bound propagation. Few of these take part in a conflict, so the lemma is made on demand. */
export class TheoryPropagation implements Fact {
  readonly formula: Formula;
  private readonly supposed: Fact<Bound>;
  private readonly certificate: () => Certificate<Fact>;
  private step?: Pick<Fact, "inference" | "from">;

  constructor(
    refuted: Bound,
    readonly level: number,
    theory: Theory<Fact<Bound>>,
  ) {
    this.formula = not(refuted);
    this.supposed = { formula: refuted, inference: { by: "supposition" }, from: [], level: level + 1 };
    this.certificate = theory.refutation(this.supposed);
  }

  get inference(): Inference {
    return (this.step ??= this.explain()).inference;
  }

  get from(): readonly Fact[] {
    return (this.step ??= this.explain()).from;
  }

  private explain(): Pick<Fact, "inference" | "from"> {
    const { supposed, level } = this;
    const conflict = farkasConflict(this.certificate(), supposed.level);
    if (level === 0) return { inference: { by: "refutation", supposed: [supposed] }, from: [conflict] };
    const others = conflict.from.filter((fact) => fact.level > 0 && fact !== supposed);
    return {
      inference: { by: "elimination" },
      from: [learntClause([supposed, ...others], conflict), ...others],
    };
  }
}

/**
 * The facts that rest on decisions and lead to the conflict, traced back until one alone is from the last level.
 * That one comes first. None, if the conflict rests on no decision.
 */
export function analyseConflict(conflict: Fact, trail: readonly Fact[]): Fact[] {
  const blamed = new Set<Fact>();
  const countAt: number[] = [];
  const blame = (facts: readonly Fact[]) => {
    for (const fact of facts) {
      if (fact.level === 0 || blamed.has(fact)) continue;
      blamed.add(fact);
      countAt[fact.level] = (countAt[fact.level] ?? 0) + 1;
    }
  };
  blame(conflict.from);
  for (let index = trail.length; blamed.size > 0;) {
    const latest = trail[--index];
    if (!latest) throw new Error("A conflict rests on a fact that was withdrawn.");
    if (!blamed.delete(latest)) continue;
    const isAlone = (countAt[latest.level] = (countAt[latest.level] ?? 0) - 1) === 0;
    // To deny a fact that was false on sight, or that the theory implies, would teach nothing.
    const isPlain =
      latest instanceof TheoryPropagation ||
      (conflict.inference.by === "exclusion" && latest === conflict.from[0] && latest.from.length > 0);
    if (isAlone && !isPlain) return [latest, ...blamed];
    blame(latest.from);
  }
  return [];
}
