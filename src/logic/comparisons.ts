/** Comparisons and lists, on records where their fields are filled in. Undefined is for one that is not understood. */
import { allOf } from "../common/collections";
import { Rational } from "../common/rational";
import { entryOf } from "../functions/table";
import { call } from "../language/build";
import { isIsoDate } from "../language/dates";
import { printName } from "../language/printer";
import {
  childrenOf,
  type Expression,
  functionOf,
  isEquality,
  MIRRORED,
  type Relation,
  unwrap,
  variableNamesOf,
} from "../language/tree";
import { constantOf, holdsFor, holdsForRatio, negated, total } from "./amount";
import { amountOf, numberOf, ratioOf } from "./arithmetic";
import { choicesCountedBy, counted } from "./choices";
import { and, compared, flag, type Formula, member, or, signed, truth, whole } from "./formula";
import { difference, type Linear, linearOf, scaled } from "./linear";
import { isAmong, itemsOf } from "./lists";
import type { Reader } from "./reader";
import { sameCategory } from "./same-category";
import { isLabel } from "./semantics";
import { congruenceIn, isCondition, mayBeCondition } from "./shapes";
import { type Variable, variable } from "./variable";

export function comparisonOf(
  left: Expression,
  relation: Relation,
  right: Expression,
  reader: Reader,
): Formula | undefined {
  const isLiteral = ({ kind }: Expression) => kind === "text" || kind === "logical" || kind === "verbatim";
  if (isLiteral(left) && !isLiteral(right)) return comparisonOf(right, MIRRORED[relation], left, reader);
  if (right.kind === "text" && isIsoDate(right.value) && (!isEquality(relation) || isDate(left, reader)))
    return ofNumbers(asDate(left), relation, call("as.Date", [right]), reader);
  const equality = isEquality(relation)
    ? reader.attempt(() => equalityOf(left, right, relation === "==", reader))
    : undefined;
  return (
    equality ??
    ofCount(left, relation, right, reader) ??
    withInfinity(left, relation, right, reader) ??
    ofNumbers(left, relation, right, reader)
  );
}

function ofCount(
  left: Expression,
  relation: Relation,
  right: Expression,
  reader: Reader,
): Formula | undefined {
  const tests = choicesCountedBy(left);
  const limit = tests && numberOf(right);
  return (
    limit &&
    reader.attempt(() =>
      counted(
        tests.map((test) => reader.condition(test, true)),
        relation,
        limit,
      ),
    )
  );
}

const isDate = (node: Expression, { semantics }: Reader) =>
  node.kind === "name" ? semantics.kinds.get(node.name) === "date" : entryOf(node)?.returns === "date";

/** Dates that are written year first are in the same order as texts and as dates. */
const asDate = (node: Expression) => (node.kind === "name" ? call("as.Date", [node]) : node);

function equalityOf(
  left: Expression,
  right: Expression,
  isEqual: boolean,
  reader: Reader,
): Formula | undefined {
  if (right.kind === "text" || right.kind === "logical") return membershipOf(left, right, isEqual, reader);
  const { kinds } = reader.semantics;
  const both = (test: (side: Expression) => boolean) => test(left) && test(right);
  if (both((side) => isCondition(side) || (side.kind === "name" && kinds.get(side.name) === "logical"))) {
    const unless = (sign: boolean) =>
      or([reader.condition(left, !sign), reader.condition(right, sign === isEqual)]);
    return and([unless(true), unless(false)]);
  }
  if (
    both((side) =>
      side.kind === "name" ? kinds.get(side.name) === "category" : entryOf(side)?.returns === "text",
    )
  ) {
    const [a, b] = [categoryOf(left, reader), categoryOf(right, reader)];
    return a && b && !reader.semantics.keepsTermsWhole ? signed(sameCategory(a, b), isEqual) : undefined;
  }
  if (left.kind === "name" && right.kind === "name") {
    if (isLabel(left.name, reader.semantics) || isLabel(right.name, reader.semantics)) return undefined;
    const guessed = (name: string) =>
      linearOf(reader.field({ name, kind: "number", isGuess: true, isEquated: true }));
    reader.compared.push([left, right]);
    return compared(difference(guessed(left.name), guessed(right.name)), isEqual ? "==" : "!=");
  }
  const congruence = congruenceIn(left, right);
  const dividend = congruence && linearIn(congruence.dividend, reader);
  if (!dividend) return undefined;
  const { modulus, remainder } = congruence;
  if (remainder.sign < 0 || remainder.compare(modulus) >= 0) return truth(!isEqual);
  const steps = scaled(
    { ...dividend, constant: dividend.constant.minus(remainder) },
    Rational.ONE.dividedBy(modulus),
  );
  return signed(whole(steps), isEqual);
}

/** Nothing lies beyond infinity. Whether a value is infinite itself is a matter of its type, and stays unknown. */
function withInfinity(
  left: Expression,
  relation: Relation,
  right: Expression,
  reader: Reader,
): Formula | undefined {
  const isNegative = right.kind === "prefix" && right.operator === "-";
  const limit = isNegative ? unwrap(right.operand) : right;
  const seen = isNegative ? MIRRORED[relation] : relation;
  if (limit.kind !== "verbatim" || limit.text !== "Inf" || (seen !== "<=" && seen !== ">")) return undefined;
  return amountOf(left, reader) && truth(seen === "<=");
}

function ofNumbers(
  left: Expression,
  relation: Relation,
  right: Expression,
  reader: Reader,
): Formula | undefined {
  const isRatio = (node: Expression) => node.kind === "binary";
  const ofRatio =
    (isRatio(left) && reader.attempt(() => ratioAgainst(left, relation, right, reader))) ||
    (isRatio(right) && reader.attempt(() => ratioAgainst(right, MIRRORED[relation], left, reader)));
  if (ofRatio) return ofRatio;
  const isText = (side: Expression) => side.kind === "name" && isLabel(side.name, reader.semantics);
  if (left.kind === "name" && right.kind === "name" && isEquality(relation) && [left, right].some(isText))
    return undefined;
  const [first, second] = [amountOf(left, reader), amountOf(right, reader)];
  // One infinite term acts like a number that is large enough. Two don't: Inf + 1 <= Inf holds.
  if (!first || !second || (reader.infinities > 1 && !reader.terms.isInAxiom)) return undefined;
  reader.compared.push([left, right]);
  const gap = total([first, negated(second)]);
  return gap && holdsFor(gap, relation);
}

function ratioAgainst(
  node: Expression,
  relation: Relation,
  other: Expression,
  reader: Reader,
): Formula | undefined {
  const limit = numberOf(other);
  const ratio = limit && ratioOf(node, reader);
  if (!ratio || reader.infinities > 0 || constantOf(ratio[1])?.isZero === false) return undefined;
  return holdsForRatio(...ratio, relation, limit);
}

/** A finite amount as one sum. */
export function linearIn(node: Expression, reader: Reader): Linear | undefined {
  const amount = amountOf(node, reader);
  return amount && reader.infinities === 0 ? reader.terms.linear(amount, node) : undefined;
}

function categoryOf(node: Expression, reader: Reader, labels?: string[]): Variable | undefined {
  if (node.kind !== "name") return reader.terms.text(node);
  return reader.field({ name: node.name, kind: "category", labels, isGuess: labels?.every(isIsoDate) });
}

export function membershipOf(
  subject: Expression,
  list: Expression,
  isPositive: boolean,
  reader: Reader,
): Formula | undefined {
  const items = itemsOf(list);
  if (!items?.length) return amongDates(subject, unwrap(list), isPositive, reader);
  const labels = items.filter((item) => typeof item === "string");
  const runs = items.filter((item) => typeof item === "object");
  const truths = [...new Set(items.filter((item) => typeof item === "boolean"))];
  if (truths.length > 0)
    return labels.length + runs.length === 0 ? ofTruths(subject, truths, isPositive, reader) : undefined;
  if (subject.kind === "text" && runs.length === 0)
    return truth(labels.includes(subject.value) === isPositive);
  const options: (Formula | undefined)[] = [];
  if (labels.length > 0) {
    const category = categoryOf(subject, reader, labels);
    options.push(category && member(category, labels));
  }
  if (runs.length > 0) {
    const linear = labels.length === 0 || subject.kind === "name" ? linearIn(subject, reader) : undefined;
    options.push(linear && isAmong(linear, runs));
  }
  return options.every((option) => option !== undefined) ? signed(or(options), isPositive) : undefined;
}

/** `start IN (DATE "2024-01-01", DATE "2024-07-01")`. */
function amongDates(
  subject: Expression,
  list: Expression,
  isPositive: boolean,
  reader: Reader,
): Formula | undefined {
  const days = functionOf(list) === "c" ? childrenOf(list).map(unwrap) : [list];
  const isFixed = (day: Expression) => isDate(day, reader) && variableNamesOf(day).length === 0;
  if (days.length === 0 || !days.every(isFixed)) return undefined;
  const options = allOf(days.map((day) => ofNumbers(subject, "==", day, reader)));
  return options && signed(or(options), isPositive);
}

function ofTruths(
  subject: Expression,
  truths: boolean[],
  isPositive: boolean,
  reader: Reader,
): Formula | undefined {
  if (!mayBeCondition(subject)) return undefined;
  if (subject.kind !== "name" || truths.length < 2)
    return (isPositive ? or : and)(truths.map((item) => reader.condition(subject, item === isPositive)));
  // Only a value of another type fails this, and no other statement speaks of such values.
  reader.field({ name: subject.name, kind: "logical" });
  return flag(variable("unknown", `!(${printName(subject.name)} %in% c(TRUE, FALSE))`), !isPositive);
}
