/** The Banff processor's edits.xml, with the editgroups.xml beside it. */
import { decode, withUnixLineEnds } from "../decoding";
import { FileError, MissingFileError, withinPlace } from "../file-error";
import type { FindFile, Reading, ReadOptions, SourceFile } from "../formats";
import { readXml } from "../xml";
import { type ProcessorRow, holdsGroups, readProcessorRows } from "./processor";

/** The root is at depth 1. */
const DEPTH = { row: 2, value: 3 };

const DECLARATION_LENGTH = 100;

const isEdit = ({ values }: ProcessorRow) => values.has("leftside") || values.has("rightside");

const isMembership = ({ values }: ProcessorRow) => holdsGroups([...values.keys()]);

export function readBanffXml(file: SourceFile, findFile: FindFile, options: ReadOptions): Reading {
  const own = rowsIn(file, options.encoding);
  if (!own.some((row) => isEdit(row) || isMembership(row))) {
    throw new FileError(
      "This XML holds no Banff edits. They have a leftside, an operator and a rightside, as in edits.xml.",
    );
  }
  const rowsOf = (test: (row: ProcessorRow) => boolean, name: string) => {
    const other = own.some(test) ? undefined : findFile(name, file);
    return (other ? withinPlace(name, () => rowsIn(other, options.encoding)) : own).filter(test);
  };
  const edits = rowsOf(isEdit, "edits.xml");
  if (edits.length === 0)
    throw new MissingFileError("This file holds only the groups. Open it together with edits.xml.");
  return readProcessorRows(edits, rowsOf(isMembership, "editgroups.xml"), options);
}

/** The children of the root, each with the text of its own children. */
function rowsIn({ bytes }: SourceFile, encoding?: string): ProcessorRow[] {
  const rows: ProcessorRow[] = [];
  let depth = 0;
  readXml(withUnixLineEnds(decode(bytes, encoding ?? declaredEncoding(bytes)).text), {
    open() {
      if (++depth === DEPTH.row) rows.push({ place: `Edit ${rows.length + 1}`, values: new Map() });
    },
    close(name, text) {
      if (depth-- === DEPTH.value) rows.at(-1)?.values.set(name.toLowerCase(), text.trim());
    },
  });
  return rows.map((row) => ({ ...row, place: row.values.get("editid") || row.place }));
}

/** The forms of Unicode are left to `decode`, which tells them from the bytes. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, DECLARATION_LENGTH));
  return /^<\?xml[^>]*encoding=["'](?!utf)([^"']+)/i.exec(start)?.[1];
}
