/** The Banff processor's edits.xml, with the editgroups.xml beside it. */
import { decode, withUnixLineEnds } from "../decoding";
import { FileError, MissingFileError, withinPlace } from "../file-error";
import type { FindFile, Reading, ReadOptions, SourceFile } from "../formats";
import { readXml } from "../xml";
import { holdsGroups, type ProcessorRow, readProcessorRows } from "./processor";

/** The root is at depth 1. */
const DEPTH = { row: 2, value: 3 };

const DECLARATION_LENGTH = 100;

const isEdit = ({ values }: ProcessorRow) => values.has("leftside") || values.has("rightside");

const isMembership = ({ values }: ProcessorRow) => holdsGroups([...values.keys()]);

/** The rows of one file, and what was guessed about its encoding. */
interface XmlTable {
  rows: ProcessorRow[];
  notes: string[];
}

export function readBanffXml(file: SourceFile, findFile: FindFile, options: ReadOptions): Reading {
  const own = tableIn(file, options.encoding);
  if (!own.rows.some((row) => isEdit(row) || isMembership(row))) {
    throw new FileError(
      "This XML holds no Banff edits. They have a leftside, an operator and a rightside, as in edits.xml.",
    );
  }
  /** From this file, or else from the one of that name beside it. */
  const tableOf = (test: (row: ProcessorRow) => boolean, name: string): XmlTable => {
    const other = own.rows.some(test) ? undefined : findFile(name, file);
    if (!other) return { rows: own.rows.filter(test), notes: [] };
    const { rows, notes } = withinPlace(name, () => tableIn(other, options.encoding));
    return { rows: rows.filter(test), notes: notes.map((note) => `${name}: ${note}`) };
  };
  const edits = tableOf(isEdit, "edits.xml");
  if (edits.rows.length === 0)
    throw new MissingFileError("This file holds only the groups. Open it together with edits.xml.");
  const memberships = tableOf(isMembership, "editgroups.xml");
  const reading = readProcessorRows(edits.rows, memberships.rows, options);
  return { ...reading, notes: [own, edits, memberships, reading].flatMap(({ notes }) => notes) };
}

/** The children of the root, each with the text of its own children. */
function tableIn({ bytes }: SourceFile, encoding?: string): XmlTable {
  const { text: xml, notes } = decode(bytes, encoding ?? declaredEncoding(bytes));
  const rows: ProcessorRow[] = [];
  let depth = 0;
  readXml(withUnixLineEnds(xml), {
    open() {
      if (++depth === DEPTH.row) rows.push({ place: `Edit ${rows.length + 1}`, values: new Map() });
    },
    close(name, text) {
      if (depth-- === DEPTH.value) rows.at(-1)?.values.set(name.toLowerCase(), text.trim());
    },
  });
  return { rows: rows.map((row) => ({ ...row, place: row.values.get("editid") || row.place })), notes };
}

/** The forms of Unicode are left to `decode`, which tells them from the bytes. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, DECLARATION_LENGTH));
  return /^<\?xml[^>]*encoding=["'](?!utf)([^"']+)/i.exec(start)?.[1];
}
