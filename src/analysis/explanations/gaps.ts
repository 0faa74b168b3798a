import { list, shorten, some } from "../../common/words";

const MOST_NAMED = 4;

/**
 * A rule can't be judged where one of its variables is missing, so there it implies nothing.
 * Takes the variables of a redundant rule, and those of the rules that imply it.
 */
export function cautionAboutGaps(own: readonly string[], ofReasons: readonly string[]): string[] {
  const known = new Set(own);
  const others = [...new Set(ofReasons)].filter((name) => !known.has(name)).map(shorten);
  if (others.length === 0) return [];
  const named =
    others.length > MOST_NAMED
      ? [...others.slice(0, 2), `one of ${some(others.length - 2, "other field")}`]
      : others;
  return [
    `In a record where ${list(named, "or")} is missing, this rule may still be the only one to catch an error.`,
  ];
}
