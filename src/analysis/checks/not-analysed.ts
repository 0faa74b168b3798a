import { list, shorten } from "../../common/words";
import { entryOf } from "../../functions/table";
import { xpathIn } from "../../language/form/evaluator";
import type { Step } from "../../language/form/form";
import { referencesIn } from "../../language/form/outline";
import {
  type Expression,
  functionOf,
  isInOperator,
  nodesOf,
  unwrap,
  variableNamesOf,
} from "../../language/tree";
import { isCondition } from "../../logic/shapes";
import { defineCheck } from "../check";
import { spanOf } from "../spans";
import { isSlipWithNa } from "./missing-values";

const OPERATIONS = new Map(
  Object.entries({ "*": "A product of variables", "/": "A division by a variable", "^": "A power" }),
);

/** Names the construct, and says what it counts as. */
function causeIn(node: Expression): string {
  const operation = node.kind === "binary" && OPERATIONS.get(node.operator);
  if (operation)
    return `${operation} counts as an unknown number, of which at most the sign and the limits are known.`;
  if (node.kind === "binary" && !isInOperator(node.operator))
    return `${node.operator} is analysed only with a fixed number after it, so this counts as an unknown.`;
  const nodes = nodesOf(node, { throughShorthands: true });
  const foreign = nodes.flatMap((each) => (entryOf(each) ? [] : (functionOf(each) ?? [])));
  if (foreign.length > 0)
    return `Rulewright does not know ${list([...new Set(foreign)].map((name) => `${shorten(name)}()`))}, so this counts as an unknown.`;
  const [entry, name] = [entryOf(node), functionOf(node)];
  if (entry?.returns === "text")
    return `What ${name}() gives counts as a text of its own, not tied to the text that it is given.`;
  if (entry && !isCondition(node))
    return `What ${name}() gives counts as an unknown number${entry.analysis?.facts ? ", of which only the sign and rough limits are known" : ""}.`;
  return `${name === undefined ? constructIn(node, nodes) : `${name}()`} is not analysed, so this counts as an unknown yes or no.`;
}

function constructIn(node: Expression, nodes: Expression[]): string {
  const special = nodes.find((each) => each.kind === "verbatim");
  if (special) return /^\w+$/.test(special.text) ? `A comparison with ${special.text}` : "A block of R";
  if (node.kind === "binary") return "A list that is not written out in full";
  if (node.kind !== "comparison") return "A rule of this size or form";
  const isText = (side: Expression) => side.kind === "text" || entryOf(side)?.returns === "text";
  if (/[<>]/.test(node.relation) && [node.left, node.right].map(unwrap).some(isText))
    return "The order of texts";
  const hasQuotient = nodes.some((each) => each.kind === "binary" && each.operator === "/");
  return hasQuotient
    ? "A comparison of several terms that can be infinite, such as two ratios,"
    : "A comparison of these kinds of value";
}

function causeInStep(node: Expression, { form, item, node: step }: Step): string {
  const unknown = node === step.value ? "an unknown value" : "an unknown yes or no";
  if (xpathIn(node) !== undefined) return `This XPath is not analysed, so it counts as ${unknown}.`;
  const across = referencesIn(node).find((each) => form.outline.crossesInstances(each, item));
  if (across)
    return `${shorten(across.name)} has a value for each entry of a repeat, so this counts as ${unknown}.`;
  const [named] = nodesOf(node).flatMap((each) =>
    each.kind === "call" ? each.arguments.flatMap(({ name }) => name ?? []) : [],
  );
  if (named !== undefined && form.outline.items.has(named))
    return `In a function, = names an argument, so this counts as ${unknown}. Write ${shorten(named)} == to compare.`;
  return `This is not analysed for these kinds of answer, so it counts as ${unknown}.`;
}

export const notAnalysed = defineCheck({
  help: {
    code: "not-analysed",
    severity: "info",
    title: "A term or statement that is not analysed in full",
    what: "A product of variables, or a function such as log or grepl, counts as an unknown number, text, or yes or no: the same wherever the text is the same, and held to what is sure of it. It is never rewritten. All findings still hold, but there may be others that only its full meaning would show.",
    flagged: "log(turnover) >= 2",
    corrected: "turnover >= 7.39",
  },
  readsSteps: true,
  *find({ rules }) {
    for (const rule of rules) {
      const { unknowns } = rule.meaning;
      // The outermost says it all.
      const inner = new Set(
        [...unknowns].flatMap((node) => nodesOf(node, { throughShorthands: true }).slice(1)),
      );
      for (const node of unknowns)
        if (!inner.has(node) && !isSlipWithNa(node)) yield { rule, span: spanOf(rule, node), node };
    }
  },
  describe({ rule, node }) {
    const flawsMissed = "All findings hold, but a flaw that hangs on its exact value is not found.";
    if (rule.step?.unknowns.has(node)) return { message: causeInStep(node, rule.step), notes: [flawsMissed] };
    const [name, other] = variableNamesOf(node);
    const isOnText = nodesOf(node).some((each) => each.kind === "text" || entryOf(each)?.returns === "text");
    const hint =
      name !== undefined && other === undefined && isOnText && entryOf(node)
        ? ` With a rule that lists the values of ${shorten(name)}, it is analysed in full.`
        : "";
    return {
      message: causeIn(node),
      notes: [flawsMissed + hint],
    };
  },
});
