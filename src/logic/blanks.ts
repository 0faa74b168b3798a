/** A field is blank or holds a value, never both. Each statement on its value is joined with OR to its being blank. */
import { printInFull } from "../language/printer";
import type { Expression } from "../language/tree";
import { and, FALSE, flag, type Formula, isAtom, join, not, or, truth } from "./formula";
import { termVariable, type Variable, variable } from "./variable";

export const blank = (name: string): Formula => flag(variable("missing", name));

export const filled = (name: string): Formula => flag(variable("missing", name), false);

/** That a term is NA for a reason of its own, as `as.numeric(x)` is where x is a word. */
export const undefinedTerm = (expression: Expression): Formula =>
  flag(
    termVariable({ kind: "missing", name: printInFull(expression) }, "", () => ({ expression, axioms: [] })),
  );

/** The records on which a condition is NA, from those on which it is not true and not false. */
export function unjudgedBy(notTrue: Formula, notFalse: Formula): Formula {
  const [first, second] = [disjunctsOf(notTrue), disjunctsOf(notFalse)];
  const shared = first.filter((each) => second.includes(each));
  const [a, b] = [first, second].map((all) => or(all.filter((each) => !shared.includes(each))));
  return or([...shared, a && b && a !== not(b) ? and([a, b]) : FALSE]);
}

const disjunctsOf = (formula: Formula) => (formula.kind === "or" ? formula.parts : [formula]);

/** What the formula says of a record in which this field is filled in, or without a name, every field. */
export function whereFilled(formula: Formula, name?: string): Formula {
  const isMeant = (each: Variable) => each.kind === "missing" && (name ?? each.name) === each.name;
  if (!formula.variables.some(isMeant)) return formula;
  if (isAtom(formula)) return truth(formula.kind === "member" && formula.isNegated);
  return join(
    formula.kind,
    formula.parts.map((part) => whereFilled(part, name)),
  );
}
