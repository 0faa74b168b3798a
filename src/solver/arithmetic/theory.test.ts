import fc from "fast-check";
import { expect, test } from "vitest";
import { finish } from "../../common/work";
import { type Bound, conjunctsOf } from "../../logic/formula";
import { readRuleSet } from "../../logic/rule-set";
import { Values } from "../../logic/values";
import { Glpk } from "./glpk";
import { TheoryLemmas } from "./lemmas";
import { addUpToFalse } from "../proofs/proof";
import { Theory } from "./theory";

const glpk = await Glpk.load();

const number = fc.constantFrom("0", "1", "-1", "2", "-3", "0.95", "150", "1e-9", "1e15");
const row = fc
  .tuple(
    fc.array(number, { minLength: 4, maxLength: 4 }),
    fc.constantFrom("<", "<=", "==", ">=", ">"),
    number,
  )
  .map(
    ([factors, relation, limit]) =>
      `${factors.map((factor, index) => `${factor} * x${index}`).join(" + ")} ${relation} ${limit}`,
  );

const givingUp = Object.assign(await Glpk.load(), { guess: () => undefined });

test.each([
  ["with glpk.js", glpk],
  ["with the exact simplex alone", givingUp],
])("the theory solver %s gives values that pass or multiples that clash", (_, glpk) => {
  const outcomes = new Set<boolean>();
  const lemmas = new TheoryLemmas();
  fc.assert(
    fc.property(fc.array(row, { minLength: 2, maxLength: 9 }), (texts) => {
      const formulas = readRuleSet(texts.join("\n")).rules.flatMap((rule) => conjunctsOf(rule.formula!));
      const rows = formulas.flatMap((formula) => (formula.kind === "bound" ? [{ formula }] : []));
      const model = new Values();
      const theory = new Theory<{ formula: Bound }>(model, () => [], { glpk, lemmas });
      for (const each of rows) {
        const weights = finish(theory.solve(each));
        if (!weights) continue;
        outcomes.add(false);
        return addUpToFalse(
          [...weights.keys()].map(({ formula }) => formula),
          [...weights.values()],
        );
      }
      outcomes.add(true);
      return rows.every(({ formula }) => model.meets(formula));
    }),
    { seed: 3, numRuns: 300 },
  );
  expect(outcomes.size).toBe(2);
});
