/** Patches the rulesets of a VTL script. All else in it stays byte for byte. */
import { readSets } from "../../analysis/groups/sets";
import { ensure, groupBy, present } from "../../common/collections";
import { list, shorten } from "../../common/words";
import { ERROR_CODE, isKept, KEEP } from "../../language/annotations";
import { beforeSpaces, matchAt, type Span, startsLine, type TextEdit } from "../../language/text";
import { type Expression, nodesOf } from "../../language/tree";
import { numberOf } from "../../logic/arithmetic";
import type { ReadRule } from "../../logic/rule-set";
import { NAME } from "../entries/entry";
import { FileError } from "../file-error";
import type { Patching } from "../handlers";
import { cannotWrite, type Change, changesIn, type Draft, fieldsOf } from "../patching/changes";
import { patchText } from "../patching/patch-text";
import { indentAt, insertion, lineEndAt, ownLinesOf, replacement, tokenEdits } from "../patching/text-edits";
import { fieldTypesOf } from "../portable/conversions";
import { refuse, Unwritable } from "../portable/terms";
import { UniqueNames } from "../unique-names";
import { clauseOf, type ClauseWord, nameIn } from "./dialect";
import { isCode, tokenize } from "./lexer";
import { type Group, KEEPING, RULESET, SEVERITY, type VtlFile, type VtlSlot } from "./reader";
import { RulePrinter } from "./rule-printer";

/** What follows a rule's last token on its line and goes with it. */
const REST_OF_LINE = /[ \t]*\n/y;

const CLAUSES: [ClauseWord, string][] = [
  ["errorcode", ERROR_CODE],
  ["errorlevel", SEVERITY],
];

const codeOf = (source: string) => tokenize(source).filter(isCode);

export function patchVtl({ file, passage, groups }: VtlFile, text: string): Patching {
  const changes = sortedOut(changesIn(passage, text), groups);
  const sets = new Map(readSets(text, { eachGroup: true }).map((set) => [set.group, set]));
  const patchers = [...groupBy(changes, ({ slot }) => slot.group)].map(([group, own]) => {
    const set = sets.get(group.name) ?? sets.get(undefined);
    const rules = groupBy(set?.rules ?? [], ({ statement }) => statement.start);
    const printer = new RulePrinter(group, file.text, set ? fieldTypesOf(set) : new Map());
    return new RulesetPatcher(file.text, group, own, printer, rules);
  });
  const edits = patchers.flatMap((patcher) => patcher.edits());
  const those = (test: (patcher: RulesetPatcher) => boolean) =>
    list(patchers.filter(test).map(({ group }) => shorten(group.name)));
  const [renumbered, renamed, dividing] = [
    those((each) => each.isRenumbered),
    those((each) => each.hasOtherNames),
    those((each) => each.divides),
  ];
  const held = [ERROR_CODE, SEVERITY, ...(groups.length > 1 ? [RULESET] : []), ...(renamed ? [] : [NAME])];
  return {
    files: [patchText(file, edits)],
    lacksField: (key) => !held.includes(key),
    warnings: present([
      dividing &&
        `A changed rule of ${dividing} divides by a variable. Where that is 0, VTL stops with an error.`,
    ]),
    notes: present([
      renumbered &&
        `The rules of ${renumbered} have no names, so results tell them by numbers, which now shift.`,
      renamed &&
        `VTL wants a name of its own on every rule of a ruleset, or on none. So names differ in ${renamed}.`,
    ]),
  };
}

/** Puts each rule that names another ruleset than the one it stands in at the end of that. */
function sortedOut(changes: Change<VtlSlot>[], groups: Group[]): Change<VtlSlot>[] {
  if (groups.length < 2) return changes;
  const lasts = new Map(changes.map((change) => [change.slot.group.name, change]));
  const moving = new Map<Change<VtlSlot>, Draft[]>();
  const stays = ({ slot }: Change<VtlSlot>, draft: Draft) => {
    const wanted = fieldsOf(draft).get(RULESET);
    if (wanted === slot.group.name || draft.statement.kind === "definition") return true;
    const last = lasts.get(wanted ?? "");
    if (!last)
      throw cannotWrite(
        draft,
        `Name one of the file's rulesets above it, as in #@ ${RULESET}: ${slot.group.name}`,
      );
    ensure(moving, last, () => []).push(draft);
    return false;
  };
  for (const change of changes) {
    change.before = change.before.filter((draft) => stays(change, draft));
    if (change.now && !stays(change, change.now)) change.now = undefined;
    change.after = change.after.filter((draft) => stays(change, draft));
  }
  for (const [last, drafts] of moving) last.after = last.after.concat(drafts);
  return changes;
}

class RulesetPatcher {
  hasOtherNames = false;
  divides = false;
  private readonly names = new UniqueNames();
  private readonly isNamed: boolean;

  /** `rules` are those of the edited text, by where their statement starts. */
  constructor(
    private readonly text: string,
    readonly group: Group,
    private readonly changes: Change<VtlSlot>[],
    private readonly printer: RulePrinter,
    private readonly rules: Map<number, ReadRule[]>,
  ) {
    const staying = changes.filter(({ now }) => now);
    this.isNamed =
      staying.some(({ now, slot }) => now?.name !== undefined && slot.rule.name) ||
      staying.every(({ now }) => now?.name);
    for (const { now, fields } of changes) if (now?.name && !fields.has(NAME)) this.names.fresh(now.name);
  }

  get isRenumbered(): boolean {
    const isShifting = (change: Change<VtlSlot>, index: number) =>
      change.before.length > 0 ||
      (index < this.changes.length - 1 && (!change.now || change.after.length > 0));
    return !this.isNamed && this.changes.some(isShifting);
  }

  edits(): TextEdit[] {
    const { ruleset } = this.group;
    const plans = this.changes.map((change) => ({
      change,
      before: change.before.flatMap((draft) => this.newRules(draft)),
      own: change.now ? this.attempt(change.now, (now) => this.ownEdits(change, now)) : [],
      after: [
        ...(change.now ? this.newRules(change.now, 1) : []),
        ...change.after.flatMap((draft) => this.newRules(draft)),
      ],
    }));
    const last = plans.findLastIndex(
      ({ change, before, after }) => change.now || before.length + after.length > 0,
    );
    if (last < 0)
      throw new FileError(
        `The ruleset ${shorten(this.group.name)} would be empty, which VTL does not allow.`,
      );
    const keepsLastSeparator = ruleset.rules.at(-1)?.separator !== undefined;
    const edits = plans.flatMap(({ change, before, own, after }, index) => {
      const wantsSeparator = index < last || keepsLastSeparator;
      return change.now
        ? [...own, ...this.around(change.slot, before, after, wantsSeparator)]
        : this.instead(change.slot, [...before, ...after], wantsSeparator);
    });
    const added = [...this.printer.added].map((name) => `, ${nameIn(name)}`).join("");
    return added ? [...edits, insertion(ruleset.variablesEnd, added)] : edits;
  }

  private attempt<Result>(draft: Draft, write: (draft: Draft) => Result): Result {
    try {
      return write(draft);
    } catch (error) {
      throw error instanceof Unwritable ? cannotWrite(draft, error.message) : error;
    }
  }

  /** None for a definition, and several for a rule on a `var_group`. */
  private expressionsOf({ statement }: Draft): Expression[] {
    const rules = statement.kind === "definition" ? [] : (this.rules.get(statement.start) ?? []);
    return rules.map(({ meaning }) => meaning?.expression ?? refuse("It has an error."));
  }

  private bodyOf(expression: Expression, earlier?: VtlSlot["rule"]): string {
    this.divides ||= nodesOf(expression, { throughShorthands: true }).some(
      (node) => node.kind === "binary" && node.operator === "/" && !numberOf(node.right),
    );
    return this.printer.body(expression, earlier);
  }

  private nameFor({ name }: Draft): string | undefined {
    const given = this.isNamed ? this.names.fresh(name ?? "added") : undefined;
    this.hasOtherNames ||= given !== name;
    return given && nameIn(given);
  }

  /** Those that a statement stands for, from the `first` on. */
  private newRules(draft: Draft, first = 0): string[] {
    if (first > 0 && (this.rules.get(draft.statement.start)?.length ?? 0) <= first) return [];
    const fields = fieldsOf(draft);
    return this.attempt(draft, () =>
      this.expressionsOf(draft)
        .slice(first)
        .map((expression) => {
          const name = this.nameFor(draft);
          const clauses = CLAUSES.map(
            ([word, key]) => fields.get(key) && clauseOf(word, fields.get(key) ?? ""),
          );
          const keeping = isKept(draft.statement) && `/* ${KEEPING} */`;
          return present([keeping, name && `${name}:`, this.bodyOf(expression), ...clauses]).join(" ");
        }),
    );
  }

  private ownEdits({ slot, fields, isRuleChanged }: Change<VtlSlot>, now: Draft): TextEdit[] {
    const { text } = this;
    const { rule, keeping } = slot;
    const edits: TextEdit[] = [];
    if (fields.has(KEEP) && isKept(now.statement) && !keeping)
      edits.push(insertion(rule.start, `/* ${KEEPING} */ `));
    if (keeping && !isKept(now.statement)) edits.push(replacement(this.withItsSpace(keeping)));
    if (fields.has(NAME)) {
      const name = this.nameFor(now);
      const lead = { start: rule.start, end: rule.body.start };
      edits.push(name && rule.name ? replacement(rule.name, name) : replacement(lead, name && `${name}: `));
    }
    if (isRuleChanged) {
      const [expression = refuse("A definition can't take the place of a rule.")] = this.expressionsOf(now);
      edits.push(...tokenEdits(text, rule.body, this.bodyOf(expression, rule), codeOf));
    }
    let end = rule.body.end;
    for (const [word, key] of CLAUSES) {
      const [clause, value] = [rule[word], fields.get(key)];
      if (value)
        edits.push(
          clause ? replacement(clause, clauseOf(word, value)) : insertion(end, ` ${clauseOf(word, value)}`),
        );
      else if (value === "" && clause)
        edits.push(replacement({ start: beforeSpaces(text, clause.start), end: clause.end }));
      end = clause?.end ?? end;
    }
    return edits;
  }

  /** What stands between this rule and a new one beside it. */
  private gapAt({ rule, keeping }: VtlSlot): string {
    const start = Math.min(rule.start, keeping?.start ?? Infinity);
    return startsLine(this.text, start) || startsLine(this.text, rule.start)
      ? `\n${indentAt(this.text, rule.start)}`
      : " ";
  }

  /** New rules after a rule go below a comment on its line. Semicolons stand between rules, and none after the last. */
  private around(slot: VtlSlot, before: string[], after: string[], wantsSeparator: boolean): TextEdit[] {
    const { text } = this;
    const { rule, keeping } = slot;
    const gap = this.gapAt(slot);
    const start = Math.min(rule.start, keeping?.start ?? Infinity);
    const edits = before.map((each) => insertion(start, `${each};${gap}`));
    const isFollowed = wantsSeparator || after.length > 0;
    if (isFollowed && !rule.separator) edits.push(insertion(rule.end, ";"));
    if (!isFollowed && rule.separator) edits.push(replacement(rule.separator));
    if (after.length === 0) return edits;
    const end = rule.separator?.end ?? rule.end;
    const hasComment = gap !== " " && matchAt(/[ \t]*\/\//y, text, end) !== undefined;
    const added = after.map((each) => gap + each).join(";") + (wantsSeparator ? ";" : "");
    return [...edits, insertion(hasComment ? lineEndAt(text, end) - 1 : end, added)];
  }

  /** The comments around a removed rule stay. */
  private instead(slot: VtlSlot, rules: string[], wantsSeparator: boolean): TextEdit[] {
    const { rule, keeping } = slot;
    const { separator } = rule;
    const unkept = keeping && keeping.end <= rule.start ? [replacement(this.withItsSpace(keeping))] : [];
    if (rules.length > 0) {
      const added = rules.join(`;${this.gapAt(slot)}`) + (wantsSeparator && !separator ? ";" : "");
      return [
        ...unkept,
        replacement(rule, added),
        ...(separator && !wantsSeparator ? [replacement(separator)] : []),
      ];
    }
    const isJoined = separator && /^[ \t]*$/.test(this.text.slice(rule.end, separator.start));
    const spans = isJoined ? [{ start: rule.start, end: separator.end }] : present<Span>([rule, separator]);
    return [...unkept, ...spans.map((span) => replacement(this.withItsSpace(span)))];
  }

  /** Its whole lines if it has them to itself, and otherwise it and the spaces after it. */
  private withItsSpace(span: Span): Span {
    const spaces = matchAt(/[ \t]*/y, this.text, span.end) ?? "";
    return ownLinesOf(this.text, span, REST_OF_LINE) ?? { start: span.start, end: span.end + spaces.length };
  }
}
