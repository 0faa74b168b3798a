import { nearest } from "../../common/spelling";
import { list, shorten } from "../../common/words";
import { textOf } from "../../language/build";
import { printText } from "../../language/printer";
import { nodesOf } from "../../language/tree";
import { whereFilled } from "../../logic/blanks";
import { conjunctsOf, type Formula, type Member } from "../../logic/formula";
import type { SoundRule } from "../../logic/rule-set";
import type { Variable } from "../../logic/variable";
import { defineCheck } from "../check";
import { rewriteRule } from "../fixes";
import { leavesOf } from "../passes/parts";
import { withNode } from "../rewriting";
import { spanOf } from "../spans";

/** The list in `x %in% c(…)`, also behind a guard on x itself, as in `is.na(x) | x %in% c(…)`. */
function listIn(formula: Formula): Member | undefined {
  if (formula.kind === "member")
    return formula.variable.kind === "category" && !formula.isNegated && formula.values.size > 1
      ? formula
      : undefined;
  if (formula.kind !== "or" || formula.parts.length !== 2) return undefined;
  const found = formula.parts.map(listIn).find(Boolean);
  const isGuard = (part: Formula) =>
    part.kind === "member" &&
    part.variable.kind === "missing" &&
    !part.isNegated &&
    part.variable.name === found?.variable.name;
  return formula.parts.some(isGuard) ? found : undefined;
}

/** The longest list that some rule gives for each category variable. */
export function listsIn(rules: SoundRule[]) {
  const lists = new Map<Variable, { rule: SoundRule; values: ReadonlySet<string> }>();
  for (const rule of rules) {
    for (const { variable, values } of conjunctsOf(rule.formula).flatMap(
      (conjunct) => listIn(conjunct) ?? [],
    )) {
      if (values.size > (lists.get(variable)?.values.size ?? 0)) lists.set(variable, { rule, values });
    }
  }
  return lists;
}

export const unknownCategory = defineCheck({
  help: {
    code: "unknown-category",
    severity: "warning",
    title: "A category outside the variable's list",
    what: "Another rule lists the categories of this variable, and this one is not among them. It is often a typing slip, or a code that was dropped.",
    flagged: 'size IN ("small", "large")\nIF size = "smal" THEN staff < 50',
    corrected: 'size IN ("small", "large")\nIF size = "small" THEN staff < 50',
  },
  isLikelySlip: true,
  *find({ rules }) {
    const lists = listsIn(rules);
    for (const rule of lists.size > 0 ? rules : []) {
      for (const { formula: guarded, node: leaf } of leavesOf(rule.meaning.root)) {
        const formula = whereFilled(guarded);
        const known = formula.kind === "member" ? lists.get(formula.variable) : undefined;
        if (
          formula.kind !== "member" ||
          !known ||
          [...formula.values].every((value) => known.values.has(value))
        )
          continue;
        for (const node of nodesOf(leaf, { throughShorthands: true })) {
          if (node.kind !== "text" || known.values.has(node.value)) continue;
          const flaw = { rule, span: spanOf(rule, node), subject: node.value, because: [known.rule] };
          yield { ...flaw, node, name: formula.variable.name, values: known.values };
        }
      }
    }
  },
  describe({ rule, node, name, values, because }, study) {
    const meant = nearest(node.value, values);
    const say = (value: string) => shorten(printText(value));
    const hint =
      meant === undefined ? `They are ${list([...values].map(say))}.` : `Did you mean ${say(meant)}?`;
    return {
      message: `${say(node.value)} is not among the categories that ${study.cite(because)} gives for ${shorten(name)}. ${hint}`,
      fixes:
        meant === undefined
          ? []
          : [
              rewriteRule(
                study,
                rule,
                withNode(rule.meaning.expression, node, textOf(meant)),
                false,
                `Change to ${say(meant)}`,
              ),
            ],
    };
  },
});
