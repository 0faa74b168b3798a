/** Terms as text, in the words of one target. */
import { isRelation, type Relation } from "../../language/tree";
import {
  type Arithmetic,
  calculation,
  type FunctionName,
  number,
  refuse,
  type Term,
  type TermOf,
} from "./terms";

/** How tightly a form binds. Brackets go wherever SQL and VTL differ on it. */
export const POWER = {
  choice: 0,
  or: 1,
  and: 2,
  not: 3,
  comparison: 4,
  sum: 5,
  product: 6,
  sign: 7,
  atom: 8,
};

export type Printed = [text: string, power: number];

/**
 * `$1` stands for the first operand, `#1` for the same as a side of a comparison, and `@1` for it in brackets unless
 * it is an atom. A plain string is an atom.
 */
export type Template = string | Printed;

export interface Dialect {
  label: string;
  word(word: "and" | "or" | "not" | "true" | "false" | "null"): string;
  field(name: string): string;
  text(value: string): string;
  date: Template;
  list(subject: string, items: string, isNegated: boolean): string;
  choice(branches: [test: string, value: string][], otherwise: string | undefined): Printed;
  functions: Partial<Record<FunctionName | "isNotNull", Template>>;
  /** Where whole numbers would overflow or be divided without a remainder, their first operand is made a wider number. */
  widening?: { operators: Arithmetic[]; template: Template; isForLiteralsToo?: boolean };
}

/** What a function is for, where a target lacks it. */
const PURPOSES: Partial<Record<FunctionName, string>> = {
  matches: "no patterns built in",
  upper: "no capitals beyond ASCII",
  lower: "no small letters beyond ASCII",
  today: "no date of today in a constraint",
  exp: "no infinity for exp to reach",
};

/** Engines take a chain for a tree as deep as it is long, and some stop at a depth of 1,000. */
const LONGEST_CHAIN = 200;

export class Printer {
  constructor(private readonly dialect: Dialect) {}

  /** In brackets unless it binds at least as tightly as `floor`. */
  print(term: Term, floor = POWER.choice): string {
    return inside(floor, this.printed(term));
  }

  private printed(term: Term): Printed {
    const { dialect } = this;
    switch (term.kind) {
      case "null":
        return [dialect.word("null"), POWER.atom];
      case "truth":
        return [dialect.word(term.value ? "true" : "false"), POWER.atom];
      case "number":
        return [decimalOf(term), term.value.sign < 0 ? POWER.sign : POWER.atom];
      case "text":
        return [dialect.text(term.value), POWER.atom];
      case "date":
        return filled(dialect.date, [[dialect.text(term.value), POWER.atom]]);
      case "field":
        return [dialect.field(term.name), POWER.atom];
      case "function":
        return this.applied(term.name, term.operands);
      case "native": {
        const operands = term.operands.map((each) => this.print(each, POWER.sign));
        return [term.pieces.map((piece, index) => piece + (operands[index] ?? "")).join(""), term.power];
      }
      case "choice":
        return this.choice(term);
      case "operation":
        return this.operation(term);
      case "infinity":
        return refuse(`${dialect.label} has no infinity.`);
    }
  }

  private applied(name: keyof Dialect["functions"], operands: Term[]): Printed {
    const { label, functions } = this.dialect;
    const template = functions[name] ?? refuse(`${label} has ${PURPOSES[name as FunctionName]}.`);
    return filled(
      template,
      operands.map((each) => this.printed(each)),
    );
  }

  private choice(first: TermOf<"choice">): Printed {
    const branches: [string, string][] = [];
    let rest: Term = first;
    for (; rest.kind === "choice"; rest = rest.no)
      branches.push([this.print(rest.test, POWER.or), this.print(rest.yes, POWER.or)]);
    return this.dialect.choice(branches, rest.kind === "null" ? undefined : this.print(rest));
  }

  private operation({ operator, operands }: TermOf<"operation">): Printed {
    const [first, ...rest] = operands as [Term, ...Term[]];
    if (isRelation(operator)) {
      return [
        operands.map((side) => this.print(side, POWER.sum)).join(` ${signOf(operator)} `),
        POWER.comparison,
      ];
    }
    switch (operator) {
      case "not":
        return this.negation(first);
      case "and":
      case "or":
        return this.junction(
          operator,
          operands.map((each) => this.printed(each)),
        );
      case "implies":
        return this.junction("or", [this.negation(first), ...rest.map((each) => this.printed(each))]);
      case "in":
        return this.list(operands, false);
      case "negative":
        return [`-${this.print(first, POWER.atom)}`, POWER.sign];
      case "sum":
        return this.sum(first, rest);
      default: {
        const others = rest.map((each) => this.print(each, POWER.sign));
        return [
          [inside(POWER.product, this.widened(first, operator)), ...others].join(` ${operator} `),
          POWER.product,
        ];
      }
    }
  }

  private negation(term: Term): Printed {
    if (term.kind === "operation" && term.operator === "in") return this.list(term.operands, true);
    if (term.kind === "function" && term.name === "isNull") return this.applied("isNotNull", term.operands);
    return [`${this.dialect.word("not")} ${this.print(term, POWER.atom)}`, POWER.not];
  }

  /** An AND inside an OR gets brackets that it does not need, since few readers know which comes first. */
  private junction(operator: "and" | "or", operands: Printed[]): Printed {
    const separator = ` ${this.dialect.word(operator)} `;
    const links = operands.map((each) => (each[1] === POWER[operator] ? each[0] : inside(POWER.not, each)));
    const parts = inStretches(links).map((stretch) => stretch.join(separator));
    return [parts.map((part) => (parts.length > 1 ? `(${part})` : part)).join(separator), POWER[operator]];
  }

  private list(operands: Term[], isNegated: boolean): Printed {
    const [subject = "", ...items] = operands.map((each) => this.print(each, POWER.sum));
    return [this.dialect.list(subject, items.join(", "), isNegated), POWER.comparison];
  }

  private sum(first: Term, rest: Term[]): Printed {
    if (rest.length >= LONGEST_CHAIN) {
      const stretches = inStretches([first, ...rest]).map((stretch) => calculation("sum", ...stretch));
      return this.printed(calculation("sum", ...stretches));
    }
    const addend = (term: Term) => {
      if (term.kind === "number" && term.value.sign < 0) return `- ${this.print(number(term.value.abs()))}`;
      const subtracted = term.kind === "operation" && term.operator === "negative" && term.operands[0];
      return `${subtracted ? "-" : "+"} ${this.print(subtracted || term, POWER.product)}`;
    };
    return [[inside(POWER.sum, this.widened(first, "sum")), ...rest.map(addend)].join(" "), POWER.sum];
  }

  private widened(term: Term, operator: Arithmetic): Printed {
    const { operators = [], template = "", isForLiteralsToo } = this.dialect.widening ?? {};
    const printed = this.printed(term);
    const isWide = term.kind === "operation" && operators.some((each) => each === term.operator);
    const isCount = operator === "sum" && term.kind === "function" && term.name === "oneIfTrue";
    if (!operators.includes(operator) || isWide || isCount) return printed;
    if (term.kind !== "number" || isForLiteralsToo) return filled(template, [printed]);
    return term.value.isInteger ? [`${printed[0]}.0`, printed[1]] : printed;
  }
}

export const signOf = (relation: Relation): string =>
  relation === "==" ? "=" : relation === "!=" ? "<>" : relation;

const inside = (floor: number, [text, power]: Printed) => (power < floor ? `(${text})` : text);

export const inStretches = <Item>(items: Item[]): Item[][] =>
  Array.from({ length: Math.ceil(items.length / LONGEST_CHAIN) }, (_, index) =>
    items.slice(index * LONGEST_CHAIN, (index + 1) * LONGEST_CHAIN),
  );

const FLOORS: Record<string, number> = { $: POWER.choice, "#": POWER.sum, "@": POWER.atom };

function filled(template: Template, operands: Printed[]): Printed {
  const [text, power] = typeof template === "string" ? [template, POWER.atom] : template;
  const operandFor = (_: string, mark: string, place: string) =>
    inside(FLOORS[mark] ?? POWER.atom, operands[Number(place) - 1] ?? ["", POWER.atom]);
  const result = text.replace(/([$#@])(\d)/g, operandFor);
  // A template may repeat an operand.
  return result.length > 10_000_000 ? refuse("Written out in full, it is too long.") : [result, power];
}

/** In full, since VTL has no exponents. */
function decimalOf({ value }: TermOf<"number">): string {
  const digits = value.toString();
  return digits.includes("/") ? refuse(`${digits} can't be written with decimals.`) : digits;
}
