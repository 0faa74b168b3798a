/** The names in a rule that stand for something other than a field of the record. */
import { type Expression, functionOf, isInOperator, nodesOf, unwrap } from "../language/tree";
import { matchArguments } from "./signature";
import { entryOf, FUNCTIONS } from "./table";

/** The plain names that a call passes to these parameters. */
function passedTo(node: Expression, parameters: string[]): string[] {
  const entry = entryOf(node);
  const matched =
    entry && entry.reach !== "record" && node.kind === "call" && matchArguments(entry, node.arguments);
  return matched ? parameters.flatMap((parameter) => nameIn(matched.named.get(parameter))) : [];
}

function nameIn(written: Expression | undefined): string[] {
  const node = written && unwrap(written);
  return node?.kind === "name" ? [node.name] : [];
}

const allIn = (expression: Expression) => nodesOf(expression, { throughShorthands: true });

/** As `median` in `do_by(x, by, median)`. */
export const functionsPassedIn = (expression: Expression): string[] =>
  allIn(expression)
    .flatMap((node) => passedTo(node, ["fun", "aggregator", "ref"]))
    .filter((name) => FUNCTIONS.has(name));

/** As `ref` in `ref$code`. After `%in%` a name may be a column of the records too. */
export const tablesIn = (expression: Expression): string[] =>
  allIn(expression).flatMap((node) => {
    if (node.kind === "field") return node.operator === "$" ? nameIn(node.object) : [];
    if (node.kind === "binary") return isInOperator(node.operator) ? nameIn(node.right) : [];
    return passedTo(node, /^(glob|rx)$/.test(functionOf(node) ?? "") ? ["x"] : ["keys", "hierarchy"]);
  });
