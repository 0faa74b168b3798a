import { list } from "../../common/words";
import { nameOf, sumOf } from "../../language/build";
import {
  type Expression,
  type ExpressionOf,
  functionOf,
  nodesOf,
  NOWHERE,
  unwrap,
  variableNamesOf,
} from "../../language/tree";
import { defineCheck } from "../check";
import { rewriteRule } from "../fixes";
import { withChildren, withNode } from "../rewriting";
import { spanOf } from "../spans";
import { isSlipWithNa } from "./missing-values";

const PER_RECORD = new Map(Object.entries({ sum: "a + b", max: "pmax(a, b)", min: "pmin(a, b)" }));

/** `sum(a, b)` and the like, which a spreadsheet would work out for each record. */
function looksPerRecord(node: Expression): node is ExpressionOf<"call"> {
  if (node.kind !== "call" || !PER_RECORD.has(functionOf(node) ?? "")) return false;
  const values = node.arguments.flatMap(({ name, value }) =>
    name === undefined && value ? unwrap(value) : [],
  );
  return (
    values.length > 1 && values.some((value) => value.kind !== "call" && variableNamesOf(value).length > 0)
  );
}

/** A sum with `na.rm` stays, since + has no such option. */
function perRecord(written: Expression): Expression {
  const node = withChildren(written, perRecord);
  if (!looksPerRecord(node)) return node;
  const name = functionOf(node);
  if (name !== "sum") return { ...node, callee: nameOf(`p${name}`), ...NOWHERE };
  const terms = node.arguments.flatMap(({ name, value }) =>
    name === undefined && value ? { subtracted: false, operand: value } : [],
  );
  return terms.length === node.arguments.length ? sumOf(terms) : node;
}

export const notAnalysed = defineCheck({
  help: {
    code: "not-analysed",
    severity: "info",
    title: "A statement that is not analysed",
    what: "Products of variables, and functions such as log, grepl and mean, count as an unknown yes or no, the same wherever the text is the same. Such a statement is never rewritten. All findings still hold, but there may be others that only its meaning would show.",
    flagged: "log(turnover) >= 0",
    corrected: "turnover >= 1",
  },
  *find({ rules }) {
    for (const rule of rules) {
      for (const node of rule.meaning.unknowns)
        if (!isSlipWithNa(node)) yield { rule, span: spanOf(rule, node), node };
    }
  },
  describe({ rule, node }, study) {
    const notes = ["It is kept as written. What follows from its meaning is not looked for."];
    const calls = nodesOf(node, { throughShorthands: true }).filter(looksPerRecord);
    const names = [...new Set(calls.map((call) => functionOf(call) ?? ""))];
    if (names.length === 0)
      return {
        message: "This goes beyond sums, ratios and categories, so it counts as an unknown yes or no.",
        notes,
      };
    const meant = perRecord(node);
    return {
      message: `In R, ${list(names)} ${names.length > 1 ? "run" : "runs"} over all records at once, so this counts as an unknown yes or no. Within one record, write ${list(names.flatMap((name) => PER_RECORD.get(name) ?? []))}.`,
      notes,
      fixes:
        meant === node
          ? []
          : [rewriteRule(study, rule, withNode(rule.meaning.expression, node, meant), false)],
    };
  },
});
