/** R's functions as terms. Where a target's function of the same name differs, as in rounding a half, R's is spelled out. */
import { allOf } from "../../common/collections";
import { Rational } from "../../common/rational";
import { argumentsOf, type Expression, type ExpressionOf, functionOf, unwrap } from "../../language/tree";
import { numberOf } from "../../logic/arithmetic";
import { asDate, asNumber } from "./conversions";
import {
  absolute,
  compare,
  finite,
  infinity,
  isNull,
  mayBeInfinite,
  negative,
  product,
  quotient,
  sum,
  whereFinite,
} from "./infinities";
import type { Lowering } from "./lowering";
import { wholeMatchOf } from "./patterns";
import {
  apply,
  choice,
  logic,
  NULL,
  number,
  relate,
  strictChoice,
  type Term,
  text,
  truth,
  ZERO,
} from "./terms";

type Call = ExpressionOf<"call">;

/** Undefined where the arguments are not of a form that can be written. */
type Twin = (node: Call, read: Lowering) => Term | undefined;

/** Parameters that end in `?` may be left out. */
function taking<Values extends (Expression | undefined)[] = [Expression, Expression, Expression]>(
  parameters: string,
  twin: (read: Lowering, ...values: Values) => Term | undefined | false,
): Twin {
  const names = parameters.split(" ").filter(Boolean);
  return (node, read) => {
    const values = argumentsOf(
      node,
      names.map((name) => name.replace("?", "")),
    );
    const areGiven = values?.every((value, index) => value || names[index]?.endsWith("?"));
    return (areGiven && twin(read, ...(values as Values))) || undefined;
  };
}

const ofNumber = (twin: (x: Term) => Term) => taking("x", (read, x) => twin(read.number(x)));

const ofText = (twin: (x: Term) => Term) => taking("x", (read, x) => twin(read.text(x)));

/** `twin` is told of `na.rm = TRUE`. */
const ofMany =
  (twin: (terms: Term[], read: Lowering, skipsNull: boolean) => Term): Twin =>
  (node, read) => {
    const skipping = node.arguments.find(({ name }) => name === "na.rm");
    const skipsNull = flagOf(skipping?.value);
    const rest = node.arguments.filter((each) => each !== skipping);
    const values = allOf(rest.map(({ name, value }) => (name === undefined ? value : undefined)));
    if (!values?.length || skipsNull === undefined) return undefined;
    return twin(
      values.map((value) => read.term(value)),
      read,
      skipsNull,
    );
  };

/** False where it is not given. */
function flagOf(written: Expression | undefined): boolean | undefined {
  const node = written && unwrap(written);
  return node ? (node.kind === "logical" ? node.value : undefined) : false;
}

function textOf(written: Expression): string | undefined {
  const node = unwrap(written);
  return node.kind === "text" ? node.value : undefined;
}

function wholeOf(node: Expression): number | undefined {
  const value = numberOf(node);
  return value?.isInteger ? value.approximation : undefined;
}

const floor = (x: Term) => apply("floor", x);

const firstKnown = (terms: Term[]) =>
  terms.reduceRight((rest, term) =>
    mayBeInfinite(term) || mayBeInfinite(rest)
      ? choice(isNull(term), rest, term)
      : apply("coalesce", term, rest),
  );

const extreme = (relation: "<=" | ">=") =>
  ofMany((terms, read, skipsNull) => {
    const best = (among: Term[]): Term => {
      if (among.length < 2) return among[0] ?? NULL;
      const [a, b] = [best(among.slice(0, among.length >> 1)), best(among.slice(among.length >> 1))];
      const isFirst = read.compared(a, relation, b);
      return skipsNull ? choice(logic("or", isFirst, isNull(b)), a, b) : strictChoice(isFirst, a, b);
    };
    return best(terms);
  });

/** A half goes to the even neighbour. */
function rounded(x: Term, digits: number): Term {
  const scale = number(Rational.parse(`1e${digits}`));
  const raised = sum([digits === 0 ? x : product(x, scale), number(0.5)]);
  const even = product(number(2), floor(quotient(raised, number(2))));
  const whole = choice(apply("isWhole", raised), even, floor(raised));
  return digits === 0 ? whole : quotient(whole, scale);
}

const logarithm = (x: Term) =>
  choice(relate(x, ">", ZERO), apply("ln", x), choice(relate(x, "==", ZERO), infinity(number(-1)), NULL));

function inRange(read: Lowering, x: Expression, min: Expression, max: Expression, strict?: Expression) {
  const [subject, low, high, isStrict] = [read.term(x), read.term(min), read.term(max), flagOf(strict)];
  if (isStrict === undefined) return undefined;
  // VTL's `between` is null where a limit is, even if the other limit fails.
  if (!isStrict && low.kind === "number" && high.kind === "number" && !mayBeInfinite(subject))
    return apply("between", read.number(x), low, high);
  const [above, below] = isStrict ? ([">", "<"] as const) : ([">=", "<="] as const);
  return logic("and", read.compared(subject, above, low), read.compared(subject, below, high));
}

/** `ifelse(is.na(x), 0, x)` is how a rule spells `coalesce`. */
function ifElse(read: Lowering, test: Expression, yes: Expression, no: Expression): Term {
  const [condition, first, second] = [read.truth(test), read.term(yes), read.term(no)];
  const [tested] = condition.kind === "function" && condition.name === "isNull" ? condition.operands : [];
  const isFilling = tested?.kind === "field" && second.kind === "field" && tested.name === second.name;
  return isFilling ? firstKnown([second, first]) : strictChoice(condition, first, second);
}

function rowSums(read: Lowering, x: Expression, skipping?: Expression): Term | undefined {
  const [columns, skipsNull] = [unwrap(x), flagOf(skipping)];
  const isList = columns.kind === "call" && functionOf(columns) === "cbind" && columns.arguments.length > 0;
  const values = isList ? allOf(columns.arguments.map(({ value }) => value)) : undefined;
  if (!values || skipsNull === undefined) return undefined;
  return sum(values.map((value) => firstKnown([read.number(value), ...(skipsNull ? [ZERO] : [])])));
}

/** As in R, a blank holds no match. */
function holdsMatch(read: Lowering, pattern: Expression, x: Expression, perl?: Expression): Term | undefined {
  const [written, isPerl] = [textOf(pattern), flagOf(perl)];
  const whole = written === undefined || isPerl === undefined ? undefined : wholeMatchOf(written, isPerl);
  return whole === undefined
    ? undefined
    : firstKnown([apply("matches", read.text(x), text(whole)), truth(false)]);
}

function piece(read: Lowering, x: Expression, start: Expression, stop: Expression): Term | undefined {
  const [first = 0, last = 0] = [wholeOf(start), wholeOf(stop)];
  const isPlain = first >= 1 && last >= first && last <= 1e9;
  return isPlain ? apply("substring", read.text(x), number(first), number(last - first + 1)) : undefined;
}

function hasEnd(x: Term, part: string | undefined, isStart: boolean): Term | undefined {
  if (!part) return undefined;
  const [size, length] = [[...part].length, apply("length", x)];
  const isAt = (place: Term) => relate(apply("substring", x, place, number(size)), "==", text(part));
  if (isStart) return isAt(number(1));
  return choice(relate(length, "<", number(size)), truth(false), isAt(sum([length, number(1 - size)])));
}

const isComplete = ofMany((terms) => logic("and", ...terms.map((term) => logic("not", isNull(term)))));

const TWINS = new Map<string, Twin>(
  Object.entries({
    abs: ofNumber(absolute),
    sign: ofNumber((x) =>
      choice(compare(x, "==", ZERO), ZERO, strictChoice(compare(x, ">", ZERO), number(1), number(-1))),
    ),
    floor: ofNumber((x) => whereFinite(x, floor)),
    ceiling: ofNumber((x) => whereFinite(x, (y) => apply("ceiling", y))),
    trunc: ofNumber((x) =>
      whereFinite(x, (y) => choice(relate(y, "<", ZERO), apply("ceiling", y), floor(y))),
    ),
    round: taking("x digits?", (read, x: Expression, digits?: Expression) => {
      const places = digits ? (wholeOf(digits) ?? Infinity) : 0;
      return Math.abs(places) <= 15 && whereFinite(read.number(x), (y) => rounded(y, places));
    }),
    sqrt: ofNumber((x) => choice(relate(finite(x), ">=", ZERO), apply("sqrt", x), NULL)),
    exp: ofNumber((x) => apply("exp", finite(x))),
    log: ofNumber((x) => logarithm(finite(x))),
    pmin: extreme("<="),
    pmax: extreme(">="),
    rowSums: taking("x na.rm?", rowSums),
    ifelse: taking("test yes no", ifElse),
    coalesce: ofMany(firstKnown),
    xor: taking("x y", (read, x, y) => apply("xor", read.truth(x), read.truth(y))),
    in_range: taking("x min max strict?", inRange),
    "is.na": taking("x", (read, x) => isNull(read.term(x))),
    "is.integer": ofNumber((x) => apply("isWhole", finite(x))),
    is_complete: isComplete,
    "complete.cases": isComplete,
    nchar: ofText((x) => apply("length", x)),
    toupper: ofText((x) => apply("upper", x)),
    tolower: ofText((x) => apply("lower", x)),
    trimws: ofText((x) => apply("trim", x)),
    "as.character": ofText((x) => x),
    substr: taking("x start stop", piece),
    startsWith: taking("x prefix", (read, x, part) => hasEnd(read.text(x), textOf(part), true)),
    endsWith: taking("x suffix", (read, x, part) => hasEnd(read.text(x), textOf(part), false)),
    grepl: (node, read) =>
      // By place, its third argument is `ignore.case`.
      node.arguments.filter(({ name }) => name === undefined).length > 2
        ? undefined
        : taking("pattern x perl?", holdsMatch)(node, read),
    "as.Date": taking("x", (read, x) => {
      const term = read.term(x);
      return term.kind === "field" ? apply("toDate", term) : asDate(term);
    }),
    "Sys.Date": taking("", () => apply("today")),
    difftime: taking(
      "time1 time2 units?",
      (read, later: Expression, earlier: Expression, units?: Expression) => {
        const days = (node: Expression) => asNumber(asDate(read.term(node)));
        return (!units || textOf(units) === "days") && sum([days(later), negative(days(earlier))]);
      },
    ),
  }),
);

export const callTerm: Twin = (node, read) => TWINS.get(functionOf(node) ?? "")?.(node, read);
