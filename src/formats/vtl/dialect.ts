/** The words of VTL 2.1. */
import { quote } from "../../common/words";
import { childrenOf, type Expression, functionOf } from "../../language/tree";
import { asText } from "../portable/conversions";
import { type Dialect, POWER, type Printer } from "../portable/printing";
import { apply, logic, refuse, type Term, text, truth } from "../portable/terms";
import { asWholeMatch } from "./patterns";
import { FOREIGN } from "./translation";

/** Those of the standard's grammar, and those that earlier grammars of engines add. */
const KEYWORDS = new Set(
  `Value abs aggr aggregates all all_measures alterDataset always always_null always_zero and any apply as
  asc attrcalc attribute avg between boolean by calc case cast ceil check check_datapoint check_hierarchy
  component componentRole components computed condition conditioned count cross_join current current_date
  customPivot data datapoint datapoint_on_valuedomains datapoint_on_variables dataset dataset_priority
  date dateadd datediff dayofmonth dayofyear daytomonth daytoyear dd default define desc diff drop
  duration else end errorcode errorlevel eval ex except exists_in exp false fill_time_series filter first
  first_value float floor flow_to_stock following from full_join getmonth getyear group having
  hierarchical hierarchical_on_valuedomains hierarchical_on_variables hierarchy identifier if imbalance in
  indexof inner_join input instr intday integer intersect intmonth intyear invalid is isnull keep key keys
  lag language last last_value lead left_join length levenshtein list ln log lower ltrim map_from map_to
  maps_from maps_to match_characters max maxLength measure measures median merge min mm mod monthtoday
  no_measures non_null non_zero not not_in null number nvl on operator or order output over partial
  partial_null partial_zero partition period_indicator pivot point points power preceding random range
  rank ratio_to_report record regexp rename replace restrict return returns round rows rtrim rule
  rule_priority ruleset scalar set setdiff single sqrt stddev_pop stddev_samp stock_to_flow string
  structure sub substr sum symdiff then time time_agg time_period timeshift to total trim true trunc type
  unbounded union unit unpivot upper using valid valuedomain valuedomains var_pop var_samp variable
  variables viral when with xor yeartoday yyyy`.split(/\s+/),
);

/** VTL has no escapes, and a name keeps its letters in single quotes. */
export function nameIn(name: string): string {
  if (name.includes("'")) refuse(`A name in VTL can't hold an apostrophe, as ${quote(name)} does.`);
  return /^[A-Za-z][\w.]*$/.test(name) && !KEYWORDS.has(name) ? name : `'${name}'`;
}

const textIn = (value: string): string =>
  value.includes('"')
    ? refuse(`A text in VTL can't hold a quotation mark, as ${quote(value)} does.`)
    : `"${value}"`;

/** The standard takes a null for an empty text in these, and engines give null. This form gives null in all. */
const onText = (call: string): [string, number] => [`if isnull($1) then null else ${call}`, POWER.choice];

const EPOCH = 'cast("1970-01-01", date)';

export const VTL: Dialect = {
  label: "VTL",
  word: (word) => word,
  field: nameIn,
  text: textIn,
  date: "cast($1, date)",
  list: (subject, items, isNegated) => `${subject} ${isNegated ? "not_in" : "in"} {${items}}`,
  choice: (branches, otherwise = "null") => [
    branches.map(([test, value]) => `if ${test} then ${value} else `).join("") + otherwise,
    POWER.choice,
  ],
  functions: {
    isNull: "isnull($1)",
    isNotNull: ["not isnull($1)", POWER.not],
    isWhole: ["mod($1, 1) = 0", POWER.comparison],
    between: "between($1, $2, $3)",
    // It binds like `or`, with which it can't share a chain.
    xor: ["#1 xor #2", POWER.choice],
    matches: "match_characters($1, $2)",
    abs: "abs($1)",
    floor: "floor($1)",
    ceiling: "ceil($1)",
    sqrt: "sqrt($1)",
    exp: "exp($1)",
    ln: "ln($1)",
    power: "power($1, $2)",
    modulo: "mod($1, $2)",
    length: onText("length($1)"),
    oneIfTrue: "cast($1, integer)",
    // Engines differ on the sign of `datediff` where the later date comes first.
    daysSince1970: [
      `if #1 >= ${EPOCH} then datediff(${EPOCH}, $1) else -datediff($1, ${EPOCH})`,
      POWER.choice,
    ],
    upper: onText("upper($1)"),
    lower: onText("lower($1)"),
    trim: onText("trim($1)"),
    substring: onText("substr($1, $2, $3)"),
    toText: "cast($1, string)",
    toDate: "cast($1, date)",
    dateField: "$1",
    today: "current_date()",
    coalesce: "nvl($1, $2)",
  },
};

/** A call that was read from VTL and has no twin in R, as it stood there. */
export function foreignTerm(node: Expression, lower: (node: Expression) => Term): Term | undefined {
  const match = asWholeMatch(node);
  if (match)
    return apply(
      "coalesce",
      apply("matches", asText(lower(match.subject)), text(match.pattern)),
      truth(false),
    );
  const whole = functionOf(node);
  if (!whole?.startsWith(FOREIGN)) return undefined;
  const [name, parts] = [whole.slice(FOREIGN.length), childrenOf(node)];
  const [, second] = parts;
  const word = second?.kind === "text" ? second.value : "";
  const native = (pieces: string[], operands: Expression[], power = POWER.atom): Term => ({
    kind: "native",
    pieces,
    operands: operands.map(lower),
    power,
  });
  const commas = (amount: number) => Array<string>(Math.max(0, amount)).fill(", ");
  if (name === "_") return native(["_"], []);
  if (name === "||") return native(["", " || "], parts, POWER.comparison);
  if (name === "in") return native(["", ` in ${nameIn(word)}`], parts.slice(0, 1), POWER.comparison);
  if (name === "case") {
    const words = parts.map((_, index) =>
      index === parts.length - 1 ? " else " : index % 2 ? " then " : " when ",
    );
    return native([`case${words[0]}`, ...words.slice(1)], parts, POWER.choice);
  }
  if (name === "skipped") return refuse("It hangs on the mode in which a hierarchy is checked.");
  const callee = KEYWORDS.has(name) ? name : nameIn(name);
  if (name !== "cast") return native([`${callee}(`, ...commas(parts.length - 1), ")"], parts);
  const type = KEYWORDS.has(word) ? word : nameIn(word);
  const operands = parts.toSpliced(1, 1);
  return native(operands.length > 1 ? ["cast(", `, ${type}, `, ")"] : ["cast(", `, ${type})`], operands);
}

/** A rule without its name and clauses. IFs inside each other make one `when`. */
export function bodyOf(rule: Term, printer: Printer): string {
  const conditions: Term[] = [];
  let rest = rule;
  while (rest.kind === "operation" && rest.operator === "implies" && rest.operands[1]) {
    conditions.push(...rest.operands.slice(0, 1));
    rest = rest.operands[1];
  }
  const when = conditions.length > 0 ? `when ${printer.print(logic("and", ...conditions))} then ` : "";
  return when + printer.print(rest);
}

export type ClauseWord = "errorcode" | "errorlevel";

/** A level is a number where it reads as one. Throws `Unwritable` for a value with a quotation mark. */
export const clauseOf = (word: ClauseWord, value: string): string =>
  `${word} ${word === "errorlevel" && /^-?\d+(\.\d+)?$/.test(value) ? value : textIn(value)}`;
