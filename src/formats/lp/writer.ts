/** The big-M model as a file in CPLEX LP format. */
import { quote } from "../../common/words";
import { tokenize } from "../../language/lexer";
import { LineIndex } from "../../language/text";
import { Rational } from "../../logic/rational";
import { isSound, readRuleSet } from "../../logic/rule-set";
import { asDecimals } from "../decimals";
import { FileError } from "../file-error";
import { type Loss, LP_DEFAULTS, type WriteOptions, type Writing } from "../formats";
import { type Column, lpNames, Model, type Row } from "./model";

/** Solvers limit the length of a line, and of a number. */
const WIDTH = 100;
const DIGITS = 40;

export function writeLp(text: string, options: WriteOptions): Writing<string> {
  const bigM = positive("M", options.bigM ?? LP_DEFAULTS.bigM);
  const epsilon = positive("Epsilon", options.epsilon ?? LP_DEFAULTS.epsilon);
  if (epsilon.compare(Rational.of(1, 2)) >= 0) throw new FileError("Epsilon must be less than 0.5.");
  const { rules, kinds } = readRuleSet(text);
  const lines = new LineIndex(text);
  const numbers = [...kinds].flatMap(([name, kind]) => (kind === "number" ? [name] : []));
  const model = new Model(numbers, bigM, epsilon);
  const rowNames = lpNames();
  const objective = rowNames.fresh("objective");
  const printRows = (name: string, rows: Row[]) =>
    rows.map((row) => printRow(rowNames.fresh(name), row, model));
  const losses: Loss[] = [];
  const constraints = rules.flatMap((rule) => {
    const lose = (reason: string) =>
      losses.push({ line: lines.lineAt(rule.statement.start), rule: rule.text, reason });
    if (!isSound(rule)) lose("Left out, since it has an error.");
    else if (rule.meaning.unknowns.size > 0)
      lose("Weakened: what is not linear in it becomes a yes or no that the solver may choose.");
    const rows = isSound(rule) ? model.rowsFor(rule.formula) : [];
    return [comment(rule.text), ...printRows(rule.statement.name ?? `rule${rule.id}`, rows)];
  });
  const categories = printRows("one_value", model.categoryRows());
  const filler = constraints.every((line) => line.startsWith("\\"))
    ? printRows("none", [{ sum: [], sign: "=", limit: Rational.ZERO }])
    : [];
  const limits = [
    `M is ${printNumber(bigM)}. The model wrongly rejects a record that misses a part of an IF or an OR by more than M.`,
    `Epsilon is ${printNumber(epsilon)}. The model wrongly rejects a record that is closer than epsilon to a limit with <, > or “not equal”.`,
    "A solver's tolerance for whole numbers, times M, can let wrong records pass. Choose M no larger than your data need.",
  ];
  const goal = [` ${objective}: 0 ${model.anyColumn()}`];
  const columnsOf = (...wanted: Column["kind"][]) =>
    [...model.columns].flatMap(([name, { kind }]) => (wanted.includes(kind) ? [name] : []));
  const sections = Object.entries({
    Minimize: goal,
    "Subject To": [...constraints, ...categories, ...filler],
    Bounds: columnsOf("real", "integer").map((name) => ` ${name} free`),
    General: columnsOf("integer").map((name) => ` ${name}`),
    Binary: columnsOf("binary").map((name) => ` ${name}`),
  });
  const content = [
    comment(
      "Edit rules as a mixed-integer model. Every solution is a record; put in an objective of your own.",
    ),
    ...limits.map(comment),
    comment("Both count in units of the variable with the largest coefficient in the row."),
    ...[...model.columns].flatMap(([name, { meaning }]) =>
      meaning === undefined ? [] : [comment(`${name}: ${meaning}`)],
    ),
    ...sections.flatMap(([title, body]) => (body.length > 0 ? [title, ...body] : [])),
    "End\n",
  ];
  const notes = [
    ...limits,
    "An LP file can't be read back, and holds no labels or other fields. Keep the rules too.",
  ];
  return { content: content.join("\n"), losses, notes };
}

function positive(name: string, written: string): Rational {
  const [token, end] = tokenize(written);
  const value = token?.kind === "number" && end?.kind === "end" ? Rational.parse(token.value) : undefined;
  if (value && value.sign > 0) return value;
  throw new FileError(`${name} must be a number above 0, such as 1000 or 0.01, and not ${quote(written)}.`);
}

const comment = (text: string) => `\\ ${text.replace(/[\s\p{Cc}]+/gu, " ").slice(0, 2 * WIDTH)}`;

function printNumber(value: Rational): string {
  const exact = String(value);
  return exact.length > DIGITS ? Number(exact).toExponential() : exact;
}

function printRow(name: string, { sum, sign, limit }: Row, model: Model): string {
  const [constant = limit, ...coefficients] = asDecimals([
    limit,
    ...sum.map(([, coefficient]) => coefficient),
  ]);
  const terms = coefficients.map((coefficient, index) => {
    const size = printNumber(coefficient.abs());
    return `${coefficient.sign < 0 ? "-" : "+"} ${size === "1" ? "" : `${size} `}${sum[index]?.[0]}`;
  });
  const lines = [` ${name}:`];
  for (const piece of [
    ...(terms.length > 0 ? terms : [`0 ${model.anyColumn()}`]),
    `${sign} ${printNumber(constant)}`,
  ]) {
    const last = lines.pop() ?? "";
    lines.push(...(last.length + piece.length > WIDTH ? [last, `   ${piece}`] : [`${last} ${piece}`]));
  }
  return lines.join("\n");
}
