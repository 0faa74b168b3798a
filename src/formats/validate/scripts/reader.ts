/** Many offices keep their rules in an R script or a notebook, as the arguments of a call. Nothing is ever run. */
import { present } from "../../../common/collections";
import { numbered } from "../../../common/words";
import { readAnnotation } from "../../../language/annotations";
import { tokenize } from "../../../language/lexer";
import { LineIndex, type Span, startsLine } from "../../../language/text";
import type { Annotation } from "../../../language/tree";
import { CommentQueue } from "../../entries/comment-queue";
import { asComments, commentsOnly, type Entry, type Field, GROUP } from "../../entries/entry";
import type { Slot } from "../../entries/passage";
import { printEntries } from "../../entries/to-text";
import { FileError } from "../../file-error";
import type { ReadOptions } from "../../formats";
import { chooseGroup } from "../../groups";
import type { Opened } from "../../handlers";
import { lineEndAt, lineStartAt } from "../../patching/text-edits";
import type { TextFile } from "../../text-file";
import { warningsOnSource } from "../in-r";
import { callsIn, type RuleCall } from "./calls";
import { codeOf } from "./recognition";
import { type Argument, partsOf, type Piece } from "./scanning";

export interface ScriptSlot extends Slot {
  call: RuleCall;
  argument: Argument;
  annotations: Annotation[];
}

const ONLY_THE_CALLS =
  "The rules are taken from the calls of validator and the like. The rest of the script is shown as comments, and what it defines is not known here.";

const NO_CALLS =
  "No rules were found in this script. They are read from the arguments of validator, check_that, editset, editmatrix and editarray.";

export function readScript(file: TextFile, options: ReadOptions): Opened {
  const code = codeOf(file);
  const { calls, unread } = callsIn(code);
  if (!calls.some(({ rules }) => rules.length > 0)) {
    const elsewhere = `Line ${unread[0]}: This script takes its rules from another file or table, or builds them as it runs. Open that file, or save the rules with export_yaml.`;
    throw new FileError(unread.length > 0 ? elsewhere : NO_CALLS);
  }
  const hasGroups = new Set(calls.map(({ group }) => group)).size > 1;
  const lines = new LineIndex(code);
  const rules = calls.flatMap((call) => call.rules.map(() => call));
  const chosen = chooseGroup(rules, ({ group }) => (hasGroups ? [group] : []), options.group);
  const read = [...new Set(options.group === undefined ? calls : chosen.items)];
  const codeBefore = (index: number) => {
    const between = code.slice(read[index - 1]?.end ?? 0, read[index]?.start).trim();
    return between ? [commentsOnly(asComments(between))] : [];
  };
  const passage = printEntries([
    ...read.flatMap((call, index) => [...codeBefore(index), ...entriesOf(call, code, lines, hasGroups)]),
    ...codeBefore(read.length),
  ]);
  return {
    ...passage,
    format: "validate",
    groups: chosen.groups,
    notes: present([
      ONLY_THE_CALLS,
      unread.length > 0 &&
        `The rules of the ${unread.length > 1 ? "calls" : "call"} on ${numbered("line", unread)} are not read, since they come from another file or table, or are built as the script runs.`,
      ...chosen.notes,
    ]),
    patch: async (text) => (await import("./patcher")).patchScript({ file, passage, hasGroups }, text),
  };
}

function entriesOf(call: RuleCall, code: string, lines: LineIndex, hasGroups: boolean): Entry<ScriptSlot>[] {
  const comments = new CommentQueue(call.holder.comments);
  const entries = call.rules.map((argument, index): Entry<ScriptSlot> => {
    const before = comments.takeBefore(argument.start);
    const annotations = annotationsIn(before, argument, code);
    const within = comments.takeBefore(argument.end);
    const beside = comments.takeBefore(
      Math.min(lineEndAt(code, argument.end), call.rules[index + 1]?.start ?? Infinity),
    );
    const { name, value } = partsOf(argument);
    const rule = call.areStrings ? valueOf(value[0]) : onOneLine(value, code);
    const warnings = call.target === "validate" ? warningsOnSource(rule) : [];
    const isRemark = ({ start }: Span) => !annotations.some((each) => each.start === start);
    return {
      source: [rule, ...beside.map(({ text }) => text.trimEnd())].join("  "),
      name: name && valueOf(name),
      fields: [
        ...annotations.map(({ key, value }): Field => [key, value || "TRUE"]),
        ...present<Field>([hasGroups && [GROUP, call.group]]),
      ],
      above: [...before.filter(isRemark), ...within].map(({ text }) => text.trimEnd()),
      slot: { source: { line: lines.lineAt(argument.start) }, warnings, call, argument, annotations },
    };
  });
  return [...entries, commentsOnly(comments.takeRest().map(({ text }) => text.trimEnd()))];
}

/** Those on the lines right above an argument. */
function annotationsIn(comments: Piece[], argument: Span, code: string): Annotation[] {
  const annotations: Annotation[] = [];
  let below = argument.start;
  for (const comment of comments.toReversed()) {
    if (comment.end + 1 !== lineStartAt(code, below) || !startsLine(code, comment.start)) break;
    annotations.unshift(...present([readAnnotation(comment)]));
    below = comment.start;
  }
  return annotations;
}

/** A name or a string, without its quotes and escapes. */
function valueOf(piece: Piece | undefined): string {
  const written = piece?.text.replace(/\s*\n\s*/g, " ") ?? "";
  return /^(?:[rR]?["']|`)/.test(written) ? (tokenize(written)[0]?.value ?? "") : written;
}

/** Inside a call a line break means nothing, except between braces. */
function onOneLine(pieces: Piece[], code: string): string {
  let braces = 0;
  const spaced = pieces.map((piece, index) => {
    const gap = code.slice(pieces[index - 1]?.end ?? piece.start, piece.start);
    const kept = !gap.includes("\n") ? gap : braces > 0 ? gap.replace(/#.*/g, "") : " ";
    braces += Number(piece.text === "{") - Number(piece.text === "}");
    return kept + piece.text;
  });
  return spaced.join("");
}
