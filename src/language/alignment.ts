/** Which statement of an earlier text each statement of an edited one is, judged from the two texts alone. */
import { ensure } from "../common/collections";
import { byKey, type Matcher, type Pair, pairUp } from "../common/pairing";
import type { Document, Statement } from "./tree";

/** How many statements on end may have been removed or added before one that was changed. */
const REACH = 100;

/** The share of their words and signs that two statements must have in common to be one. */
const LEAST_LIKENESS = 0.4;

const WORD_OR_SIGN = /[\p{L}\p{N}._]+|[^\s\p{L}\p{N}._]+/gu;

/**
 * For each statement of `after`, its index in `before`, or undefined for a new one. The indexes rise, so a
 * statement that was moved counts as new. Of two equal statements it is the later that was removed.
 */
export function alignStatements(before: Document, after: Document): (number | undefined)[] {
  const by = (keyOf: (statement: Statement, index: number, document: Document) => string | undefined) => {
    const keysOf = (document: Document) =>
      document.statements.map((each, index) => keyOf(each, index, document));
    return byKey(keysOf(before), keysOf(after));
  };
  const pairs = pairUp(
    [before.statements.length, after.statements.length],
    [
      by(withCommentsAbove),
      by(wordingOf),
      by(({ name }) => name),
      by(({ source }) => source),
      byLikeness(before.statements, after.statements),
    ],
  );
  const indexes = after.statements.map((): number | undefined => undefined);
  for (const [earlier, later] of pairs) indexes[later] = earlier;
  return indexes;
}

/** All that a statement says: equal for two that differ only in their comments and line ends. */
export const wordingOf = ({ kind, name, source, annotations }: Statement): string =>
  JSON.stringify([
    kind === "definition",
    name,
    source.replace(/\r\n?/g, "\n"),
    annotations.map(({ key, value }) => [key, value]),
  ]);

/** Comments tell equal statements apart. */
function withCommentsAbove(statement: Statement, index: number, { text, statements }: Document) {
  const start = statement.annotations[0]?.start ?? statement.start;
  const comments = text.slice(statements[index - 1]?.end ?? 0, start).trim();
  return comments + wordingOf(statement);
}

/** Gives each statement of the shorter side the likest one that leaves enough for those after it. */
function byLikeness(before: Statement[], after: Statement[]): Matcher {
  const words = new Map<Statement, Set<string>>();
  const wordsAt = (statement: Statement | undefined) =>
    statement ? ensure(words, statement, () => wordsOf(statement)) : new Set<string>();
  const likeness = ([i, j]: Pair) => {
    const [one, other] = [wordsAt(before[i]), wordsAt(after[j])];
    return (2 * [...one].filter((word) => other.has(word)).length) / (one.size + other.size);
  };
  return ({ start, end }) => {
    const pairs: Pair[] = [];
    for (let [i, j] = start; i < end[0] && j < end[1]; i++, j++) {
      const spare = end[0] - i - (end[1] - j);
      let best = { pair: [i, j] as Pair, likeness: 0 };
      for (let skip = 0; skip <= Math.min(Math.abs(spare), REACH); skip++) {
        const pair: Pair = spare > 0 ? [i + skip, j] : [i, j + skip];
        const own = likeness(pair);
        if (own > best.likeness) best = { pair, likeness: own };
      }
      if (best.likeness < LEAST_LIKENESS) {
        // The longer side stays where it is, since its statement may be the next one's partner.
        if (spare > 0) i--;
        if (spare < 0) j--;
        continue;
      }
      [i, j] = best.pair;
      pairs.push(best.pair);
    }
    return pairs;
  };
}

const wordsOf = ({ name = "", source, annotations }: Statement) =>
  new Set([name, source, ...annotations.map(({ value }) => value)].join(" ").match(WORD_OR_SIGN));
