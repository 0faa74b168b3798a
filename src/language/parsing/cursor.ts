import type { Token } from "../lexer";
import { type Span, slice } from "../text";
import { bracketStep, endsLine, is, isAny } from "../tokens";
import type { Correction, SyntaxProblem } from "../tree";

/** Ends the reading of one statement. */
export class ParseFailure extends Error {
  constructor(readonly problem: SyntaxProblem) {
    super(problem.message);
  }
}

export function fail({ start, end }: Span, message: string, ...fixes: Correction[]): never {
  throw new ParseFailure({ start, end, message, fixes });
}

export const replace = ({ start, end }: Span, text: string, title = `Write ${text}`): Correction => ({
  title,
  edit: { start, end, text },
});

/** By the index of each opening bracket that is closed. */
function pairBrackets(tokens: Token[]): Map<number, { closer: number; lineBreaks: number }> {
  const pairs: ReturnType<typeof pairBrackets> = new Map();
  const open: { index: number; line: number }[] = [];
  let line = 0;
  tokens.forEach((token, index) => {
    if (token.kind === "newline") line++;
    if (bracketStep(token) > 0) open.push({ index, line });
    const opener = bracketStep(token) < 0 ? open.pop() : undefined;
    if (opener) pairs.set(opener.index, { closer: index, lineBreaks: line - opener.line });
  });
  return pairs;
}

/** A position in a list of tokens that has no comments. */
export class Cursor {
  index = 0;
  namesInRuns = 0;
  private pairs?: ReturnType<typeof pairBrackets>;

  constructor(
    readonly text: string,
    private readonly tokens: Token[],
  ) {}

  at(index: number): Token {
    return this.tokens[index] ?? { kind: "end", value: "", start: this.text.length, end: this.text.length };
  }

  peek(ahead = 0): Token {
    return this.at(this.index + ahead);
  }

  next(): Token {
    return this.at(this.index++);
  }

  take(value: string): Token | undefined {
    return is(this.peek(), value) ? this.next() : undefined;
  }

  /** The last token read that is not a line break. */
  previous(): Token {
    let index = this.index - 1;
    while (index > 0 && endsLine(this.at(index))) index--;
    return this.at(index);
  }

  pastNewlines(from = this.index): number {
    while (this.at(from).kind === "newline") from++;
    return from;
  }

  skipNewlines(): void {
    this.index = this.pastNewlines();
  }

  /** The index of the bracket that closes the one at `opening`, looking no further than so many lines. */
  closerOf(opening: number, lines = 1000): number | undefined {
    const pair = (this.pairs ??= pairBrackets(this.tokens)).get(opening);
    return pair && pair.lineBreaks < lines ? pair.closer : undefined;
  }

  /** Whether the bracket at this index holds a list, as in a spreadsheet's `IF(a, b, c)`. */
  opensList(opening: number): boolean {
    const closer = is(this.at(opening), "(") ? (this.closerOf(opening) ?? 0) : 0;
    for (let index = opening + 1; index < closer; index = (this.closerOf(index) ?? index) + 1)
      if (isAny(this.at(index), [",", ";"]) && !this.isDecimalComma(index)) return true;
    return false;
  }

  private isDecimalComma(index: number): boolean {
    const [before, after] = [this.at(index - 1), this.at(index + 1)];
    return (
      is(this.at(index), ",") &&
      before.kind === "number" &&
      after.kind === "number" &&
      after.start === before.end + 1
    );
  }

  written(span: Span): string {
    return slice(this.text, span);
  }
}
