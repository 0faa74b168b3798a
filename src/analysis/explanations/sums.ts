/** Words for one stage of a sum: a chain, or a rule and what is put into it. Multipliers are a last resort. */
import { allOf, occurrencesOf, present } from "../../common/collections";
import { lcm, Rational } from "../../common/rational";
import { capitalise, inWords, list } from "../../common/words";
import type { Relation } from "../../language/tree";
import { type Bound, compared, type Formula, twinIn } from "../../logic/formula";
import { otherSide, relationOf } from "../../logic/inequality";
import { factorise, sum } from "../../logic/linear";
import type { Variable } from "../../logic/variable";
import type { Step } from "../results";
import type { Argument, ArgumentBy, Row } from "./argument";
import { type Grounds, isGiven } from "./grounds";
import { inWholeDays } from "./rounding";
import { gapIn, isChain, isEquality, isLimit, pathThrough, totalIn } from "./stages";

/** A sum of more parts is described, and written out below. */
const MOST_NAMED = 3;

const AMOUNTS: Partial<Record<Relation, string>> = {
  "<": "less than",
  "<=": "at most",
  ">": "more than",
  ">=": "at least",
};
const DATES: typeof AMOUNTS = { "<": "before", "<=": "on or before", ">": "after", ">=": "on or after" };

const wordsForRelation = (bound: Bound) =>
  (bound.variables[0]?.isDate ? DATES : AMOUNTS)[relationOf(inWholeDays(bound))];

export class Sums {
  /** `stage` gives one step for a row, which opens to its reason. */
  constructor(
    private readonly grounds: Grounds,
    private readonly stage: (argument: Argument) => Step,
  ) {}

  /** `result` is left out where it would only repeat a heading. */
  tell({ items, formula }: ArgumentBy<"sum">): { steps: Step[]; result?: string } {
    const rows = items.flat(2);
    const result = this.grounds.say(formula);
    if (isChain(rows)) return { steps: [this.chain(pathThrough(rows) ?? rows, result)], result };
    const steps = items.map((item, index) => this.item(item, items[index - 1]?.flat() ?? []));
    if (isSubstitution(items)) return { steps, result };
    const margin = this.margin(rows);
    if (margin) return { steps: [...steps, this.grounds.step(`That makes ${margin}.`)], result };
    const multiples = this.multiples(rows, twinIn(formula) ?? (formula as Bound));
    if (new Set(multiples.map(({ factor }) => factor.toString())).size === 1)
      return { steps: [...steps, this.grounds.step(`Added up, these come to ${result}.`)] };
    const other = this.limitOfOther(rows, formula);
    if (other)
      return {
        steps: [...steps, this.grounds.step(`Added up, these come to ${other}, and with that ${result}.`)],
      };
    const shown = multiples.map(({ factor, text }) => this.grounds.step(`${factor.toString()} × (${text})`));
    return { steps: [...steps, this.grounds.step(`Multiples of these come to ${result}.`, [], shown)] };
  }

  private chain(path: Row[], result: string): Step {
    const { grounds } = this;
    let at = path[0]?.half.variables.find((each) => !path[1]?.half.variables.includes(each));
    const links = path.map((row) => {
      const from = at;
      at = row.half.variables.find((each) => each !== from);
      const side = from && (gapIn(row).coefficients.get(from)?.sign ?? 0) > 0 ? 1 : -1;
      const to = at ? grounds.name(at) : grounds.limit(row.half);
      return { row, side, from: from ? grounds.name(from) : "", to } as const;
    });
    const isTurned = at !== undefined && result.startsWith(`${links.at(-1)?.to} `);
    const shown = isTurned
      ? links
          .toReversed()
          .map(({ row, side, from, to }) => ({ row, side: otherSide(side), from: to, to: from }))
      : links;
    const tail = shown.map(
      ({ row, side, to }) =>
        `${isEquality(row) ? grounds.equalsSign : relationOf({ ...inWholeDays(row.half), side })} ${to}`,
    );
    return this.citing([shown[0]?.from, ...tail].join(" "), path, true);
  }

  private item(groups: Row[][], before: Row[]): Step {
    const rows = groups.flat();
    const [first] = rows;
    if (first && rows.length === 1) return this.single(first);
    const isNamed = groups.every((group) => group.length <= (isLimit(group) ? MOST_NAMED : 1));
    return this.citing(
      capitaliseWords(list(groups.map((group) => this.group(group, before)))),
      rows,
      isNamed,
    );
  }

  private single(row: Row): Step {
    const total = totalIn(row);
    const parts = row.half.variables.length - 1;
    if (!total || parts <= MOST_NAMED || !isGiven(row.argument)) return this.stage(row.argument);
    const claim = `${this.grounds.name(total)} is the sum of ${inWords(parts)} amounts`;
    return this.grounds.claim(claim, row.argument, [
      this.grounds.step(this.grounds.say(row.argument.formula)),
    ]);
  }

  private group(rows: Row[], before: Row[]): string {
    const [first] = rows;
    if (!first) return "";
    const said = this.grounds.say(isEquality(first) ? first.argument.formula : first.half);
    if (rows.length === 1) return said;
    const subjects = allOf(
      rows.map((row) => (row.half.variables.length === 1 ? row.half.variables[0] : totalIn(row))),
    );
    if (!subjects) return `${said} and ${inWords(rows.length - 1)} more like it`;
    const limit =
      (isEquality(first) ? "" : `${wordsForRelation(first.half)} `) + this.grounds.limit(first.half);
    if (!totalIn(first)) return `${this.each(subjects, before)} ${limit}`;
    const earlier = new Set(before.length > 1 ? before.flatMap(partsIn) : []);
    const areSame = rows.flatMap(partsIn).every((part) => earlier.has(part));
    return `${this.each(subjects, before)} a sum of ${areSame ? "those same parts" : "parts"}`;
  }

  /** "a and b are each", or "each of them is" after a sum that was described by its number of parts. */
  private each(subjects: Variable[], before: Row[]): string {
    const [previous, more] = before;
    const parts = previous && !more ? partsIn(previous) : [];
    const areParts = parts.length > MOST_NAMED && subjects.every((each) => parts.includes(each));
    if (areParts && subjects.length === parts.length) return `${WORDS}each of them is`;
    if (subjects.length <= MOST_NAMED)
      return `${list(subjects.map((each) => this.grounds.name(each)))} are each`;
    return `${WORDS}${inWords(subjects.length)} ${areParts ? "of them" : "amounts"} are each`;
  }

  /** Below it stand the rows that it does not account for itself. `isInFull` is whether the claim spells them out. */
  private citing(claim: string, rows: Row[], isInFull: boolean): Step {
    const { grounds } = this;
    const rules = present(rows.map(({ argument }) => grounds.ruleFor(argument)));
    const { words, named } = grounds.inShort(rules);
    const isShown = isInFull && (named.length > 0 || rules.length === 0);
    const below = rows.filter(({ argument }) => !isShown || !isGiven(argument));
    const others = rows.filter(({ argument }) => !grounds.ruleFor(argument));
    const areAssumed = others.every(({ argument }) => isGiven(argument));
    const [lead, rest] =
      others.length === 0 ? ["", ""] : areAssumed ? ["", " and as assumed"] : ["partly ", ""];
    const source = words && `, ${lead}by ${words}${rest}`;
    return grounds.step(
      `${claim}${source}.`,
      named,
      below.map(({ argument }) => this.stage(argument)),
    );
  }

  /** Where the sign of a variable only changes its coefficient in a rule: `t >= 0` makes `0.9 * t <= t`. */
  private margin([rule, sign, more]: Row[]): string | undefined {
    const [variable, other] = sign?.half.variables ?? [];
    if (!rule || !sign || !variable || more || other || !sign.half.limit.isZero || isEquality(sign))
      return undefined;
    const unit = rule.weight.dividedBy(this.grounds.phrases.facing(rule.half, 1).scale);
    const [before, after] = [[rule], [rule, sign]].map((rows) =>
      sum(rows.map(gapIn)).coefficients.get(variable),
    );
    if (!before || !after || before.sign !== after.sign) return undefined;
    const [small, large] = (before.sign > 0 ? [after, before] : [before, after]).map((coefficient) => {
      const factor = coefficient.abs().dividedBy(unit);
      return `${factor.equals(Rational.ONE) ? "" : `${factor.toString()} * `}${this.grounds.name(variable)}`;
    });
    return `${small} ${relationOf({ side: 1, isStrict: sign.half.isStrict })} ${large}`;
  }

  /**
   * Between two multiples of one variable, as in `2 * s <= v <= 3 * s`, the limit of that variable is plain to
   * see. The result lies between that limit and one of the rows, so it follows by putting the limit back in.
   */
  private limitOfOther(rows: Row[], { variables: [variable, more] }: Formula): string | undefined {
    const { phrases } = this.grounds;
    const gap = sum(rows.map((row) => gapIn({ ...row, weight: phrases.facing(row.half, 1).scale })));
    const names = new Set(rows.flatMap(({ half }) => half.variables));
    if (!variable || more || rows.length > 2 || names.size > 2 || rows.some(isEquality)) return undefined;
    if (gap.coefficients.size !== 1 || gap.coefficients.has(variable)) return undefined;
    return this.grounds.say(compared(gap, rows.some(({ half }) => half.isStrict) ? "<" : "<="));
  }

  /** Each row as it is added, all facing the way of the result. */
  private multiples(rows: Row[], result: Bound): { factor: Rational; text: string }[] {
    const { phrases } = this.grounds;
    const total = factorise(sum(rows.map(gapIn)))?.factor ?? Rational.ONE;
    const half = { ...result, side: total.sign > 0 ? 1 : -1 } as const;
    const facing = phrases.sideOf(half);
    const { scale } = phrases.facing(half, facing);
    const multiples = rows.map((row) => {
      const shown = phrases.facing(row.half, facing, isEquality(row));
      return { factor: row.weight.times(scale).dividedBy(total.abs().times(shown.scale)), text: shown.text };
    });
    const fractions = multiples.filter(({ factor }) => factor.toString().includes("/"));
    const common = Rational.of(fractions.reduce((all, { factor }) => lcm(all, factor.denominator), 1n));
    return multiples.map(({ factor, text }) => ({ factor: factor.times(common), text }));
  }
}

function partsIn(row: Row): Variable[] {
  const total = totalIn(row);
  return total ? row.half.variables.filter((each) => each !== total) : [];
}

/** Marks a phrase that starts with a word of ours, since a name must keep its case. */
const WORDS = "\0";
const capitaliseWords = (text: string) =>
  (text.startsWith(WORDS) ? capitalise(text.slice(1)) : text).replaceAll(WORDS, "");

/** Whether each row after the first takes a variable out for good, as in putting `b <= c` into `a <= 2 * b`. */
function isSubstitution(items: Row[][][]): boolean {
  const rows = items.flat(2);
  const left = sum(rows.map(gapIn)).coefficients;
  const uses = occurrencesOf(rows.flatMap(({ half }) => half.variables));
  const takesOneOut = ({ half }: Row) => half.variables.some((each) => !left.has(each));
  return rows.slice(1).every(takesOneOut) && [...left.keys()].every((each) => uses.get(each) === 1);
}
