/** A statement with no AND, OR or IF at its top, as the records on which it is not false, or not true. */
import { allOf } from "../common/collections";
import { meaningOf } from "../functions/knowledge";
import { valueOn } from "../functions/one-record";
import { looksAtOthers } from "../functions/reach";
import { entryOf } from "../functions/table";
import { call } from "../language/build";
import { choiceTestedBy } from "../language/choices";
import { printInFull } from "../language/printer";
import {
  argumentsOf,
  childrenOf,
  type Expression,
  type ExpressionOf,
  functionOf,
  isEquality,
  isInOperator,
  nodesOf,
  OPPOSITE,
  unwrap,
  variableIn,
  variableNamesOf,
} from "../language/tree";
import { amountOf } from "./arithmetic";
import { blank, filled, undefinedTerm } from "./blanks";
import { chosen } from "./choices";
import { comparisonOf, linearIn, membershipOf } from "./comparisons";
import { and, FALSE, flag, type Formula, member, not, or, signed, TRUE, truth, whole } from "./formula";
import { isTimeless } from "./named-values";
import type { Reader } from "./reader";
import { branchesOf, fieldTestedBy, subjectTestedBy } from "./shapes";
import { termVariable, variable } from "./variable";

export function statementOf(node: Expression, isPositive: boolean, reader: Reader): Formula {
  const { infinities } = reader;
  const [uses, unknowns, opaque] = [reader.uses.length, reader.unknowns.length, reader.opaque.length];
  reader.infinities = 0;
  const [known, unjudged] = reader.apart(() => reader.attempt(() => understood(node, isPositive, reader)));
  reader.infinities = infinities;
  let formula = known ? orElse(unjudged, known) : unknownStatement(node, isPositive, reader);
  const isPartial = reader.unknowns.length > unknowns;
  if (isPartial || reader.opaque.length > opaque) {
    const listed = byListedValue(node, isPositive, formula, reader);
    if (listed) reader.unknowns.splice(unknowns);
    reader.opaque.push(node);
    formula = listed ?? formula;
  }
  const numbers =
    reader.semantics.codes.size > 0 ? reader.uses.slice(uses).filter(({ kind }) => kind === "number") : [];
  return withCodes(node, isPositive, formula, numbers, reader);
}

const orElse = (unjudged: Formula, formula: Formula) =>
  unjudged === FALSE ? formula : or([unjudged, formula]);

/** Nobody knows what it does with a blank, so there it may be true, false or NA. */
export function unknownStatement(node: Expression, isPositive: boolean, reader: Reader): Formula {
  reader[looksAtOthers(node) ? "opaque" : "unknowns"].push(node);
  reader.tested.push(
    ...nodesOf(node, { throughShorthands: true }).flatMap((each) => fieldTestedBy(each) ?? []),
  );
  return verdictOf(node, isPositive, reader.namesOptionalField(node));
}

function verdictOf(expression: Expression, isPositive: boolean, mayBeNA: boolean): Formula {
  const name = printInFull(expression);
  const verdict = termVariable({ kind: "unknown", name }, "", () => ({ expression, axioms: [] }));
  return or([mayBeNA ? undefinedTerm(expression) : FALSE, flag(verdict, isPositive)]);
}

/** A statement on one category is simply true or false for each value that a rule lists for it. */
function byListedValue(
  node: Expression,
  isPositive: boolean,
  otherwise: Formula,
  reader: Reader,
): Formula | undefined {
  const [name, other] = variableNamesOf(node);
  const labels = name !== undefined && other === undefined && reader.semantics.lists.get(name);
  if (!labels || !isTimeless(node)) return undefined;
  const verdicts = allOf([null, ...labels].map((label) => valueOn(node, () => label)));
  if (!verdicts?.every((each) => each === null || typeof each === "boolean")) return undefined;
  const [onBlank, ...onLabels] = verdicts.map((each) => each !== !isPositive);
  const [field] = reader.apart(() => reader.field({ name, kind: "category" }));
  const onValue = or([
    member(
      field,
      labels.filter((_, index) => onLabels[index]),
    ),
    and([member(field, labels, true), otherwise]),
  ]);
  if (!reader.semantics.optional.has(name)) return onValue;
  return onBlank ? or([blank(name), onValue]) : and([filled(name), onValue]);
}

/** A word is equal to no number. R puts it in order with one as a text, so any other comparison is a term, which the theory evaluates. */
function withCodes(
  node: Expression,
  isPositive: boolean,
  formula: Formula,
  numbers: { name: string }[],
  reader: Reader,
): Formula {
  const { codes, optional } = reader.semantics;
  const coded = [...new Set(numbers.map(({ name }) => name))].filter((name) => codes.has(name));
  if (coded.length === 0) return formula;
  const holdsCode = (name: string) => member(variable("category", name), codes.get(name) ?? []);
  const isCoded = or(coded.map((name) => and([optional.has(name) ? filled(name) : TRUE, holdsCode(name)])));
  const [name = ""] = coded;
  const isListing =
    node.kind === "binary"
      ? isInOperator(node.operator)
      : node.kind === "comparison" && isEquality(node.relation);
  const [subject, other] = childrenOf(node).filter((side) => variableNamesOf(side).length > 0);
  const isOnName = subject !== undefined && other === undefined && unwrap(subject).kind === "name";
  const passing =
    isListing && isOnName ? allOf(codes.get(name)?.map((code) => verdictOnCode(node, code))) : undefined;
  const onCode = passing
    ? member(
        variable("category", name),
        codes.get(name)?.filter((_, index) => passing[index] === isPositive) ?? [],
      )
    : verdictOf(node, isPositive, true);
  return or([and([not(isCoded), formula]), and([isCoded, onCode])]);
}

const verdictOnCode = (node: Expression, code: string): boolean =>
  nodesOf(node, { throughShorthands: true }).some((each) => each.kind === "text" && each.value === code) !==
  (node.kind === "comparison" && node.relation === "!=");

function understood(node: Expression, isPositive: boolean, reader: Reader): Formula | undefined {
  switch (node.kind) {
    case "logical":
      return truth(node.value === isPositive);
    case "name":
      return flag(reader.field({ name: node.name, kind: "logical" }), isPositive);
    case "comparison": {
      const relation = isPositive ? node.relation : OPPOSITE[node.relation];
      return comparisonOf(unwrap(node.left), relation, unwrap(node.right), reader);
    }
    case "binary":
      return isInOperator(node.operator)
        ? membershipOf(unwrap(node.left), node.right, isPositive, reader)
        : undefined;
    case "call":
      return ofCall(node, isPositive, reader);
    default:
      return undefined;
  }
}

function ofCall(node: ExpressionOf<"call">, isPositive: boolean, reader: Reader): Formula | undefined {
  const tested = subjectTestedBy(node);
  if (tested) return optionally(unjudgedIn(tested, reader), isPositive);
  const choice = choiceTestedBy(node);
  const chooser = variableIn(choice?.subject);
  if (choice && chooser !== undefined && !reader.semantics.codes.has(chooser)) {
    reader.opaque.push(node);
    // As in R, a blank holds no choice, so this is never NA.
    const isFilled = reader.semantics.optional.has(chooser) ? filled(chooser) : TRUE;
    return signed(and([isFilled, chosen(chooser, [choice.code])]), isPositive);
  }
  const subject = argumentsOf(node, ["x"])?.[0];
  if (subject && functionOf(node) === "is.integer") {
    const linear = linearIn(subject, reader);
    return linear && signed(whole(linear), isPositive);
  }
  const { classes, isStrict } = entryOf(node)?.analysis ?? {};
  if (subject && classes) {
    reader.opaque.push(node);
    const type = reader.terms.variableFor(call("class", [subject]), "category", () => ({ axioms: [] }));
    return type && member(type, classes, !isPositive);
  }
  const [test, yes, no] = branchesOf(node) ?? [];
  if (test && yes && no) {
    const half = (isMet: boolean, branch: Expression) =>
      or([reader.condition(test, !isMet), reader.condition(branch, isPositive)]);
    return and([half(true, yes), half(false, no)]);
  }
  const meaning = entryOf(node)?.returns === "truth" ? meaningOf(node) : undefined;
  const name = isStrict ? variableIn(node.arguments[0]?.value) : undefined;
  if (name !== undefined && reader.semantics.optional.has(name)) reader.isUnjudgedIf(blank(name));
  return meaning && reader.inPlaceOf(node, () => reader.condition(meaning, isPositive));
}

const optionally = (formula: Formula | undefined, isPositive: boolean) =>
  formula && signed(formula, isPositive);

/** The records on which a field is blank, or an amount is NA. */
function unjudgedIn(subject: Expression, reader: Reader): Formula | undefined {
  reader.tested.push(...variableNamesOf(subject));
  if (subject.kind === "name") return blank(subject.name);
  const unknowns = reader.unknowns.length;
  const [amount, unjudged] = reader.apart(() => amountOf(subject, reader));
  // Whether a text can be converted is a matter of its type, with nothing more to know.
  if (entryOf(subject)?.analysis?.converts) reader.opaque.push(subject, ...reader.unknowns.splice(unknowns));
  return amount && unjudged;
}
