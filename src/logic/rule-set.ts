/** A whole text as formulas. Each variable gets one kind, and a rule that uses it otherwise is left out. */
import { finish, mapping, type Work } from "../common/work";
import type { Form, Step } from "../language/form/form";
import { optionsOf } from "../language/options";
import { parse } from "../language/parser";
import type { Places } from "../language/places";
import { print } from "../language/printer";
import { type Rule, rulesOf } from "../language/rules";
import { leewayIn } from "../language/tolerance";
import { type Document, type Expression, nodesOf } from "../language/tree";
import type { Formula } from "./formula";
import { kindsIn, misuseIn } from "./kinds";
import { asDeclaration, type Meaning, Meanings } from "./meanings";
import type { Use } from "./reader";
import { PLAIN, type Semantics } from "./semantics";
import { meaningOfStep } from "./steps";
import { needsAxioms, variablesBehind } from "./theory";
import { type FieldKind, isField } from "./variable";

export type { Meaning };

export type ReadRule = Pick<
  Rule,
  "id" | "statement" | "text" | "isMember" | "isKept" | "problem" | "step"
> & {
  /** Absent for a rule with a syntax error. */
  meaning?: Meaning;
  /** A use of a variable that the other rules take for another kind. */
  misuse?: Use;
  /** The records that do not fail it. Absent for a rule with an error. */
  formula?: Formula;
  /** That of its set. */
  group?: string;
};

export type SoundRule = ReadRule & { meaning: Meaning; formula: Formula };

export const isSound = (rule: ReadRule): rule is SoundRule => rule.formula !== undefined;

export type StepRule = SoundRule & { step: Step };

export const isStep = (rule: ReadRule): rule is StepRule => rule.step !== undefined && isSound(rule);

/** The questionnaire that some of the rules are steps of. */
export const formIn = (rules: readonly Pick<Rule, "step">[]): Form | undefined =>
  rules.find(({ step }) => step)?.step?.form;

export interface RuleSet {
  document: Document;
  rules: ReadRule[];
  /** A variable that stands only in `is.na` or in statements that are not analysed has no kind. */
  kinds: Map<string, FieldKind>;
  /** Those of the kinds that some rule leaves no doubt of. */
  firm: Map<string, FieldKind>;
  semantics: Semantics;
  meanings: Meanings;
  /** Present where the set holds only one group of the text's rules. */
  group?: string;
  /** Present where the text was read from a file that places its rules otherwise. */
  places?: Places;
}

/**
 * The rules on complete records, in which only a field that some rule tests for being blank may be so.
 * With the set as it was before an edit, only the changed rules are translated.
 */
export function readRuleSet(text: string, before?: RuleSet): RuleSet {
  const document = parse(text);
  return ruleSetOf(document, rulesOf(document), before);
}

/** Of some or all of a document's rules. */
export const ruleSetOf = (document: Document, rules: readonly Rule[], before?: RuleSet): RuleSet =>
  finish(translating(document, rules, before));

export function* translating(document: Document, rules: readonly Rule[], before?: RuleSet): Work<RuleSet> {
  const meanings = new Meanings();
  const hasDefinitions = document.statements.some(({ kind }) => kind === "definition");
  const form = formIn(rules);
  const alone = yield* mapping(rules, (rule): ReadRule => {
    const { id, statement, text, isMember, isKept, problem, expression, step } = rule;
    const meaning = step
      ? meaningOfStep(step)
      : expression &&
        meanings.alone(expression, sourceOf(rule, hasDefinitions, form !== undefined), before?.meanings);
    return { id, statement, text, isMember, isKept, problem, meaning, step };
  });
  const { firm, ...inferred } = kindsIn(
    alone.flatMap(({ meaning }) => meaning ?? []),
    form?.declaredTypes(),
  );
  const { naValue, tolerance } = optionsOf(document);
  const mustBeTrue = naValue === false;
  const semantics: Semantics = {
    ...inferred,
    // A rule that must be true tests each of its fields for being blank.
    optional: new Set(alone.flatMap(({ meaning }) => (mustBeTrue ? meaning?.names : meaning?.tested) ?? [])),
    mustBeTrue,
    leeway: leewayIn(tolerance),
  };
  const kinds = new Map(firm);
  const set = yield* interpreting({ document, rules: alone, kinds, firm, semantics, meanings });
  for (const { formula } of set.rules)
    for (const { name, kind } of formula ? fieldsBehind(formula) : [])
      if (!kinds.has(name)) kinds.set(name, kind as FieldKind);
  return set;
}

const fieldsBehind = (formula: Formula) =>
  (needsAxioms(formula) ? variablesBehind([formula]) : formula.variables).filter(isField);

/** The same rules, on records in which just these fields may be blank. */
export const withOptional = (set: RuleSet, names: Iterable<string>): RuleSet =>
  finish(makingOptional(set, names));

export const makingOptional = (set: RuleSet, names: Iterable<string>): Work<RuleSet> =>
  interpreting({ ...set, semantics: { ...set.semantics, optional: new Set(names) } });

/** What the fields are: their kinds, their values, and which may be blank. */
export type Fields = Pick<RuleSet, "firm"> & {
  semantics: Pick<Semantics, "kinds" | "codes" | "lists" | "optional">;
};

/** Two versions can be held against each other only where they agree on the fields. */
export function withFields(set: RuleSet, { firm, semantics }: Fields): RuleSet {
  const { kinds, codes, lists, optional } = semantics;
  return finish(
    interpreting({ ...set, firm, semantics: { ...set.semantics, kinds, codes, lists, optional } }),
  );
}

/** What the versions show of the fields together. */
export function fieldsSharedBy(sets: readonly RuleSet[], optional: Iterable<string>): Fields {
  const alone = sets.flatMap(({ rules, meanings }) =>
    rules.flatMap(({ meaning, step }) =>
      meaning && !step ? meanings.under(PLAIN, meaning) : (meaning ?? []),
    ),
  );
  const declared = sets.flatMap(({ rules }) => [...(formIn(rules)?.declaredTypes() ?? [])]);
  const { firm, ...semantics } = kindsIn(alone, new Map(declared));
  return { firm, semantics: { ...semantics, optional: new Set(optional) } };
}

export const fieldsOf = ({ rules }: RuleSet): Set<string> =>
  new Set(rules.flatMap(({ meaning }) => meaning?.names ?? []));

function* interpreting(set: RuleSet): Work<RuleSet> {
  const { firm, semantics, meanings } = set;
  const undeclared = new Set(semantics.codes.keys());
  const rules = yield* mapping(set.rules, (rule): ReadRule => {
    let meaning = rule.meaning && !rule.step ? meanings.under(semantics, rule.meaning) : rule.meaning;
    // Without the first rule that shows a field to hold a number or a code, the others would clash.
    if (meaning?.mixed.filter((name) => undeclared.delete(name)).length) meaning = asDeclaration(meaning);
    const misuse = meaning && misuseIn(meaning, { firm, codes: semantics.codes });
    return { ...rule, meaning, misuse, formula: misuse ? undefined : meaning?.root.formula };
  });
  return { ...set, rules };
}

/** The same for two rules only if their trees are the same, spans and definitions included. */
function sourceOf(
  { statement, expression, isMember }: Rule,
  hasDefinitions: boolean,
  isInForm: boolean,
): string {
  const mayExpand = ({ kind }: Expression) => kind === "shorthand" || kind === "verbatim";
  const expands =
    expression && (isMember || isInForm || (hasDefinitions && nodesOf(expression).some(mayExpand)));
  return expands
    ? `${statement.source}\n${isMember}\n${print(expression, { expand: true })}`
    : statement.source;
}
