/** Walks the tokens of a script, and words what is wrong at one. */
import { count, quote } from "../../common/words";
import { LIMITS } from "../../language/limits";
import { LineIndex, slice, type Span } from "../../language/text";
import { FileError } from "../file-error";
import { is, type Token, tokenize } from "./lexer";

/** The keywords that tell where a part of a ruleset ends. Engines differ on the others, so those pass for names. */
const STRUCTURE = "if then else when case and or xor not in not_in is as end errorcode errorlevel".split(" ");

export class Cursor {
  readonly comments: Token[];
  readonly lines: LineIndex;
  private readonly tokens: Token[];
  private index = 0;
  private depth = 0;

  constructor(private readonly text: string) {
    const all = tokenize(text);
    this.comments = all.filter(({ kind }) => kind === "comment");
    this.tokens = all.filter(({ kind }) => kind !== "comment");
    this.lines = new LineIndex(text);
    const open = all.at(-2);
    if (open?.kind === "invalid") this.fail(`The ${open.value} here is never closed.`, open);
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)] as Token;
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== "end") this.index++;
    return token;
  }

  /** Whether these words or signs come next, one after the other. */
  isAt(...sequence: string[]): boolean {
    return sequence.every((wanted, ahead) => is(this.peek(ahead), wanted));
  }

  /** Passes the next token if it is one of these. */
  take(...wanted: string[]): Token | undefined {
    return is(this.peek(), ...wanted) ? this.next() : undefined;
  }

  expect(...sequence: string[]): void {
    for (const wanted of sequence) if (!this.take(wanted)) this.miss(quote(sequence.join(" ")));
  }

  name(what = "A name"): Token {
    const { kind, value } = this.peek();
    const isName = (kind === "name" && value !== "") || (kind === "word" && !STRUCTURE.includes(value));
    return isName ? this.next() : this.miss(what);
  }

  /** One or more, with commas between. */
  list<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.take(",")) items.push(read());
    return items;
  }

  /** From `start` to the end of the token that was passed last. */
  since({ start }: Span): Span {
    return { start, end: this.tokens[this.index - 1]?.end ?? start };
  }

  /** Reads what lies so many levels deeper. */
  nested<Result>(read: () => Result, levels = 1): Result {
    this.depth += levels;
    if (this.depth > LIMITS.nesting) this.fail(`This is past the limit of ${count(LIMITS.nesting)} levels.`);
    const result = read();
    this.depth -= levels;
    return result;
  }

  miss(what: string): never {
    const token = this.peek();
    const found = token.kind === "end" ? "the file ends" : `there is ${quote(slice(this.text, token))}`;
    return this.fail(`${what} should come here, but ${found}.`);
  }

  fail(message: string, at: Span = this.peek()): never {
    const { line, column } = this.lines.placeOf(at);
    throw new FileError(`Line ${line}, column ${column}: ${message}`);
  }
}
