/** The Banff processor's edits.xml, with the editgroups.xml beside it. */
import { decode, withUnixLineEnds } from "../decoding";
import { FileError, locate, MissingFileError } from "../file-error";
import type { FindFile, Reading, ReadOptions, SourceFile } from "../formats";
import { readXml } from "../xml";
import { type BanffRecord, holdsGroups, readBanffRecords } from "./reader";

const isEdit = ({ values }: BanffRecord) => values.has("leftside") || values.has("rightside");

const isMembership = ({ values }: BanffRecord) => holdsGroups([...values.keys()]);

export function readBanffXml(file: SourceFile, findFile: FindFile, options: ReadOptions): Reading {
  const own = recordsIn(file, options.encoding);
  if (!own.some((record) => isEdit(record) || isMembership(record))) {
    throw new FileError(
      "This XML holds no Banff edits. They have a leftside, an operator and a rightside, as in edits.xml.",
    );
  }
  const recordsOf = (test: (record: BanffRecord) => boolean, name: string) => {
    const other = own.some(test) ? undefined : findFile(name, file);
    try {
      return (other ? recordsIn(other, options.encoding) : own).filter(test);
    } catch (error) {
      throw locate(name, error);
    }
  };
  const edits = recordsOf(isEdit, "edits.xml");
  if (edits.length === 0)
    throw new MissingFileError("This file holds only the groups. Open it together with edits.xml.");
  return readBanffRecords(edits, recordsOf(isMembership, "editgroups.xml"), options);
}

/** The children of the root, each with the text of its own children. */
function recordsIn({ bytes }: SourceFile, encoding?: string): BanffRecord[] {
  const declared = /^<\?xml[^>]*encoding=["'](?!utf)([^"']+)/i.exec(
    String.fromCharCode(...bytes.subarray(0, 100)),
  )?.[1];
  const records: BanffRecord[] = [];
  let depth = 0;
  readXml(withUnixLineEnds(decode(bytes, encoding ?? declared).text), {
    open() {
      if (++depth === 2) records.push({ place: `Edit ${records.length + 1}`, values: new Map() });
    },
    close(name, text) {
      if (depth-- === 3) records.at(-1)?.values.set(name.toLowerCase(), text.trim());
    },
  });
  return records.map((record) => ({ ...record, place: record.values.get("editid") || record.place }));
}
