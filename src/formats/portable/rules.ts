/** A set's rules as terms, with the options of the set written into each. */
import { onOneLine, shorten } from "../../common/words";
import { optionsOf } from "../../language/options";
import { leewayIn, orUsual, tolerantComparisons, withTolerance } from "../../language/tolerance";
import { type Expression, mapChildren, nodesOf, variableNamesOf } from "../../language/tree";
import { isSound, type ReadRule, type RuleSet, type SoundRule } from "../../logic/rule-set";
import { NAME } from "../entries/entry";
import type { Loss } from "../formats";
import { lossesIn } from "../losses";
import { fieldTypesOf } from "./conversions";
import { Lowering, type Setting } from "./lowering";
import { apply, refuse, type Term, truth, type Type, Unwritable } from "./terms";

interface Target<Written> {
  /** Whether it calculates in floats, and so needs validate's usual tolerance where a comparison calculates. */
  forgivesRounding: boolean;
  native?: Setting["native"];
  /** A record fails just where `term` is false. Throws `Unwritable` for a rule that the target can't hold. */
  write(term: Term, rule: SoundRule): Written;
}

export interface WrittenSet<Written> {
  written: (Written & { rule: SoundRule })[];
  losses: Loss[];
  types: Map<string, Type>;
}

export function writeSet<Written>(set: RuleSet, target: Target<Written>): WrittenSet<Written> {
  const types = fieldTypesOf(set);
  const lowering = new Lowering({ types, native: target.native });
  const withOptions = tolerating(set, types, target.forgivesRounding);
  const written: WrittenSet<Written>["written"] = [];
  const causes = new Map<ReadRule, string>();
  for (const rule of set.rules.filter(isSound)) {
    try {
      const mixed = rule.meaning.names.find((name) => set.semantics.codes.has(name));
      if (mixed) refuse(`${shorten(mixed)} holds both numbers and words, and a column has one type.`);
      const term = lowering.truth(withOptions(rule.meaning.expression));
      const verdict = set.semantics.mustBeTrue ? apply("coalesce", term, truth(false)) : term;
      written.push({ ...target.write(verdict, rule), rule });
    } catch (error) {
      if (!(error instanceof Unwritable)) throw error;
      causes.set(rule, `Left out. ${error.message}`);
    }
  }
  return { written, losses: lossesIn(set, (rule) => causes.get(rule)), types };
}

const calculates = (comparison: Expression) =>
  nodesOf(comparison, { throughShorthands: true }).some(({ kind }) => kind === "sum" || kind === "binary");

function tolerating({ document }: RuleSet, types: Map<string, Type>, forgivesRounding: boolean) {
  const { tolerance } = optionsOf(document);
  const [full, leeway] = [orUsual(tolerance), leewayIn(tolerance)];
  return (rule: Expression): Expression => {
    const tolerant = new Set<Expression>(tolerantComparisons(rule, (name) => types.get(name) === "number"));
    const rewrite = (node: Expression): Expression => {
      if (node.kind !== "comparison" || !tolerant.has(node)) return mapChildren(node, rewrite);
      const amounts = forgivesRounding && calculates(node) ? full : leeway;
      return amounts ? withTolerance(node, [node], amounts) : node;
    };
    return rewrite(rule);
  };
}

export const fieldsIn = (rules: { rule: SoundRule }[]): string[] => [
  ...new Set(rules.flatMap(({ rule }) => variableNamesOf(rule.meaning.expression))),
];

/** A rule that is in several groups is lost once. */
export const lossesOfAll = (sets: WrittenSet<unknown>[]): Loss[] =>
  [
    ...new Map(
      sets.flatMap(({ losses }) => losses).map((loss) => [`${loss.line} ${loss.rule}`, loss]),
    ).values(),
  ].sort((a, b) => a.line - b.line);

/** The name that results show: its own, or else one made of its number. */
export const nameOf = ({ statement, id }: ReadRule, fallback = `rule_${id}`): string =>
  statement.name ?? statement.annotations.find(({ key }) => key === NAME)?.value ?? fallback;

/** For a comment, which must end with its line. */
export const lossLines = (losses: Loss[]): string[] =>
  losses.map(({ rule }) => `Left out: ${onOneLine(rule, 200).replace(/\p{Cc}/gu, " ")}`);
