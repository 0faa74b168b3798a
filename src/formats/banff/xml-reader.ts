/** The Banff processor's edits.xml, with the editgroups.xml beside it. */
import { present } from "../../common/collections";
import { LineIndex, type Span } from "../../language/text";
import { FileError, MissingFileError, withinPlace } from "../file-error";
import type { FindFile, ReadOptions } from "../formats";
import type { Opened } from "../handlers";
import { type TextFile, textFileOf } from "../text-file";
import { readXml, tagsIn } from "../xml";
import { holdsGroups, type ProcessorRow, readProcessor, type RowEdits } from "./processor";

/** The root is at depth 1. */
const DEPTH = { row: 2, value: 3 };

const FILES = { edits: "edits.xml", groups: "editgroups.xml" };

export interface XmlElement extends Span {
  tag: string;
  /** Absent in `<tag/>`. */
  content?: Span;
}

export interface XmlRow extends ProcessorRow, XmlElement {
  file: TextFile;
  /** By lower-case column name. */
  children: Map<string, XmlElement>;
}

const isEdit = ({ values }: ProcessorRow) => values.has("leftside") || values.has("rightside");

const isMembership = ({ values }: ProcessorRow) => holdsGroups([...values.keys()]);

export function readBanffXml(file: TextFile, findFile: FindFile, options: ReadOptions): Opened {
  const own = rowsIn(file);
  if (!own.some((row) => isEdit(row) || isMembership(row))) {
    throw new FileError(
      "This XML holds no Banff edits. They have a leftside, an operator and a rightside, as in edits.xml.",
    );
  }
  const notes: string[] = [];
  /** From this file, or else from the one of that name beside it. */
  const tableOf = (test: (row: ProcessorRow) => boolean, name: string): XmlRow[] | undefined => {
    if (own.some(test)) return own.filter(test);
    const found = findFile(name, file);
    return (
      found &&
      withinPlace(name, () => {
        const other = textFileOf(found, options.encoding);
        notes.push(...other.decoded.notes.map((note) => `${name}: ${note}`));
        return rowsIn(other, found.name).filter(test);
      })
    );
  };
  const edits = tableOf(isEdit, FILES.edits) ?? [];
  if (edits.length === 0)
    throw new MissingFileError(`This file holds only the groups. Open it together with ${FILES.edits}.`);
  const memberships = tableOf(isMembership, FILES.groups);
  const patch = async (...tables: RowEdits<XmlRow>[]) => (await import("./xml-patcher")).patchXml(tables);
  const reading = readProcessor({ edits, memberships: memberships ?? [], patch }, options);
  const alone = `${FILES.groups} was not found with this file, so all its edits are read as one set. Banff runs each group apart: open both files together.`;
  return {
    ...reading,
    wants: memberships ? undefined : FILES.groups,
    notes: present([...notes, !memberships && alone, ...reading.notes]),
  };
}

/** The children of the root, each with the text of its own children. `name` is given for a file beside the opened one. */
function rowsIn(file: TextFile, name?: string): XmlRow[] {
  const rows: XmlRow[] = [];
  const lines = new LineIndex(file.text);
  const tags = tagsIn(file.text);
  const open: (Span & { tag: string; isEmpty: boolean })[] = [];
  let [values, children] = [new Map<string, string>(), new Map<string, XmlElement>()];
  readXml(file.text, {
    open: () => void open.push(...present([tags.next().value])),
    close(local, text) {
      const depth = open.length;
      const opening = open.pop();
      const closing = opening?.isEmpty ? opening : tags.next().value;
      if (!opening || !closing) return;
      const content = opening.isEmpty ? undefined : { start: opening.end, end: closing.start };
      const element = { tag: opening.tag, start: opening.start, end: closing.end, content };
      if (depth === DEPTH.value) {
        values.set(local.toLowerCase(), text.trim());
        children.set(local.toLowerCase(), element);
      }
      if (depth !== DEPTH.row) return;
      const source = { ...(name && { file: name }), line: lines.lineAt(element.start) };
      rows.push({
        ...element,
        file,
        source,
        place: values.get("editid") || `Edit ${rows.length + 1}`,
        values,
        children,
      });
      [values, children] = [new Map(), new Map()];
    },
  });
  return rows;
}
