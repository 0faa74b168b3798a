import type { Assessment } from "../../../analysis/results";
import { nearest } from "../../../common/spelling";
import { parse } from "../../../language/parser";
import { printText } from "../../../language/printer";
import { variableNamesOf } from "../../../language/tree";

/**
 * A remark on each name in a question that the rules don't know. Such a name is a variable without limits,
 * so a slip of the pen gets an answer that is true and useless.
 */
export function remarksOnStrangers(
  question: string,
  text: string,
  { variables }: Pick<Assessment, "variables">,
): string[] {
  const known = new Set(variables.map(({ name }) => name));
  const used = parse(question).statements.flatMap((each) =>
    each.kind === "broken" ? [] : variableNamesOf(each.expression),
  );
  const strangers = [...new Set(used)].filter((name) => !known.has(name));
  if (strangers.length === 0) return [];
  const categories = new Set(
    variables.flatMap(({ categories }) =>
      categories ? [...categories.possible, ...categories.impossible] : [],
    ),
  );
  const definitions = parse(`${text}\n${question}`).statements.filter(({ kind }) => kind === "definition");
  return strangers
    .filter((name) => !definitions.some((definition) => definition.name === name))
    .map((name) => {
      if (categories.has(name))
        return `No rule has a variable ${name}. For the category, write ${printText(name)} in quotes.`;
      const meant = nearest(name, known);
      return `No rule uses ${name}.${meant === undefined ? "" : ` Did you mean ${meant}?`}`;
    });
}
