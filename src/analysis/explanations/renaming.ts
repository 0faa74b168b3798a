/**
 * A count such as `AT MOST 1 OF (…)` is one statement to its reader, and a tree of cases to the solver. In a reason
 * a yes or no stands for each such statement, with axioms that tie it to its cases (Tseitin's renaming).
 */
import { printInFull } from "../../language/printer";
import { withoutBrackets } from "../../language/tree";
import { flag, type Formula, isAtom, join, type Junction, not, or, twinIn } from "../../logic/formula";
import type { Meaning } from "../../logic/rule-set";
import type { Part } from "../../logic/translate";
import { isField, termVariable } from "../../logic/variable";
import { negate } from "../rewriting";
import { isSimple, withoutGuards } from "./argument";

/** How often AND and OR alternate. A comparison or a list counts for nothing. */
const depthOf = (formula: Formula): number =>
  isAtom(formula) || isSimple(formula) || twinIn(formula) ? 0 : 1 + Math.max(...formula.parts.map(depthOf));

/** More than a few IFs or comparisons. A ratio or one `abs` is no more than that, and is told well by its parts. */
function isTangled(formula: Formula): boolean {
  const core = formula.kind === "or" ? or(withoutGuards(formula.parts)) : formula;
  if (isAtom(core) || depthOf(core) === 0) return false;
  return (
    depthOf(core) > (core.kind === "and" ? 2 : 1) || core.parts.length > Math.max(2, core.variables.length)
  );
}

/** Whether it is about one field that holds a number or a word. */
function isOnCodedField({ variables }: Formula): boolean {
  const values = variables.filter(isField);
  return values.length > 1 && values.every(({ name }) => name === values[0]?.name);
}

const partsToName = (part: Part): Part[] =>
  isOnCodedField(part.formula) || (!part.connective && isTangled(part.formula))
    ? [part]
    : part.parts.flatMap(partsToName);

/** Gives an equivalent formula, in which the tangled statements of these rules are named. */
export function renamingFor(meanings: readonly Meaning[]): (formula: Formula) => Formula {
  const names = new Map<Junction, Formula>();
  for (const { root, unknowns } of meanings)
    for (const { formula, written, isPositive } of partsToName(root)) {
      if (isAtom(formula)) continue;
      const expression = isPositive ? withoutBrackets(written) : negate(written, unknowns);
      const name = flag(
        termVariable({ kind: "unknown", name: printInFull(expression) }, `for ${formula.id}`, (self) => ({
          expression,
          axioms: [or([not(flag(self)), formula]), or([flag(self), not(formula)])],
        })),
      );
      names.set(formula, name).set(not(formula) as Junction, not(name));
    }
  const rename = (formula: Formula): Formula => {
    if (isAtom(formula) || names.size === 0) return formula;
    let { parts } = formula;
    // An AND within an AND has lost its brackets, so a statement is known by its parts.
    for (const [{ kind, parts: own }, name] of names)
      if (kind === formula.kind && own.every((part) => parts.includes(part)))
        parts = parts.map((part) => (own.includes(part) ? name : part));
    return join(formula.kind, parts.map(rename));
  };
  return rename;
}
