/**
 * VTL's expressions on components, by precedence climbing. The tree has the shape of ours, with spans in the file and
 * VTL's own functions and meaning: `translation.ts` makes ours of it.
 */
import { call, textOf } from "../../language/build";
import { LIMITS } from "../../language/limits";
import type { Span } from "../../language/text";
import { type Expression, isRelation } from "../../language/tree";
import type { Cursor } from "./cursor";
import { is, type Token } from "./lexer";

/** Loosest first. `not` binds tighter than all of them, so `not a = b` is `(not a) = b`. */
const LEVELS = [
  ["or", "xor"],
  ["and"],
  ["in", "not_in"],
  ["=", "<>", "<", "<=", ">", ">=", "<-"],
  ["+", "-", "||"],
  ["*", "/"],
];

/** A name may start with a digit, so `1e6`, the start of `1.5e-2` and `1.000.000` are names. */
const LIKE_A_NUMBER = /^[\d.]+(e\d*)?$/i;

export const relationOf = (sign: string): string => ({ "=": "==", "<>": "!=" })[sign] ?? sign;

export class ExpressionParser {
  /** `aliases` gives the variable that each stands for. */
  constructor(
    private readonly cursor: Cursor,
    private readonly aliases: ReadonlyMap<string, string>,
  ) {}

  expression(floor = 0): Expression {
    return this.cursor.nested(() => this.continued(this.operand(), floor));
  }

  /** A number, text, true, false or null. */
  constant(): Expression {
    const { cursor } = this;
    const first = cursor.peek();
    const sign = cursor.take("-", "+");
    const literal = (!sign || cursor.peek().kind === "number") && this.literal();
    if (!literal) return cursor.miss("A number or a text");
    return sign?.value === "-"
      ? { kind: "prefix", operator: "-", operand: literal, ...cursor.since(first) }
      : literal;
  }

  private continued(first: Expression, floor: number): Expression {
    const { cursor } = this;
    // A chain of one operator is one node, and each other step puts the tree a level deeper.
    for (let left = first, levels = 0; ;) {
      const level = LEVELS.findIndex((signs) => is(cursor.peek(), ...signs));
      if (level < floor) return left;
      const before = left;
      left = cursor.nested(() => this.joined(before, cursor.next(), level), levels);
      if (left !== before) levels++;
    }
  }

  private joined(left: Expression, operator: Token, level: number): Expression {
    const { value } = operator;
    if (value === "<-")
      return this.cursor.fail("VTL reads <- as an assignment. Write < - with a space.", operator);
    const right = value.endsWith("in") ? this.collection() : this.expression(level + 1);
    const span = this.cursor.since(left);
    const relation = relationOf(value);
    if (isRelation(relation)) return { kind: "comparison", relation, left, right, ...span };
    if (value === "and" || value === "or") {
      if (left.kind !== "junction" || left.operator !== value)
        return { kind: "junction", operator: value, operands: [left, right], operators: [operator], ...span };
      left.operands.push(right);
      return Object.assign(left, span);
    }
    if (value === "+" || value === "-") {
      const term = { subtracted: value === "-", operand: right };
      if (left.kind !== "sum")
        return { kind: "sum", terms: [{ subtracted: false, operand: left }, term], ...span };
      left.terms.push(term);
      return Object.assign(left, span);
    }
    if (value === "*" || value === "/") return { kind: "binary", operator: value, left, right, ...span };
    const applied = call(value === "not_in" ? "in" : value, [left, right], span);
    return value === "not_in" ? { kind: "not", operand: { ...applied, start: -1 }, ...span } : applied;
  }

  /** The items in braces as a call of `c`, or the name of a value domain as a text. */
  private collection(): Expression {
    const { cursor } = this;
    if (!cursor.take("{")) return textOf(cursor.name("A list in { }").value);
    const items = cursor.list(() => (cursor.isAt("cast") ? this.operand() : this.constant()));
    cursor.expect("}");
    return call("c", items);
  }

  private operand(): Expression {
    const { cursor } = this;
    const first = cursor.peek();
    if (cursor.take("not", "-", "+")) {
      const operand = this.expression(LEVELS.length);
      const span = cursor.since(first);
      if (first.value === "not") return { kind: "not", operand, ...span };
      return { kind: "prefix", operator: first.value === "-" ? "-" : "+", operand, ...span };
    }
    if (cursor.take("(")) {
      const inner = this.expression();
      cursor.expect(")");
      return { kind: "brackets", inner, ...cursor.since(first) };
    }
    if (cursor.take("if")) return this.branches(first, false);
    if (cursor.take("case")) {
      cursor.expect("when");
      return this.branches(first, true);
    }
    return this.literal() ?? this.named();
  }

  /** `case` stays a call, since engines differ on which of two true conditions counts. */
  private branches(first: Span, isCase: boolean): Expression {
    const { cursor } = this;
    const parts: Expression[] = [];
    do {
      parts.push(this.expression());
      cursor.expect("then");
      parts.push(this.expression());
    } while (isCase && cursor.take("when"));
    cursor.expect("else");
    parts.push(this.expression());
    return call(parts.length > 3 ? "case" : "if", parts, cursor.since(first));
  }

  private literal(): Expression | undefined {
    const { cursor } = this;
    const { kind, value, start, end } = cursor.peek();
    if (kind === "number" && value.length > LIMITS.digits)
      cursor.fail(`This number is past the limit of ${LIMITS.digits} digits.`);
    if (kind === "number") return { kind, digits: cursor.next().value, start, end };
    if (kind === "text") return { kind, value: cursor.next().value, start, end };
    if (cursor.take("true", "false")) return { kind: "logical", value: value === "true", start, end };
    return cursor.take("null") && { kind: "verbatim", text: "NA", start, end };
  }

  private named(): Expression {
    const { cursor } = this;
    const first = cursor.name("A value");
    if (first.kind === "word" && LIKE_A_NUMBER.test(first.value) && !this.aliases.has(first.value))
      cursor.fail("VTL takes this for a name. Write a number in full, as in 1500000 or 0.015.", first);
    if (!cursor.take("(")) {
      const name = cursor.take("#") ? `${first.value}#${cursor.name().value}` : first.value;
      return { kind: "name", name: this.aliases.get(name) ?? name, ...cursor.since(first) };
    }
    let place = 0;
    const argument = () => {
      const isType = is(first, "cast") && place++ === 1;
      return isType
        ? textOf(cursor.name("A type").value)
        : cursor.take("_")
          ? call("_", [])
          : this.expression();
    };
    const values = cursor.isAt(")") ? [] : cursor.list(argument);
    cursor.expect(")");
    return call(first.value, values, cursor.since(first));
  }
}
