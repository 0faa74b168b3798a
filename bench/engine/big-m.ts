/** Algorithm 3 as Daalmans's paper runs it: a mixed-integer program a question, with a big M and an epsilon. */
import createGlpk, { type GLPK, type LP } from "glpk.js/node";
import { ensure } from "../../src/common/collections";
import { type Formula, type Member, not, type Whole } from "../../src/logic/formula";
import type { Term } from "../../src/logic/linear";
import type { Variable } from "../../src/logic/variable";
import { questionsOn } from "./questions";
import { timed } from "./timing";

const M = 1e7;
const EPSILON = 1e-3;
const SECONDS_A_QUESTION = 2;

export interface BigMAnswer {
  time: number;
  outcome: "right" | "missed" | "wrongly redundant" | "gave up";
}

/** Each question is asked with the truly redundant later rules gone, so one wrong answer causes no others. */
export async function askBigM(
  { text, redundant }: { text: string; redundant: number[] },
  tell: (answer: BigMAnswer) => void,
): Promise<void> {
  const glpk = await createGlpk();
  const { rules, asked } = questionsOn(text);
  for (const rule of asked) {
    const others = rules.filter(({ id }) => id < rule.id || (id > rule.id && !redundant.includes(id)));
    const [time, isPossible] = timed(() => {
      const program = new Program(glpk);
      for (const formula of [not(rule.formula), ...others.map(({ formula }) => formula)])
        program.require(formula);
      return program.isFeasible();
    });
    const isRight = isPossible !== redundant.includes(rule.id);
    const hasGivenUp = !isPossible && time > SECONDS_A_QUESTION * 1000;
    tell({
      time,
      outcome: hasGivenUp ? "gave up" : isRight ? "right" : isPossible ? "missed" : "wrongly redundant",
    });
  }
}

type Sum = LP["objective"]["vars"];

const times = (sum: Sum, factor: number): Sum => sum.map(({ name, coef }) => ({ name, coef: coef * factor }));

class Program {
  private readonly rows: LP["subjectTo"] = [];
  private readonly free = new Set<string>();
  private readonly binaries: string[] = [];
  private readonly generals: string[] = [];
  private readonly labels = new Map<Variable, Map<string, string>>();

  constructor(private readonly glpk: GLPK) {}

  /** With a guard, the formula must hold only where that 0-1 column is 1. */
  require(formula: Formula, guard?: string): void {
    if (formula.kind === "member") return this.requireMember(formula, guard);
    if (formula.kind === "whole") return this.requireWhole(formula, guard);
    if (formula.kind === "bound") {
      const { term, side, limit, isStrict } = formula;
      const scale =
        side / Math.max(...term.summands.map(({ coefficient }) => Math.abs(coefficient.approximation)));
      return this.atMost(
        times(this.sumOf(term), scale),
        limit.approximation * scale - (isStrict ? EPSILON : 0),
        guard,
      );
    }
    if (formula.kind === "and") return formula.parts.forEach((part) => this.require(part, guard));
    const guards = formula.parts.map((part) => {
      const name = this.binary();
      this.require(part, name);
      return { name, coef: -1 };
    });
    this.atMost(guards, -1, guard, 1);
  }

  isFeasible(): boolean {
    const { glpk, rows, binaries, generals } = this;
    for (const columns of this.labels.values())
      this.atMost(
        [...columns.values()].map((name) => ({ name, coef: 1 })),
        1,
      );
    const bounds = [...this.free].map((name) => ({
      name,
      type: glpk.GLP_FR,
      lb: -Number.MAX_VALUE,
      ub: Number.MAX_VALUE,
    }));
    const objective = { direction: glpk.GLP_MIN, name: "z", vars: [{ name: "nothing", coef: 1 }] };
    const { status } = glpk.solve(
      { name: "p", objective, subjectTo: rows, bounds, binaries, generals },
      { msglev: glpk.GLP_MSG_OFF, presol: true, tmlim: SECONDS_A_QUESTION },
    ).result;
    return status === glpk.GLP_OPT || status === glpk.GLP_FEAS;
  }

  private requireMember({ variable, values, isNegated }: Member, guard?: string): void {
    const columns = ensure(this.labels, variable, () => new Map<string, string>());
    const coef = isNegated ? 1 : -1;
    const sum = [...values].map((value) => ({ name: ensure(columns, value, () => this.binary()), coef }));
    this.atMost(sum, isNegated ? 0 : -1, guard, 1);
  }

  private requireWhole({ term, offset, step, isNegated }: Whole, guard?: string): void {
    const name = `k${this.generals.length}`;
    this.generals.push(name);
    this.free.add(name);
    const rest = [...this.sumOf(term), { name, coef: -step.approximation }];
    this.atMost(rest, offset.approximation + (isNegated ? step.approximation - EPSILON : 0), guard);
    this.atMost(times(rest, -1), -offset.approximation - (isNegated ? EPSILON : 0), guard);
  }

  private atMost(sum: Sum, limit: number, guard?: string, slack = M): void {
    const vars = guard ? [...sum, { name: guard, coef: slack }] : sum;
    const bnds = { type: this.glpk.GLP_UP, lb: 0, ub: guard ? limit + slack : limit };
    this.rows.push({ name: `r${this.rows.length}`, vars, bnds });
  }

  private sumOf({ summands }: Term): Sum {
    const sum = summands.map(({ variable, coefficient }) => ({
      name: `v${variable.id}`,
      coef: coefficient.approximation,
    }));
    sum.forEach(({ name }) => this.free.add(name));
    return sum;
  }

  private binary(): string {
    const name = `b${this.binaries.length}`;
    this.binaries.push(name);
    return name;
  }
}
