/** Our text, together with where its statements stood in the file. */
import { parse } from "../../language/parser";
import type { Placement } from "../../language/placement";
import { LineIndex, shift, type Span } from "../../language/text";
import type { Document } from "../../language/tree";

/** What holds a rule in a file: a row, a list item, an argument. Each format adds what it needs to patch one. */
export type Slot = Omit<Placement, "line">;

export interface Passage<Own extends Slot = Slot> {
  text: string;
  /** In order. A statement came from the slot in whose span it starts. */
  slots: (Span & { slot: Own })[];
}

/** Passages without text are left out. */
export function joinPassages<Own extends Slot>(
  parts: readonly (Passage<Own> | string)[],
  separator: string,
): Passage<Own> {
  const joined: Passage<Own> = { text: "", slots: [] };
  for (const part of parts) {
    const { text, slots } = typeof part === "string" ? { text: part, slots: [] } : part;
    const trimmed = text.trim();
    if (!trimmed) continue;
    if (joined.text) joined.text += separator;
    const offset = joined.text.length - text.indexOf(trimmed);
    for (const each of slots) joined.slots.push({ ...each, ...shift(each, offset) });
    joined.text += trimmed;
  }
  return joined;
}

/** For a text that is the file's own, line for line. */
export function verbatimPassage(text: string): Passage {
  const lines = new LineIndex(text);
  const slots = parse(text).statements.map(({ start, end }) => ({
    start,
    end,
    slot: { source: { line: lines.lineAt(start) } },
  }));
  return { text, slots };
}

/** The slot of each statement. */
export function slotsOf<Own extends Slot>(
  { slots }: Passage<Own>,
  { statements }: Document,
): (Own | undefined)[] {
  let next = 0;
  return statements.map(({ start }) => {
    while ((slots[next]?.end ?? Infinity) <= start) next++;
    const span = slots[next];
    return span && span.start <= start ? span.slot : undefined;
  });
}

export function placementsOf(passage: Passage): Placement[] {
  const document = parse(passage.text);
  const lines = new LineIndex(passage.text);
  const slots = slotsOf(passage, document);
  return document.statements.map(({ start }, index) => {
    const { source, warnings = [] } = slots[index] ?? {};
    return { line: lines.lineAt(start), source, ...(warnings.length > 0 && { warnings }) };
  });
}
