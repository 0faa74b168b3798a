import { cheapest, groupBy } from "../../../common/collections";
import { shorten } from "../../../common/words";
import { textOf } from "../../../language/build";
import { printText } from "../../../language/printer";
import { nodesOf, unwrap } from "../../../language/tree";
import { defineCheck } from "../../check";
import { rewritePart } from "../../fixes";
import { spanOf } from "../../spans";
import { comparedIn } from "../misreadings/misreading";
import { listsIn } from "../unknown-category";
import { oncePerRule } from "./reading";

const outlineOf = (category: string) =>
  category
    .normalize()
    .toLowerCase()
    .replace(/(?<!\d)\s+|\s+(?!\d)|(?<=\p{L})[-_](?=\p{L})/gu, "");

const categoriesIn = oncePerRule((expression) =>
  nodesOf(expression, { throughShorthands: true }).flatMap((each) => {
    const { subject, values } = comparedIn(each);
    const variable = subject && unwrap(subject);
    return values.flatMap((node) =>
      variable?.kind === "name" && node.kind === "text"
        ? { node, name: variable.name, key: `${variable.name}\n${outlineOf(node.value)}` }
        : [],
    );
  }),
);

export const similarCategories = defineCheck({
  help: {
    code: "similar-categories",
    severity: "warning",
    title: "A category that differs in capitals or spaces",
    what: "Two rules spell a category of one variable in two ways, and a record has only one of them. The rarer spelling is marked, unless some rule names both.",
    flagged: 'IF marital = "single" THEN spouse = 0\nIF marital = "Single" THEN pension = 0',
    corrected: 'IF marital = "single" THEN spouse = 0\nIF marital = "single" THEN pension = 0',
  },
  isLikelySlip: true,
  *find({ rules }) {
    const uses = rules.flatMap((rule) => categoriesIn(rule.meaning).map((use) => ({ rule, ...use })));
    let listed: Set<string> | undefined;
    for (const alike of groupBy(uses, ({ key }) => key).values()) {
      const spellings = [...groupBy(alike, ({ node }) => node.value).values()];
      const [usual] = cheapest(spellings, ({ length }) => 1 / length) ?? [];
      if (!usual || spellings.length === 1) continue;
      // Where a rule lists the categories, that list says which spelling is right.
      listed ??= new Set([...listsIn(rules).keys()].map(({ name }) => name));
      if (listed.has(usual.name)) continue;
      const withUsual = new Set(
        alike.filter(({ node }) => node.value === usual.node.value).map(({ rule }) => rule),
      );
      for (const others of spellings.filter((each) => !each.some(({ rule }) => withUsual.has(rule))))
        for (const { rule, node } of others) yield { rule, span: spanOf(rule, node), node, usual };
    }
  },
  describe: ({ rule, node, usual }, study) => ({
    message: `${shorten(printText(node.value))} is another category than ${shorten(printText(usual.node.value))} on ${study.cite([usual.rule])}. Is it the same one, spelled in another way?`,
    fixes: [rewritePart(study, rule, node, textOf(usual.node.value))],
  }),
});
