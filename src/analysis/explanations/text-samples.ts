/** Guesses at a text that a pattern matches. They need not be right, since each is tried on the real function. */

const CLASSES: Record<string, string> = {
  d: "1",
  w: "a",
  s: " ",
  D: "a",
  S: "a",
  W: "-",
  b: "",
  digit: "1",
  upper: "A",
  space: " ",
  punct: ".",
};

/** An escape, a class, a group with no group in it, or one character; then how often it may stand. */
const PIECE = /(\\.|\[\^?\]?(?:\[:\w+:\]|[^\]])*\]|.)(?:([*?])|\+|\{(\d+)[,\d]*\})?/gs;
const GROUP = /(?<!\\)\((?:\?:)?((?:\\.|[^()\\])*)\)(?:([*?])|\+|\{(\d+)[,\d]*\})?/s;

const MOST_REPEATS = 200;

const repeated = (text: string, isOptional?: string, times = "1") =>
  isOptional ? "" : text.repeat(Math.min(Number(times), MOST_REPEATS));

const firstOption = (pattern: string) => pattern.split(/(?<!\\)\|/)[0] ?? "";

function characterFor(piece: string): string {
  if (piece.startsWith("\\")) return CLASSES[piece.slice(1)] ?? piece.slice(1);
  if (piece.startsWith("[^")) return "~";
  if (piece.startsWith("[[:")) return CLASSES[/\w+/.exec(piece)?.[0] ?? ""] ?? "a";
  if (piece.length > 2) return characterFor(piece.slice(1, piece[1] === "\\" ? 3 : 2));
  return piece === "." ? "a" : piece.replace(/[$^]/, "");
}

export function sampleOf(pattern: string): string {
  let flat = pattern;
  while (GROUP.test(flat) && flat.length < 10_000)
    flat = flat.replace(GROUP, (_, inner: string, isOptional?: string, times?: string) =>
      repeated(firstOption(inner), isOptional, times),
    );
  return firstOption(flat).replace(PIECE, (_, piece: string, isOptional?: string, times?: string) =>
    repeated(characterFor(piece), isOptional, times),
  );
}
