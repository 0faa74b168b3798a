/** Which variables are dates. On each side of a sound comparison there are as many dates added as on the other. */
import { ensure } from "../common/collections";
import { entryOf } from "../functions/table";
import { type Expression, nodesOf, unwrap } from "../language/tree";
import { convertedBy } from "./terms";
import type { Translation } from "./translate";

/** A variable, or with no name a date, that is added (1) or subtracted (-1). */
type Summand = { name?: string; sign: number };

function summandsOf(written: Expression, sign: number): Summand[] {
  const node = unwrap(written);
  if (node.kind === "name") return [{ name: node.name, sign }];
  if (node.kind === "sum")
    return node.terms.flatMap(({ operand, subtracted }) => summandsOf(operand, subtracted ? -sign : sign));
  return entryOf(node)?.returns === "date" ? [{ sign }] : [];
}

/** `known` are those that something other than the rules shows to be dates. */
export function datesIn(translations: readonly Translation[], known: readonly string[] = []): Set<string> {
  const dates = new Set(known);
  if (dates.size === 0 && !translations.some(({ hasDate }) => hasDate)) return dates;
  const comparisons = translations.flatMap(({ compared }) => compared);
  for (const node of comparisons.flat().flatMap((side) => nodesOf(side, { throughShorthands: true }))) {
    const subject = entryOf(node)?.returns === "date" && convertedBy(node);
    if (subject && subject.kind === "name") dates.add(subject.name);
  }
  const balances = comparisons.map(([left, right]) => [...summandsOf(left, 1), ...summandsOf(right, -1)]);
  const byName = new Map<string | undefined, Summand[][]>();
  for (const balance of balances)
    for (const { name } of balance) ensure(byName, name, () => []).push(balance);
  const isDate = ({ name }: Summand) => name === undefined || dates.has(name);
  // It grows while it is walked: a new date may settle the other comparisons that it is in.
  for (const balance of balances) {
    const excess = balance.filter(isDate).reduce((total, { sign }) => total + sign, 0);
    const [only, rival] = balance.filter((each) => !isDate(each) && each.sign === -excess);
    if (only?.name === undefined || rival) continue;
    dates.add(only.name);
    balances.push(...(byName.get(only.name) ?? []));
  }
  return dates;
}
