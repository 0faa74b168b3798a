/** The changes to one ruleset as edits to its text, with its names, clauses, semicolons and signature kept in order. */
import { present } from "../../common/collections";
import { shorten } from "../../common/words";
import { ERROR_CODE, isKept, KEEP } from "../../language/annotations";
import { beforeSpaces, matchAt, type Span, startsLine, type TextEdit } from "../../language/text";
import { type Expression, nodesOf } from "../../language/tree";
import { numberOf } from "../../logic/arithmetic";
import type { ReadRule } from "../../logic/rule-set";
import { NAME } from "../entries/entry";
import { FileError } from "../file-error";
import { cannotWrite, type Change, type Draft, fieldsOf } from "../patching/changes";
import { indentAt, insertion, lineEndAt, ownLinesOf, replacement, tokenEdits } from "../patching/text-edits";
import { refuse, Unwritable } from "../portable/terms";
import { UniqueNames } from "../unique-names";
import { clauseOf, type ClauseWord, nameIn } from "./dialect";
import { isCode, tokenize } from "./lexer";
import { type Group, KEEPING, SEVERITY, type VtlSlot } from "./reader";
import { RulePrinter } from "./rule-printer";

/** What follows a rule's last token on its line and goes with it. */
const REST_OF_LINE = /[ \t]*\n/y;

const CLAUSES: [ClauseWord, string][] = [
  ["errorcode", ERROR_CODE],
  ["errorlevel", SEVERITY],
];

const codeOf = (source: string) => tokenize(source).filter(isCode);

export class RulesetPatcher {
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
