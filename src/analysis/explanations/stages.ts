/** Cuts one long sum of inequalities into stages, each a result that follows from a handful of others. */
import { cheapest, connected, groupBy, occurrencesOf, present } from "../../common/collections";
import { Rational } from "../../common/rational";
import { type Bound, compared, twinIn } from "../../logic/formula";
import { gapOf } from "../../logic/inequality";
import { factorise, type Linear, scaled, sum } from "../../logic/linear";
import type { Variable } from "../../logic/variable";
import type { Argument, Row } from "./argument";

/** With its result and the conclusion, a stage then has five items. */
const MOST_ITEMS = 3;
const MOST_GROUPS_IN_AN_ITEM = 3;
const LONGEST_CHAIN = 5;

/** The row says that this is at most 0. */
export const gapIn = ({ half, weight }: Row): Linear =>
  scaled(gapOf(half), weight.times(Rational.of(half.side)));

export const isEquality = ({ argument }: Row): boolean => twinIn(argument.formula) !== undefined;

const variablesOf = ({ half }: Row) => half.variables;

const variablesLeft = (rows: Row[]) => new Set(sum(rows.map(gapIn)).coefficients.keys());

/** The one variable that stands against all others, if the row says that it is their sum. */
export function totalIn(row: Row): Variable | undefined {
  const { term, limit } = row.half;
  if (!isEquality(row) || !limit.isZero || term.summands.length < 3) return undefined;
  if (term.summands.some(({ coefficient }) => !coefficient.abs().equals(Rational.ONE))) return undefined;
  const sides = groupBy(term.summands, ({ coefficient }) => coefficient.sign);
  return sides.size === 2 ? [...sides.values()].find((side) => side.length === 1)?.[0]?.variable : undefined;
}

/** The same for rows that differ only in their variables, and for all that make a total the sum of its parts. */
function formOf(row: Row): string {
  if (totalIn(row)) return "total";
  const { term, side, isStrict, limit } = row.half;
  const facing = (by: number) =>
    [
      term.summands.map(({ coefficient }) => coefficient.times(Rational.of(by)).toString()).sort(),
      limit.times(Rational.of(by)),
    ].join();
  return isEquality(row) ? `== ${[facing(1), facing(-1)].sort()[0]}` : `${isStrict} ${facing(side)}`;
}

const alike = (rows: Row[]): Row[][] => [...groupBy(rows, formOf).values()];

/** The rows from one end to the other, if each has at most two variables and links up with the next. */
export function pathThrough(rows: Row[]): Row[] | undefined {
  const uses = occurrencesOf(rows.flatMap(variablesOf));
  if (rows.some((row) => variablesOf(row).length > 2) || [...uses.values()].some((times) => times > 2))
    return undefined;
  const ends = variablesLeft(rows);
  const path = new Set<Row>();
  let at = [...ends].find((end) => uses.get(end) === 1);
  for (let row; at && (row = rows.find((each) => !path.has(each) && at && variablesOf(each).includes(at)));) {
    path.add(row);
    at = variablesOf(row).find((each) => each !== at);
  }
  const isLinked = [...uses].every(([variable, times]) => ends.has(variable) === (times === 1));
  return path.size === rows.length && isLinked ? [...path] : undefined;
}

/** An argument for what the rows add up to. */
export const inStages = (rows: Row[]): Argument => stageOf(rows).argument;

/**
 * The rows that name a variable of the result stay at this stage. The others fall apart into lemmas: rows that
 * cancel a variable among themselves belong to one.
 */
function stageOf(rows: Row[]): Row {
  const path = pathThrough(rows);
  if (path) return inLinks(path);
  const left = variablesLeft(rows);
  const own = rows.filter((row) => variablesOf(row).some((each) => left.has(each)));
  const named = new Set(own.flatMap(variablesOf));
  const others = rows.filter((row) => !own.includes(row));
  const lemmas = connected(others, (row) => variablesOf(row).filter((each) => !named.has(each)));
  return lemmaOf(own.length > 0 ? [...own, ...lemmas.map(stageOf)] : rows);
}

function inLinks(path: Row[]): Row {
  if (path.length <= LONGEST_CHAIN) return lemmaOf(path);
  const length = Math.ceil(path.length / MOST_ITEMS);
  const stretches = groupBy(path, (row) => Math.floor(path.indexOf(row) / length));
  return lemmaOf([...stretches.values()].map(inLinks));
}

/** What the rows add up to, as one row. Where they take too many items, the first of them become a lemma. */
function lemmaOf(rows: Row[]): Row {
  const [only] = rows;
  if (only && rows.length === 1) return only;
  const items = itemsOf(rows);
  if (items.length > MOST_ITEMS && !isChain(rows)) {
    const heads = [2, 1].map((kept) => items.slice(0, -kept).flat(2));
    // A path that ends in a limit is best told from there: each stage is then a limit too.
    const cuts = [...heads, ...present([pathThrough(rows)?.slice(2)])];
    const first = cheapest(cuts, (cut) => variablesLeft(cut).size) ?? rows;
    return lemmaOf([lemmaOf(first), ...rows.filter((row) => !first.includes(row))]);
  }
  const gap = sum(rows.map(gapIn));
  const half = compared(gap, rows.some((row) => row.half.isStrict) ? "<" : "<=") as Bound;
  const formula = rows.every(isEquality) ? compared(gap, "==") : half;
  const from = items.flat(2).map(({ argument }) => argument);
  const weight = factorise(gap)?.factor.abs() ?? Rational.ONE;
  return { argument: { by: "sum", formula, items, from }, half, weight };
}

/** Whether the rows can be written as `a <= b = c < 5`. */
export const isChain = (rows: Row[]): boolean =>
  rows.length <= LONGEST_CHAIN &&
  pathThrough(rows) !== undefined &&
  rows.every(
    ({ half: { term, limit } }) =>
      term.summands.length === 1 ||
      (limit.isZero && term.summands.reduce((all, each) => all.plus(each.coefficient), Rational.ZERO).isZero),
  );

/** One row to start from, and then each wave of rows that can be put into what is there so far. */
function itemsOf(rows: Row[]): Row[][][] {
  const result = variablesLeft(rows);
  const starts = rows.filter((row) => variablesOf(row).some((each) => result.has(each)));
  const rarest = alike(starts).sort((a, b) => Number(isLimit(a)) - Number(isLimit(b)) || a.length - b.length);
  const start = pathThrough(rows)?.[0] ?? rarest[0]?.[0];
  const told = rows.filter((row) => row === start);
  const items = [[told.slice()]];
  for (let rest = rows.filter((row) => row !== start); rest.length > 0;) {
    const open = variablesLeft(told);
    const linked = rest.filter((row) => variablesOf(row).some((each) => open.has(each)));
    const groups = alike(linked.length > 0 ? linked : rest);
    // Limits come last, when all that they are to be put into is there.
    const relation = groups.find((group) => !isLimit(group));
    const item = relation ? [relation] : groups.slice(0, MOST_GROUPS_IN_AN_ITEM);
    const taken = new Set(item.flat());
    items.push(item);
    told.push(...taken);
    rest = rest.filter((row) => !taken.has(row));
  }
  return items;
}

export const isLimit = (group: Row[]): boolean => group.every((row) => variablesOf(row).length === 1);
