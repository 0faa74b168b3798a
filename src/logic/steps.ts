/**
 * A questionnaire's steps as formulas. They come with all their tests for blanks written out, so none is ever NA and
 * NOT is plain negation. A group's condition stands in every step inside it, and is translated once.
 */
import { ensure, present } from "../common/collections";
import { choiceTestedBy } from "../language/choices";
import type { Form, Step } from "../language/form/form";
import { referencesOf } from "../language/form/outline";
import { childrenOf, type Expression, nodesOf, variableNamesOf } from "../language/tree";
import { blank } from "./blanks";
import { chosen } from "./choices";
import { and, type Formula, join, not, or, TRUE } from "./formula";
import type { Meaning } from "./meanings";
import { PLAIN, type Semantics } from "./semantics";
import { fieldTestedBy } from "./shapes";
import { translate } from "./translate";
import { fieldsIn } from "./variable";

/** That something is chosen from a longer list, such as one of countries, is one yes or no, not one for each code. */
const LONGEST_SPELLED_OUT = 8;

class StepTranslator {
  private readonly formulas = new WeakMap<Expression, Formula>();
  private readonly semantics: Semantics;

  constructor(form: Form) {
    const kinds = [...form.types()].flatMap(([name, kind]) =>
      kind === "number" ? [] : [[name, kind] as const],
    );
    this.semantics = { ...PLAIN, kinds: new Map(kinds) };
    for (const item of form.outline.items.values()) {
      const field = form.fieldOf(item.name);
      if (field?.kind === "choices" && field.codes && field.codes.length > LONGEST_SPELLED_OUT)
        this.formulas.set(form.contentOf(item), or([blank(item.name), chosen(item.name, field.codes)]));
    }
  }

  readonly formulaOf = (node: Expression): Formula =>
    ensure(this.formulas, node, () => this.translated(node));

  private translated(node: Expression): Formula {
    const tested = fieldTestedBy(node);
    if (tested !== undefined) return blank(tested);
    const choice = choiceTestedBy(node);
    if (choice?.subject.kind === "name") return chosen(choice.subject.name, [choice.code]);
    if (node.kind === "not") return not(this.formulaOf(node.operand));
    if (node.kind === "junction") return join(node.operator, node.operands.map(this.formulaOf));
    if (node.kind !== "if") return translate(node, this.semantics).root.formula;
    const [test = TRUE, yes = TRUE, no = TRUE] = childrenOf(node).map(this.formulaOf);
    return and([or([not(test), yes]), or([test, no])]);
  }
}

const translators = new WeakMap<Form, StepTranslator>();

/** Of a condition as the form's evaluator gives it. */
export const formulaInForm = (condition: Expression, form: Form): Formula =>
  ensure(translators, form, () => new StepTranslator(form)).formulaOf(condition);

/** It has no parts, since nobody wrote them. Its unknowns are those in the step's own text. */
export function meaningOfStep(step: Step): Meaning {
  const { form, node, item, twin } = step;
  const formula = formulaInForm(twin, form);
  const holdsValue = (name: string) =>
    !["show", "repeat"].includes(form.outline.items.get(name)?.node?.verb ?? "");
  const written = [item.name, ...referencesOf(node).map(({ name }) => name)].filter(holdsValue);
  const names = [...new Set([...written, ...fieldsIn(formula)])];
  const uses = formula.variables.flatMap(({ name, kind, definition }) =>
    definition || kind === "missing" || kind === "unknown" ? [] : { name, kind },
  );
  const unknowns = new Set([...step.unknowns, ...productsIn(step)]);
  const root = { written: twin, node: twin, isPositive: true, formula, parts: [] };
  return {
    root,
    expression: twin,
    names,
    uses,
    tested: names,
    unknowns,
    opaque: new Set([twin]),
    mixed: [],
    compared: [],
    hasDate: false,
  };
}

/** The form understands a product of two answers, but the logic knows only its sign and limits. */
const productsIn = ({ node }: Step): Expression[] =>
  present([node.condition, !node.answer && node.value])
    .flatMap((root) => nodesOf(root, { throughShorthands: true }))
    .filter((each) => each.kind === "binary" && each.operator === "*")
    .filter((product) => childrenOf(product).every((factor) => variableNamesOf(factor).length > 0));
