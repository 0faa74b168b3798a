import fc from "fast-check";
import { expect, test } from "vitest";
import { type Bound, conjunctsOf } from "../../logic/formula";
import { readRuleSet } from "../../logic/rule-set";
import { Values } from "../../logic/values";
import { Glpk } from "./glpk";
import { solveSystem } from "./linear-system";
import { addUpToFalse } from "../proofs/proof";
import { solveExactly } from "./simplex";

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

test.each([
  ["glpk.js, made exact,", (rows: { formula: Bound }[]) => solveSystem(rows, new Values(), glpk)],
  ["the exact simplex", (rows: { formula: Bound }[]) => solveExactly(rows, new Values())],
])("%s gives values that pass or multiples that clash", (_, solve) => {
  const outcomes = new Set<boolean>();
  fc.assert(
    fc.property(fc.array(row, { minLength: 2, maxLength: 9 }), (texts) => {
      const formulas = readRuleSet(texts.join("\n")).rules.flatMap((rule) => conjunctsOf(rule.formula!));
      const rows = formulas.flatMap((formula) => (formula.kind === "bound" ? [{ formula }] : []));
      const solution = solve(rows);
      outcomes.add("moves" in solution);
      if ("moves" in solution) return rows.every(({ formula }) => new Values(solution.moves).meets(formula));
      return addUpToFalse(
        [...solution.weights.keys()].map(({ formula }) => formula),
        [...solution.weights.values()],
      );
    }),
    { seed: 3, numRuns: 300 },
  );
  expect(outcomes.size).toBe(2);
});
