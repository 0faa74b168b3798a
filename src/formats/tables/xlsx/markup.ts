/** Edits to a part's XML as text, so that all that is not edited stays as it was written. Any namespace prefix will do. */
import { ensure } from "../../../common/collections";
import { escapeXml, unescapeXml } from "../../xml";

export interface Element {
  /** With its prefix. */
  tag: string;
  /** As written, with the space before each. */
  attributes: string;
  /** Absent in `<tag/>`. */
  content?: string;
}

export const xmlOf = ({ tag, attributes, content }: Element): string =>
  content === undefined ? `<${tag}${attributes}/>` : `<${tag}${attributes}>${content}</${tag}>`;

/** `names` is a pattern for elements that never hold one of their own name. */
const patternOf = (names: string) =>
  new RegExp(
    String.raw`<((?:\w+:)?(?:${names}))((?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*\s*)(?:/>|>([^]*?)</\1\s*>)`,
    "g",
  );

const PATTERNS = new Map<string, RegExp>();

/** `edit` gives the XML that takes an element's place, or undefined to leave it. */
export function replaceElements(
  xml: string,
  names: string,
  edit: (element: Element) => string | undefined,
): string {
  const pattern = ensure(PATTERNS, names, () => patternOf(names));
  return xml.replace(
    pattern,
    (whole, tag: string, attributes: string, content?: string) => edit({ tag, attributes, content }) ?? whole,
  );
}

export function elementsIn(xml: string, names: string): Element[] {
  const elements: Element[] = [];
  replaceElements(xml, names, (element) => void elements.push(element));
  return elements;
}

const attributePattern = (name: string) =>
  ensure(PATTERNS, `@${name}`, () => new RegExp(String.raw`\s${name}\s*=\s*(?:"([^"]*)"|'([^']*)')`));

export function attributeOf({ attributes }: Element, name: string): string | undefined {
  const [, double, single] = attributePattern(name).exec(attributes) ?? [];
  const written = double ?? single;
  return written && unescapeXml(written);
}

/** An undefined value removes its attribute. */
export function withAttributes(element: Element, values: Record<string, string | undefined>): Element {
  let { attributes } = element;
  for (const [name, value] of Object.entries(values)) {
    const written = value === undefined ? "" : ` ${name}="${escapeXml(value)}"`;
    const pattern = attributePattern(name);
    attributes = pattern.test(attributes) ? attributes.replace(pattern, () => written) : attributes + written;
  }
  return { ...element, attributes };
}

/** Edits the text of each such element that holds only text. */
export const replaceTexts = (xml: string, names: string, edit: (text: string) => string): string =>
  replaceElements(xml, names, (element) => {
    const text = unescapeXml(element.content ?? "");
    const edited = element.content?.includes("<") ? text : edit(text);
    return edited === text ? undefined : xmlOf({ ...element, content: escapeXml(edited) });
  });

export const prefixOf = ({ tag }: Element): string => tag.slice(0, tag.indexOf(":") + 1);
