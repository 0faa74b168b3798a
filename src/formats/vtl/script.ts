/** The statements of a VTL script. Rulesets are parsed, and the others only told apart. */
import { call, comparison, minus, nameOf, numeral, sumOf } from "../../language/build";
import type { LineIndex, Span } from "../../language/text";
import { type Expression, isRelation } from "../../language/tree";
import { Cursor } from "./cursor";
import { ExpressionParser, relationOf } from "./expression-parser";
import { is, type Token } from "./lexer";

/** `errorcode "P1"` or `errorlevel 2`, from its keyword on. */
export interface Clause extends Span {
  value: Expression;
}

export interface VtlRule extends Span {
  name?: Token;
  /** The rule without its name and clauses. */
  body: Span;
  when?: Expression;
  /** In a hierarchy, a comparison of code items, with an `if` for an item that has a condition. */
  then: Expression;
  errorcode?: Clause;
  errorlevel?: Clause;
  /** The semicolon after it. */
  separator?: Span;
}

export interface Ruleset extends Span {
  kind: "datapoint" | "hierarchical";
  name: string;
  isOnValueDomains: boolean;
  /** By the name under which rules know each: its alias if it has one. */
  variables: Map<string, string>;
  /** Where the last of them ends. */
  variablesEnd: number;
  /** The variable that a hierarchy's code items are values of. */
  dimension?: string;
  /** From `is` to `end`. */
  inside: Span;
  rules: VtlRule[];
}

export interface Script {
  rulesets: Ruleset[];
  /** The tokens of each other statement. */
  others: Token[][];
  comments: Token[];
  lines: LineIndex;
}

export function parseScript(text: string): Script {
  const cursor = new Cursor(text);
  const script: Script = { rulesets: [], others: [], comments: cursor.comments, lines: cursor.lines };
  while (cursor.peek().kind !== "end") {
    if (startsRuleset(cursor)) script.rulesets.push(rulesetAt(cursor));
    else if (!cursor.take(";")) script.others.push(otherAt(cursor));
  }
  return script;
}

const startsRuleset = (cursor: Cursor) =>
  cursor.isAt("define", "datapoint") || cursor.isAt("define", "hierarchical");

/** Published scripts often lack the semicolon after a statement, so the start of another ends it too. */
function otherAt(cursor: Cursor): Token[] {
  if (/^define$/i.test(cursor.peek().value) && /^ruleset$/i.test(cursor.peek(2).value))
    cursor.fail(
      "A ruleset starts with “define datapoint ruleset” or “define hierarchical ruleset”, in small letters.",
    );
  const tokens = [cursor.next()];
  const startsAnother = () =>
    cursor.isAt("define") || (is(cursor.peek(1), ":=", "<-") && depth === 0 && tokens.length > 2);
  let depth = 0;
  while (cursor.peek().kind !== "end" && !cursor.isAt(";") && !startsAnother()) {
    const token = cursor.next();
    depth += Number(is(token, "(", "[")) - Number(is(token, ")", "]"));
    tokens.push(token);
  }
  return tokens;
}

function rulesetAt(cursor: Cursor): Ruleset {
  const first = cursor.next();
  const kind = cursor.next().value as Ruleset["kind"];
  cursor.expect("ruleset");
  const { value: name } = cursor.name();
  cursor.expect("(");
  const basis = cursor.take("variable", "valuedomain") ?? cursor.miss("“variable” or “valuedomain”");
  const entry = (): [string, string] => {
    const variable = cursor.name().value;
    return [cursor.take("as") ? cursor.name().value : variable, variable];
  };
  // Some engines let a signature leave its variables out.
  const hasVariables = kind === "datapoint" ? !cursor.isAt(")") : cursor.take("condition");
  const variables = new Map(hasVariables ? cursor.list(entry) : []);
  const variablesEnd = cursor.since(first).end;
  if (kind === "hierarchical") cursor.expect("rule");
  const dimension = kind === "hierarchical" ? cursor.name().value : undefined;
  cursor.expect(")", "is");
  const start = cursor.since(first).end;
  const signature = {
    kind,
    name,
    variables,
    variablesEnd,
    dimension,
    isOnValueDomains: is(basis, "valuedomain"),
  };
  const parser = new ExpressionParser(cursor, variables);
  const item = codeItemsOf(signature);
  const rules: VtlRule[] = [];
  do rules.push(ruleAt(cursor, parser, dimension === undefined ? undefined : item));
  while (rules.at(-1)?.separator && !cursor.isAt("end"));
  const inside = { start, end: cursor.peek().start };
  if (!cursor.isAt("end")) cursor.miss("“;” or the end of the ruleset");
  cursor.expect("end", kind, "ruleset");
  return { ...signature, inside, rules, ...cursor.since(first) };
}

/** The variable that a code item is in our rules: itself, unless a condition has a variable of that name. */
function codeItemsOf({ variables, dimension }: Pick<Ruleset, "variables" | "dimension">) {
  const taken = new Set(variables.values());
  return (code: string): string => (taken.has(code) ? `${dimension}#${code}` : code);
}

function ruleAt(cursor: Cursor, parser: ExpressionParser, item?: (code: string) => string): VtlRule {
  const first = cursor.peek();
  const isNamed = is(cursor.peek(1), ":");
  const name = isNamed ? (first.kind === "number" ? cursor.next() : cursor.name()) : undefined;
  if (isNamed) cursor.next();
  const bodyStart = cursor.peek();
  const when = cursor.take("when") && parser.expression();
  if (when) cursor.expect("then");
  const then = item ? relationAt(cursor, parser, item) : parser.expression();
  const body = cursor.since(bodyStart);
  const [errorcode, errorlevel] = ["errorcode", "errorlevel"].map((word) => {
    const keyword = cursor.take(word);
    return keyword && { value: parser.constant(), ...cursor.since(keyword) };
  });
  return {
    name,
    body,
    when,
    then,
    errorcode,
    errorlevel,
    ...cursor.since(first),
    separator: cursor.take(";"),
  };
}

function relationAt(cursor: Cursor, parser: ExpressionParser, item: (code: string) => string): Expression {
  const code = (sign = "") =>
    nameOf(item(sign + (cursor.peek().kind === "number" ? cursor.next() : cursor.name("A code item")).value));
  const left = code(cursor.take("-")?.value);
  const relation = relationOf(cursor.take("=", "<", "<=", ">", ">=", "<>")?.value ?? "");
  if (!isRelation(relation)) return cursor.miss("A comparison");
  const termAfter = (sign: Token | undefined) => {
    const [operand, condition] = [code(cursor.take("-")?.value), cursor.take("[") && parser.expression()];
    if (condition) cursor.expect("]");
    return {
      subtracted: sign?.value === "-",
      operand: condition ? call("if", [condition, operand, numeral("0")]) : operand,
    };
  };
  const first = termAfter(cursor.take("+", "-"));
  const terms: (typeof first)[] = [];
  for (let sign; (sign = cursor.take("+", "-"));) terms.push(termAfter(sign));
  const operand: Expression = first.subtracted ? minus(first.operand) : first.operand;
  return comparison(
    left,
    relation,
    terms.length > 0 ? sumOf([{ subtracted: false, operand }, ...terms]) : operand,
  );
}
