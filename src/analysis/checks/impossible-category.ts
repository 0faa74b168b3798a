import { shorten } from "../../common/words";
import { printText } from "../../language/printer";
import { nodesOf } from "../../language/tree";
import { whereFilled } from "../../logic/blanks";
import { and, conjunctsOf } from "../../logic/formula";
import { isSound } from "../../logic/rule-set";
import { having } from "../../logic/values";
import { defineCheck } from "../check";
import { spanOf } from "../spans";

export const impossibleCategory = defineCheck({
  help: {
    code: "impossible-category",
    severity: "info",
    title: "A listed category that can never occur",
    what: "The variable's list allows this category, but other rules reject every record that has it.",
    flagged: 'size IN ("small", "medium", "large")\nsize <> "large" OR staff >= 250\nstaff <= 100',
    corrected: 'size IN ("small", "medium", "large")\nsize <> "large" OR staff >= 250',
  },
  *find({ domains, users, book }) {
    for (const [name, { variable, given, labels, fixed }] of domains) {
      if (variable.kind !== "category" || fixed !== undefined) continue;
      const lists = (users.get(name)?.filter(isSound) ?? []).flatMap((rule) =>
        conjunctsOf(whereFilled(rule.formula, name)).flatMap((each) =>
          each.kind === "member" && each.variable === variable && !each.isNegated
            ? [{ rule, values: each.values }]
            : [],
        ),
      );
      for (const label of labels?.impossible ?? []) {
        const rule = lists[0]?.rule;
        if (label === null || !rule || !lists.every(({ values }) => values.has(label))) continue;
        const { expression } = rule.meaning;
        const node = nodesOf(expression, { throughShorthands: true }).find(
          (each) => each.kind === "text" && each.value === label,
        );
        const goal = and([given, having(variable, label)]);
        const because = (yield* book.whyNot(goal)) ?? [];
        yield { rule, span: spanOf(rule, node ?? expression), subject: label, because, variable, goal };
      }
    }
  },
  describe({ subject, because, variable, goal }, study) {
    const [name, value] = [shorten(variable.name), shorten(printText(subject))];
    return {
      message: `${name} can never be ${value}: no such record passes ${study.cite(because)}.`,
      claim: {
        goal,
        supposing: "a record has this category",
        conclusion: `So ${name} is never ${value}.`,
      },
    };
  },
});
