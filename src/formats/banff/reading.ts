/** From Banff edits, wherever they stood, to our text, with notes on what Banff takes differently. */
import { ensure, present } from "../../common/collections";
import { list, quote, some } from "../../common/words";
import { printName } from "../../language/printer";
import { commentsOnly, type Entry, type Field } from "../entries/entry";
import type { Passage, Slot } from "../entries/passage";
import { printEntries } from "../entries/to-text";
import { withinPlace } from "../file-error";
import type { Reading, ReadOptions } from "../formats";
import { type BanffEdit, parseEdit, printEdit, PRORATING } from "./edit";

export interface WrittenEdit<Own = unknown> extends Omit<Entry<Own>, "source"> {
  /** Such as `Line 4`. */
  place: string;
  written: string;
}

type ParsedEdit<Own = unknown> = WrittenEdit<Own> & BanffEdit;

/** Banff ignores letter case, and we don't: the first spelling of a name stands for all. */
class Spellings {
  private readonly first = new Map<string, string>();
  readonly changes = new Set<string>();

  of(variable: string): string {
    const spelling = ensure(this.first, variable.toLowerCase(), () => variable);
    if (spelling !== variable) this.changes.add(`${variable} as ${spelling}`);
    return spelling;
  }

  all(): string[] {
    return [...this.first.values()];
  }
}

/** `below` holds the comments after the last edit. */
export function readEdits<Own extends Slot>(
  written: WrittenEdit<Own>[],
  below: string[],
  { nonNegative }: ReadOptions,
): Passage<Own> & Pick<Reading, "format" | "notes"> {
  const edits = written.map((each) => ({
    ...each,
    ...withinPlace(each.place, () => parseEdit(each.written)),
  }));
  const spellings = new Spellings();
  const entries = edits.map((edit) => entryOf(edit, spellings));
  const signs = nonNegative ? signRules(spellings.all(), entries) : [];
  const heading = signs.length > 0 ? ["", "# Banff takes every variable as non-negative"] : [];
  return {
    ...printEntries([...entries, commentsOnly([...below, ...heading]), ...signs]),
    format: "banff",
    notes: notesOn(edits, spellings, nonNegative ? signs.length : undefined),
  };
}

function entryOf<Own>(edit: ParsedEdit<Own>, spellings: Spellings): Entry<Own> {
  const { name, fields, above, written, hasProrating, slot } = edit;
  const prorating: Field[] = hasProrating ? [[PRORATING, written.replace(/\s+/g, " ")]] : [];
  const source = printEdit(edit, (variable) => printName(spellings.of(variable)));
  return { source, name, fields: [...fields, ...prorating], above, slot };
}

/** `x >= 0` for each variable that has no such edit yet. */
function signRules(variables: string[], entries: Entry[]): Entry<never>[] {
  const stated = new Set(entries.map(({ source }) => source));
  return variables
    .map((name): Entry<never> => ({ source: `${printName(name)} >= 0`, fields: [], above: [] }))
    .filter(({ source }) => !stated.has(source));
}

/** `signsAdded` is undefined where the user did not ask for any. */
function notesOn(edits: ParsedEdit[], { changes }: Spellings, signsAdded: number | undefined): string[] {
  const those = (test: (edit: BanffEdit) => boolean) =>
    list(edits.filter(test).map(({ name, written }) => name ?? quote(written)));
  const relaxed = those((edit) => edit.isRelaxed);
  const refused = those((edit) => edit.relation === "!=");
  const prorating = those((edit) => edit.hasProrating);
  return present([
    `Banff reads < as <= and > as >=, so a record on the limit passes. That changes ${relaxed || "no edit here"}.`,
    signsAdded === undefined
      ? "By default Banff takes every variable as non-negative. Here only the edits count, unless you choose that option."
      : `As in Banff by default, every variable is non-negative: ${some(signsAdded, "rule")} added.`,
    refused && `Banff itself refuses an edit that demands two sides to differ: ${refused}.`,
    prorating &&
      `Weights and modifiers for prorating are no coefficients. They are kept as an annotation on ${prorating}.`,
    changes.size > 0 && `Banff ignores letter case in names, so this reads ${list([...changes])}.`,
  ]);
}
