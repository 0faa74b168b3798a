import { byteEscapeOf, unicodeEscapeOf } from "../common/words";

/** Markup that is safe to write out. Only the `html` tag makes it, so users' text can't become markup. */
class Markup {
  constructor(readonly source: string) {}
}

export type { Markup };

type Content = Markup | string | number | false | null | undefined | readonly Content[];

/** A template tag that escapes every value but other markup, and leaves out `false`, `null` and `undefined`. */
export function html(pieces: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(pieces.map((piece, index) => unindent(piece) + write(values[index])).join(""));
}

const unindent = (piece: string) => piece.replace(/\n\s+/g, "\n");

function write(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === false || content === null || content === undefined) return "";
  return typeof content === "object" ? content.map(write).join("") : escape(String(content));
}

/**
 * Control characters are shown by their code: HTML can't hold them, and a report may be printed to a terminal.
 * So are the marks that turn the direction of writing, which could make a rule read as another.
 */
function escape(text: string): string {
  return text
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[^\P{Cc}\t\r\n]/gu, byteEscapeOf)
    .replace(/[\u202a-\u202e\u2066-\u2069]/g, unicodeEscapeOf);
}
