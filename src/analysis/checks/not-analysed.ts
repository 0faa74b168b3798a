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

/** The functions that a spreadsheet has too, in capitals. */
const IN_LOWER_CASE = new Set([
  "abs",
  "xor",
  "ifelse",
  "pmin",
  "pmax",
  "is.na",
  "is.integer",
  ...PER_RECORD.keys(),
]);

function lowerCaseFor(node: Expression): string | undefined {
  const name = functionOf(node);
  return name && !IN_LOWER_CASE.has(name) && IN_LOWER_CASE.has(name.toLowerCase())
    ? name.toLowerCase()
    : undefined;
}

function inLowerCase(written: Expression): Expression {
  const node = withChildren(written, inLowerCase);
  const name = lowerCaseFor(node);
  return name && node.kind === "call" ? { ...node, callee: nameOf(name), ...NOWHERE } : node;
}

function causeIn(node: Expression): string {
  const nodes = nodesOf(node, { throughShorthands: true });
  const capitals = [...new Set(nodes.filter(lowerCaseFor).flatMap((call) => functionOf(call) ?? []))];
  if (capitals.length > 0)
    return `Functions are written in lower case, so ${list(capitals)} ${capitals.length > 1 ? "are" : "is"} not known, here or in R. This counts as an unknown yes or no.`;
  const names = [...new Set(nodes.filter(looksPerRecord).flatMap((call) => functionOf(call) ?? []))];
  if (names.length > 0)
    return `In R, ${list(names)} ${names.length > 1 ? "run" : "runs"} over all records at once, so this counts as an unknown yes or no. Within one record, write ${list(names.flatMap((name) => PER_RECORD.get(name) ?? []))}.`;
  return "This goes beyond sums, ratios and categories, so it counts as an unknown yes or no.";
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
    const meant = perRecord(inLowerCase(node));
    return {
      message: causeIn(node),
      notes: ["It is kept as written. What follows from its meaning is not looked for."],
      fixes:
        meant === node
          ? []
          : [rewriteRule(study, rule, withNode(rule.meaning.expression, node, meant), false)],
    };
  },
});
