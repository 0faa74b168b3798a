/** The names of rules and definitions, as the parser tells them, without the cost of parsing. */
import { type Token, tokenize } from "../language/lexer";
import { Cursor } from "../language/parsing/cursor";
import { lengthOfName } from "../language/parsing/lookahead";
import { LINE_BREAK, slice, type Span } from "../language/text";
import { endsStatement, is } from "../language/tokens";

export function statementNames(text: string, tokens: Token[]): (Span & { isDefinition: boolean })[] {
  const cursor = new Cursor(text, tokens);
  return tokens.flatMap(({ start }, index) => {
    const length = index === 0 || endsStatement(cursor.at(index - 1)) ? lengthOfName(cursor, index) : 0;
    if (length === 0) return [];
    return {
      start,
      end: cursor.at(index + length - 1).end,
      isDefinition: !is(cursor.at(index + length), ":"),
    };
  });
}

/** Each once, as it is written. Only lines with the sign of a definition are read, so a long text costs little. */
export function definedNames(text: string): string[] {
  const lines = text.split(LINE_BREAK).filter((line) => line.includes(":=") || line.includes("<-"));
  const names = lines.flatMap((line) =>
    statementNames(line, tokenize(line))
      .filter(({ isDefinition }) => isDefinition)
      .map((name) => slice(line, name)),
  );
  return [...new Set(names)];
}
