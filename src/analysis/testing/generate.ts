/** Random rule sets. Few variables and few values, so that rules often imply or contradict each other. */
import fc from "fast-check";
import {
  type Amount,
  CATEGORIES,
  type Condition,
  DATES,
  FLAGS,
  GROUP,
  LABELS,
  NUMBERS,
  type Statement,
  UNKNOWNS,
} from "./model";
import { writeSet, writeStatements } from "./write";

const SMALL = ["0", "0", "0", "1", "1", "2", "3", "-1", "5", "0.5", "0.1", "0.2", "0.3"];
const DAYS = ["2024-02-28", "2024-02-29", "2024-03-01", "2024-03-02"];
const EXTREME = [
  "0",
  "0",
  "1",
  "1e-9",
  "-1e-9",
  "2e-9",
  "1.000000001",
  "1e15",
  "-1e15",
  "1000000000000000.000000001",
];

/** What one set may hold. Sets that hold everything at once seldom have rules that bear on each other. */
interface Flavour {
  values: string[];
  factors: string[];
  forms: Form[];
}

type Form =
  | "functions"
  | "labels"
  | "codes"
  | "whole"
  | "definitions"
  | "blanks"
  | "counts"
  | "rounding"
  | "dates"
  | "products";

const PLAIN: Flavour = { values: SMALL, factors: ["2", "3", "-1", "0.5", "0.1"], forms: [] };
const FAR_APART: Flavour = {
  values: EXTREME,
  factors: ["3", "-1", "1e-9", "1e15", "1.000000001"],
  forms: [],
};

const FLAVOURS: Flavour[] = [
  PLAIN,
  FAR_APART,
  { ...PLAIN, forms: ["functions"] },
  { ...FAR_APART, forms: ["functions", "codes"] },
  { ...PLAIN, forms: ["labels"] },
  { ...PLAIN, forms: ["blanks"] },
  { ...PLAIN, forms: ["blanks", "labels"] },
  { ...PLAIN, forms: ["blanks", "functions"] },
  { ...PLAIN, forms: ["codes", "whole"] },
  { ...PLAIN, forms: ["definitions", "labels"] },
  { ...PLAIN, forms: ["counts", "blanks"] },
  { ...PLAIN, forms: ["rounding"] },
  { ...PLAIN, forms: ["dates"] },
  { ...PLAIN, forms: ["functions", "labels", "codes", "whole", "definitions", "blanks"] },
];

const node = (kind: string, ...parts: fc.Arbitrary<unknown>[]) => fc.tuple(fc.constant(kind), ...parts);

const weighted = (...options: [weight: number, arbitrary: fc.Arbitrary<unknown>][]) =>
  fc.oneof(...options.filter(([weight]) => weight > 0).map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** Without fast-check's leaning to the first and last of a list. */
const pick = <Item>(items: Item[]) => fc.noBias(fc.constantFrom(...items));

function conditionsOf({ values, factors, forms }: Flavour): fc.Arbitrary<Condition> {
  const weightOf = (form: Form, weight: number) => (forms.includes(form) ? weight : 0);
  const relation = pick([">=", "<=", ">=", "<=", ">", "<", "==", "!="]);
  const number = node("number", pick(values));
  const factor = node("number", pick(factors));
  const variable = node("name", pick(NUMBERS));
  const term = weighted(
    [8, variable],
    [2, node("*", factor, variable)],
    [1, node("/", variable, factor)],
    [weightOf("definitions", 3), node("name", pick(["limit", "both", GROUP]))],
  );
  const linear = weighted(
    [4, term],
    [1, node("+", term, term)],
    [1, node("-", term, fc.oneof(term, number))],
  );
  const side = fc.oneof(number, linear);
  const count = node(
    "count",
    fc.oneof(node("compare", variable, relation, number), node("missing", pick(NUMBERS))),
  );
  const [date, day] = [node("name", pick(DATES)), node("number", pick(DAYS))];
  const amount = weighted(
    [8, linear],
    [weightOf("counts", 6), node("+", count, count)],
    [weightOf("counts", 3), node("sum of the filled", variable, variable)],
    [weightOf("counts", 2), node("coalesce", variable, term)],
    [weightOf("rounding", 4), fc.tuple(pick(["floor", "ceiling"]), linear)],
    [weightOf("rounding", 4), fc.tuple(pick(["%%", "%/%"]), variable, node("number", pick(["2", "3"])))],
    [weightOf("products", 12), node("*", variable, fc.oneof(variable, linear))],
    [weightOf("functions", 2), node("abs", linear)],
    [weightOf("functions", 1), node("-", term, node("abs", linear))],
    [weightOf("functions", 1), node("pmin", linear, side)],
    [weightOf("functions", 1), node("pmax", linear, side)],
    [weightOf("functions", 1), node("ifelse", node("compare", variable, relation, number), side, linear)],
  ) as fc.Arbitrary<Amount>;
  const labels = fc.uniqueArray(pick(LABELS), { minLength: 1, maxLength: 3 });
  const simple = weighted(
    [6, node("compare", variable, relation, number)],
    [8, node("compare", amount, relation, side)],
    [weightOf("dates", 30), node("compare", date, relation, day)],
    [weightOf("dates", 20), node("compare", node("-", date, date), relation, number)],
    [1, node("between", linear, number, side)],
    [1, node("chain", variable, number, side)],
    [weightOf("functions", 3), node("compare", node("/", linear, variable), relation, number)],
    [weightOf("functions", 1), node("compare", number, relation, node("/", side, variable))],
    [weightOf("codes", 3), node("codes", linear, fc.array(number, { minLength: 1, maxLength: 3 }))],
    [weightOf("whole", 2), node("run", variable, pick([0, 1, -2]), pick([1, 3, 40]))],
    [weightOf("whole", 4), node("whole", fc.oneof(variable, linear))],
    [weightOf("labels", 10), node("category", pick(CATEGORIES), labels)],
    [weightOf("labels", 4), node("flag", pick(FLAGS))],
    [weightOf("blanks", 6), node("missing", pick([...NUMBERS.slice(0, 3), "size", "paid"]))],
    [weightOf("labels", 2), node("unknown", pick(UNKNOWNS))],
    [weightOf("definitions", 2), node("flag", fc.constant("large"))],
  );
  const around = (inner: fc.Arbitrary<unknown>) =>
    weighted(
      [10, simple],
      [2, node("not", inner)],
      [2, node("and", inner, inner)],
      [4, node("or", inner, inner)],
      [4, node("if", inner, inner)],
      [1, node("if", inner, inner, inner)],
      [1, node("xor", inner, inner)],
    );
  return weighted(
    [3, around(simple)],
    [3, around(around(simple))],
    [1, around(around(around(simple)))],
  ) as fc.Arbitrary<Condition>;
}

const statementsOf = (flavour: Flavour): fc.Arbitrary<Statement> =>
  fc.record({
    // A group that is used twice stands for every pair, which the model does not have.
    condition: conditionsOf(flavour).filter((each) => JSON.stringify(each).split(`"${GROUP}"`).length < 3),
    inWords: fc.boolean(),
    isKept: pick([...Array(11).fill(false), true]),
  });

/** A failing case is reported as text, ready to paste into the editor. */
function listOf(statement: fc.Arbitrary<Statement>, maxLength: number, write: typeof writeSet) {
  return fc.noBias(fc.array(statement, { minLength: 1, maxLength, size: "max" })).map((statements) => ({
    statements,
    text: write(statements),
    [fc.toStringMethod]: () => `\n${write(statements)}`,
  }));
}

/** A rule set, and `more` short lists of further statements of its flavour. */
export const ruleSets = (more = 0, maxLength = 9) =>
  fc.oneof(
    ...FLAVOURS.map(statementsOf).map((statement) =>
      fc.tuple(
        listOf(statement, maxLength, writeSet),
        ...Array.from({ length: more }, () => listOf(statement, 2, writeStatements)),
      ),
    ),
  );

/** Of products just signs and limits are known, so not all that follows from these is found. */
export const setsWithProducts = () => listOf(statementsOf({ ...PLAIN, forms: ["products"] }), 6, writeSet);
