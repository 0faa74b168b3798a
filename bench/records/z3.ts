/** Error localisation on Z3's optimiser: the rules are stated once, and each record's values are soft constraints. */
import { isSound, readRuleSet } from "../../src/logic/rule-set";
import { variable } from "../../src/logic/variable";
import { readDataset } from "../../src/records/dataset";
import { timed } from "../engine/timing";
import { declarationsOf, termOf } from "../engine/z3";
import { withErrors } from "./generate";
import type { Located, Workload } from "./rulewright";

const SATISFIABLE = 1;

export async function locateOnZ3(
  { text, sample, size }: Workload,
  tell: (record: Located) => void,
): Promise<void> {
  const { Z3, em } = await (await import("z3-solver")).init();
  const { columns } = await readDataset(withErrors(sample, size));
  const formulas = readRuleSet(text)
    .rules.filter(isSound)
    .map(({ formula }) => formula);
  const context = Z3.mk_context(Z3.mk_config());
  const optimiser = Z3.mk_optimize(context);
  Z3.optimize_inc_ref(context, optimiser);
  const codes = new Map<string, number>();
  const rules = formulas.map((formula) => `(assert ${termOf(formula, codes)})`);
  Z3.optimize_from_string(context, optimiser, [...declarationsOf(formulas), ...rules].join("\n"));
  const [sort, group] = [Z3.mk_real_sort(context), Z3.mk_string_symbol(context, "fields")];
  for (let record = 0; record < size; record++) {
    const [time, fields] = timed(() => {
      Z3.optimize_push(context, optimiser);
      for (const column of columns) {
        const value = column.number(record);
        if (typeof value === "number") continue;
        const name = Z3.mk_string_symbol(context, `v${variable("number", column.name).id}`);
        const numeral = Z3.mk_numeral(context, `${value.numerator}/${value.denominator}`, sort);
        Z3.optimize_assert_soft(
          context,
          optimiser,
          Z3.mk_eq(context, Z3.mk_const(context, name, sort), numeral),
          "1",
          group,
        );
      }
      // Called directly, since the package's own wrapper takes each question to another thread.
      const answer: number = em.ccall("Z3_optimize_check", "number", Array(4).fill("number"), [
        context,
        optimiser,
        0,
        0,
      ]);
      const cost =
        answer === SATISFIABLE &&
        Z3.get_numeral_string(context, Z3.optimize_get_upper(context, optimiser, 0));
      Z3.optimize_pop(context, optimiser);
      return cost === false ? null : Number(cost);
    });
    tell({ time, fields });
  }
}
