/** The values of YAML fields as the text of annotations, and back. Nothing changes its type on the way. */
import { isAlias, isMap, isScalar, isSeq, type Node, visit } from "yaml";
import { count } from "../../../common/words";
import { FileError, unlessRefused } from "../../file-error";
import { Allowance, YAML_LIMITS } from "../../limits";
import { parseYaml, tooDeep, unguarded } from "./parsing";
import { LITERAL, quoted, TYPED, yamlText } from "./scalars";

/** What each look at a value or an alias counts for, so that aliases of empty values are limited too. */
const VALUE_LENGTH = 4;
const ALIAS_LENGTH = 50;

/** How far one file may grow as its aliases are written out. */
export const expansionAllowance = (): Allowance =>
  new Allowance(
    YAML_LIMITS.expandedLength,
    `With its aliases written out, this file is past the limit of ${count(YAML_LIMITS.expandedLength)} characters.`,
  );

/** Reads the values of one YAML document. */
export class YamlValues {
  private readonly targets = new Map<unknown, Node | undefined>();

  constructor(
    root: Node | null,
    private readonly expansion: Allowance,
    private readonly fail: (node: Node, message: string) => never,
  ) {
    const anchors = new Map<string, Node>();
    visit(root, (_, node) => {
      if (isAlias(node)) this.targets.set(node, anchors.get(node.source));
      else if ((isScalar(node) || isMap(node) || isSeq(node)) && node.anchor) anchors.set(node.anchor, node);
    });
  }

  resolve(node: unknown): unknown {
    this.expansion.spend(VALUE_LENGTH);
    if (!isAlias(node)) return node;
    this.expansion.spend(ALIAS_LENGTH);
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
    if (isSeq(node)) return node.items;
    return this.isEmpty(node) ? [] : [node];
  }

  /** A scalar as it is, and a list or map in YAML's form for one line. */
  text(written: unknown, depth = 0): string {
    const node = this.resolve(written);
    if (this.isEmpty(node)) return "";
    if (!isScalar(node)) return this.inLine(node, depth);
    this.expansion.spend(String(node.value).length);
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
}

/** The opposite of `YamlValues.value`. */
export function yamlValue(text: string): string {
  if (LITERAL.test(text.replace(/^'(.*)'$/, "$1"))) return text;
  return /^[[{]/.test(text) && unlessRefused(() => readInLine(text)) === text ? text : yamlText(text);
}

/** A list or map as `YamlValues.text` gives it. */
function readInLine(yaml: string): string | undefined {
  const { contents, errors } = parseYaml(yaml);
  if (errors.length > 0) return undefined;
  const values = new YamlValues(contents, expansionAllowance(), (_, message) => {
    throw new FileError(message);
  });
  return values.text(contents);
}
