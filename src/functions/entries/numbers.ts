/** Functions of one record's numbers. */
import { Rational } from "../../common/rational";
import type { Call } from "../call";
import type { Family, Knowledge } from "../entry";
import { asExtreme } from "../meanings";
import { compared } from "../values/comparisons";
import { ceiling, type Exact, floor, fromFloat, root, round, sign, toFloat, truncate } from "../values/exact";
import { chosen, inHalves, listed, magnitude, type Numbers } from "../values/numbers";
import { itemAt } from "../values/recycling";
import { NA, YES } from "../values/truths";
import { asNumbers, exactly, isCells, isPlainText, missingIn } from "../values/vectors";

const ON_NUMBERS = { returns: "number", reach: "record", takesNumbers: true } as const;

const exact = (work: (value: Exact) => Exact) => (call: Call) => exactly([call.numbers()], work);

const inFloats = (work: (float: number) => number) => exact((x) => fromFloat(work(toFloat(x))));

function logarithm(value: Exact, base: Exact = Math.E): Exact {
  const [x, b] = [toFloat(value), toFloat(base)];
  return fromFloat(b === 10 ? Math.log10(x) : b === 2 ? Math.log2(x) : Math.log(x) / Math.log(b));
}

function extreme(call: Call, relation: "<=" | ">="): Numbers {
  const skipsMissing = call.flag("na.rm");
  const better = (first: Numbers, second: Numbers) => {
    const isFirst = compared(first, relation, second).values;
    const lacksFirst = missingIn(first).values;
    const choice = (record: number) => {
      if (isFirst[record] !== NA) return isFirst[record] === YES ? first : second;
      if (!skipsMissing) return undefined;
      return itemAt(lacksFirst, record) === YES ? second : first;
    };
    return { ...chosen(isFirst.length, choice, call.caller.scratch), isDate: first.isDate };
  };
  return inHalves(call.rest(), asNumbers, better);
}

const NUMERAL = /^[-+]?(\d{1,400}\.?\d{0,400}|\.\d{1,400})(e[-+]?\d{1,3})?$/i;

function numberIn(text: string): Exact {
  if (/^[-+]?inf(inity)?$/i.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  return NUMERAL.test(text) ? Rational.parse(text) : NaN;
}

function toNumbers(call: Call): Numbers {
  const x = call.vector();
  if (isPlainText(x)) return listed(x.values.map((text) => numberIn(text?.trim() ?? "")));
  return isCells(x) && x.kind === "category" ? x.read("converted") : { ...asNumbers(x), isDate: false };
}

const whole = (...facts: string[]): Knowledge => ({
  domain: "TRUE",
  extent: "value",
  facts: ["result %% 1 == 0", ...facts],
});

/** With digits, R's floats decide a half, so it is left open. */
const ROUNDING: Knowledge = {
  domain: "TRUE",
  extent: "range",
  facts: [
    "(result * 10^digits) %% 1 == 0",
    "abs(result - x) <= 0.5 / 10^digits",
    "digits != 0 | abs(result - x) < 0.5 | result %% 2 == 0",
  ],
};

const LOGARITHM: Knowledge = {
  domain: "x >= 0",
  canBeInfinite: true,
  facts: ["if (x > 1) result > 0", "if (x == 1) result == 0", "if (x < 1) result < 0"],
};

export const NUMBERS: Family = {
  title: "Numbers",
  entries: [
    {
      signature: "abs(x)",
      ...ON_NUMBERS,
      doc: "Without its sign",
      run: (call) => magnitude(call.numbers(), call.caller.scratch),
    },
    {
      signature: "sign(x)",
      ...ON_NUMBERS,
      analysis: { means: "ifelse(x > 0, 1, ifelse(x < 0, -1, 0))" },
      doc: "-1, 0 or 1",
      run: exact(sign),
    },
    {
      signature: "floor(x)",
      ...ON_NUMBERS,
      analysis: whole("result <= x", "x < result + 1"),
      doc: "Rounded down",
      run: exact(floor),
    },
    {
      signature: "ceiling(x)",
      ...ON_NUMBERS,
      analysis: whole("result >= x", "x > result - 1"),
      doc: "Rounded up",
      run: exact(ceiling),
    },
    {
      signature: "trunc(x)",
      ...ON_NUMBERS,
      analysis: { means: "ifelse(x >= 0, floor(x), ceiling(x))" },
      doc: "Rounded towards 0",
      run: exact(truncate),
    },
    {
      signature: "round(x, digits = 0)",
      ...ON_NUMBERS,
      analysis: ROUNDING,
      doc: "A half goes to the even neighbour",
      run: (call) => exactly([call.numbers(), call.numbers("digits")], round),
    },
    {
      signature: "sqrt(x)",
      ...ON_NUMBERS,
      analysis: {
        domain: "x >= 0",
        facts: [
          "result >= 0",
          "if (x > 0) result > 0",
          "if (x >= 0) result <= (x + 1) / 2",
          "if (x == 0) result == 0",
          "if (x >= 1) result >= 1",
        ],
      },
      doc: "Square root",
      run: exact(root),
    },
    {
      signature: "exp(x)",
      ...ON_NUMBERS,
      analysis: {
        domain: "TRUE",
        facts: ["result > 0", "result >= 1 + x", "if (x <= 0) result <= 1", "if (x < 0) result < 1"],
      },
      doc: "e to the power x",
      run: inFloats(Math.exp),
    },
    {
      signature: "log(x, base = NULL)",
      ...ON_NUMBERS,
      analysis: { ...LOGARITHM, unless: "base" },
      doc: "Logarithm, natural unless a base is given",
      run: (call) =>
        exactly([call.numbers(), ...(call.has("base") ? [call.numbers("base")] : [])], logarithm),
    },
    {
      signature: "log2(x)",
      ...ON_NUMBERS,
      analysis: LOGARITHM,
      doc: "Logarithm to base 2",
      run: inFloats(Math.log2),
    },
    {
      signature: "log10(x)",
      ...ON_NUMBERS,
      analysis: LOGARITHM,
      doc: "Logarithm to base 10",
      run: inFloats(Math.log10),
    },
    {
      signature: "pmin(..., na.rm = FALSE)",
      returns: "same",
      reach: "record",
      analysis: { means: asExtreme("pmin") },
      doc: "The least",
      run: (call) => extreme(call, "<="),
    },
    {
      signature: "pmax(..., na.rm = FALSE)",
      returns: "same",
      reach: "record",
      analysis: { means: asExtreme("pmax") },
      doc: "The greatest",
      run: (call) => extreme(call, ">="),
    },
    {
      signature: "as.numeric(x)",
      returns: "number",
      reach: "record",
      analysis: { converts: true },
      doc: "The number in a text, or else NA",
      run: toNumbers,
    },
    {
      signature: "as.integer(x)",
      returns: "number",
      reach: "record",
      analysis: { converts: true, means: "trunc(as.numeric(x))" },
      doc: "The same, rounded towards 0",
      run: (call) => exactly([toNumbers(call)], truncate),
    },
  ],
};
