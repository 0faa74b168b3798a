/** The names in a rule that stand for something other than a field of the record. */
import { present } from "../common/collections";
import { type Expression, isInOperator, nodesOf, variableIn } from "../language/tree";
import { matchArguments } from "./signature";
import { entryOf, FUNCTIONS } from "./table";

/** The plain name, if any, that a call passes in this role. */
function passedTo(node: Expression, role: "takesFunction" | "takesTable"): string[] {
  const entry = entryOf(node);
  const parameter = entry?.[role];
  if (!entry || parameter === undefined || node.kind !== "call") return [];
  return present([variableIn(matchArguments(entry, node.arguments)?.named.get(parameter))]);
}

const allIn = (expression: Expression) => nodesOf(expression, { throughShorthands: true });

/** As `median` in `do_by(x, by, median)`. */
export const functionsPassedIn = (expression: Expression): string[] =>
  allIn(expression)
    .flatMap((node) => passedTo(node, "takesFunction"))
    .filter((name) => FUNCTIONS.has(name));

/** As `ref` in `ref$code`. After `%in%` a name may be a column of the records too. */
export const tablesIn = (expression: Expression): string[] =>
  allIn(expression).flatMap((node) => {
    if (node.kind === "field") return node.operator === "$" ? (variableIn(node.object) ?? []) : [];
    if (node.kind === "binary") return isInOperator(node.operator) ? (variableIn(node.right) ?? []) : [];
    return passedTo(node, "takesTable");
  });
