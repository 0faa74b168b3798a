/** From our language to XPath. */
import { quote } from "../../../common/words";
import { comparison, junction, logical, textOf } from "../../../language/build";
import { choiceTestedBy } from "../../../language/choices";
import { itemsIn, xpathIn } from "../../../language/form/evaluator";
import {
  childrenOf,
  type Expression,
  type ExpressionOf,
  functionOf,
  isInOperator,
  unwrap,
} from "../../../language/tree";
import { FileError } from "../../file-error";
import { levelOf, LEVEL, parseXPath } from "../../../language/form/xpath/parser";
import { inWords, TWINS } from "./to-rule";
import { isName } from "../../../language/form/xpath/tokens";

export interface XPathStyle {
  /** The name that is written as `.`. */
  self?: string;
  quotationMark?: string;
  /** XPath to use for a node as it is. */
  asWritten?: (node: Expression) => string | undefined;
}

const unsayable = (node: Expression) =>
  new FileError(
    `A form has no way to say ${quote(inWords(node))}. To give XPath as it is, write xpath("…").`,
  );

/** In brackets unless it binds at least as tightly as `floor`. Throws a `FileError` for what a form can't say. */
export function toXPath(written: Expression, style: XPathStyle = {}, floor: number = LEVEL.or): string {
  const node = unwrap(written);
  const asWritten = style.asWritten?.(node) ?? xpathIn(node);
  const [text, level] = asWritten === undefined ? composed(node, style) : [asWritten, levelIn(asWritten)];
  return level < floor ? `(${text})` : text;
}

function levelIn(source: string): number {
  const node = parseXPath(source);
  if (typeof node === "string") throw new FileError(`${quote(source)} is no XPath. ${node}`);
  return levelOf(node);
}

type Printed = [text: string, level: number];

function composed(node: Expression, style: XPathStyle): Printed {
  const inside = (floor: number, part: Expression) => toXPath(part, style, floor);
  switch (node.kind) {
    case "number": {
      const digits = /^[\d.]+$/.test(node.digits) ? node.digits : String(Number(node.digits));
      if (!/^[\d.]+$/.test(digits)) break;
      return [digits, LEVEL.operand];
    }
    case "text": {
      const mark = [style.quotationMark ?? "'", "'", '"'].find((each) => !node.value.includes(each));
      if (!mark) break;
      return [mark + node.value + mark, LEVEL.operand];
    }
    case "logical":
      return called(String(node.value), [], style);
    case "name":
      if (node.name !== style.self && !isName(node.name)) break;
      return [node.name === style.self ? "." : `\${${node.name}}`, LEVEL.operand];
    case "prefix":
      if (node.operator !== "-") break;
      return [`-${inside(LEVEL.operand, node.operand)}`, LEVEL.sign];
    case "sum": {
      const terms = node.terms.map(({ subtracted, operand }, index) =>
        index === 0
          ? inside(LEVEL.sum, operand)
          : `${subtracted ? "-" : "+"} ${inside(LEVEL.product, operand)}`,
      );
      return [terms.join(" "), LEVEL.sum];
    }
    case "binary": {
      const { left, operator, right } = node;
      if (isInOperator(operator) && functionOf(unwrap(right)) === "c") {
        const tests = itemsIn(right).map((item) => comparison(left, "==", item));
        return composed(junction("or", tests), style);
      }
      if (operator !== "*" && operator !== "/") break;
      const sign = operator === "/" ? "div" : "*";
      return [`${inside(LEVEL.product, left)} ${sign} ${inside(LEVEL.sign, right)}`, LEVEL.product];
    }
    case "comparison": {
      const sign = node.relation === "==" ? "=" : node.relation;
      return [`${inside(LEVEL.sum, node.left)} ${sign} ${inside(LEVEL.sum, node.right)}`, LEVEL.equality];
    }
    case "not": {
      const tested = unwrap(node.operand);
      const [subject] = functionOf(tested) === "is.na" ? childrenOf(tested) : [];
      return subject
        ? composed(comparison(subject, "!=", textOf("")), style)
        : called("not", [tested], style);
    }
    case "junction": {
      // An AND inside an OR gets brackets too, as in our own text.
      const operands = operandsOf(node).map((operand) => inside(LEVEL.equality, operand));
      return [operands.join(` ${node.operator} `), LEVEL[node.operator]];
    }
    case "if":
      return called("if", [node.condition, node.consequence, node.alternative ?? logical(true)], style);
    case "call":
      return functionCall(node, style);
  }
  throw unsayable(node);
}

/** Also those of the junctions of the same kind within it. */
export function operandsOf({ operator, operands }: ExpressionOf<"junction">): Expression[] {
  return operands.flatMap((operand) => {
    const inner = unwrap(operand);
    return inner.kind === "junction" && inner.operator === operator ? operandsOf(inner) : [operand];
  });
}

const called = (name: string, values: Expression[], style: XPathStyle): Printed => [
  `${name}(${values.map((value) => toXPath(value, style)).join(", ")})`,
  LEVEL.operand,
];

function functionCall(node: ExpressionOf<"call">, style: XPathStyle): Printed {
  const choice = choiceTestedBy(node);
  if (choice) return called("selected", [choice.subject, textOf(choice.code)], style);
  if (node.arguments.some(({ name, value }) => name !== undefined || !value)) throw unsayable(node);
  const values = childrenOf(node);
  const [first, low, high] = values;
  const signature = `${functionOf(node)}/${values.length}`;
  if (signature === "ifelse/3") return called("if", values, style);
  if (signature === "is.na/1" && first) return composed(comparison(first, "==", textOf("")), style);
  if (signature === "in_range/3" && first && low && high)
    return composed(junction("and", [comparison(first, ">=", low), comparison(first, "<=", high)]), style);
  const twin = TWINS.find((each) => signature === `${each.ours}/${each.values}`);
  if (!twin) throw unsayable(node);
  return called(twin.theirs, values, style);
}
