import { expect, test } from "vitest";
import { forAll } from "../../language/testing/property";
import { and, type Formula, not, or } from "../../logic/formula";
import { isSound, readRuleSet } from "../../logic/rule-set";
import { Solver } from "../../solver/solver";
import { finish } from "../task";
import { coldAnalyser } from "../testing/analyser";
import { ruleSets } from "../testing/generate";
import { Arguer, split } from "./arguer";
import { type Argument, everythingIn } from "./argument";
import { Oracle } from "./oracle";

const { glpk } = coldAnalyser();

const ask = (premises: Formula[], conclusion: Formula) =>
  new Solver(glpk).checkOnce(and([...premises, not(conclusion)])).kind;

/** The assumptions that it rests on and does not discharge. */
function openIn(argument: Argument): Argument[] {
  if (argument.by === "assumption") return [argument];
  const open = argument.from.flatMap(openIn);
  return argument.by === "implication" ? open.filter((each) => !argument.assumed.includes(each)) : open;
}

test("whatever follows has an argument, in which each step follows from the steps that it names", () => {
  const kinds = new Set<string>();
  forAll(ruleSets(), 150, ([{ text }]) => {
    const formulas = readRuleSet(text)
      .rules.filter(isSound)
      .map(({ formula }) => formula);
    for (const target of formulas) {
      const others = formulas.filter((each) => each !== target);
      if (ask(others, target) !== "impossible") continue;
      const known = others.flatMap((formula) => split({ by: "premise", formula, from: [] }));
      const argument = finish(new Arguer(new Oracle(glpk)).prove(target, known))!;
      expect(openIn(argument)).toEqual([]);
      expect(ask([argument.formula], target)).not.toBe("possible");
      for (const step of everythingIn(argument)) {
        kinds.add(step.by);
        if (step.by === "premise" || step.by === "assumption") continue;
        const from = step.from.map(({ formula }) => formula);
        const escapes = step.by === "implication" ? step.assumed.map(({ formula }) => not(formula)) : [];
        expect(ask([or([...escapes, and(from)])], step.formula), step.by).not.toBe("possible");
      }
    }
  });
  expect([...kinds]).toEqual(
    expect.arrayContaining(["sum", "elimination", "implication", "cases", "consequence"]),
  );
});
