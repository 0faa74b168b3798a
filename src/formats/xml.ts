/** XML as a stream of events, so that a large sheet is never held as a tree. Entities that a file defines are not expanded. */
import { Parser } from "saxen";
import { count } from "../common/words";
import type { Span } from "../language/text";
import { FileError } from "./file-error";
import { XML_LIMITS } from "./limits";

export type XmlAttributes = Record<string, string | undefined>;

/** Names come without their namespace prefix. */
interface XmlListener {
  /** The attributes are as written: pass a value that may hold any text through `unescapeXml`. */
  open?(name: string, attributes: () => XmlAttributes): void;
  /** `text` is what stands between the tag before and this one. */
  close?(name: string, text: string): void;
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

const LAST_CODE_POINT = 0x10ffff;

const localName = (name: string) => name.slice(name.indexOf(":") + 1);

export function unescapeXml(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g,
    (whole, name?: string, digits = "") => {
      if (name) return ENTITIES[name] ?? whole;
      const code = Number(`0${digits}`);
      return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : whole;
    },
  );
}

export const escapeXml = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");

/** A message names the line only where the XML is given whole. */
export function readXml(xml: string | Iterable<string>, listener: XmlListener): void {
  const parser = new Parser();
  let text = "";
  let depth = 0;
  let sinceTag = 0;
  parser.on("openTag", (name, attributes) => {
    if (++depth > XML_LIMITS.nesting)
      throw new FileError(`The XML nests more than ${XML_LIMITS.nesting} levels deep, which is the limit.`);
    text = "";
    sinceTag = 0;
    listener.open?.(localName(name), attributes);
  });
  parser.on("text", (value) => (text += unescapeXml(value)));
  parser.on("cdata", (value) => (text += value));
  parser.on("closeTag", (name) => {
    depth--;
    listener.close?.(localName(name), text);
    text = "";
    sinceTag = 0;
  });
  parser.on("error", (error, context) => {
    const isAtEnd = error.message.includes("end of file");
    const place = typeof xml === "string" && !isAtEnd ? ` on line ${context().line + 1}` : "";
    throw new FileError(`The XML is damaged${place}: ${error.message}.`);
  });
  if (typeof xml === "string") return parser.parse(xml);
  for (const piece of xml) {
    sinceTag += piece.length;
    parser.write(piece);
    if (sinceTag > XML_LIMITS.stretch)
      throw new FileError(
        `The XML has more than ${count(XML_LIMITS.stretch)} characters between two tags, which is the limit.`,
      );
  }
  parser.end();
}

const MARKUP = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<[?!][^>]*>|<\/?([^\s/>]+)(?:"[^"]*"|'[^']*'|[^>"'])*>/g;

/** Where the opening and closing tags stand, in the order in which `readXml` meets them. `<tag/>` is one, and empty. */
export function* tagsIn(xml: string): Generator<Span & { tag: string; isEmpty: boolean }, undefined> {
  for (const { 0: written, 1: tag, index: start } of xml.matchAll(MARKUP))
    if (tag) yield { tag, start, end: start + written.length, isEmpty: written.endsWith("/>") };
}
