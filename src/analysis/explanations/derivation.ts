import { not } from "../../logic/formula";
import type { SoundRule } from "../../logic/rule-set";
import type { Premise } from "../../solver/proofs/proof";
import { Solver } from "../../solver/solver";
import type { Claim } from "../check";
import { withLabels } from "../codebook/labels";
import type { Derivation, Step } from "../results";
import { Rulebook } from "../rulebook";
import type { Study } from "../study";
import type { Work } from "../task";
import { Arguer, split } from "./arguer";
import type { Argument } from "./argument";
import { Grounds } from "./grounds";
import { Oracle } from "./oracle";
import { Teller } from "./teller";

/** Nobody checks more rules than this by hand. */
const MOST_RULES = 1500;

/** Proves the claim anew from `because` alone, which gives the plainest proof. `about` lends their wording. */
export function* derive(
  claim: Claim,
  because: readonly SoundRule[],
  about: readonly SoundRule[],
  study: Study,
): Work<Derivation | null> {
  const { glpk } = study.engine;
  const book = new Rulebook(new Solver(glpk), because, [claim.goal, ...about.map(({ formula }) => formula)]);
  yield* book.open();
  const answer = book.solver.checkOnce(claim.goal);
  if (answer.kind !== "impossible") return null;
  const known = (premise: Premise): Argument => ({
    by: "premise",
    formula: premise.formula,
    rule: book.rulesOf([premise])[0],
    from: [],
  });
  const premises = answer.core.map(known).sort((a, b) => placeOf(a) - placeOf(b));
  const argument =
    because.length <= MOST_RULES &&
    (yield* new Arguer(new Oracle(glpk)).prove(not(claim.goal), premises.flatMap(split)));
  const grounds = new Grounds(study, about, because);
  if (!argument)
    return { steps: [grounds.step("The proof was checked exactly, but has too many steps to show.")] };
  const steps = new Teller(grounds).tell(argument, claim);
  const copied = because.length > 1 ? earlierCopy(claim, about, study) : undefined;
  return { steps: withLabels(copied ? asCopyOf(copied, steps, grounds) : steps, study) };
}

const placeOf = (premise: Argument) => (premise.by === "premise" && premise.rule?.id) || Infinity;

/** Only an earlier rule will do, or two copies would each point to the other. */
function earlierCopy({ goal }: Claim, [rule]: readonly SoundRule[], study: Study): SoundRule | undefined {
  const first =
    rule && rule.formula === not(goal) && study.rules.find(({ formula }) => formula === rule.formula);
  return first && first.id !== rule.id ? first : undefined;
}

function asCopyOf(rule: SoundRule, steps: Step[], grounds: Grounds): Step[] {
  const text = `It says the same as ${grounds.cite([rule])}, which follows from other rules.`;
  return [grounds.step(text, [rule], steps.slice(0, -1)), ...steps.slice(-1)];
}
