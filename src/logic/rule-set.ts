/** A whole text as formulas. Each variable gets one kind, and a rule that uses it otherwise is left out. */
import { ensure } from "../common/collections";
import { parse } from "../language/parser";
import { print } from "../language/printer";
import { type Rule, rulesOf } from "../language/rules";
import { type Document, type Expression, nodesOf, variableNamesOf } from "../language/tree";
import type { Formula } from "./formula";
import { translate, type Translation, type Use } from "./translate";
import type { FieldKind } from "./variable";

/** All that depends on a rule's text alone. It is shared between versions of a set, so it can key a cache. */
export interface Meaning extends Translation {
  expression: Expression;
  /** Every variable named, also inside statements that are not analysed. */
  names: string[];
}

export type ReadRule = Pick<Rule, "id" | "statement" | "text" | "isMember" | "isKept" | "problem"> & {
  /** Absent for a rule with a syntax error. */
  meaning?: Meaning;
  /** A use of a variable that the other rules take for another kind. */
  misuse?: Use;
  /** The records that do not fail it. Absent for a rule with an error. */
  formula?: Formula;
};

export type SoundRule = ReadRule & { meaning: Meaning; formula: Formula };

export const isSound = (rule: ReadRule): rule is SoundRule => rule.formula !== undefined;

export interface RuleSet {
  document: Document;
  rules: ReadRule[];
  /** A variable that stands only in `is.na` or in statements that are not analysed has no kind. */
  kinds: Map<string, FieldKind>;
  /** The categories and logicals among them, as `translate` takes them. */
  notNumbers: Set<string>;
  meanings: Map<string, Meaning>;
}

/** With the set as it was before an edit, only the changed rules are translated. */
export function readRuleSet(text: string, before?: RuleSet): RuleSet {
  const document = parse(text);
  const meanings = new Map<string, Meaning>();
  const meaningOf = (expression: Expression, source: string, notNumbers: string[] = []): Meaning => {
    const key = notNumbers.length > 0 ? `${source}\n${JSON.stringify(notNumbers)}` : source;
    const meaning = meanings.get(key) ??
      before?.meanings.get(key) ?? {
        ...translate(expression, { notNumbers: new Set(notNumbers) }),
        expression,
        names: variableNamesOf(expression),
      };
    meanings.set(key, meaning);
    return meaning;
  };
  const hasDefinitions = document.statements.some(({ kind }) => kind === "definition");
  const read = rulesOf(document).map((rule) => {
    const source = sourceOf(rule, hasDefinitions);
    return { rule, source, meaning: rule.expression && meaningOf(rule.expression, source) };
  });
  const kinds = kindsOf(read.map(({ meaning }) => meaning?.uses ?? []));
  const notNumbers = new Set([...kinds].flatMap(([name, kind]) => (kind === "number" ? [] : [name])));
  const rules = read.map(({ rule, source, meaning: guess }): ReadRule => {
    const { id, statement, text, isMember, isKept, problem } = rule;
    const misread = guess?.uses.filter(({ name, isGuess }) => isGuess && notNumbers.has(name)) ?? [];
    const names = misread.map(({ name }) => name);
    const meaning = guess && names.length > 0 ? meaningOf(guess.expression, source, names) : guess;
    const misuse = meaning?.uses.find(({ name, kind }) => (kinds.get(name) ?? kind) !== kind);
    const formula = misuse ? undefined : meaning?.root.formula;
    formula?.variables.forEach(({ name, kind }) => kind === "number" && kinds.set(name, kind));
    return { id, statement, text, isMember, isKept, problem, meaning, misuse, formula };
  });
  return { document, rules, kinds, notNumbers, meanings };
}

/** The same for two rules only if their trees are the same, spans and definitions included. */
function sourceOf({ statement, expression, isMember }: Rule, hasDefinitions: boolean): string {
  const mayExpand = ({ kind }: Expression) => kind === "shorthand" || kind === "verbatim";
  const expands = expression && (isMember || (hasDefinitions && nodesOf(expression).some(mayExpand)));
  return expands
    ? `${statement.source}\n${isMember}\n${print(expression, { expand: true })}`
    : statement.source;
}

/** The kind that most rules use a variable as. In a tie, the earlier one. */
function kindsOf(usesByRule: Use[][]): Map<string, FieldKind> {
  const votes = new Map<string, Map<FieldKind, Set<Use[]>>>();
  for (const uses of usesByRule) {
    for (const { name, kind, isGuess } of uses) {
      if (isGuess) continue;
      const voters = ensure(votes, name, () => new Map<FieldKind, Set<Use[]>>());
      ensure(voters, kind, () => new Set<Use[]>()).add(uses);
    }
  }
  const winner = (voters: Map<FieldKind, Set<Use[]>>) =>
    [...voters].reduce((best, each) => (each[1].size > best[1].size ? each : best))[0];
  return new Map([...votes].map(([name, voters]) => [name, winner(voters)]));
}
