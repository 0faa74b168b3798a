/** The values of YAML fields as the text of annotations, and back. Nothing changes its type on the way. */
import { isAlias, isMap, isScalar, isSeq, Lexer, type Node, parseDocument, visit } from "yaml";
import { count } from "../../common/words";
import { FileError } from "../file-error";
import { YAML_LIMITS } from "../limits";

/** Without quotes, R reads these as numbers, logicals or missing values. */
const TYPED =
  /^(?:[-+]?\.?\d[\d._]*(?:e[-+]?\d+)?|0x[\da-f]+|true|false|yes|no|on|off|y|n|null|~|[-+]?\.(?:inf|nan|na[.\w-]*))$/i;

/** Those of them that come back from R as they were written. The others, such as `01` and `no`, are codes and words. */
const LITERAL = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?|true|false|TRUE|FALSE|~|\.na)$/;

/** Text that needs no quotes in any version of YAML. */
const PLAIN = /^[\p{L}(.](?:[^\p{C}\p{Z}:#]| (?=\S)|:(?=\S))*$/u;

/** Stands before each `!` while YAML is parsed, which would otherwise take a negation for a tag and drop it. */
const NO_TAG = "\ufdd0";
const TAG =
  /(?<=^|[\s[{,])!(?!!(?:str|int|float|bool|null|seq|map|timestamp)\s| +(?:'[^\n]*'|[|>][-+]?)[ \t]*$)/gm;

/** What each look at a value or an alias counts for, so that aliases of empty values are limited too. */
const VALUE_LENGTH = 4;
const ALIAS_LENGTH = 50;

export const guardNegations = (yaml: string): string => yaml.replace(TAG, `${NO_TAG}!`);

export const unguarded = (text: string): string => text.replaceAll(NO_TAG, "");

/** Every scalar stays text. Double keys are left to the caller, since the library takes quadratic time over them. */
export function parseYaml(yaml: string) {
  checkTokens(yaml);
  const document = parseDocument(yaml, { schema: "failsafe", uniqueKeys: false, prettyErrors: false });
  if (document.errors.some(({ code }) => code === "RESOURCE_EXHAUSTION")) throw tooDeep();
  return document;
}

/** Counting tokens takes a fraction of the time and memory that parsing them does. */
function checkTokens(yaml: string): void {
  let [tokens, depth] = [0, 0];
  for (const token of new Lexer().lex(yaml)) {
    depth += Number(token === "[" || token === "{") - Number(token === "]" || token === "}");
    if (depth > YAML_LIMITS.nesting) throw tooDeep();
    if (++tokens > YAML_LIMITS.tokens) {
      throw new FileError(
        `This YAML has more than ${count(YAML_LIMITS.tokens)} values, signs and spaces, which is the limit.`,
      );
    }
  }
}

const tooDeep = () =>
  new FileError(`Lists and fields nest more than ${YAML_LIMITS.nesting} levels deep, which is the limit.`);

/** Reads the values of one file, and counts how far its aliases make it grow. */
export class YamlValues {
  private readonly targets = new Map<unknown, Node | undefined>();
  private room: number = YAML_LIMITS.expandedLength;

  /** `fail` raises an error at a node. */
  constructor(private readonly fail: (node: Node, message: string) => never) {}

  /** Call it on each document before reading from it. */
  findAnchors(root: Node | null): void {
    const anchors = new Map<string, Node>();
    visit(root, (_, node) => {
      if (isAlias(node)) this.targets.set(node, anchors.get(node.source));
      else if ((isScalar(node) || isMap(node) || isSeq(node)) && node.anchor) anchors.set(node.anchor, node);
    });
  }

  resolve(node: unknown): unknown {
    this.spend(VALUE_LENGTH);
    if (!isAlias(node)) return node;
    this.spend(ALIAS_LENGTH);
    return (
      this.targets.get(node) ?? this.fail(node, `*${node.source} refers to nothing. Put the value in quotes.`)
    );
  }

  /** The fields of a map in order, with those that `<<` merges in. Anything else has none. */
  fields(written: unknown, depth = 0): Map<string, unknown> {
    if (depth > YAML_LIMITS.nesting) throw tooDeep();
    const node = this.resolve(written);
    const own = new Map<string, unknown>();
    const merged = new Map<string, unknown>();
    for (const { key, value } of isMap(node) ? node.items : []) {
      const name = this.text(key, depth + 1);
      if (own.has(name) && isScalar(key))
        this.fail(key, `${name} stands twice here. Is the dash before a new rule missing?`);
      if (name !== "<<") own.set(name, value);
      for (const source of name === "<<" ? this.items(value) : []) {
        for (const field of this.fields(source, depth + 1)) if (!merged.has(field[0])) merged.set(...field);
      }
    }
    return new Map([...merged, ...own]);
  }

  /** A single value counts as a list of one. */
  items(written: unknown): unknown[] {
    const node = this.resolve(written);
    return isSeq(node) ? node.items : this.isEmpty(node) ? [] : [node];
  }

  /** A scalar as it is, and a list or map in YAML's form for one line. */
  text(written: unknown, depth = 0): string {
    const node = this.resolve(written);
    if (this.isEmpty(node)) return "";
    if (!isScalar(node)) return this.inLine(node, depth);
    this.spend(String(node.value).length);
    return unguarded(String(node.value));
  }

  /** Like `text`, but text that would be written back as a number keeps its quotes. */
  value(written: unknown): string {
    const node = this.resolve(written);
    if (!isScalar(node)) return this.text(node);
    const text = String(node.value);
    if (node.type !== "PLAIN") return LITERAL.test(text) ? `'${text}'` : this.text(node).trimEnd();
    return /^(yes|no)$/.test(text) ? String(text === "yes") : this.text(node);
  }

  private isEmpty(node: unknown): boolean {
    if (isMap(node) || isSeq(node)) return node.items.length === 0;
    return !isScalar(node) || (node.type === "PLAIN" && /^(|~|null)$/.test(String(node.value ?? "")));
  }

  private inLine(written: unknown, depth: number): string {
    if (depth > YAML_LIMITS.nesting) throw tooDeep();
    const node = this.resolve(written);
    if (isSeq(node)) return `[${node.items.map((item) => this.inLine(item, depth + 1)).join(", ")}]`;
    if (isMap(node)) {
      const fields = [...this.fields(node, depth)].map(
        ([key, value]) => `${quoted(key)}: ${this.inLine(value, depth + 1)}`,
      );
      return `{${fields.join(", ")}}`;
    }
    if (this.isEmpty(node)) return "~";
    const text = this.text(node);
    return isScalar(node) && node.type === "PLAIN" && TYPED.test(text) ? text : quoted(text);
  }

  private spend(characters: number): void {
    if ((this.room -= characters) >= 0) return;
    throw new FileError(
      `With its aliases written out, this file is past the limit of ${count(YAML_LIMITS.expandedLength)} characters.`,
    );
  }
}

/** validate cuts a file at every `---`, even inside quotes, so none is written as such. */
function quoted(text: string): string {
  const coded = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/(?<=-)-(?=-)|[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g, coded);
}

/** A value that every YAML reader takes as this text. */
export function yamlText(text: string): string {
  if (text.includes("---") || /[\p{C}\u2028\u2029]/u.test(text)) return quoted(text);
  const isPlain = text.length < 1000 && PLAIN.test(text) && !TYPED.test(text);
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}

/** The opposite of `YamlValues.value`. */
export function yamlValue(text: string): string {
  if (LITERAL.test(text.replace(/^'(.*)'$/, "$1"))) return text;
  return /^[[{]/.test(text) && isInLineForm(text) ? text : yamlText(text);
}

function isInLineForm(text: string): boolean {
  try {
    const { contents, errors } = parseYaml(text);
    const values = new YamlValues((_, message) => {
      throw new FileError(message);
    });
    return errors.length === 0 && values.text(contents) === text;
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}
