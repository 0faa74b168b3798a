import { BaseErrorListener, CharStream, CommonTokenStream } from "@making-sense/antlr4ng";
import { Lexer, Parser } from "@making-sense/vtl-2-1-antlr-tools-ts";

/** What a public grammar of VTL 2.1 has against a script. */
export function syntaxErrorsIn(script: string): string[] {
  const errors: string[] = [];
  const listener = new BaseErrorListener();
  listener.syntaxError = (_recogniser, _symbol, line, _column, message) => errors.push(`${line}: ${message}`);
  const lexer = new Lexer(CharStream.fromString(script));
  const parser = new Parser(new CommonTokenStream(lexer));
  for (const each of [lexer, parser]) {
    each.removeErrorListeners();
    each.addErrorListener(listener);
  }
  parser.start();
  return errors;
}
