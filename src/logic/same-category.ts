import { comparison } from "../language/build";
import { print } from "../language/printer";
import { expressVariable } from "./express";
import { flag, type Formula, TRUE } from "./formula";
import { termVariable, type Variable } from "./variable";

/** That two categories hold the same value. The theory ties it to the values that rules name. */
export function sameCategory(a: Variable, b: Variable): Formula {
  if (a === b) return TRUE;
  const equated: [Variable, Variable] = a.name < b.name ? [a, b] : [b, a];
  const expression = comparison(expressVariable(equated[0]), "==", expressVariable(equated[1]));
  const traits = { kind: "unknown", name: print(expression) } as const;
  return flag(
    termVariable(traits, equated.map(({ id }) => id).join(), () => ({ expression, axioms: [], equated })),
  );
}
