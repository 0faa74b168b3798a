/**
 * Holds the steps of a patched form against those that were meant. The check that all formats share compares
 * finished records, and those do not show when a note appears.
 */
import { itemsIn } from "../../../language/form/evaluator";
import { printInFull } from "../../../language/printer";
import type { Expression } from "../../../language/tree";
import { unlessRefused } from "../../file-error";
import { cannotWrite } from "../../patching/changes";
import { toXPath } from "../xpath/from-rule";
import { readCell, type Use } from "../xpath/to-rule";
import type { Stated, StatedRow } from "./stated-rows";

export function checkReadBack(meant: readonly StatedRow[], read: ReadonlyMap<string, StatedRow>): void {
  for (const row of meant) {
    const found = read.get(row.item.name);
    const unlike = isAlike(row, found)
      ? [...row.restrictions].find(([key, each]) => !isAlike(each, found?.restrictions.get(key)))?.[1]
      : row;
    if (unlike)
      throw cannotWrite(unlike.entry, "It would not read back as it stands here. Change it in the workbook.");
  }
}

function isAlike({ node: meant }: Stated, found: Stated | undefined): boolean {
  const read = found?.node;
  const listed = (list: Expression | undefined) => list && JSON.stringify(itemsIn(list).map(printInFull));
  return (
    meant.verb === read?.verb &&
    meant.answer === read.answer &&
    readsAs(meant.group, read.group, "value") &&
    readsAs(meant.condition, read.condition, "condition") &&
    (meant.answer ? listed(meant.value) === listed(read.value) : readsAs(meant.value, read.value, "value"))
  );
}

/** XPath spells some things otherwise, such as `IN` and `BETWEEN`. */
function readsAs(meant: Expression | undefined, read: Expression | undefined, use: Use): boolean {
  if (!meant || !read) return meant === read;
  const respelled = (node: Expression) => unlessRefused(() => printInFull(readCell(toXPath(node), use)));
  return printInFull(meant) === printInFull(read) || (respelled(meant) ?? "") === respelled(read);
}
