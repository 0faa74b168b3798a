/** The statements of a text, gathered by the row that holds them. */
import { shorten } from "../../../common/words";
import type { Item, StepNode } from "../../../language/form/outline";
import { rulesOf } from "../../../language/rules";
import type { Document } from "../../../language/tree";
import { entriesOf, type WrittenEntry } from "../../entries/from-text";
import { cannotWrite, fieldsOf } from "../../patching/changes";
import { CHOICE_FILTER } from "../steps";

export interface Stated {
  node: StepNode;
  entry: WrittenEntry;
  /** Among the statements of the text. */
  index: number;
}

export interface StatedRow extends Stated {
  item: Item;
  fields: Map<string, string>;
  /** By the key of their column. */
  restrictions: Map<string, Stated>;
}

const NO_STEP =
  "A form has a place only for ASK, SHOW, REPEAT, CALCULATE, REQUIRE and ACCEPT. To restrict an answer, write ACCEPT name WHEN ….";

/** By name, in the order of the text. Throws a `FileError` for a statement that no cell can hold. */
export function statedRowsOf(document: Document): Map<string, StatedRow> {
  const entries = new Map(
    entriesOf(document).entries.map((entry, index) => [entry.statement, { entry, index }]),
  );
  const steps = rulesOf(document).flatMap(({ statement, step, problem }) => {
    const place = entries.get(statement);
    if (place && !step) throw cannotWrite(place.entry, problem?.message ?? NO_STEP);
    return place && step ? [{ ...place, node: step.node, item: step.item }] : [];
  });
  const rows = new Map<string, StatedRow>();
  const isPlacing = ({ entry, item }: (typeof steps)[number]) => entry.statement === item.statement;
  for (const step of steps.filter(isPlacing))
    rows.set(step.item.name, { ...step, fields: fieldsOf(step.entry), restrictions: new Map() });
  for (const step of steps.filter((each) => !isPlacing(each))) {
    const { node, entry, item } = step;
    const isFilter = fieldsOf(entry).has(CHOICE_FILTER);
    const key = node.verb === "require" ? "required" : isFilter ? CHOICE_FILTER : "constraint";
    const restrictions = rows.get(item.name)?.restrictions;
    if (restrictions?.has(key)) {
      const word = node.verb === "require" ? "OR" : "AND";
      throw cannotWrite(
        entry,
        `The row of ${shorten(item.name)} has one cell ${key}. Join the two conditions with ${word}.`,
      );
    }
    restrictions?.set(key, step);
  }
  return rows;
}
