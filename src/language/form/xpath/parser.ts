/** XPath 1.0 as forms use it, by recursive descent. Of a path only the extent is kept. */
import { quote } from "../../../common/words";
import type { Span } from "../../text";
import { type Token, tokensOf } from "./tokens";

export type XPath = Span &
  (
    | { kind: "number" | "text" | "reference"; value: string }
    /** `.`, the question's own answer. */
    | { kind: "self" }
    | { kind: "path" }
    | { kind: "brackets" | "minus"; inner: XPath }
    | { kind: "call"; name: string; arguments: XPath[] }
    /** Operands with operators of one precedence between them. */
    | { kind: "chain"; operands: XPath[]; operators: string[] }
  );

/** The loosest first. */
const LEVELS = [["or"], ["and"], ["=", "!="], ["<", "<=", ">", ">="], ["+", "-"], ["*", "div", "mod"]];

/** How tightly each binds. */
export const LEVEL = { or: 0, and: 1, equality: 2, order: 3, sum: 4, product: 5, sign: 6, operand: 7 };

export function levelOf(node: XPath): number {
  if (node.kind === "chain") return LEVELS.findIndex((signs) => signs.includes(node.operators[0] ?? ""));
  return node.kind === "minus" ? LEVEL.sign : LEVEL.operand;
}

/** Brackets and calls inside each other. Each may be several levels of ours. */
export const DEEPEST = 60;

class XPathError extends Error {}

/** What lies too deep comes back as one path. A text is the reason why it is no XPath. */
export function parseXPath(source: string): XPath | string {
  const tokens = tokensOf(source);
  let depth = 0;
  for (const { kind, value } of tokens) {
    if (kind === "sign") depth += "([".includes(value) ? 1 : ")]".includes(value) ? -1 : 0;
    if (depth > DEEPEST) return { kind: "path", start: 0, end: source.length };
  }
  try {
    return new Parser(source, tokens).whole();
  } catch (error) {
    if (error instanceof XPathError) return error.message;
    throw error;
  }
}

class Parser {
  private index = 0;

  constructor(
    private readonly source: string,
    private readonly tokens: Token[],
  ) {}

  whole(): XPath {
    const node = this.chain();
    return this.peek().kind === "end" ? node : this.fail();
  }

  private chain(level = 0): XPath {
    const signs = LEVELS[level];
    if (!signs) return this.signed();
    const first = this.chain(level + 1);
    const [operands, operators] = [[first], [] as string[]];
    for (let operator; (operator = this.takeOperator(signs)); operands.push(this.chain(level + 1)))
      operators.push(operator);
    return operators.length === 0 ? first : { kind: "chain", operands, operators, ...this.from(first) };
  }

  /** In `${a} div2` and `${a} and.>1` the operator runs into what follows, and engines part them. */
  private takeOperator(signs: string[]): string | undefined {
    const { kind, value, start } = this.peek();
    const word = kind === "word" && signs.find((sign) => value !== sign && value.startsWith(sign));
    if (!word) return this.take(...signs);
    const rest = tokensOf(value.slice(word.length)).slice(0, -1);
    const by = start + word.length;
    this.tokens.splice(
      this.index,
      1,
      ...rest.map((each) => ({ ...each, start: each.start + by, end: each.end + by })),
    );
    return word;
  }

  private signed(): XPath {
    const first = this.peek();
    let signs = 0;
    while (this.take("-")) signs++;
    const inner = this.path();
    if (signs === 0) return inner;
    return signs === 1
      ? { kind: "minus", inner, ...this.from(first) }
      : { kind: "path", ...this.from(first) };
  }

  private path(): XPath {
    const first = this.peek();
    const head = this.take("/", "//") ? this.step() : this.primary();
    while (true) {
      if (this.take("[")) this.closedBy("]", this.chain());
      else if (this.take("/", "//", "::", "|")) this.step();
      else break;
    }
    const span = this.from(first);
    return head.start === span.start && head.end === span.end ? head : { kind: "path", ...span };
  }

  private step(): XPath {
    this.take("/");
    return this.primary();
  }

  private primary(): XPath {
    const token = this.peek();
    const { kind, value } = token;
    if (this.take("("))
      return { kind: "brackets", inner: this.closedBy(")", this.chain()), ...this.from(token) };
    if (this.take(".")) return { kind: "self", ...this.from(token) };
    if (this.take("..", "*")) return { kind: "path", ...this.from(token) };
    if (this.take("@") && this.take("*")) return { kind: "path", ...this.from(token) };
    if (!["number", "text", "reference", "word"].includes(this.peek().kind)) this.fail();
    this.index++;
    if (kind === "number" || kind === "text" || kind === "reference") return { ...token, kind };
    if (!this.take("(")) return { kind: "path", ...this.from(token) };
    const values: XPath[] = [];
    if (!this.take(")")) {
      do values.push(this.chain());
      while (this.take(","));
      this.closedBy(")", values);
    }
    return { kind: "call", name: value, arguments: values, ...this.from(token) };
  }

  private closedBy<Content>(closer: string, content: Content): Content {
    if (this.peek().kind === "end") throw new XPathError(`A closing ${closer} is missing.`);
    return this.take(closer) ? content : this.fail();
  }

  private peek(): Token {
    const end = this.source.length;
    return this.tokens[this.index] ?? { kind: "end", value: "", start: end, end };
  }

  private take(...wanted: string[]): string | undefined {
    const { kind, value } = this.peek();
    if ((kind !== "sign" && kind !== "word") || !wanted.includes(value)) return undefined;
    this.index++;
    return value;
  }

  private from({ start }: Span): Span {
    return { start, end: this.tokens[this.index - 1]?.end ?? start };
  }

  private fail(): never {
    const { kind, value, start } = this.peek();
    if (kind === "end") throw new XPathError("It ends too soon.");
    if (kind === "invalid" && /["']/.test(value)) throw new XPathError("A quotation mark is never closed.");
    const advice = /^(and|or|div|mod)$/i.test(value) && value !== value.toLowerCase();
    throw new XPathError(
      advice
        ? `Write ${value} in small letters.`
        : `It makes no sense from ${quote(this.source.slice(start))} on.`,
    );
  }
}
