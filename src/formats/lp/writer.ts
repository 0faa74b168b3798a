/** The big-M model as a file in CPLEX LP format. */
import { quote } from "../../common/words";
import { tokenize } from "../../language/lexer";
import { Rational } from "../../common/rational";
import type { Formula } from "../../logic/formula";
import { isSound, type ReadRule, readRuleSet, type SoundRule } from "../../logic/rule-set";
import { Theory, variablesBehind } from "../../logic/theory";
import { FileError } from "../file-error";
import { LP_DEFAULTS, type WriteOptions, type Writing } from "../formats";
import { lossesIn } from "../losses";
import { type LpColumn, type LpConstants, lpNames, type LpRow, Model } from "./model";
import { printComment, printNumber, printRow } from "./printing";

const OBJECTIVE = "objective";

export function writeLp(text: string, options: WriteOptions): Writing<string> {
  const constants = constantsOf(options);
  const set = readRuleSet(text);
  const formulas = set.rules.filter(isSound).map(({ formula }) => formula);
  const terms = variablesBehind(formulas).filter(({ definition }) => definition);
  const numbers = [...set.kinds, ...terms.map(({ name, kind }) => [name, kind])].flatMap(
    ([name = "", kind]) => (kind === "number" ? [name] : []),
  );
  const model = new Model(numbers, constants);
  // The rows come first, since they add columns to the model.
  const constraints = constraintsOf(set.rules, new Theory(formulas).axiomsFor(formulas), model);
  const goal = [` ${OBJECTIVE}: 0 ${model.anyColumn()}`];
  const limits = limitsOf(constants);
  const units = [...set.semantics.kinds.values()].includes("date")
    ? ["A date counts days since 1970-01-01."]
    : [];
  const lines = [
    ...[...preamble(limits, model), ...units].map(printComment),
    ...section("Minimize", goal),
    ...section("Subject To", constraints),
    ...declarations(model),
    "End\n",
  ];
  return {
    content: lines.join("\n"),
    losses: lossesIn(set, lossOf),
    notes: [
      ...limits,
      "An LP file can't be read back, and holds no labels or other fields. Keep the rules too.",
    ],
  };
}

function constantsOf(options: WriteOptions): LpConstants {
  const bigM = positive("M", options.bigM ?? LP_DEFAULTS.bigM);
  const epsilon = positive("Epsilon", options.epsilon ?? LP_DEFAULTS.epsilon);
  if (epsilon.compare(Rational.of(1, 2)) >= 0) throw new FileError("Epsilon must be less than 0.5.");
  return { bigM, epsilon };
}

function positive(name: string, written: string): Rational {
  const [token, end] = tokenize(written);
  const value = token?.kind === "number" && end?.kind === "end" ? Rational.parse(token.value) : undefined;
  if (value && value.sign > 0) return value;
  throw new FileError(`${name} must be a number above 0, such as 1000 or 0.01, and not ${quote(written)}.`);
}

const limitsOf = ({ bigM, epsilon }: LpConstants) => [
  `M is ${printNumber(bigM)}. The model wrongly rejects a record that misses a part of an IF or an OR by more than M.`,
  `Epsilon is ${printNumber(epsilon)}. The model wrongly rejects a record that is closer than epsilon to a limit with <, > or “not equal”.`,
  "A solver's tolerance for whole numbers, times M, can let wrong records pass. Choose M no larger than your data need.",
];

const lossOf = ({ meaning }: SoundRule) =>
  meaning.unknowns.size + meaning.opaque.size > 0
    ? "Weakened: what is not linear in it becomes a number, or a yes or no, that the solver may choose."
    : undefined;

/** The format wants at least one row, and a column in each. */
function constraintsOf(rules: readonly ReadRule[], axioms: Formula[], model: Model): string[] {
  const names = lpNames();
  names.fresh(OBJECTIVE);
  const filled = (row: LpRow): LpRow =>
    row.sum.length > 0 ? row : { ...row, sum: [[model.anyColumn(), Rational.ZERO]] };
  const printRows = (name: string, rows: LpRow[]) =>
    rows.map((row) => printRow(names.fresh(name), filled(row)));
  const parts = rules.map((rule) => ({
    comment: printComment(rule.text),
    rows: printRows(
      rule.statement.name ?? `rule${rule.id}`,
      isSound(rule) ? model.rowsFor(rule.formula) : [],
    ),
  }));
  if (axioms.length > 0)
    parts.push({
      comment: printComment("What holds of the dates and terms above"),
      rows: printRows(
        "term",
        axioms.flatMap((axiom) => model.rowsFor(axiom)),
      ),
    });
  const last = parts.some(({ rows }) => rows.length > 0)
    ? printRows("one_value", model.categoryRows())
    : printRows("none", [{ sum: [], sign: "=", limit: Rational.ZERO }]);
  return [...parts.flatMap(({ comment, rows }) => [comment, ...rows]), ...last];
}

const preamble = (limits: string[], { columns }: Model) => [
  "Edit rules as a mixed-integer model. Every solution is a record; put in an objective of your own.",
  ...limits,
  "Both count in units of the variable with the largest coefficient in the row.",
  ...[...columns].flatMap(([name, { meaning }]) => (meaning === undefined ? [] : [`${name}: ${meaning}`])),
];

function declarations({ columns }: Model): string[] {
  const linesFor = (kinds: LpColumn["kind"][], suffix = "") =>
    [...columns].flatMap(([name, { kind }]) => (kinds.includes(kind) ? [` ${name}${suffix}`] : []));
  return [
    ...section("Bounds", linesFor(["real", "integer"], " free")),
    ...section("General", linesFor(["integer"])),
    ...section("Binary", linesFor(["binary"])),
  ];
}

const section = (title: string, lines: string[]) => (lines.length > 0 ? [title, ...lines] : []);
