/** The YAML blocks of one validate file. */
import { isMap, isNode, isSeq, Lexer, type Node, visit, type YAMLError } from "yaml";
import { count, shorten } from "../../common/words";
import { writeAnnotation } from "../../language/annotations";
import { LineIndex } from "../../language/text";
import { commentsOnly, type Entry, type Field } from "../entries";
import { FileError } from "../file-error";
import { YAML_LIMITS } from "../limits";
import type { Block } from "./blocks";
import { OUTSIDE_META, STANDARD_FIELDS } from "./fields";
import { guardNegations, parseYaml, unguarded, YamlValues } from "./yaml-values";

interface YamlContent {
  entries: Entry[];
  options: Field[];
  includes: { path: string; line: number }[];
  /** The lines of list items that have no `expr`. They become comments. */
  withoutRule: number[];
}

export class YamlReader {
  private lineAt: (offset: number) => number = () => 1;
  private room: number = YAML_LIMITS.length;
  private readonly values = new YamlValues((node, message) => this.fail(node.range?.[0] ?? 0, message));

  read(block: Block): YamlContent {
    if ((this.room -= block.text.length) < 0) {
      throw new FileError(
        `This YAML file is longer than the limit of ${count(YAML_LIMITS.length)} characters.`,
      );
    }
    const yaml = guardNegations(block.text);
    const lines = new LineIndex(yaml);
    this.lineAt = (offset) => block.line + lines.lineAt(offset) - 1;
    const { contents: root, errors } = parseYaml(yaml);
    if (errors[0]) this.fail(errors[0].pos[0], complaint(errors[0]));
    this.values.findAnchors(root);
    const top = isSeq(root) ? new Map([["rules", root]]) : this.values.fields(root);
    if (!["rules", "options", "include"].some((key) => top.has(key))) {
      this.fail(0, "This YAML has no list named rules, as a file for validate has.");
    }
    const content: YamlContent = { entries: [], options: [], includes: [], withoutRule: [] };
    const comments = commentsIn(yaml).reverse();
    const commentsUpTo = (end: number) => {
      const above: string[] = [];
      while ((comments.at(-1)?.start ?? Infinity) < end) above.push(comments.pop()?.text ?? "");
      return above;
    };
    for (const [key, value] of top) {
      if (key === "options") {
        if (!isMap(this.values.resolve(value)) && this.values.text(value)) {
          throw new FileError(
            `Line ${this.lineOf(value)}: Write each option as name: value, on a line of its own.`,
          );
        }
        content.options = [...this.values.fields(value)].map(([name, each]) => [
          name,
          this.values.value(each),
        ]);
      } else if (key === "include") {
        content.includes = this.values
          .items(value)
          .map((item) => ({ path: this.values.text(item), line: this.lineOf(item) }));
      } else if (key !== "rules") {
        content.entries.push(commentsOnly([writeAnnotation(key, this.values.value(value))]));
      }
    }
    for (const item of this.values.items(top.get("rules"))) {
      const entry = { ...this.entryOf(item), above: commentsUpTo(endOf(item, yaml)) };
      if (!entry.source) content.withoutRule.push(this.lineOf(item));
      content.entries.push(entry.source ? entry : { ...entry, source: "#" });
    }
    content.entries.push(commentsOnly(commentsUpTo(Infinity)));
    return content;
  }

  private entryOf(item: unknown): Omit<Entry, "above"> {
    const { values } = this;
    if (!isMap(values.resolve(item))) return { source: values.text(item).trim(), fields: [] };
    const entry: Omit<Entry, "above"> = { source: "", fields: [] };
    for (const [key, value] of values.fields(item)) {
      if (key === "expr") entry.source = values.text(value).trim();
      else if (key === "name") entry.name = values.text(value).trim();
      else if (STANDARD_FIELDS.includes(key)) entry.fields.push([key, values.text(value).trimEnd()]);
      else if (key === "meta" && isMap(values.resolve(value))) {
        for (const [name, each] of values.fields(value)) {
          const isTaken = name === "name" || STANDARD_FIELDS.includes(name);
          entry.fields.push([isTaken ? `meta.${name}` : name, values.value(each)]);
        }
      } else entry.fields.push([OUTSIDE_META + key, values.value(value)]);
    }
    return entry;
  }

  private lineOf(node: unknown): number {
    return this.lineAt(isNode(node) ? (node.range?.[0] ?? 0) : 0);
  }

  private fail(offset: number, message: string): never {
    throw new FileError(`Line ${this.lineAt(offset)}: ${message}`);
  }
}

function complaint({ code, message }: YAMLError): string {
  if (code === "TAB_AS_INDENT") return "YAML can't be indented with tabs. Use spaces.";
  const advice =
    "Check its indentation, and put a rule that holds a colon or starts with a sign in single quotes.";
  return `This is not valid YAML (${shorten(unguarded(message))}). ${advice}`;
}

/** The lexer marks the start of a document and of a scalar with a token that is not in the text. */
function commentsIn(yaml: string): { start: number; text: string }[] {
  const comments = [];
  let start = 0;
  let isScalar = false;
  for (const token of yaml.includes("#") ? new Lexer().lex(yaml) : []) {
    if (token.startsWith("#") && !isScalar) comments.push({ start, text: unguarded(token).trimEnd() });
    if (isScalar || !["\x02", "\x18", "\x1f"].includes(token)) start += token.length;
    isScalar = !isScalar && token === "\x1f";
  }
  return comments;
}

/** The end of the line on which a node's last value ends. */
function endOf(item: unknown, yaml: string): number {
  let end = 0;
  const note = (_: unknown, node: Node) => void (end = Math.max(end, node.range?.[1] ?? 0));
  if (isNode(item)) visit(item, { Scalar: note, Alias: note });
  const lineEnd = yaml.indexOf("\n", Math.max(0, end - 1));
  return lineEnd < 0 ? yaml.length : lineEnd;
}
