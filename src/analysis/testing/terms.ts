/** What the model means, as SMT-LIB terms for Z3. */
import {
  type Amount,
  CATEGORIES,
  type Condition,
  DATES,
  DEFINED,
  FIELDS,
  FLAGS,
  isDay,
  LABELS,
  NUMBERS,
  type Relation,
  UNKNOWNS,
} from "./model";

export const not = (term: string): string => `(not ${term})`;
export const all = (terms: string[]): string => `(and true ${terms.join(" ")})`;
export const any = (terms: string[]): string => `(or false ${terms.join(" ")})`;

export const missing = (name: string): string => `missing_${name}`;
export const unknown = (text: string): string => `unknown_${UNKNOWNS.indexOf(text)}`;

/** A category is a whole number, and those past the labels are the values that no rule names. */
export const hasLabel = (name: string, label: string): string => `(= ${name} ${LABELS.indexOf(label)})`;

/** An unknown that names a field which may be blank can be NA. */
export const unjudged = (text: string): string => `unjudged_${UNKNOWNS.indexOf(text)}`;

export const DECLARATIONS = Object.entries({
  Real: NUMBERS,
  Int: [...CATEGORIES, ...DATES],
  Bool: [...FLAGS, ...FIELDS.map(missing), ...UNKNOWNS.map(unknown), ...UNKNOWNS.map(unjudged)],
})
  .flatMap(([sort, names]) => names.map((name) => `(declare-const ${name} ${sort})`))
  .join("");

/** From `-12`, `0.25`, `1e-9`, `1/3` or `2024-01-31`. */
export function real(written: string): string {
  if (isDay(written)) return real(`${Date.parse(written) / 86_400_000}`);
  if (written.startsWith("-")) return `(- ${real(written.slice(1))})`;
  if (written.includes("/")) return `(/ ${written.split("/").map(real).join(" ")})`;
  const [digits, exponent] = written.split("e");
  const decimal = digits.includes(".") ? digits : `${digits}.0`;
  if (!exponent) return decimal;
  return `(${Number(exponent) < 0 ? "/" : "*"} ${decimal} 1${"0".repeat(Math.abs(Number(exponent)))}.0)`;
}

const OPPOSITE = { "<": ">=", "<=": ">", "==": "!=", "!=": "==", ">=": "<", ">": "<=" } as const;
const MIRRORED = { "<": ">", "<=": ">=", "==": "==", "!=": "!=", ">=": "<=", ">": "<" } as const;

const related = (left: string, relation: Relation, right: string) =>
  `(${{ "==": "=", "!=": "distinct" }[relation] ?? relation} ${left} ${right})`;

function valueOf(amount: Amount): string {
  switch (amount[0]) {
    case "number":
      return real(amount[1]);
    case "name":
      return DEFINED.has(amount[1]) ? valueOf(DEFINED.get(amount[1]) as Amount) : amount[1];
    case "minus":
      return `(- ${valueOf(amount[1])})`;
    case "floor":
      return `(to_real (to_int ${valueOf(amount[1])}))`;
    case "ceiling":
      return valueOf(["minus", ["floor", ["minus", amount[1]]]]);
    case "%/%":
      return valueOf(["floor", ["/", amount[1], amount[2]]]);
    case "%%":
      return valueOf(["-", amount[1], ["*", amount[2], ["%/%", amount[1], amount[2]]]]);
    case "count":
      return `(ite ${passes(amount[1])} 1.0 0.0)`;
    case "coalesce":
      return `(ite ${isNA(amount[1])} ${valueOf(amount[2])} ${valueOf(amount[1])})`;
    case "sum of the filled":
      return `(+ ${(amount.slice(1) as Amount[]).map((each) => valueOf(["coalesce", each, ["number", "0"]])).join(" ")})`;
    case "abs":
      return valueOf(["pmax", amount[1], ["minus", amount[1]]]);
    case "pmin":
    case "pmax": {
      const pair = `${valueOf(amount[1])} ${valueOf(amount[2])}`;
      return `(ite (${amount[0] === "pmin" ? "<" : ">"} ${pair}) ${pair})`;
    }
    case "ifelse":
      return `(ite ${passes(amount[1])} ${valueOf(amount[2])} ${valueOf(amount[3])})`;
    default:
      return `(${amount[0]} ${valueOf(amount[1])} ${valueOf(amount[2])})`;
  }
}

function isNA(amount: Amount): string {
  switch (amount[0]) {
    case "number":
    case "sum of the filled":
      return "false";
    case "count":
      return all([passes(amount[1]), passes(amount[1], false)]);
    case "coalesce":
      return all([isNA(amount[1]), isNA(amount[2])]);
    case "name":
      return DEFINED.has(amount[1]) ? isNA(DEFINED.get(amount[1]) as Amount) : missing(amount[1]);
    case "ifelse": {
      const [notFalse, notTrue] = [passes(amount[1]), passes(amount[1], false)];
      return `(ite ${notFalse} (or ${notTrue} ${isNA(amount[2])}) ${isNA(amount[3])})`;
    }
    default:
      return any((amount.slice(1) as Amount[]).map(isNA));
  }
}

/** As in R, n/0 is infinite, and 0/0 is NA. */
function compared(left: Amount, relation: Relation, right: Amount): string {
  if (right[0] === "/" && left[0] !== "/") return compared(right, MIRRORED[relation], left);
  if (left[0] !== "/") return related(valueOf(left), relation, valueOf(right));
  const [top, bottom] = [valueOf(left[1]), valueOf(left[2])];
  const scaled = `(* ${valueOf(right)} ${bottom})`;
  const infinite = (side: string) => relation === "!=" || relation.startsWith(side);
  const atZero = `(or (= ${top} 0.0) (ite (> ${top} 0.0) ${infinite(">")} ${infinite("<")}))`;
  const [above, below] = [related(top, relation, scaled), related(scaled, relation, top)];
  return `(ite (> ${bottom} 0.0) ${above} (ite (< ${bottom} 0.0) ${below} ${atZero}))`;
}

/** The records for which the condition is not false or, with `isPositive` off, not true. NA is both. */
export function passes(condition: Condition, isPositive = true): string {
  const signed = (term: string) => (isPositive ? term : not(term));
  const orNA = (cause: string, term: string) => any([cause, signed(term)]);
  const like = (other: Condition) => passes(other, isPositive);
  switch (condition[0]) {
    case "compare": {
      const [, left, relation, right] = condition;
      return any([
        isNA(left),
        isNA(right),
        compared(left, isPositive ? relation : OPPOSITE[relation], right),
      ]);
    }
    case "between":
    case "chain": {
      const [kind, subject, low, high] = condition;
      return like([
        "and",
        ["compare", low, "<=", subject],
        ["compare", subject, kind === "chain" ? "<" : "<=", high],
      ]);
    }
    case "codes":
      return orNA(isNA(condition[1]), any(condition[2].map((code) => compared(condition[1], "==", code))));
    case "run": {
      const [value, from, to] = [valueOf(condition[1]), real(`${condition[2]}`), real(`${condition[3]}`)];
      return orNA(isNA(condition[1]), `(and (is_int ${value}) (<= ${from} ${value} ${to}))`);
    }
    case "whole":
      return orNA(isNA(condition[1]), `(is_int ${valueOf(condition[1])})`);
    case "category":
      return orNA(missing(condition[1]), any(condition[2].map((label) => hasLabel(condition[1], label))));
    case "flag":
      return DEFINED.has(condition[1])
        ? like(DEFINED.get(condition[1]) as Condition)
        : orNA(missing(condition[1]), condition[1]);
    case "missing":
      return signed(missing(condition[1]));
    case "unknown":
      return orNA(unjudged(condition[1]), unknown(condition[1]));
    case "truth":
      return signed(String(condition[1]));
    case "not":
      return passes(condition[1], !isPositive);
    case "and":
    case "or":
      return ((condition[0] === "and") === isPositive ? all : any)([like(condition[1]), like(condition[2])]);
    case "xor":
      return like(["and", ["or", condition[1], condition[2]], ["not", ["and", condition[1], condition[2]]]]);
    case "if": {
      const [, test, then, otherwise] = condition;
      const met: Condition = ["or", ["not", test], then];
      return like(otherwise ? ["and", met, ["or", test, otherwise]] : met);
    }
  }
}

/** The ways to pass a rule that is a run of ORs or an IF without ELSE: the parts that Daalmans's paper tests. */
export function alternativesOf(condition: Condition, isPositive = true): string[] {
  // A test for a blank may be a guard, which stays.
  if (condition[0] === "missing") return [];
  if (condition[0] === "not") return alternativesOf(condition[1], !isPositive);
  if (condition[0] === "if" && !condition[3] && isPositive)
    return [...alternativesOf(condition[1], false), ...alternativesOf(condition[2])];
  if (condition[0] !== (isPositive ? "or" : "and")) return [passes(condition, isPositive)];
  return [condition[1], condition[2]].flatMap((each) => alternativesOf(each as Condition, isPositive));
}
