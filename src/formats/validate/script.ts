/** Many offices keep their rules in an R script, as the arguments of `validator(…)`. */
import { present } from "../../common/collections";
import { numbered } from "../../common/words";
import { type Token, tokenize } from "../../language/lexer";
import { LineIndex, slice, type Span } from "../../language/text";
import { bracketStep, is } from "../../language/tokens";
import { asComments, commentsOnly, type Entry } from "../entries/entry";
import { printEntries } from "../entries/to-text";
import { FileError } from "../file-error";
import type { Reading } from "../formats";

/** At the start of a line: `rules <- validate::validator(`, or `rules <- rules + validator(`. */
const CALL = /^[ \t]*(?:[\w.]+[ \t]*(?:<-|=)[ \t]*)?(?:[\w.]+[ \t]*\+[ \t]*)?(?:validate::)?validator\(/gm;

/** The arguments by which `validator` takes its rules from a file or a table. */
const FROM_ELSEWHERE = [".file", ".data"];

const ONLY_THE_CALLS =
  "The rules are taken from validator(…). The rest of the script is kept as comments, and what it defines is not known here.";

interface Call extends Span {
  entries: Entry[];
}

export const isScript = (text: string): boolean => text.search(CALL) >= 0;

/** The rest of the script is never run, and is kept as comments. */
export function readScript(text: string): Reading {
  const { calls, unreadLines } = callsIn(text);
  const [firstUnread] = unreadLines;
  if (calls.length === 0 && firstUnread !== undefined)
    throw new FileError(
      `Line ${firstUnread}: This script takes its rules from another file or table. Open that one.`,
    );
  const codeBefore = (index: number) => {
    const code = text.slice(calls[index - 1]?.end ?? 0, calls[index]?.start).trim();
    return code ? [commentsOnly(asComments(code))] : [];
  };
  const entries = [
    ...calls.flatMap((call, index) => [...codeBefore(index), ...call.entries]),
    ...codeBefore(calls.length),
  ];
  const notes = present([
    ONLY_THE_CALLS,
    unreadLines.length > 0 &&
      `The rules of validator(…) on ${numbered("line", unreadLines)} are not read, since they come from another file or table, or the call stands inside other code.`,
  ]);
  return { text: printEntries(entries), format: "validate", notes };
}

/** The calls whose rules can be read, and the lines of the others. */
function callsIn(text: string): { calls: Call[]; unreadLines: number[] } {
  const startsByBracket = new Map(
    [...text.matchAll(CALL)].map(({ 0: head, index }) => [index + head.length, index]),
  );
  const lines = new LineIndex(text);
  const tokens = tokenize(text);
  const calls: Call[] = [];
  const unreadLines: number[] = [];
  let done = 0;
  tokens.forEach((token, index) => {
    if (token.start < done || !is(token, "(") || tokens[index - 1]?.value !== "validator") return;
    const line = lines.lineAt(token.start);
    const start = startsByBracket.get(token.end);
    if (start === undefined || start < done) {
      unreadLines.push(line);
      return;
    }
    const found = argumentsAfter(tokens, index);
    if (!found) throw new FileError(`Line ${line}: The bracket after validator is never closed.`);
    done = found.end;
    const entries = found.list.map((argument) => entryOf(argument, text));
    if (entries.some(({ name = "" }) => FROM_ELSEWHERE.includes(name))) unreadLines.push(line);
    else calls.push({ start, end: found.end, entries });
  });
  return { calls, unreadLines };
}

function argumentsAfter(tokens: Token[], opening: number): { list: Token[][]; end: number } | undefined {
  const list: Token[][] = [[]];
  let depth = 1;
  for (let index = opening + 1, token; (token = tokens[index]); index++) {
    depth += bracketStep(token);
    if (depth === 0) return { list, end: token.end };
    if (depth === 1 && is(token, ",")) list.push([]);
    else if (token.kind !== "newline") list.at(-1)?.push(token);
  }
  return undefined;
}

/** Inside the call a line break means nothing, so each rule goes on one line. */
function entryOf(argument: Token[], text: string): Entry {
  const above = argument.filter(({ kind }) => kind === "comment").map(({ value }) => value.trimEnd());
  const code = argument.filter(({ kind }) => kind !== "comment");
  const [first, second] = code;
  const name = first && second && slice(text, second) === "=" ? first.value : undefined;
  const rule = code.slice(name === undefined ? 0 : 2);
  let braces = 0;
  const pieces = rule.map((token, index) => {
    const gap = text.slice(rule[index - 1]?.end ?? token.start, token.start);
    const piece = (braces > 0 || !/[\r\n]/.test(gap) ? gap : " ") + slice(text, token);
    braces += Number(is(token, "{")) - Number(is(token, "}"));
    return piece;
  });
  return { source: pieces.join(""), name, fields: [], above };
}
