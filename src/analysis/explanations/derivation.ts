import { styleOf } from "../../language/style";
import type { SoundRule } from "../../logic/rule-set";
import type { Fact } from "../../solver/proofs/proof";
import { Solver } from "../../solver/solver";
import type { Claim } from "../check";
import type { Derivation, Step } from "../results";
import { Rulebook } from "../rulebook";
import type { Study } from "../study";
import type { Work } from "../task";
import { Phrasebook } from "./phrasebook";
import { Teller } from "./teller";

/** Nobody checks more steps than this by hand. */
const MOST_FACTS = 1500;
const SHORT = 6;

/** Proves the claim anew from `because` alone, which gives the plainest proof. `about` lends their wording. */
export function* derive(
  claim: Claim,
  because: readonly SoundRule[],
  about: readonly SoundRule[],
  study: Study,
): Work<Derivation | null> {
  const book = new Rulebook(new Solver(study.engine.glpk), because);
  yield* book.open();
  const { proof } = book.solver.checkOnce(claim.goal);
  if (!proof) return null;
  if (sizeOf(proof) > MOST_FACTS) {
    const text = "The proof was checked exactly, but has too many steps to show.";
    return { short: [text], steps: [{ text, rules: study.idsOf(because), steps: [] }] };
  }
  const rules = [...about, ...because];
  const phrases = new Phrasebook(
    rules.map(({ meaning }) => meaning),
    styleOf(rules.map(({ text }) => text).join("\n")),
  );
  const ruleOf = ({ inference }: Fact) =>
    inference.by === "premise" ? book.rulesOf([inference.premise])[0] : undefined;
  const steps = new Teller({ phrases, study, ruleOf }).tell(proof, claim);
  const lines = steps.map(inOneLine);
  return {
    steps,
    short: lines.length > SHORT ? [...lines.slice(0, SHORT - 2), "…", ...lines.slice(-1)] : lines,
  };
}

function sizeOf(proof: Fact): number {
  const facts = new Set([proof]);
  for (const fact of facts) fact.from.forEach((each) => facts.add(each));
  return facts.size;
}

/** A case, which ends in a colon, takes its steps along. The rows of an addition are left out. */
function inOneLine({ text, steps }: Step): string {
  if (!text.endsWith(":")) return text;
  const inner = steps.length > 3 ? ["that leads to a contradiction."] : steps.map((step) => step.text);
  return [text, ...inner].join(" ");
}
