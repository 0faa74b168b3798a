/** Finds the habit that a statement shows first, and translates the whole statement, habit by habit. */
import { shorten } from "../../common/words";
import { parse } from "../parser";
import { print } from "../printer";
import { R_STYLE, WORDS_STYLE } from "../style";
import { applyEdits, shift, type Span } from "../text";
import type { Statement, SyntaxProblem } from "../tree";
import { CONDITIONALS } from "./conditionals";
import { COMMENTS, FRAMES } from "./frames";
import { FUNCTIONS } from "./functions/calls";
import { type Sighting, sourceOf } from "./habit";
import { withoutLookalikes } from "./lookalikes";
import { NAMES } from "./names";
import { JOINED_TEXTS, RELATIONS } from "./relations";
import { VALUES } from "./values";

/** Where two fit, the earlier wins: `1,000` is a number before it is a list, and any words may be a name at last. */
const HABITS = [
  ...COMMENTS,
  JOINED_TEXTS,
  ...VALUES,
  FUNCTIONS,
  ...RELATIONS,
  ...FRAMES,
  ...CONDITIONALS,
  ...NAMES,
];
const SILENT = HABITS.filter(({ isSilent }) => isSilent);

/** Each step reads the statement again, so these bound the work. */
const LONGEST = 1000;
const MOST_STEPS = 40;
const MOST_MEANINGS = 2;

/** SPSS ends a command with a full stop. Behind a name it would become part of it; behind a number it can wait. */
const STOP_AFTER_NAME = /(?<=^[^#]*[^\w.#][a-z]\w*)\.$/i;
const STOP_AFTER_NUMBER = /(?<=^[^#]*[^\w.#]\d+)\.$/;

/** A problem in the user's terms, with the statement as it was meant for a fix. Undefined where no habit shows. */
export function adviceOn(statement: Statement): SyntaxProblem | undefined {
  if (statement.source.length > LONGEST || (statement.kind === "broken" && statement.problem.fixes?.length))
    return undefined;
  const first = firstHabitIn(statement);
  if (!first) return undefined;
  const meant = Array.from({ length: MOST_MEANINGS }, (_, choice) => translated(statement, choice));
  const fixes = [...new Set(meant)]
    .filter((text) => typeof text === "string")
    .map((text) => ({
      title: text ? `Write ${shorten(text)}` : "Remove it",
      edit: { start: statement.sourceStart, end: statement.end, text },
    }));
  // A habit that is not what stopped the parser must not hide what did.
  if (statement.kind === "broken" && fixes.length === 0 && !isAtFault(first, statement)) return undefined;
  const [obstacle] = meant;
  const message =
    typeof obstacle === "object" && obstacle.message !== first.message
      ? `${first.message} ${obstacle.message}`
      : first.message;
  return { ...shift(marked(statement.source, first), statement.sourceStart), message, fixes };
}

/** Without the white space at its ends. */
function marked(source: string, { start, end }: Span): Span {
  const written = source.slice(start, end);
  return { start: end - written.trimStart().length, end: start + written.trimEnd().length };
}

function isAtFault({ start, end }: Span, statement: Statement): boolean {
  if (statement.kind !== "broken") return false;
  const stuckAt = statement.stuckAt - statement.sourceStart;
  return start <= stuckAt && statement.source.slice(end, stuckAt).trim() === "";
}

function firstHabitIn(statement: Statement): Sighting | undefined {
  const source = sourceOf(statement.source);
  let silent: Sighting | undefined;
  for (const habit of statement.kind === "broken" ? HABITS : SILENT) {
    for (const sighting of habit.sightingsIn(source)) {
      if (isAtFault(sighting, statement)) return sighting;
      if (habit.isSilent) silent ??= sighting;
    }
  }
  return silent;
}

/**
 * Takes the meaning with this index wherever a habit has so many. Gives the habit instead that only the user
 * can put right, or undefined where the result can't be read.
 */
function translated(original: Statement, choice: number): string | Sighting | undefined {
  const head =
    original.kind === "definition" || (original.kind === "broken" && original.isDefinition) ? "name := " : "";
  let text = withoutLookalikes(original.source);
  let statement = text === original.source ? original : parse(head + text).statements[0];
  let sighting = statement && firstHabitIn(statement);
  let isBracketed = false;
  for (let steps = 0; sighting; steps++) {
    const meaning: string | undefined = sighting.meanings[choice] ?? sighting.meanings[0];
    if (meaning === undefined) return sighting;
    if (steps === MOST_STEPS || text.length > 2 * LONGEST) return undefined;
    isBracketed ||= sighting.isBracketed ?? false;
    text = applyEdits(text, [{ ...sighting, text: meaning }])
      .trim()
      .replace(STOP_AFTER_NAME, "");
    const statements: Statement[] = parse(head + text).statements;
    if (statements.length > 1 || (statements[0]?.sourceStart ?? head.length) !== head.length)
      return undefined;
    [statement] = statements;
    sighting = statement && firstHabitIn(statement);
  }
  if (statement?.kind === "broken") return undefined;
  if (!statement || !isBracketed) return text.replace(STOP_AFTER_NUMBER, "");
  const style = /==|!|[&|]/.test(sourceOf(original.source).masked) ? R_STYLE : WORDS_STYLE;
  const { comments } = parse(text);
  const tidied = print(statement.expression, { style, tidy: true }).replace(STOP_AFTER_NUMBER, "");
  return [tidied, ...comments.map((each) => each.text)].join("  ");
}
