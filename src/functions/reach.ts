/** What an expression looks at, which shows without evaluating it. */
import { childrenOf, type Expression, isInOperator, variableNamesOf } from "../language/tree";
import type { Reach } from "./entry";
import { entryOf } from "./table";

/** Whether it has a value for each record, and whether that hangs on anything but the record itself. */
interface Reads {
  own: boolean;
  others: boolean;
}

export const isDependency = (operator: string): boolean => operator === "~" || operator === "%->%";

/** `isOutside` tells the names that stand for another table. An expression with no variable is about the `table`. */
export function reachOf(expression: Expression, isOutside?: (name: string) => boolean): Reach {
  const { own, others } = readsOf(expression, isOutside);
  if (!own) return "table";
  return others ? "among-others" : "record";
}

/** Whether its value on a record hangs on other records or tables. */
export const looksAtOthers = (expression: Expression): boolean => readsOf(expression).others;

function readsOf(node: Expression, isOutside?: (name: string) => boolean): Reads {
  if (node.kind === "name") {
    if (isOutside?.(node.name)) return { own: false, others: true };
    const isTable = node.name === ".";
    return { own: isTable || variableNamesOf(node).length > 0, others: isTable };
  }
  const parts = childrenOf(node).map((child) => readsOf(child, isOutside));
  const all = together(parts);
  const operator = node.kind === "binary" ? node.operator : "";
  if (isInOperator(operator)) return together(parts.map((part, side) => (side === 0 ? part : pooled(part))));
  const reach = entryOf(node)?.reach;
  if (reach === "table" || operator === ":") return pooled(all);
  if (reach === "among-others" || isDependency(operator)) return { own: true, others: true };
  if (node.kind === "field") return { own: all.own && all.others, others: true };
  const isIndex = node.kind === "call" && node.bracket !== "(";
  return isIndex ? { ...pooled(all), own: all.own } : all;
}

const together = (parts: Reads[]): Reads => ({
  own: parts.some(({ own }) => own),
  others: parts.some(({ others }) => others),
});

const pooled = ({ own, others }: Reads): Reads => ({ own: false, others: own || others });
