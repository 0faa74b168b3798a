/** Banff edits as text, and as the records of the Banff processor's XML and workbook. */
import { list, quote, some } from "../../common/words";
import { printName } from "../../language/printer";
import { LineIndex } from "../../language/text";
import { asComments, commentsOnly, type Entry, type Field, lengthOf, textOf } from "../entries";
import { FileError, locate } from "../file-error";
import type { Reading, ReadOptions } from "../formats";
import { chooseGroup } from "../groups";
import { checkEntries, checkLength } from "../limits";
import { type Edit, parseEdit, printEdit, PRORATING } from "./edit";

/** A row of the processor's table EDITS or EDITGROUPS, by lower-case column name. */
export interface BanffRecord {
  /** Such as `Row 4`. */
  place: string;
  values: Map<string, string>;
}

interface Source extends Omit<Entry, "source"> {
  place: string;
  written: string;
}

const EDIT_COLUMNS = ["leftside", "operator", "rightside"];
const GROUPS = "groups";
const COMMENT = /#[^\r\n]*|\/\*(?:[^*]|\*(?!\/))*(?:\*\/|$)/g;

export const holdsEdits = (columns: string[]): boolean =>
  EDIT_COLUMNS.every((name) => columns.includes(name));

export const holdsGroups = (columns: string[]): boolean =>
  columns.includes("editgroupid") && columns.includes("editid");

export function readBanffText(text: string, options: ReadOptions): Reading {
  const { sources, below } = sourcesIn(text);
  return readSources(sources, below, options);
}

/** What a text that does not say its format has of Banff's. */
export function banffTraits(text: string): { isValid: boolean; isRelaxed: boolean; isCertain: boolean } {
  const code = text.replace(COMMENT, " ");
  const hasModifier = /(?:^|;)[ \t]*(?:pass|fail)[ \t]*:/im.test(code);
  try {
    const edits = code.includes(";") ? sourcesIn(text).sources.map(({ written }) => parseEdit(written)) : [];
    const isValid = edits.length > 0 && code.trimEnd().endsWith(";") && !code.includes("==");
    const isCertain = edits.some((edit) => edit.hasModifier || edit.hasProrating);
    return { isValid, isCertain, isRelaxed: edits.some((edit) => edit.isRelaxed) };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return { isValid: false, isRelaxed: false, isCertain: hasModifier };
  }
}

function sourcesIn(text: string): { sources: Source[]; below: string[] } {
  const lines = new LineIndex(text);
  const comments = [...text.matchAll(COMMENT)].reverse();
  const commentsUpTo = (end: number) => {
    const above: string[] = [];
    while ((comments.at(-1)?.index ?? Infinity) < end)
      above.push(
        comments
          .pop()?.[0]
          .replace(/^\/\*|\*\/$/g, "")
          .trim() ?? "",
      );
    return above.flatMap(asComments);
  };
  const code = text.replace(COMMENT, (comment) => " ".repeat(comment.length));
  const edits = [...code.matchAll(/[^;\s][^;]*/g)];
  checkEntries(edits.length);
  const sources = edits.map(({ 0: written, index }) => ({
    written: written.trim(),
    place: `Line ${lines.lineAt(index)}`,
    fields: [],
    above: commentsUpTo(index + written.length),
  }));
  return { sources, below: commentsUpTo(Infinity) };
}

export function readBanffRecords(edits: BanffRecord[], groups: BanffRecord[], options: ReadOptions): Reading {
  checkEntries(edits.length);
  checkLength(
    [...edits, ...groups].reduce((sum, { values }) => sum + lengthOf({ source: "", fields: [...values] }), 0),
  );
  const groupsByEdit = new Map<string, Set<string>>();
  for (const { values } of groups) {
    const [id = "", group] = [values.get("editid")?.toLowerCase(), values.get("editgroupid")];
    if (group) groupsByEdit.set(id, (groupsByEdit.get(id) ?? new Set()).add(group));
  }
  const groupsOf = ({ name = "" }: Partial<Source>) => [...(groupsByEdit.get(name.toLowerCase()) ?? [])];
  const sources = edits.map(({ place, values }): Source => {
    const [name, modifier] = [values.get("editid"), values.get("modifier")];
    const written =
      (modifier ? `${modifier}: ` : "") + EDIT_COLUMNS.map((column) => values.get(column) ?? "").join(" ");
    const others = [...values].filter(
      ([column]) => !["editid", "modifier", ...EDIT_COLUMNS].includes(column),
    );
    return { place, written, name, above: [], fields: [...others, [GROUPS, groupsOf({ name }).join(", ")]] };
  });
  const chosen = chooseGroup(sources, groupsOf, options.group);
  const reading = readSources(chosen.items, [], options);
  return { ...reading, groups: chosen.groups, notes: [...chosen.notes, ...reading.notes] };
}

function readSources(sources: Source[], below: string[], { nonNegative }: ReadOptions): Reading {
  const spellings = new Map<string, string>();
  const respelled = new Set<string>();
  /** Banff ignores letter case, and we don't: the first spelling stands for all. */
  const nameOf = (variable: string) => {
    const first = spellings.get(variable.toLowerCase()) ?? variable;
    spellings.set(variable.toLowerCase(), first);
    if (first !== variable) respelled.add(`${variable} as ${first}`);
    return printName(first);
  };
  const read = sources.map((source) => ({ source, edit: editOf(source) }));
  const entries = read.map(({ source, edit }): Entry => {
    const prorating: Field[] = edit.hasProrating ? [[PRORATING, source.written.replace(/\s+/g, " ")]] : [];
    return { ...source, source: printEdit(edit, nameOf), fields: [...source.fields, ...prorating] };
  });
  const stated = new Set(entries.map(({ source }) => source));
  const signs = [...spellings.values()]
    .map((name) => `${printName(name)} >= 0`)
    .filter((rule) => nonNegative && !stated.has(rule));
  const heading = signs.length > 0 ? ["", "# Banff takes every variable as non-negative"] : [];
  const where = (test: (edit: Edit) => boolean) =>
    list(read.filter(({ edit }) => test(edit)).map(({ source }) => source.name ?? quote(source.written)));
  const [relaxed, refused, prorating] = [
    where((edit) => edit.isRelaxed),
    where((edit) => edit.relation === "!="),
    where((edit) => edit.hasProrating),
  ];
  const notes = [
    `Banff reads < as <= and > as >=, so a record on the limit passes. ${relaxed ? `That changes ${relaxed}.` : "That changes no edit here."}`,
    nonNegative
      ? `As in Banff by default, every variable is non-negative: ${some(signs.length, "rule")} added.`
      : "By default Banff takes every variable as non-negative. Here only the edits count, unless you choose that option.",
    refused && `Banff itself refuses an edit that demands two sides to differ: ${refused}.`,
    prorating &&
      `Weights and modifiers for prorating are no coefficients. They are kept as an annotation on ${prorating}.`,
    respelled.size > 0 ? `Banff ignores letter case in names, so this reads ${list([...respelled])}.` : "",
  ];
  const added = signs.map((source) => ({ source, fields: [], above: [] }));
  return {
    text: textOf([...entries, commentsOnly([...below, ...heading]), ...added]),
    format: "banff",
    notes: notes.filter(Boolean),
  };
}

function editOf({ written, place }: Source): Edit {
  try {
    return parseEdit(written);
  } catch (error) {
    throw locate(place, error);
  }
}
