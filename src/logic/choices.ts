/** `x HAS CHOSEN "a"` is a yes or no of its own for each code, tied to the values of x that rules name. */
import type { Rational } from "../common/rational";
import { junction, nameOf } from "../language/build";
import { choiceTestedBy, hasChosen } from "../language/choices";
import { printName, printText } from "../language/printer";
import { type Expression, type Relation, unwrap } from "../language/tree";
import { and, flag, type Formula, member, not, or, TRUE, truth } from "./formula";
import { termVariable, type Variable, variable } from "./variable";

/** That a field which is filled in holds one of the codes, or several. */
export function chosen(name: string, codes: readonly string[]): Formula {
  const text = `${printName(name)} HAS CHOSEN ${codes.map(printText).join(" OR ")}`;
  return flag(
    termVariable({ kind: "unknown", name: text }, "choice", () => ({
      expression: junction(
        "or",
        codes.map((code) => hasChosen(nameOf(name), code)),
      ),
      axioms: [],
      choice: { field: variable("category", name), codes },
    })),
  );
}

const codesOf = ({ definition }: Variable) => definition?.choice?.codes ?? [];

/**
 * Of the yes or nos of one field. Each of its named values holds a code or does not. A list is chosen from if one of
 * its codes is, and only then; but while one of them has no yes or no, that one can be the choice.
 */
export function axiomsOfChoices(
  field: Variable,
  picks: readonly Variable[],
  labels: readonly string[],
): Formula[] {
  const ofLabels = (labels.length > 0 ? picks : []).flatMap((pick) =>
    [true, false].map((isChosen) => {
      const holds = (label: string) => codesOf(pick).some((code) => ` ${label} `.includes(` ${code} `));
      const alike = labels.filter((label) => holds(label) === isChosen);
      return or([member(field, alike, true), flag(pick, isChosen)]);
    }),
  );
  const ofLists = picks
    .filter((pick) => codesOf(pick).length > 1)
    .flatMap((list) => {
      const listed = new Set(codesOf(list));
      const singles = picks.filter(
        (pick) => codesOf(pick).length === 1 && listed.has(codesOf(pick)[0] ?? ""),
      );
      const some = or(singles.map((pick) => flag(pick)));
      return [
        or([not(some), flag(list)]),
        singles.length < listed.size ? TRUE : or([flag(list, false), some]),
      ];
    });
  return [...ofLabels, ...ofLists];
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
