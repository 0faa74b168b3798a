/** Algorithm 3 on Z3: one incremental solver, with an assumption for each rule and one for its failing. */
import { ensure } from "../../src/common/collections";
import type { Formula } from "../../src/logic/formula";
import type { Term } from "../../src/logic/linear";
import type { Rational } from "../../src/common/rational";
import type { SoundRule } from "../../src/logic/rule-set";
import { questionsOn } from "./questions";
import { type Repeated, timed } from "./timing";

export interface Z3Run {
  time: number;
  redundant: number[];
}

const UNSATISFIABLE = -1;

export async function askZ3({ text, runs }: Repeated, tell: (run: Z3Run) => void): Promise<void> {
  // Loaded here, so that it weighs on no other job's memory.
  const { Z3, em } = await (await import("z3-solver")).init();
  const { rules, asked } = questionsOn(text);
  const script = scriptOf(rules);
  for (let run = 0; run < runs; run++) {
    const context = Z3.mk_context(Z3.mk_config());
    const solver = Z3.mk_solver(context);
    Z3.solver_inc_ref(context, solver);
    const switchFor = (name: string) =>
      Z3.mk_const(context, Z3.mk_string_symbol(context, name), Z3.mk_bool_sort(context));
    const [time, redundant] = timed(() => {
      Z3.solver_from_string(context, solver, script);
      const counting = new Map(rules.map(({ id }) => [id, switchFor(`passes${id}`)]));
      return asked.filter(({ id }) => {
        counting.delete(id);
        const pointers = Uint32Array.from([...counting.values(), switchFor(`fails${id}`)], Number);
        // Called directly, since the package's own wrapper takes each question to another thread.
        const answer: number = em.ccall(
          "Z3_solver_check_assumptions",
          "number",
          ["number", "number", "number", "array"],
          [context, solver, pointers.length, new Uint8Array(pointers.buffer)],
        );
        if (answer !== UNSATISFIABLE) counting.set(id, switchFor(`passes${id}`));
        return answer === UNSATISFIABLE;
      });
    });
    tell({ time, redundant: redundant.map(({ id }) => id).reverse() });
    Z3.del_context(context);
  }
}

const real = (value: Rational): string =>
  value.sign < 0 ? `(- ${real(value.negated())})` : `(/ ${value.numerator}.0 ${value.denominator}.0)`;

const sumOf = ({ summands }: Term) =>
  `(+ 0.0 ${summands.map(({ variable, coefficient }) => `(* ${real(coefficient)} v${variable.id})`).join(" ")})`;

/** `codes` numbers the categories as they come. */
export function termOf(formula: Formula, codes: Map<string, number>): string {
  if (formula.kind === "bound") {
    const relation = (formula.side === 1 ? "<" : ">") + (formula.isStrict ? "" : "=");
    return `(${relation} ${sumOf(formula.term)} ${real(formula.limit)})`;
  }
  if (!("isNegated" in formula))
    return `(${formula.kind} ${formula.kind === "and"} ${formula.parts.map((part) => termOf(part, codes)).join(" ")})`;
  const isValue = (value: string) =>
    `(= v${formula.variables[0]?.id} ${ensure(codes, value, () => codes.size)})`;
  const plain =
    formula.kind === "whole"
      ? `(is_int (/ (- ${sumOf(formula.term)} ${real(formula.offset)}) ${real(formula.step)}))`
      : `(or false ${[...formula.values].map(isValue).join(" ")})`;
  return formula.isNegated ? `(not ${plain})` : plain;
}

export const declarationsOf = (formulas: Formula[]): string[] =>
  [...new Set(formulas.flatMap(({ variables }) => variables))].map(
    ({ id, kind }) => `(declare-const v${id} ${kind === "number" ? "Real" : "Int"})`,
  );

export function scriptOf(rules: SoundRule[]): string {
  const codes = new Map<string, number>();
  return [
    ...declarationsOf(rules.map(({ formula }) => formula)),
    ...rules.flatMap(({ id, formula }) => [
      `(declare-const passes${id} Bool) (assert (=> passes${id} ${termOf(formula, codes)}))`,
      `(declare-const fails${id} Bool) (assert (=> fails${id} (not ${termOf(formula, codes)})))`,
    ]),
  ].join("\n");
}
