import { not } from "../../logic/formula";
import type { SoundRule } from "../../logic/rule-set";
import { Theory } from "../../logic/theory";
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
import { renamingFor } from "./renaming";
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
  const rename = renamingFor([...about, ...because].map(({ meaning }) => meaning));
  const context = [claim.goal, ...about.map(({ formula }) => formula)];
  const book = new Rulebook(new Solver(glpk), because, context);
  yield* book.open();
  const answer = yield* book.solver.askOnce(claim.goal);
  if (answer.kind !== "impossible") return null;
  const goal = rename(claim.goal);
  const premises = book
    .rulesOf(answer.core)
    .sort((a, b) => a.id - b.id)
    .map((rule): Argument => ({ by: "premise", formula: rename(rule.formula), rule, from: [] }));
  const theory = new Theory([...because.map(({ formula }) => formula), ...context]);
  const axioms = theory.axiomsFor([goal, ...premises.map(({ formula }) => formula)]);
  const argument =
    because.length <= MOST_RULES &&
    (yield* new Arguer(new Oracle(glpk, axioms)).prove(not(goal), premises.flatMap(split)));
  const grounds = new Grounds(study, about, because);
  if (!argument)
    return { steps: [grounds.step("The proof was checked exactly, but has too many steps to show.")] };
  const steps = new Teller(grounds).tell(argument, { ...claim, goal });
  const copied = because.length > 1 ? earlierCopy(claim, about, study) : undefined;
  return { steps: withLabels(copied ? asCopyOf(copied, steps, grounds) : steps, study) };
}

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
