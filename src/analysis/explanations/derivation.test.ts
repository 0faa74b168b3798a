import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../../language/parser";
import { amountOf } from "../../logic/arithmetic";
import { difference, type Linear, scaled, sum } from "../../logic/linear";
import { Rational } from "../../common/rational";
import { variable } from "../../logic/variable";
import type { Step } from "../results";
import { finish } from "../task";
import { coldAnalyser } from "../testing/analyser";

function derivations(text: string) {
  const analyser = coldAnalyser();
  const { findings } = finish(analyser.analyse(text));
  return findings.filter((each) => each.hasDerivation).map(({ key }) => finish(analyser.derive(text, key))!);
}

const flatten = (steps: Step[]): Step[] => steps.flatMap((step) => [step, ...flatten(step.steps)]);

test("a linear reason is one addition, in the rules' own words", () => {
  const [derivation] = derivations("a <= 0.5 * b + 1\nb <= c\n2 * a <= c + 5");
  expect(flatten(derivation!.steps).map(({ text }) => text)).toEqual([
    "2 × line 1 plus line 2 gives 2 * a <= c + 2.",
    "2 × (a <= 0.5 * b + 1), from line 1",
    "b <= c, from line 2",
    "So this rule holds.",
  ]);
});

test("a rule that is added from right to left is said to be turned round", () => {
  const [derivation] = derivations("a <= b\nc >= b\na <= c");
  expect(derivation!.short[0]).toBe("Line 1 plus line 2 (turned round) gives a <= c.");
});

test("conditions are followed from rule to rule", () => {
  const [derivation] = derivations(
    "IF staff > 0 THEN wages > 0\nIF wages > 0 THEN tax > 0\nIF staff > 5 THEN tax > 0",
  );
  expect(derivation!.short).toEqual([
    "Suppose that a record fails this rule: staff > 5 AND tax <= 0.",
    "Since staff > 5, line 1 requires wages > 0.",
    "Since wages > 0, line 2 requires tax > 0.",
    "That contradicts tax <= 0.",
    "So this rule holds.",
  ]);
});

/** A comparison as it is shown: left minus right, and its relation. */
function read(text: string): { gap: Linear; relation: string } {
  const [statement] = parse(text).statements;
  if (statement?.kind !== "rule" || statement.expression.kind !== "comparison")
    throw new Error(`No comparison: ${text}`);
  const { left, relation, right } = statement.expression;
  const [first, second] = [left, right].map((side) => {
    const amount = amountOf(side, {
      number: ({ name }) => variable("number", name),
      condition: () => undefined,
    });
    return amount?.kind === "linear" ? amount.linear : undefined;
  });
  return { gap: difference(first!, second!), relation };
}

const side = fc
  .array(fc.tuple(fc.constantFrom("", "", "2 * ", "0.5 * ", "-3 * "), fc.constantFrom("a", "b", "c")), {
    minLength: 1,
    maxLength: 2,
  })
  .map((terms) => terms.map((term) => term.join("")).join(" + "));
const comparison = fc
  .tuple(
    side,
    fc.constantFrom("<", "<=", "==", ">=", ">"),
    fc.oneof(side, fc.constantFrom("0", "1", "2.5", "10")),
  )
  .map((parts) => parts.join(" "));
const rule = fc.oneof(
  comparison,
  comparison,
  fc.tuple(comparison, comparison).map(([condition, then]) => `if (${condition}) ${then}`),
);

test("every addition that is shown adds up, when done again from the text", () => {
  let additions = 0;
  fc.assert(
    fc.property(fc.array(rule, { minLength: 3, maxLength: 7 }), (rules) => {
      for (const { text, steps } of derivations(rules.join("\n")).flatMap((each) => flatten(each.steps))) {
        const result = / plus .* gives (.*)\.$/.exec(text)?.[1];
        if (!result) continue;
        const rows = steps.map((step) => {
          const [, factor = "1", times, plain] =
            /^(?:(\S+) × \((.*?)\)|(.*?))(?:, from line \d+(?: \(turned round\))?)?$/.exec(step.text)!;
          return { factor: Rational.parse(factor), ...read((times ?? plain)!) };
        });
        const { gap, relation } = read(result);
        const rest = difference(gap, sum(rows.map((row) => scaled(row.gap, row.factor))));
        expect([rest.coefficients.size, rest.constant.toString()]).toEqual([0, "0"]);
        expect(rows.every((row) => row.factor.sign > 0 && ["=", relation[0]].includes(row.relation[0]))).toBe(
          true,
        );
        expect(rows.some((row) => row.relation.length === 1)).toBe(relation.length === 1);
        additions++;
      }
    }),
    { seed: 7, numRuns: 120 },
  );
  expect(additions).toBeGreaterThan(100);
});
