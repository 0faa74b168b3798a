/** A field is blank or holds a value, never both. Each statement on its value is joined with OR to its being blank. */
import { flag, type Formula, isAtom, join, truth } from "./formula";
import { type Variable, variable } from "./variable";

export const blank = (name: string): Formula => flag(variable("missing", name));

export const filled = (name: string): Formula => flag(variable("missing", name), false);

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
