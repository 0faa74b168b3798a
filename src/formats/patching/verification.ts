/** Holds a patched file, as it reads back, against the text that it was meant to give. */
import { ensure, present } from "../../common/collections";
import { list, quote, shorten } from "../../common/words";
import { groupsIn } from "../../language/annotations";
import { parse } from "../../language/parser";
import { printInFull } from "../../language/printer";
import { type Rule, rulesOf } from "../../language/rules";
import type { Document } from "../../language/tree";
import { type Field, GROUP, NAME } from "../entries/entry";
import { entriesOf } from "../entries/from-text";
import { FileError } from "../file-error";
import type { Patching } from "../handlers";
import { optionIn, optionsIn } from "../../language/options";
import { fieldsOf, isByCleaning } from "./changes";

/** A rule, and its name and fields as far as the file can hold them. */
interface Claim {
  rule: Rule;
  fields: string;
}

/** Throws a `FileError` unless both have the same rules, names, fields and options. Returns notes on what else differs. */
export async function verify(intended: string, readBack: string, patching: Patching): Promise<string[]> {
  const [ours, theirs] = [parse(intended), parse(readBack)];
  if (optionsOf(ours) !== optionsOf(theirs))
    throw new FileError("Its options would not read back as they stand here.");
  const unlike = unmatched([claimsOf(ours, patching), claimsOf(theirs, patching)], ({ rule, fields }) => [
    fields + spellingOf(rule),
  ]);
  if (unlike.some((claims) => claims.length > 0)) await compareMeanings([intended, readBack], unlike);
  return present([noteOnFields(ours, theirs, patching), noteOnComments(ours, theirs)]);
}

const optionsOf = (document: Document) => JSON.stringify([...optionsIn(document)].map(comparable).sort());

function claimsOf(document: Document, { lacksField, isImplicit }: Patching): Claim[] {
  const fields = new Map(
    entriesOf(document).entries.map((entry) => [
      entry.statement,
      JSON.stringify(
        [...fieldsOf(entry)]
          .flatMap(byGroup)
          .filter(([key]) => !lacksField?.(key))
          .map(comparable)
          .sort(),
      ),
    ]),
  );
  return rulesOf(document)
    .filter(({ text }) => !isImplicit?.(text))
    .map((rule) => ({ rule, fields: fields.get(rule.statement) ?? "" }));
}

/** Each file has its own word for groups, and its own order. */
function byGroup([key, value]: Field): Field[] {
  const groups = groupsIn({ key, value });
  return groups.length > 0 ? groups.map((group) => [GROUP, group]) : [[key, value]];
}

/**
 * A reader drops the spaces at the ends of a value, and YAML has several words for yes and needs a point in `1.0e-8`.
 * A workbook's formula without a stored result reads as its text, whose row numbers move with the rows.
 */
const comparable = ([key, value]: Field) => [
  key,
  value
    .trim()
    .replace(/^(true|yes|y)$/i, "TRUE")
    .replace(/^(\d+)\.0(?=e)/, "$1")
    .replace(/^=.*/s, (formula) => formula.replace(/(?<=[A-Z]\$?)\d+/g, "")),
];

const spellingOf = ({ expression, text }: Rule) =>
  expression ? printInFull(expression) : text.replace(/\s+/g, " ");

/** The claims of each side that have a key which the other has less often. Order does not count: a file may have its own. */
function unmatched(sides: Claim[][], keysOf: (claim: Claim, side: number) => string[]): Claim[][] {
  const keys = sides.map((claims, side) => claims.map((claim) => keysOf(claim, side)));
  return sides.map((claims, side) => {
    const left = new Map<string, number>();
    for (const key of keys[1 - side]?.flat() ?? []) left.set(key, (left.get(key) ?? 0) + 1);
    const take = (key: string) => left.set(key, (left.get(key) ?? 0) - 1).get(key) ?? 0;
    return claims.filter((_, index) => keys[side]?.[index]?.map(take).some((spare) => spare < 0));
  });
}

/** A format may spell a rule otherwise, or split an AND into several rules. */
async function compareMeanings(texts: string[], unlike: Claim[][]): Promise<void> {
  const { readRuleSet } = await import("../../logic/rule-set");
  const { conjunctsOf } = await import("../../logic/formula");
  const sets = texts.map((text) => readRuleSet(text).rules);
  // Equal formulas are one object.
  const ids = new Map<object, number>();
  const [lost = [], extra = []] = unmatched(unlike, ({ rule, fields }, side) => {
    const formula = sets[side]?.[rule.id - 1]?.formula;
    const parts = formula ? conjunctsOf(formula) : [];
    const meanings = (parts.length > 0 ? parts : present([formula])).map((part) =>
      ensure(ids, part, () => ids.size),
    );
    return (formula ? meanings : [spellingOf(rule)]).map((meaning) => fields + meaning);
  });
  if (lost[0]) throw new FileError(`${quote(lost[0].rule.text)} would not read back as it stands here.`);
  if (extra[0]) throw new FileError(`It would read back with a rule too many: ${quote(extra[0].rule.text)}.`);
}

function noteOnFields(ours: Document, theirs: Document, { lacksField }: Patching): string | undefined {
  const lacking = (document: Document) =>
    entriesOf(document).entries.flatMap((entry) => [...fieldsOf(entry)].filter(([key]) => lacksField?.(key)));
  const written = new Set(lacking(theirs).map(String));
  const lost = lacking(ours).filter((field) => !written.has(String(field)));
  const keys = new Set(lost.map(([key]) => (key === NAME ? "names" : `the field ${shorten(key)}`)));
  return keys.size > 0 ? `This file has no place for ${list([...keys])}, so that is left out.` : undefined;
}

function noteOnComments(ours: Document, theirs: Document): string | undefined {
  const remarksOf = ({ comments, statements }: Document) => {
    const annotations = new Set(statements.flatMap((each) => each.annotations.map(({ start }) => start)));
    return comments.filter(({ start }) => !annotations.has(start)).map(({ text }) => text.trimEnd());
  };
  const written = new Set(remarksOf(theirs));
  const lost = remarksOf(ours).find((text) => !written.has(text) && !isByCleaning(text) && !optionIn(text));
  return lost && `Not every comment is written to this file: it will lack ${quote(lost)}.`;
}
