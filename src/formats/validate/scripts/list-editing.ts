/** Adds and removes the arguments of a call, with their commas, in the layout that the call has. */
import { groupBy } from "../../../common/collections";
import { beforeSpaces, matchAt, type Span, startsLine, type TextEdit } from "../../../language/text";
import {
  indentAt,
  insertion,
  lineEndAt,
  lineStartAt,
  ownLinesOf,
  replacement,
} from "../../patching/text-edits";
import type { Argument } from "./scanning";

/** An argument, and the comment lines that go above it. */
export interface NewArgument {
  code: string;
  above: string[];
}

const REST_OF_LINE = /[ \t]*(?:#.*)?\n/y;

/** What stands before an argument on a line of its own: spaces, and a comma where commas come first. */
function marginOf(text: string, { start }: Span): string | undefined {
  const before = text.slice(lineStartAt(text, start), start);
  return /^[ \t]*,?[ \t]*$/.test(before) ? before : undefined;
}

/** Puts comment lines above an argument, which gets a line of its own for that. */
export function linesAbove(text: string, argument: Span, lines: string[]): TextEdit[] {
  if (lines.length === 0) return [];
  const hasOwnLine = marginOf(text, argument) !== undefined;
  const indent = indentAt(text, argument.start) + (hasOwnLine ? "" : "  ");
  const written = lines.map((line) => `${indent}${line}\n`).join("");
  if (hasOwnLine) return [insertion(lineStartAt(text, argument.start), written)];
  return [
    replacement({ start: beforeSpaces(text, argument.start), end: argument.start }, `\n${written}${indent}`),
  ];
}

/** The margin of the nearest argument that starts a line. A call without one has all on one line. */
function usualMargin(text: string, list: Argument[], argument: Argument): string | undefined {
  const index = list.indexOf(argument);
  return marginOf(text, list[Math.max(1, index)] ?? argument) ?? marginOf(text, argument);
}

export const inLine = (text: string, at: number, { code, above }: NewArgument): string =>
  [...(above.length > 0 ? ["", ...above] : []), code].join(`\n${indentAt(text, at)}  `);

const onLines = (margin: string, { code, above }: NewArgument) =>
  above.map((line) => `${margin.replace(/,.*/, "")}${line}\n`).join("") + margin + code;

/** `start` is where the argument's own comment lines begin. */
export function addBefore(text: string, argument: Argument, start: number, added: NewArgument[]): TextEdit[] {
  const margin = marginOf(text, argument);
  if (margin === undefined)
    return added.map((each) => insertion(argument.start, `${inLine(text, start, each)}, `));
  const comma = margin.includes(",") ? "" : ",";
  return added.map((each) => insertion(lineStartAt(text, start), `${onLines(margin, each)}${comma}\n`));
}

export function addAfter(
  text: string,
  list: Argument[],
  argument: Argument,
  added: NewArgument[],
): TextEdit[] {
  if (added.length === 0) return [];
  const { end, comma } = argument;
  const margin = usualMargin(text, list, argument);
  if (margin === undefined) return added.map((each) => insertion(end, `, ${inLine(text, end, each)}`));
  const own = margin.includes(",") ? "" : ",";
  const written = added.map((each) => onLines(margin, each)).join(`${own}\n`);
  const hasOwnComma = own !== "" && comma !== undefined && !text.slice(end, comma.start).includes("\n");
  const last = hasOwnComma ? comma.end : end;
  if (matchAt(REST_OF_LINE, text, last) === undefined) return [insertion(end, `${own}\n${written}`)];
  return [
    insertion(end, hasOwnComma ? "" : own),
    insertion(lineEndAt(text, last), `${written}${hasOwnComma ? own : ""}\n`),
  ];
}

/** Each run of removed arguments takes as many commas along: those after it, unless it is last or commas come first. */
export function removals(text: string, list: Argument[], isRemoved: (index: number) => boolean): TextEdit[] {
  const indexes = list.map((_, index) => index);
  const kept = indexes.filter((index) => !isRemoved(index));
  const [firstKept = Infinity, lastKept = Infinity] = [kept[0], kept.at(-1)];
  const isCommaFirst = list.some(({ comma }) => comma && startsLine(text, comma.start));
  const isBare = (from?: Span, to?: Span) => !!from && !!to && !text.slice(from.end, to.start).includes("#");
  let first = 0;
  const runs = groupBy(indexes.filter(isRemoved), (index) =>
    index > 0 && isRemoved(index - 1) && isBare(list[index - 1], list[index]) ? first : (first = index),
  );
  return [...runs].flatMap(([index, { length }]) => {
    const [previous, head, tail, next] = [index - 1, index, index + length - 1, index + length].map(
      (at) => list[at],
    );
    if (!head || !tail) return [];
    const run = { start: head.start, end: tail.end };
    const goesBack = index > lastKept || (isCommaFirst && index > firstKept);
    const comma = goesBack ? previous?.comma : tail.comma;
    const withComma = {
      start: Math.min(run.start, comma?.start ?? Infinity),
      end: Math.max(run.end, comma?.end ?? 0),
    };
    const isAdjacent = goesBack ? isBare(comma, run) : !comma || isBare(run, comma);
    const lines = isAdjacent && ownLinesOf(text, withComma, REST_OF_LINE);
    if (lines) return [replacement(lines)];
    const own = ownLinesOf(text, run, REST_OF_LINE);
    if (!own && goesBack && previous && isBare(previous, run))
      return [replacement({ start: previous.end, end: run.end })];
    if (!own && !goesBack && next && isBare(run, next) && !isRemoved(index + length))
      return [replacement({ start: run.start, end: next.start })];
    return [replacement(own ?? run), ...(comma ? [replacement(comma)] : [])];
  });
}
