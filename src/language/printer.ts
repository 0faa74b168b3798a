import { byteEscapeOf } from "../common/words";
import { isWord, KEYWORDS, R_CONSTANT } from "./lexer";
import { inPlainWords, type Pen, type Printed, stepIn } from "./plain-printer";
import { binaryPower, bindsRightToLeft, POWER } from "./precedence";
import { R_STYLE, type Style } from "./style";
import { type Argument, type Expression, type ExpressionOf, functionOf, withoutBrackets } from "./tree";

export interface PrintOptions {
  style?: Style;
  /** Write what defined names stand for. Members of a `var_group` are always written out. */
  expand?: boolean;
  /** Leave out brackets that change nothing. */
  tidy?: boolean;
  /** Text to use for a node as it is, such as its source. */
  asWritten?: (node: Expression) => string | undefined;
}

const R_RESERVED = new Set(["function", "for", "while", "repeat", "break", "next"]);
const TIGHT_OPERATORS = new Set([":", "^"]);

/** On one line, unless it holds a block of R. Parsing the result gives the same expression. */
export function print(node: Expression, options: PrintOptions = {}): string {
  return new Printer(options).inside(POWER.if, node);
}

/** Without defined names and needless brackets, so it is the same however the expression was spelled. */
export const printInFull = (node: Expression): string => print(node, { expand: true, tidy: true });

/** In backticks where it would not be read as this name otherwise, here or in R. */
export function printName(name: string): string {
  const isReserved = KEYWORDS.includes(name.toLowerCase()) || R_RESERVED.has(name) || R_CONSTANT.test(name);
  return isWord(name) && !isReserved && !name.startsWith("_") ? name : quote(name, "`");
}

export const printText = (value: string): string => quote(value, '"');

function quote(value: string, mark: string): string {
  const escaped = value.replaceAll("\\", "\\\\").replaceAll(mark, `\\${mark}`);
  return mark + escaped.replace(/\p{Cc}/gu, byteEscapeOf) + mark;
}

class Printer implements Pen {
  private readonly style: Style;

  constructor(private readonly options: PrintOptions) {
    this.style = options.style ?? R_STYLE;
  }

  /** In brackets unless it binds at least as tightly as `floor`. */
  inside(floor: number, node: Expression): string {
    const [text, power] = this.printed(node);
    return power < floor ? `(${text})` : text;
  }

  spell(word: string): string {
    return this.style.spellings[word] ?? word;
  }

  private printed(node: Expression): Printed {
    const [text, power] = this.compose(node);
    const written = this.options.asWritten?.(node);
    // A plain-words form binds like a comparison, whatever its R twin does.
    const mayBeWords =
      written !== text &&
      (node.kind === "call" || node.kind === "binary") &&
      /\s(in|between|is|has)\b/i.test(written ?? "");
    return [written ?? text, mayBeWords ? Math.min(power, POWER.comparison) : power];
  }

  private compose(node: Expression): Printed {
    const inWords = this.style.inWords ? inPlainWords(node, this) : undefined;
    if (inWords) return inWords;
    switch (node.kind) {
      case "number":
        return [node.digits, POWER.postfix];
      case "text":
        return [printText(node.value), POWER.postfix];
      case "logical":
        return [node.value ? "TRUE" : "FALSE", POWER.postfix];
      case "verbatim":
        return [node.text, /^(function|\\)/.test(node.text) ? POWER.if : POWER.postfix];
      case "name":
        return [printName(node.name), POWER.postfix];
      case "shorthand":
        if (!node.isMember && !this.options.expand) return [printName(node.name), POWER.postfix];
        return new Printer({ ...this.options, asWritten: undefined }).printed(node.value);
      case "brackets":
        return this.options.tidy
          ? this.printed(node.inner)
          : [`(${this.inside(POWER.if, node.inner)})`, POWER.postfix];
      case "prefix": {
        const power = node.operator === "~" ? POWER.tilde : POWER.sign;
        return [node.operator + this.inside(power + 1, node.operand), power];
      }
      case "sum": {
        const terms = node.terms.map(({ subtracted, operand }, index) =>
          index === 0
            ? this.inside(POWER.sum, operand)
            : `${subtracted ? "-" : "+"} ${this.inside(POWER.sum + 1, operand)}`,
        );
        return [terms.join(" "), POWER.sum];
      }
      case "binary":
        return this.binary(node);
      case "field":
        return [
          this.inside(POWER.postfix, node.object) + node.operator + printName(node.field),
          POWER.postfix,
        ];
      case "call":
        return [this.call(node), POWER.postfix];
      case "comparison": {
        const [left, right] = [node.left, node.right].map((side) => this.inside(POWER.comparison + 1, side));
        const relation = node.relation === "==" && this.isInArguments ? "==" : this.spell(node.relation);
        return [`${left} ${relation} ${right}`, POWER.comparison];
      }
      case "not": {
        const not = this.spell("not");
        return [`${not}${not === "!" ? "" : " "}${this.inside(POWER.sign, node.operand)}`, POWER.not];
      }
      case "junction":
        return this.junction(node);
      case "if":
        return [this.conditional(node), POWER.if];
      case "step":
        return [stepIn(node, this), POWER.if];
    }
  }

  /** Among a call's arguments `=` names one, so equality needs its R spelling there. */
  private isInArguments = false;

  arguments(list: Argument[]): string {
    const outside = this.isInArguments;
    this.isInArguments = true;
    const printed = list.map(
      ({ name, value }) =>
        (name === undefined ? "" : `${printName(name)} = `) + (value ? this.inside(POWER.if, value) : ""),
    );
    this.isInArguments = outside;
    return printed.join(", ");
  }

  private call(node: ExpressionOf<"call">): string {
    const name = functionOf(node);
    const callee = name === "between" || name === "is" ? name : this.inside(POWER.postfix, node.callee);
    return (
      callee +
      node.bracket +
      this.arguments(node.arguments) +
      { "(": ")", "[": "]", "[[": "]]" }[node.bracket]
    );
  }

  private binary({ operator, left, right }: ExpressionOf<"binary">): Printed {
    const power = binaryPower(operator) ?? POWER.special;
    const [leftFloor, rightFloor] = bindsRightToLeft(operator) ? [power + 1, power] : [power, power + 1];
    const space = TIGHT_OPERATORS.has(operator) ? "" : " ";
    return [[this.inside(leftFloor, left), operator, this.inside(rightFloor, right)].join(space), power];
  }

  /** An AND inside an OR gets brackets that it does not need, since few readers know which comes first. */
  private junction({ operator, operands }: ExpressionOf<"junction">): Printed {
    const printed = operands.map((operand) => {
      const [text, power] = this.printed(operand);
      return power >= POWER.not || power === POWER[operator] ? text : `(${text})`;
    });
    return [printed.join(` ${this.spell(operator)} `), POWER[operator]];
  }

  private conditional({ condition, consequence, alternative }: ExpressionOf<"if">): string {
    const head = this.style.inWords
      ? `${this.spell("if")} ${this.inside(POWER.if + 1, condition)} ${this.spell("then")}`
      : `${this.spell("if")} (${this.inside(POWER.if, withoutBrackets(condition))})`;
    if (!alternative) return `${head} ${this.inside(POWER.if, consequence)}`;
    return `${head} ${this.inside(POWER.if + 1, consequence)} ${this.spell("else")} ${this.inside(POWER.if, alternative)}`;
  }
}
