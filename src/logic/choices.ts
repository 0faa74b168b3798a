/** `x HAS CHOSEN "a"` is a yes or no of its own for each code, tied to the values of x that rules name. */
import type { Rational } from "../common/rational";
import { nameOf } from "../language/build";
import { choiceTestedBy, hasChosen } from "../language/choices";
import { type Expression, type Relation, unwrap } from "../language/tree";
import { and, flag, type Formula, member, not, or, truth } from "./formula";
import { termVariable, textOfTerm, type Variable, variable } from "./variable";

/** Of a field that is filled in. */
export function chosen(name: string, code: string): Formula {
  const expression = hasChosen(nameOf(name), code);
  const choice = { field: variable("category", name), code };
  const traits = { kind: "unknown", name: textOfTerm(expression) } as const;
  return flag(termVariable(traits, "choice", () => ({ expression, axioms: [], choice })));
}

/** That each value which is named for the field holds the code, or does not. */
export function axiomsOfChoice(pick: Variable, named: ReadonlyMap<Variable, ReadonlySet<string>>): Formula[] {
  const choice = pick.definition?.choice;
  if (!choice) return [];
  const labels = [...(named.get(choice.field) ?? [])];
  return [true, false].map((isChosen) => {
    const alike = labels.filter((label) => ` ${label} `.includes(` ${choice.code} `) === isChosen);
    return or([member(choice.field, alike, true), flag(pick, isChosen)]);
  });
}

/** Past this many, counting by arithmetic is the shorter. */
const MOST_COUNTED = 4;

/** The tests of a sum that counts choices, as a form's `count_chosen` does. */
export function choicesCountedBy(node: Expression): Expression[] | undefined {
  const terms = node.kind === "sum" ? node.terms : [];
  const isChoice = ({ subtracted, operand }: (typeof terms)[number]) =>
    !subtracted && choiceTestedBy(unwrap(operand))?.subject.kind === "name";
  return terms.length > 0 && terms.every(isChoice) ? terms.map(({ operand }) => operand) : undefined;
}

/** That so many of the parts hold, with no arithmetic for the solver to do. Undefined where that would be too long. */
export function counted(parts: readonly Formula[], relation: Relation, limit: Rational): Formula | undefined {
  const [reaching, passing] = [limit.ceiling().approximation, limit.floor().approximation + 1];
  if (Math.min(passing, parts.length) > MOST_COUNTED) return undefined;
  const [reaches, passes] = [atLeast(reaching, parts), atLeast(passing, parts)];
  const isEqual = and([reaches, not(passes)]);
  return {
    ">=": reaches,
    ">": passes,
    "<": not(reaches),
    "<=": not(passes),
    "==": isEqual,
    "!=": not(isEqual),
  }[relation];
}

/** Bailleux and Boufkhad's totalizer. */
function atLeast(count: number, parts: readonly Formula[]): Formula {
  if (count <= 0 || count > parts.length) return truth(count <= 0);
  if (count === 1) return or(parts);
  const [left, right] = [parts.slice(0, parts.length / 2), parts.slice(Math.floor(parts.length / 2))];
  return or(
    Array.from({ length: count + 1 }, (_, share) =>
      and([atLeast(share, left), atLeast(count - share, right)]),
    ),
  );
}
