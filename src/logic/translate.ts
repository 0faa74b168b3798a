/**
 * From a rule's syntax tree to its formula. A formula is built for one polarity: the records on which the
 * expression is not false, or those on which it is not true. Both hold where it is NA, as with a blank field
 * or 0/0.
 */
import { entryOf } from "../functions/table";
import { tolerantComparisons, withTolerance } from "../language/tolerance";
import { type Expression, isChain, nodesOf, unwrap } from "../language/tree";
import { type Formula, join, not, TRUE } from "./formula";
import { Reader, type Use } from "./reader";
import { PLAIN, type Semantics } from "./semantics";
import { isDeclaration } from "./shapes";
import { statementOf, unknownStatement } from "./statements";
import { MOST_STEPS } from "./terms";

/** A rule as it is built up from AND, OR and IF. Making a part stricter never makes the rule looser. */
export interface Part {
  written: Expression;
  /** What is written, past brackets, shorthands and NOTs. */
  node: Expression;
  /** False under a NOT and in the condition of an IF, where `formula` says that `written` does not hold. */
  isPositive: boolean;
  formula: Formula;
  /** How `parts` make up `formula`. `branches` has four: NOT condition, THEN, condition, ELSE. */
  connective?: "and" | "or" | "branches";
  parts: Part[];
  /** It gives a field's type, as `x %% 1 == 0` does. Production systems read it as such, whatever implies it. */
  isDeclaration?: boolean;
}

export interface Translation {
  root: Part;
  uses: Use[];
  /** The terms and statements that count as an unknown number, text, or yes or no, and so may hide something. */
  unknowns: Set<Expression>;
  /** The statements that are in part known by their text, and so must keep it. */
  opaque: Set<Expression>;
  /** The fields that it tests for being blank. */
  tested: string[];
  /** The fields that one OR compares with numbers and with words. */
  mixed: string[];
  /** The two sides of each comparison of numbers. */
  compared: [Expression, Expression][];
  hasDate: boolean;
}

export function translate(
  expression: Expression,
  { isPositive = true, ...given }: Partial<Semantics> & { isPositive?: boolean } = {},
): Translation {
  const translator = new Translator(expression, { ...PLAIN, ...given });
  const { reader } = translator;
  const { mustBeTrue } = reader.semantics;
  const asWhole = (): Part => {
    const formula = inPolarity(isPositive, mustBeTrue, (sign) => unknownStatement(expression, sign, reader));
    reader.opaque.push(expression);
    return { written: expression, node: expression, isPositive, formula, parts: [] };
  };
  const inParts = () => {
    const root = translator.part(expression, isPositive, mustBeTrue);
    return reader.steps > MOST_STEPS ? undefined : root;
  };
  const root = reader.attempt(inParts) ?? asWhole();
  const { uses, compared } = reader;
  const holdsDate = (side: Expression) =>
    side.kind !== "name" &&
    nodesOf(side, { throughShorthands: true }).some((node) => entryOf(node)?.returns === "date");
  return {
    root,
    uses,
    unknowns: new Set(reader.unknowns),
    opaque: new Set(reader.opaque),
    tested: [...new Set(reader.tested)],
    mixed: [...translator.mixed],
    compared,
    hasDate: compared.some((sides) => sides.some(holdsDate)),
  };
}

/** With `isCertain`, the formula leaves out the records on which the statement is NA. */
const inPolarity = (isPositive: boolean, isCertain: boolean, read: (isPositive: boolean) => Formula) =>
  isCertain ? not(read(!isPositive)) : read(isPositive);

class Translator {
  readonly reader: Reader;
  readonly mixed = new Set<string>();
  private readonly loosened = new Map<Expression, Expression>();

  constructor(rule: Expression, semantics: Semantics) {
    this.reader = new Reader(semantics, (node, isPositive) => this.part(node, isPositive, false).formula);
    if (!semantics.leeway) return;
    const isNumber = (name: string) => !semantics.kinds.has(name) && !semantics.codes.has(name);
    for (const node of tolerantComparisons(rule, isNumber))
      this.loosened.set(node, withTolerance(node, [node], semantics.leeway));
  }

  part(written: Expression, isPositive: boolean, isCertain: boolean): Part {
    const { reader } = this;
    const node = unwrap(written);
    const firstUse = reader.uses.length;
    const read = (operand: Expression, sign: boolean) => this.part(operand, sign, isCertain);
    const made = (formula: Formula, connective?: Part["connective"], parts: Part[] = []): Part => {
      return { written, node, isPositive, formula, connective, parts };
    };
    const joined = (connective: "and" | "or", parts: Part[]) => {
      if (connective === "or") this.noteMixed(firstUse);
      const formulas = parts.map(({ formula }) => formula);
      return made(join(connective, formulas), connective, parts);
    };
    const [both, either] = isPositive ? (["and", "or"] as const) : (["or", "and"] as const);
    if (++reader.steps > MOST_STEPS) return made(TRUE);
    if (node.kind === "not") return { ...read(node.operand, !isPositive), written, isPositive };
    if (node.kind === "junction") {
      const parts = node.operands.map((operand) => read(operand, isPositive));
      const all = joined(node.operator === "and" ? both : either, parts);
      return isChain(node) ? made(all.formula) : all;
    }
    if (node.kind !== "if") {
      const statement = this.loosened.get(node) ?? node;
      const formula = inPolarity(isPositive, isCertain, (sign) => statementOf(statement, sign, reader));
      if (node.kind === "binary") this.noteMixed(firstUse);
      return { ...made(formula), isDeclaration: isDeclaration(node, isPositive) };
    }
    const then = [read(node.condition, !isPositive), read(node.consequence, isPositive)];
    if (!node.alternative) return joined(either, then);
    const otherwise = [read(node.condition, isPositive), read(node.alternative, isPositive)];
    const halves = [then, otherwise].map((half) => joined(either, half).formula);
    return made(join(both, halves), "branches", [...then, ...otherwise]);
  }

  private noteMixed(firstUse: number): void {
    const uses = this.reader.uses.slice(firstUse);
    const numbers = new Set(
      uses.flatMap(({ name, kind, isEquated }) => (kind === "number" && !isEquated ? name : [])),
    );
    for (const { name, labels } of uses) if (labels && numbers.has(name)) this.mixed.add(name);
  }
}
