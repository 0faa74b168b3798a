/** From the rulesets of a VTL script to our text. The file's other statements stay in the file. */
import { present } from "../../common/collections";
import { list, shorten, some } from "../../common/words";
import { ERROR_CODE, KEEP } from "../../language/annotations";
import { print } from "../../language/printer";
import { WORDS_STYLE } from "../../language/style";
import { LINE_BREAK, type Span, startsLine } from "../../language/text";
import type { Expression } from "../../language/tree";
import { CommentQueue } from "../entries/comment-queue";
import { commentsOnly, type Entry, type Field } from "../entries/entry";
import type { Passage, Slot } from "../entries/passage";
import { printEntries } from "../entries/to-text";
import { withinPlace } from "../file-error";
import type { ReadOptions } from "../formats";
import { chooseGroup } from "../groups";
import type { Opened } from "../handlers";
import { Allowance, checkEntries, VTL_LIMITS } from "../limits";
import type { TextFile } from "../text-file";
import { UniqueNames } from "../unique-names";
import { isCalculating, notesOnHierarchies, type Uses, usesIn, withExemption } from "./hierarchies";
import { is, type Token } from "./lexer";
import { type Clause, parseScript, type Ruleset, type Script, type VtlRule } from "./script";
import { Translator } from "./translation";

/** The keys of the annotations that hold a rule's ruleset and its `errorlevel`. */
export const RULESET = "ruleset";
export const SEVERITY = "severity";

/** The comment before a rule that keeps it on purpose. */
export const KEEPING = "#@ keep";

/** A ruleset that was read. */
export interface Group {
  ruleset: Ruleset;
  uses: Uses;
  /** Unique in the file. */
  name: string;
}

export interface VtlSlot extends Slot {
  group: Group;
  rule: VtlRule;
  keeping?: Span;
}

export interface VtlFile {
  file: TextFile;
  passage: Passage<VtlSlot>;
  groups: Group[];
  comments: Token[];
}

export const allowance = (): Allowance =>
  new Allowance(VTL_LIMITS.steps, "Its conditions inside conditions are too many to be written out.");

export function readVtl(file: TextFile, options: ReadOptions): Opened {
  const script = parseScript(file.text);
  const [names, uses] = [new UniqueNames(), usesIn(script)];
  const all = script.rulesets.map((ruleset): Group => ({
    ruleset,
    name: names.fresh(ruleset.name),
    uses: uses.get(ruleset.name) ?? new Set(),
  }));
  const members = all.flatMap((group) => group.ruleset.rules.map(() => group));
  checkEntries(members.length);
  const chosen = chooseGroup(members, ({ name }) => [name], options.group);
  const groups = [...new Set(chosen.items)];
  const passage = printEntries(entriesIn(file.text, script, groups));
  return {
    ...passage,
    format: "vtl",
    groups: chosen.groups,
    notes: present([
      ...(options.group === undefined ? [] : chosen.notes),
      groups.length > 1 && `Each of the ${groups.length} rulesets is a group, and is analysed apart.`,
      ...notesOnHierarchies(groups),
      noteOnOthers(script),
    ]),
    patch: async (text) =>
      (await import("./patcher")).patchVtl({ file, passage, groups, comments: script.comments }, text),
  };
}

const isKeeping = ({ value }: Token) => value.trim() === KEEPING;

/** Each line gets a `#` of its own, so that none becomes an annotation. */
const commentLines = (comment: Token) =>
  isKeeping(comment)
    ? []
    : present(comment.value.split(LINE_BREAK).map((line) => line.replace(/^[\s*]+/, "").trimEnd())).map(
        (line) => `# ${line}`,
      );

/** A rule's group is named only where there are several, so that a new rule needs no annotation otherwise. */
function entriesIn(text: string, { comments, lines }: Script, groups: Group[]): Entry<VtlSlot>[] {
  const queue = new CommentQueue(comments);
  const translator = new Translator(allowance());
  return groups.flatMap((group) => {
    const { ruleset, uses } = group;
    const heading = [
      "",
      ...headingOf(text, ruleset, queue.takeBefore(ruleset.inside.start)).flatMap(commentLines),
    ];
    const entries = ruleset.rules.map((rule, index): Entry<VtlSlot> => {
      const line = lines.lineAt(rule.start);
      const nextStart = ruleset.rules[index + 1]?.start ?? ruleset.inside.end;
      const own = queue.takeWhile(
        (each) =>
          each.start < rule.end ||
          (each.start < nextStart && !startsLine(text, each.start) && !isKeeping(each)),
      );
      const expression = withinPlace(`Line ${line}`, () => translator.rule(rule.when, rule.then));
      const isHierarchical = ruleset.kind === "hierarchical";
      const meant = isHierarchical ? withExemption(expression, rule, ruleset, uses) : expression;
      const keeping = own.find(isKeeping);
      const isUsed =
        isHierarchical &&
        isCalculating(uses) &&
        rule.then.kind === "comparison" &&
        rule.then.relation === "==";
      const fields: Field[] = [
        [RULESET, groups.length > 1 ? group.name : ""],
        [ERROR_CODE, valueOf(rule.errorcode)],
        [SEVERITY, valueOf(rule.errorlevel)],
        [KEEP, keeping || isUsed ? "yes" : ""],
      ];
      return {
        source: sourceOf(meant),
        name: rule.name?.value,
        fields,
        above: own.flatMap(commentLines),
        slot: { source: { line }, group, rule, keeping },
      };
    });
    const below = queue.takeBefore(ruleset.end).flatMap(commentLines);
    return [
      commentsOnly([
        ...heading,
        `# ${ruleset.kind === "datapoint" ? "Datapoint" : "Hierarchical"} ruleset ${shorten(group.name)}`,
      ]),
      ...entries,
      commentsOnly(below),
    ];
  });
}

const sourceOf = (expression: Expression) => print(expression, { style: WORDS_STYLE, tidy: true });

/** The comments in its signature and right above it. Those further up are about other statements. */
function headingOf(text: string, ruleset: Ruleset, comments: Token[]): Token[] {
  const startOf = (index: number) => Math.min(comments[index]?.start ?? Infinity, ruleset.start);
  const isParted = (comment: Token, index: number) =>
    comment.end <= ruleset.start && text.slice(comment.end, startOf(index + 1)).trim() !== "";
  return comments.slice(comments.findLastIndex(isParted) + 1);
}

function valueOf(clause: Clause | undefined): string {
  if (!clause || clause.value.kind === "verbatim") return "";
  return clause.value.kind === "text" ? clause.value.value : print(clause.value);
}

function noteOnOthers({ others, lines }: Script): string | undefined {
  const named = others.map(([first, , third]) => {
    const name = first && (is(first, "define") ? third : first);
    return `${shorten(name?.value ?? "")} (line ${lines.lineAt(first?.start ?? 0)})`;
  });
  const [amount, verb] = [some(others.length, "other statement"), others.length > 1 ? "are" : "is"];
  return others.length > 0 ? `${amount} ${verb} kept in the file, and not read: ${list(named)}.` : undefined;
}
