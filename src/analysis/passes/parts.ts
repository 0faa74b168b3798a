/** Daalmans's Algorithms 1 and 2, for AND, OR and IF nested to any depth. */
import { junction } from "../../language/build";
import { type Expression, variableNamesOf } from "../../language/tree";
import { whereFilled } from "../../logic/blanks";
import { and, type Formula, not, or } from "../../logic/formula";
import type { Semantics } from "../../logic/semantics";
import { fieldTestedBy } from "../../logic/shapes";
import { type Part, translate, type Translation } from "../../logic/translate";
import { negate, settled } from "../rewriting";
import type { Rulebook, Stated } from "../rulebook";
import type { Work } from "../task";

export interface NeedlessPart<Rule> {
  kind: "impossible" | "guaranteed";
  part: Part;
  /** What `because` forbids. */
  goal: Formula;
  because: Rule[];
  /** With these the set accepts the same records. That holds for each needless part alone, and for all of a rule together. */
  replacements: Map<Part, Expression>;
}

export function* needlessParts<Rule extends Stated & { meaning: Translation }>(
  rule: Rule,
  book: Rulebook<Rule>,
  semantics: Semantics,
): Work<NeedlessPart<Rule>[]> {
  const found: NeedlessPart<Rule>[] = [];
  const isGuard = guardsIn(rule.meaning);

  function* test(
    kind: NeedlessPart<Rule>["kind"],
    part: Part,
    replace: () => [Part, Expression][],
    except?: Rule,
  ): Work<boolean> {
    const goal = kind === "impossible" ? part.formula : not(part.formula);
    const because = yield* book.whyNot(goal, except);
    if (because) found.push({ kind, part, goal, because, replacements: new Map(replace()) });
    return because !== undefined;
  }

  /** Whether a record that passes the OR would not be judged with only this part and the guards left. */
  function wouldGoUnjudged(part: Part, all: Part[]): boolean {
    if (whereFilled(part.formula) === part.formula || !book.forbids(not(part.formula))) return false;
    const isTrue = ({ written, isPositive }: Part) =>
      translate(written, { ...semantics, isPositive, mustBeTrue: true }).root.formula;
    const left = all.filter((each) => each === part || isGuard(each));
    return !book.forbids(and([or(all.map(isTrue)), not(or(left.map(isTrue)))]));
  }

  function* inOr(all: Part[]): Work<Part[]> {
    const parts = all.filter((part) => !isGuard(part));
    // Algorithm 1: a part that no record can meet goes.
    const possible: Part[] = [];
    for (const part of parts) {
      if (!(yield* test("impossible", part, () => [[part, settled(part, false)]]))) possible.push(part);
    }
    // Algorithm 2: a part that every record meets takes the place of the whole.
    for (const part of possible.length > 1 ? possible : []) {
      const others = () => parts.filter((other) => other !== part);
      if (wouldGoUnjudged(part, all)) continue;
      if (yield* test("guaranteed", part, () => others().map((other) => [other, settled(other, false)])))
        return [part];
    }
    return possible;
  }

  /** The rule itself guarantees each part of an AND, so here only the other rules count. */
  function* inAnd(parts: Part[]): Work<Part[]> {
    const needed: Part[] = [];
    for (const part of parts) {
      const isNeedless =
        !part.isDeclaration &&
        !isGuard(part) &&
        (yield* test("guaranteed", part, () => [[part, settled(part, true)]], rule));
      if (!isNeedless) needed.push(part);
    }
    return needed;
  }

  /** Where the condition is always or never met, one branch is left, with the condition beside it. */
  function* inBranches(whole: Part): Work<Part[]> {
    const [unmet, then, met, otherwise] = whole.parts;
    if (!unmet || !then || !met || !otherwise || !met.isPositive || !whole.isPositive) return [];
    const only = (condition: Expression, branch: Part): [Part, Expression][] => [
      [whole, junction("and", [condition, branch.written])],
    ];
    const isSettled =
      (yield* test("impossible", unmet, () => only(met.written, then))) ||
      (yield* test("impossible", met, () => only(negate(met.written, rule.meaning.unknowns), otherwise)));
    return isSettled ? [] : [then, otherwise];
  }

  const open = rule.meaning.root.isDeclaration ? [] : [rule.meaning.root];
  for (const part of open) {
    if (part.connective === "branches") open.push(...(yield* inBranches(part)));
    else if (part.connective) open.push(...(yield* (part.connective === "or" ? inOr : inAnd)(runOf(part))));
  }
  return found;
}

/**
 * A guard tests for a blank in a field whose value the rule speaks of. It decides no rejection, but without it a
 * record would go from passed to not judged.
 */
function guardsIn({ root, tested }: Translation): (part: Part) => boolean {
  const statements = tested.length > 0 ? leavesOf(root).filter(({ node }) => !fieldTestedBy(node)) : [];
  const valued = new Set<string | undefined>(statements.flatMap(({ node }) => variableNamesOf(node)));
  return ({ node }) => valued.has(fieldTestedBy(node));
}

export const leavesOf = (part: Part): Part[] =>
  part.parts.length > 0 ? part.parts.flatMap(leavesOf) : [part];

/** The parts of a run of ANDs or of ORs, however it is bracketed. */
export const runOf = (part: Part): Part[] =>
  part.parts.flatMap((each) => (each.connective === part.connective ? runOf(each) : [each]));

/** Whether it holds an IF or an OR: a conditional rule, as the paper counts them. */
export const isConditional = ({ connective, parts }: Part): boolean =>
  connective === "and" ? parts.some(isConditional) : connective !== undefined;
