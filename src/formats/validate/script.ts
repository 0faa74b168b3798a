/** Many offices keep their rules in an R script, as the arguments of `validator(…)`. */
import { type Token, tokenize } from "../../language/lexer";
import { LineIndex, slice } from "../../language/text";
import { bracketStep, is } from "../../language/tokens";
import { asComments, commentsOnly, type Entry } from "../entries/entry";
import { printEntries } from "../entries/to-text";
import { FileError } from "../file-error";
import type { Reading } from "../formats";

/** At the start of a line: `rules <- validate::validator(`. */
const CALL = /^[ \t]*(?:[\w.]+[ \t]*(?:<-|=)[ \t]*)?(?:validate::)?validator\(/gm;

export const isScript = (text: string): boolean => text.search(CALL) >= 0;

/** The rest of the script is never run, and is kept as comments. */
export function readScript(text: string): Reading {
  /** Where each call starts, by the end of its opening bracket. */
  const calls = new Map([...text.matchAll(CALL)].map(({ 0: head, index }) => [index + head.length, index]));
  const tokens = tokenize(text);
  const entries: Entry[] = [];
  let done = 0;
  const passTo = (end: number) => {
    const code = text.slice(done, end).trim();
    if (code) entries.push(commentsOnly(asComments(code)));
  };
  tokens.forEach((token, index) => {
    const start = calls.get(token.end);
    if (start === undefined || start < done || !is(token, "(")) return;
    const call = argumentsAfter(tokens, index);
    if (!call)
      throw new FileError(
        `Line ${new LineIndex(text).lineAt(start)}: The bracket after validator is never closed.`,
      );
    passTo(start);
    for (const argument of call.list) entries.push(entryOf(argument, text));
    done = call.end;
  });
  passTo(text.length);
  const note =
    "The rules are taken from validator(…). The rest of the script is kept as comments, and what it defines is not known here.";
  return { text: printEntries(entries), format: "validate", notes: [note] };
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
  if (name === ".file" || name === ".data") {
    throw new FileError("This script takes its rules from another file or table. Open that one.");
  }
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
