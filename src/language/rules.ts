/** From statements to rules: definitions are filled in, and a rule on a `var_group` becomes one for each member. */
import { count } from "../common/words";
import { isKept } from "./annotations";
import { resolve } from "./expansion/definitions";
import { groupsIn, instancesOf } from "./expansion/groups";
import { withListsSpread } from "./expansion/lists";
import { measure } from "./expansion/measure";
import { Form, type Step } from "./form/form";
import type { StepNode } from "./form/outline";
import { adviceOn } from "./habits/advice";
import { LIMITS } from "./limits";
import { print } from "./printer";
import { styleOf } from "./style";
import type { Span } from "./text";
import { type Document, type Expression, type Statement, type SyntaxProblem, variableNamesOf } from "./tree";
import { truthLettersIn } from "./truth-letters";

export type Rule = {
  /** Counts from 1. */
  id: number;
  statement: Statement;
  /** Its source, with the member in the place of a `var_group`. */
  text: string;
  /** Whether it is one of the rules that a statement on a `var_group` stands for. */
  isMember: boolean;
  isKept: boolean;
  /** For a statement of a form. `expression` is then the ordinary rule that it stands for. */
  step?: Step;
} & ({ expression: Expression; problem?: undefined } | { expression?: undefined; problem: SyntaxProblem });

const PAST_LIMIT = {
  size: tooLarge(`${count(LIMITS.ruleSize)} names, numbers and signs`),
  depth: tooLarge(`${LIMITS.nesting} levels`),
  set: `Here the set passes the limit of ${count(LIMITS.rules)} rules, ${count(LIMITS.variables)} variables, or ${count(LIMITS.setSize)} names, numbers and signs. No rule is read until the set is split.`,
};

/** Advice is searched for at each keystroke. Later errors get theirs as the earlier ones are mended. */
const MOST_ADVISED = 200;

function tooLarge(limit: string): string {
  return `Written out in full, this is past the limit of ${limit}. Split it into smaller rules.`;
}

/** A definition holds for the statements below it, as in validate. Those that are `given` hold from the start. */
export function rulesOf(document: Document, given = truthLettersIn(document)): Rule[] {
  const definitions = new Map(given);
  const rules: Rule[] = [];
  const steps = new Map<Statement, StepNode>();
  let setSize = 0;
  let broken = 0;
  const variables = new Set<string>();
  // Counting them takes time at each keystroke, and a shorter text has no room for so many.
  const mayHaveTooManyVariables = document.text.length > 2 * LIMITS.variables;
  for (const statement of document.statements) {
    if (statement.kind === "broken") {
      const advice = ++broken <= MOST_ADVISED ? adviceOn(statement) : undefined;
      rules.push(brokenRule(rules.length + 1, statement, advice ?? statement.problem));
      continue;
    }
    const { start, end } = statement;
    const refuse = (message: string) =>
      rules.push(brokenRule(rules.length + 1, statement, { start, end, message }));
    const { expression, size, pastLimit } = writtenOut(statement, definitions);
    if (pastLimit) refuse(pastLimit);
    else if (statement.kind === "definition") definitions.set(statement.name, expression);
    else {
      const groups = groupsIn(expression, size);
      setSize += groups.instances * groups.averageSize;
      if (mayHaveTooManyVariables) variableNamesOf(expression).forEach((name) => variables.add(name));
      if (
        rules.length + groups.instances > LIMITS.rules ||
        setSize > LIMITS.setSize ||
        variables.size > LIMITS.variables
      ) {
        return [brokenRule(1, statement, { start, end, message: PAST_LIMIT.set })];
      }
      const isMember = groups.uses.size > 0;
      if (expression.kind === "step" && isMember) {
        refuse("A statement of a form is about one question, so it takes no group of variables.");
        continue;
      }
      if (expression.kind === "step") steps.set(statement, expression);
      const style = isMember ? styleOf(statement.source) : undefined;
      for (const instance of instancesOf(expression, groups)) {
        const text = isMember ? print(instance, { style }) : statement.source;
        rules.push({
          id: rules.length + 1,
          statement,
          text,
          isMember,
          isKept: isKept(statement),
          expression: instance,
        });
      }
    }
  }
  return steps.size > 0 ? inForm(rules, new Form(document.statements, steps)) : rules;
}

/** A step says when something is asked or accepted, and not only which records pass. So it is kept, whatever implies it. */
function inForm(rules: Rule[], form: Form): Rule[] {
  return rules.map((rule) => {
    const { id, statement, expression } = rule;
    const [step, problem] = [form.steps.get(statement), form.problems.get(statement)];
    if (problem) return brokenRule(id, statement, problem);
    return expression
      ? {
          ...rule,
          expression: step?.twin ?? form.adapted(expression),
          isKept: rule.isKept || step !== undefined,
          step,
        }
      : rule;
  });
}

/** With its definitions filled in and its lists spread. */
function writtenOut(
  { expression: written, source }: { expression: Expression; source: string },
  definitions: Map<string, Expression>,
): { expression: Expression; size: number; pastLimit?: string } {
  const expression = definitions.size > 0 ? resolve(written, definitions) : written;
  const { size, depth } = measure(expression);
  if (size > LIMITS.ruleSize) return { expression, size, pastLimit: PAST_LIMIT.size };
  if (depth > 2 * LIMITS.nesting) return { expression, size, pastLimit: PAST_LIMIT.depth };
  if (!/\bof\b/i.test(source)) return { expression, size };
  const spread = withListsSpread(expression);
  return spread
    ? { expression: spread, size: measure(spread).size }
    : { expression, size, pastLimit: PAST_LIMIT.size };
}

function brokenRule(id: number, statement: Statement, problem: SyntaxProblem): Rule {
  return { id, statement, text: statement.source, isMember: false, isKept: isKept(statement), problem };
}

/** The rule without its name. */
export const spanOfRule = ({ statement }: Pick<Rule, "statement">): Span => ({
  start: statement.sourceStart,
  end: statement.end,
});
