/** Records for a set of rules on numbers: some that pass, and from those any number with planted errors. */
import { Rational } from "../../src/common/rational";
import { isSound, readRuleSet } from "../../src/logic/rule-set";
import { having } from "../../src/logic/values";
import { Glpk } from "../../src/solver/arithmetic/glpk";
import { Solver } from "../../src/solver/solver";
import { Random } from "../engine/random";

export interface Sample {
  names: string[];
  rows: string[][];
}

const SOUND_RECORDS = 30;

/** Each variable in turn gets a random value, if the rules and the values before it allow that. */
export async function soundRecords(
  { text }: { text: string },
  tell: (sample: Sample) => void,
): Promise<void> {
  const formulas = readRuleSet(text)
    .rules.filter(isSound)
    .map(({ formula }) => formula);
  const variables = [...new Set(formulas.flatMap((formula) => formula.variables))];
  const [glpk, random] = [await Glpk.load(), new Random(formulas.length)];
  const rows: string[][] = [];
  while (rows.length < SOUND_RECORDS) {
    const solver = new Solver(glpk);
    for (const formula of formulas) solver.add({ formula });
    for (const variable of variables)
      solver.add({ formula: having(variable, Rational.of(Math.max(0, random.below(5000) - 1000))) });
    const row = variables.map((variable) => solver.premises.base.number(variable).toString());
    if (!row.some((cell) => cell.includes("/"))) rows.push(row);
  }
  tell({ names: variables.map(({ name }) => name), rows });
}

/** Slips of the kinds that respondents make: thousands for units, a wrong sign, a digit more, a wrong amount. */
const SLIPS: ((value: Rational, random: Random) => Rational)[] = [
  (value) => value.times(Rational.of(1000)),
  (value) => value.negated(),
  (value) => value.times(Rational.of(10)),
  (value, random) => value.plus(Rational.of(1 + random.below(500))),
];

const MOST_SLIPS = 5;
const GAPS_IN_A_HUNDRED = 3;

/** A CSV file. Each record has one to five slips, and three cells in a hundred are missing. */
export function withErrors({ names, rows }: Sample, size: number): Uint8Array {
  const random = new Random(size);
  const lines = Array.from({ length: size }, () => {
    const cells = [...random.pick(rows)];
    for (let slips = 1 + random.below(MOST_SLIPS); slips > 0; slips--) {
      const place = random.below(cells.length);
      cells[place] = random
        .pick(SLIPS)(Rational.parse(cells[place] ?? "0"), random)
        .toString();
    }
    return cells.map((cell) => (random.below(100) < GAPS_IN_A_HUNDRED ? "NA" : cell)).join();
  });
  return Buffer.from([names.join(), ...lines].join("\n"));
}
