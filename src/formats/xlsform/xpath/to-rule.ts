/** From the XPath of a cell to our language. Each node keeps its span in the cell, and what we can't say stays in `xpath("…")`. */
import {
  binary,
  call,
  comparison,
  ifThen,
  junction,
  logical,
  minus,
  nameOf,
  negation,
  numeral,
  sumOf,
  textOf,
} from "../../../language/build";
import { COUNT_CHOSEN, hasChosen } from "../../../language/choices";
import { measure } from "../../../language/expansion/measure";
import { XPATH } from "../../../language/form/evaluator";
import { LIMITS } from "../../../language/limits";
import { print } from "../../../language/printer";
import { WORDS_STYLE } from "../../../language/style";
import { slice } from "../../../language/text";
import { type Expression, isRelation, NOWHERE, unwrap } from "../../../language/tree";
import { saysNo, saysYes, withPlainQuotes } from "../sheets";
import { DEEPEST, parseXPath, type XPath } from "../../../language/form/xpath/parser";

/** XPath turns a value into a yes or no where it needs one. */
export type Use = "condition" | "value";

/** The functions that have a twin, with how many values they take. */
export const TWINS = [
  { theirs: "count-selected", ours: COUNT_CHOSEN, values: 1 },
  { theirs: "string-length", ours: "nchar", values: 1 },
  { theirs: "coalesce", ours: "coalesce", values: 2 },
  { theirs: "today", ours: "Sys.Date", values: 0 },
  { theirs: "date", ours: "as.Date", values: 1 },
];

export const inWords = (node: Expression): string => print(node, { style: WORDS_STYLE, tidy: true });

export const carriedAlong = (source: string): Expression =>
  call(XPATH, [
    textOf(withPlainQuotes(source).replace(/'[^']*'|"[^"]*"|\s+/g, (part) => (part.trim() ? part : " "))),
  ]);

/** `self` is the name that `.` stands for, where it stands for one. */
export function readCell(cell: string, use: Use, self?: string): Expression {
  if (saysYes(cell) || saysNo(cell)) return logical(saysYes(cell));
  const source = withPlainQuotes(cell);
  const node = parseXPath(source);
  const expression = typeof node === "string" ? undefined : new Translator(source, self).read(node, use);
  return expression && measure(expression).depth < LIMITS.nesting / 2 ? expression : carriedAlong(cell);
}

type Of<Kind> = Extract<XPath, { kind: Kind }>;

/** Longer ones are not exact in XPath, which counts in floating point. */
const PLAIN_NUMBER = /^(?=.{1,16}$)\d*\.?\d*$/;

const isEmptyText = (node: Expression) => node.kind === "text" && node.value === "";

class Translator {
  constructor(
    private readonly source: string,
    private readonly self: string | undefined,
  ) {}

  read(node: XPath, use: Use = "value"): Expression {
    const twin = this.twinOf(node, use) ?? carriedAlong(slice(this.source, node));
    return { ...twin, start: node.start, end: node.end };
  }

  private twinOf(node: XPath, use: Use): Expression | undefined {
    switch (node.kind) {
      case "number":
        if (use === "condition") return logical(Number(node.value) !== 0);
        return PLAIN_NUMBER.test(node.value) ? numeral(node.value) : undefined;
      case "text":
        // pyxform makes one space of several, and puts a path in the place of a reference.
        if (node.value.includes("${")) return undefined;
        return use === "condition" ? logical(node.value !== "") : textOf(node.value.replace(/ +/g, " "));
      case "reference":
        return node.value.includes("#") ? undefined : nameOf(node.value);
      case "self":
        return this.self === undefined ? undefined : nameOf(this.self);
      case "path":
        return undefined;
      case "brackets":
        return { kind: "brackets", inner: this.read(node.inner, use), ...NOWHERE };
      case "minus":
        return use === "value" ? minus(this.read(node.inner)) : undefined;
      case "chain":
        return this.chain(node, use);
      case "call":
        return this.call(node, use);
    }
  }

  private chain({ operands, operators }: Of<"chain">, use: Use): Expression | undefined {
    const [first = ""] = operators;
    if (first === "and" || first === "or")
      return junction(
        first,
        operands.map((operand) => this.read(operand, "condition")),
      );
    const values = operands.map((operand) => this.read(operand));
    const [left, right] = values;
    const relation = first === "=" ? "==" : first;
    if (isRelation(relation)) {
      if (!left || !right || values.length > 2) return undefined;
      if (unwrap(left).kind !== "name" || !isEmptyText(unwrap(right)) || /[<>]/.test(relation))
        return comparison(left, relation, right);
      return relation === "==" ? call("is.na", [left]) : negation(call("is.na", [left]));
    }
    if (use === "condition") return undefined;
    if (first === "+" || first === "-")
      return sumOf(values.map((operand, index) => ({ subtracted: operators[index - 1] === "-", operand })));
    if (operators.includes("mod") || operators.length > DEEPEST) return undefined;
    return values.reduce((product, factor, index) =>
      binary(product, operators[index - 1] === "div" ? "/" : "*", factor),
    );
  }

  private call({ name, arguments: values }: Of<"call">, use: Use): Expression | undefined {
    const [first, second, third] = values;
    if (!first && (name === "true" || name === "false")) return logical(name === "true");
    if (!first && name === "string-length" && this.self) return call("nchar", [nameOf(this.self)]);
    if (first && !second && name === "not") return negation(this.read(first, "condition"));
    if (first && !second && name === "empty") return call("is.na", [this.read(first)]);
    if (first && second && !third && name === "selected") {
      const code = this.codeIn(second);
      return code ? hasChosen(this.read(first), code, { start: second.start, end: second.end }) : undefined;
    }
    if (first && second && third && values.length === 3 && name === "if") {
      const parts = [this.read(first, "condition"), this.read(second, use), this.read(third, use)] as const;
      return use === "condition" ? ifThen(...parts) : call("ifelse", [...parts]);
    }
    const twin =
      use === "value" && TWINS.find((each) => each.theirs === name && each.values === values.length);
    if (!twin) return undefined;
    return call(
      twin.ours,
      values.map((value) => this.read(value)),
    );
  }

  /** `selected` trims a text, and turns a number into one. */
  private codeIn(node: XPath): string | undefined {
    if (node.kind === "text") return node.value.includes("${") ? undefined : node.value.trim();
    const number = node.kind === "minus" ? node.inner : node;
    if (number.kind !== "number" || !PLAIN_NUMBER.test(number.value)) return undefined;
    return String(Number(number.value) * (node === number ? 1 : -1));
  }
}
