/** Minimal unsatisfiable subsets by deletion, with clause-set refinement and model rotation (Belov, Lynce and Marques-Silva, 2012). */
import type { Work } from "../../common/work";
import type { Formula } from "../../logic/formula";
import { Values } from "../../logic/values";
import type { Core } from "../evidence/evidence";
import type { Premises } from "../evidence/premises";
import type { Premise } from "../proofs/proof";
import type { Solver } from "../solver";
import { rotate } from "./rotation";

/**
 * Premises of the core that rule out the goal with none to spare. `solver` holds the core and nothing else, so its
 * base record is as plain as those premises allow, and no other rule is looked at.
 */
export function* minimalCore(
  goal: Formula,
  core: Core,
  solver: Solver,
  hints: WeakMap<Premise, Values>,
): Work<Core> {
  let left = new Set(core);
  const needed = new Set<Premise>();
  let record: Values | undefined;
  // Without a premise on the goal's own variables, a record is found nearby, and rotation does the rest.
  const isNear = ({ formula }: Premise) =>
    Number(formula.variables.some((each) => goal.variables.includes(each)));
  for (const premise of core.toReversed().sort((a, b) => isNear(b) - isNear(a))) {
    if (!left.has(premise) || needed.has(premise)) continue;
    const others = { has: (each: Premise) => each !== premise && left.has(each) };
    const answer = yield* solver.askOnce(goal, others, hints.get(premise) ?? record);
    if (answer.kind === "impossible") left = new Set(answer.core);
    if (answer.kind === "possible")
      hints.set(premise, new Values(new Map([...solver.premises.base.own, ...answer.record.own])));
    if (answer.kind === "possible")
      rotate(premise, (record = answer.record), goal, solver.premises, left, needed);
    yield;
  }
  return left.size === core.length ? core : [...left];
}

/** The axioms that share a variable with the formulas, or with such an axiom. */
export function axiomsAround(formulas: readonly Formula[], premises: Premises): Set<Premise> {
  const axioms = new Set<Premise>();
  const reached = new Set(formulas.flatMap(({ variables }) => variables));
  for (const variable of reached) {
    const { atoms, clauses } = premises.on(variable);
    for (const { premise } of [...atoms, ...clauses]) {
      if (!premise.isAxiom || axioms.has(premise)) continue;
      axioms.add(premise);
      for (const other of premise.formula.variables) reached.add(other);
    }
  }
  return axioms;
}
