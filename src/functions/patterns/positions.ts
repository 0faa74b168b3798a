/**
 * Matches a pattern by keeping all positions in the text that it can have reached. JavaScript tries them one
 * way after another, which takes years for `^([A-Za-z]+ ?)*$` on a long name with a full stop.
 */
import type { Piece } from "./pieces";

/** From the positions where a part of the pattern may start, to those where it then ends. */
type Advance = (text: string, starts: ReadonlySet<number>) => ReadonlySet<number>;

export function matcherByPositions(pieces: readonly Piece[], flags: string): (text: string) => boolean {
  const whole = advanceOf(pieces, flags);
  return (text) => whole(text, everywhereIn(text)).size > 0;
}

/** The pieces must make a valid pattern, with no backreference. */
export function advanceOf(pieces: readonly Piece[], flags: string): Advance {
  const ahead = pieces.toReversed();
  const take = (kind: Piece["kind"]) => (ahead.at(-1)?.kind === kind ? ahead.pop() : undefined);

  function alternatives(): Advance {
    const options = [sequence()];
    while (take("or")) options.push(sequence());
    take("close");
    return (text, starts) => new Set(options.flatMap((option) => [...option(text, starts)]));
  }

  function sequence(): Advance {
    const parts: Advance[] = [];
    for (let piece; (piece = take("atom") ?? take("open"));) {
      const part = piece.kind === "open" ? group(piece.source, alternatives()) : atom(piece.source, flags);
      const times = take("repeat");
      parts.push(times?.kind === "repeat" ? repeated(part, times.least, times.most) : part);
    }
    return (text, starts) => parts.reduce((reached, part) => part(text, reached), starts);
  }

  return alternatives();
}

function everywhereIn(text: string): Set<number> {
  const positions = new Set([0]);
  let position = 0;
  for (const character of text) positions.add((position += character.length));
  return positions;
}

function atom(source: string, flags: string): Advance {
  const expression = new RegExp(source, `${flags}y`);
  return (text, starts) => {
    const ends = new Set<number>();
    for (const start of starts) {
      expression.lastIndex = start;
      if (expression.test(text)) ends.add(expression.lastIndex);
    }
    return ends;
  };
}

/** A group that looks ahead or behind only picks among the starts. */
function group(opening: string, inner: Advance): Advance {
  if (!/[=!]$/.test(opening)) return inner;
  const mustMatch = opening.endsWith("=");
  return (text, starts) => {
    const behind = opening.includes("<") ? inner(text, everywhereIn(text)) : undefined;
    const matchesAt = (start: number) => behind?.has(start) ?? inner(text, new Set([start])).size > 0;
    return new Set([...starts].filter((start) => matchesAt(start) === mustMatch));
  };
}

function repeated(part: Advance, least: number, most: number): Advance {
  return (text, starts) => {
    // With more turns than characters one turn is empty, and further ones change nothing.
    const needed = Math.min(least, text.length + 1);
    let latest = starts;
    for (let turn = 0; turn < needed; turn++) latest = part(text, latest);
    const ends = new Set(latest);
    for (let turn = least; turn < most && latest.size > 0; turn++) {
      latest = new Set([...part(text, latest)].filter((end) => !ends.has(end)));
      for (const end of latest) ends.add(end);
    }
    return ends;
  };
}
