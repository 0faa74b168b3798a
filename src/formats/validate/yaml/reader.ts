/** The YAML blocks of a validate file. */
import { isMap, isSeq, type Node } from "yaml";
import { count } from "../../../common/words";
import { writeAnnotation } from "../../../language/annotations";
import type { ReadingWarning } from "../../../language/placement";
import { LineIndex } from "../../../language/text";
import { CommentQueue } from "../../entries/comment-queue";
import { commentsOnly, type Entry, type Field } from "../../entries/entry";
import type { Slot } from "../../entries/passage";
import { FileError } from "../../file-error";
import { Allowance, YAML_LIMITS } from "../../limits";
import type { FileBlock } from "../blocks";
import { annotationKeyOf, OUTSIDE_META, STANDARD_FIELDS } from "../fields";
import { warningsOnSource } from "../in-r";
import {
  commentsIn,
  complaintAbout,
  guardNegations,
  lineEndOf,
  looksTagged,
  parseYaml,
  startOf,
} from "./parsing";
import { expansionAllowance, YamlValues } from "./values";

/** A block as it was parsed. Its nodes count their offsets in `yaml`. */
export interface ParsedBlock {
  yaml: string;
  /** Where it starts in its file. */
  start: number;
  root: Node | null;
}

export interface YamlSlot extends Slot {
  item: unknown;
  /** Whether its list has a dash before each item, and is not written between brackets. */
  hasDash: boolean;
}

export interface YamlContent {
  parsed: ParsedBlock;
  entries: Entry<YamlSlot>[];
  options: Field[];
  includes: { path: string; line: number }[];
  /** The lines of list items that have no `expr`. They become comments. */
  withoutRule: number[];
}

const SECTIONS = ["rules", "options", "include"];

/** Gives a reader for the blocks of one file, which share its limits. */
export function yamlReader(): (block: FileBlock) => YamlContent {
  const refusal = `This YAML file is longer than the limit of ${count(YAML_LIMITS.length)} characters.`;
  const length = new Allowance(YAML_LIMITS.length, refusal);
  const expansion = expansionAllowance();
  return (block) => {
    length.spend(block.text.length);
    return new YamlBlock(block, expansion).read();
  };
}

class YamlBlock {
  private readonly yaml: string;
  private readonly lines: LineIndex;
  private readonly root: Node | null;
  private readonly values: YamlValues;

  constructor(
    private readonly block: FileBlock,
    expansion: Allowance,
  ) {
    this.yaml = guardNegations(block.text);
    this.lines = new LineIndex(this.yaml);
    const { contents, errors } = parseYaml(this.yaml);
    if (errors[0]) this.fail(errors[0].pos[0], complaintAbout(errors[0]));
    this.root = contents;
    this.values = new YamlValues(contents, expansion, (node, message) => this.fail(startOf(node), message));
  }

  /** A list on its own is the list of rules. What validate does not know is kept as comments. */
  read(): YamlContent {
    const { root, values } = this;
    const top = isSeq(root) ? new Map([["rules", root]]) : values.fields(root);
    if (!SECTIONS.some((key) => top.has(key)))
      this.fail(0, "This YAML has no list named rules, as a file for validate has.");
    const options = this.optionsIn(top.get("options"));
    const includes = values
      .items(top.get("include"))
      .map((item) => ({ path: values.text(item), line: this.lineOf(item) }));
    const unknown = [...top]
      .filter(([key]) => !SECTIONS.includes(key))
      .map(([key, value]) => commentsOnly([writeAnnotation(key, values.value(value))]));
    const { entries, withoutRule } = this.rulesIn(top.get("rules"));
    const parsed = { yaml: this.yaml, start: this.block.start, root };
    return { parsed, entries: [...unknown, ...entries], options, includes, withoutRule };
  }

  private optionsIn(node: unknown): Field[] {
    const { values } = this;
    if (!isMap(values.resolve(node)) && values.text(node))
      this.fail(startOf(node), "Write each option as name: value, on a line of its own.");
    return [...values.fields(node)].map(([name, value]) => [name, values.value(value)]);
  }

  private rulesIn(node: unknown): Pick<YamlContent, "entries" | "withoutRule"> {
    const comments = new CommentQueue(commentsIn(this.yaml));
    const withoutRule: number[] = [];
    const hasDash = isSeq(node) && !node.flow;
    const entries = this.values.items(node).map((item): Entry<YamlSlot> => {
      const { expr, ...entry } = this.entryOf(item);
      const warnings = looksTagged(expr) ? [warningOnTag(entry.source)] : warningsOnSource(entry.source);
      const slot = { source: { line: this.lineOf(expr ?? item) }, warnings, item, hasDash };
      const above = comments.takeBefore(lineEndOf(item, this.yaml)).map(({ text }) => text);
      if (!entry.source) withoutRule.push(this.lineOf(item));
      // A source that is only a comment turns the name and the fields into comments too.
      return { ...entry, source: entry.source || "#", above, slot };
    });
    return { entries: [...entries, commentsOnly(comments.takeRest().map(({ text }) => text))], withoutRule };
  }

  private entryOf(item: unknown): Pick<Entry, "source" | "name" | "fields"> & { expr: unknown } {
    const { values } = this;
    if (!isMap(values.resolve(item))) return { source: values.text(item).trim(), fields: [], expr: item };
    const entry: Pick<Entry, "source" | "name" | "fields"> = { source: "", fields: [] };
    const fields = values.fields(item);
    for (const [key, value] of fields) {
      if (key === "expr") entry.source = withInfixDefinition(values.text(value).trim());
      else if (key === "name") entry.name = values.text(value).trim();
      else if (STANDARD_FIELDS.includes(key)) entry.fields.push([key, values.text(value).trimEnd()]);
      else if (key === "meta" && isMap(values.resolve(value))) {
        for (const [name, each] of values.fields(value))
          entry.fields.push([annotationKeyOf(name), values.value(each)]);
      } else entry.fields.push([OUTSIDE_META + key, values.value(value)]);
    }
    return { ...entry, expr: fields.get("expr") };
  }

  private lineOf(node: unknown): number {
    return this.lineAt(startOf(node));
  }

  private lineAt(offset: number): number {
    return this.block.line + this.lines.lineAt(offset) - 1;
  }

  private fail(offset: number, message: string): never {
    throw new FileError(`Line ${this.lineAt(offset)}: ${message}`);
  }
}

/** A patch quotes the rule once it is changed, and brackets are a change that keeps its meaning. */
function warningOnTag(source: string): ReadingWarning {
  const outcome = /^!\s/.test(source)
    ? "drops the !, and so runs another rule than this"
    : "can't read this file as it is meant";
  return {
    code: "misread-in-r",
    message: `In YAML, a rule that starts with ! needs quotes. Without them R ${outcome}. Here the ! is read as “not”.`,
    fix: { title: "Put it in brackets", rule: `(${source})` },
  };
}

/** validate's `export_yaml` writes `name := value` as a call of `:=`. */
const withInfixDefinition = (source: string): string =>
  source.replace(/^`:=`\((`[^`]+`|[\p{L}\p{N}._]+),\s*(.+)\)$/su, "$1 := $2");
