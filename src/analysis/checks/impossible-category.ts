import { shorten } from "../../common/words";
import { printText } from "../../language/printer";
import { type Expression, nodesOf } from "../../language/tree";
import { whereFilled } from "../../logic/blanks";
import { and, conjunctsOf } from "../../logic/formula";
import { isSound } from "../../logic/rule-set";
import { fieldOf } from "../../logic/semantics";
import { having } from "../../logic/values";
import { defineCheck } from "../check";
import { holdingCode } from "../passes/domains";
import { spanOf } from "../spans";

const textIn = (expression: Expression, value: string) =>
  nodesOf(expression, { throughShorthands: true }).find(
    (each) => each.kind === "text" && each.value === value,
  );

export const impossibleCategory = defineCheck({
  help: {
    code: "impossible-category",
    severity: "info",
    title: "A listed category that can never occur",
    what: "The variable's list allows this category, but other rules reject every record that has it.",
    flagged: 'size IN ("small", "medium", "large")\nsize <> "large" OR staff >= 250\nstaff <= 100',
    corrected: 'size IN ("small", "medium", "large")\nsize <> "large" OR staff >= 250',
  },
  *find({ domains, users, book, set, impossibleCodes }) {
    for (const [name, codes] of impossibleCodes) {
      // The OR that lets a field of numbers hold a word is its list.
      const rule = users.get(name)?.find((each) => isSound(each) && each.meaning.mixed.includes(name));
      for (const code of codes) {
        const node = rule?.meaning && textIn(rule.meaning.expression, code);
        if (!rule || !node) continue;
        const goal = holdingCode(name, code, set.semantics);
        const because = (yield* book.whyNot(goal)) ?? [];
        const variable = fieldOf(name, "number", set.semantics);
        yield { rule, span: spanOf(rule, node), subject: code, because, variable, goal };
      }
    }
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
        const node = textIn(expression, label);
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
      notes:
        variable.kind === "number"
          ? [
              `As in R, a word is compared with a number alphabetically. A limit lets it pass with OR ${name} = ${value}.`,
            ]
          : [],
      claim: {
        goal,
        supposing: "a record has this category",
        conclusion: `So ${name} is never ${value}.`,
      },
    };
  },
});
