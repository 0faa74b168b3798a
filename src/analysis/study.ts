import { connected, ensure, present } from "../common/collections";
import { quote } from "../common/words";
import { type Style, styleOf } from "../language/style";
import { LineIndex } from "../language/text";
import {
  formIn,
  isSound,
  makingOptional,
  type ReadRule,
  type RuleSet,
  type SoundRule,
} from "../logic/rule-set";
import { namesIn, needsAxioms } from "../logic/theory";
import { type Citable, cite } from "./citing";
import type { Engine } from "./engine";
import type { GapRecord } from "./explanations/gap-record";
import type { Settings } from "./input";
import { Meter } from "./meter";
import type { Domain, Presence } from "./passes/domains";
import { Interview } from "./questionnaire/interview";
import type { Assessment } from "./results";
import { Rulebook } from "./rulebook";
import { finish, type Work } from "./task";

const RULES_THAT_SET_THE_STYLE = 200;

/** One version of a rule set, and what has been found out about it so far. The checks read it and add to it. */
export class Study {
  readonly lines: LineIndex;
  /** The rules without an error. */
  readonly rules: SoundRule[];
  /** Groups of rules that share no variable with each other. */
  readonly blocks: SoundRule[][];
  readonly book: Rulebook<SoundRule>;
  /** The rules that name each variable. */
  readonly users = new Map<string, ReadRule[]>();

  /** Present where the rules hold a questionnaire. */
  readonly interview?: Interview;

  feasible: boolean | null = null;
  repair: Assessment["repair"] = null;
  /** The rules of the blocks that some record passes. Only these are asked further questions. */
  consistent: SoundRule[] = [];
  /** Each redundant rule, with the rules that imply it. */
  readonly redundant = new Map<SoundRule, SoundRule[]>();
  /** For a redundant rule: a record with gaps that needs it, or null where it is proved that there is none. */
  readonly gapRecords = new Map<SoundRule, GapRecord | null>();
  /** For one with such a record that can go all the same: the redundant rules that must then stay. */
  readonly coveredBy = new Map<SoundRule, SoundRule[]>();
  /** For the fields that may be blank. */
  readonly presence = new Map<string, Presence>();
  readonly domains = new Map<string, Domain>();
  /** For a field that holds a number or a code: the codes that no record which passes has. */
  readonly impossibleCodes = new Map<string, string[]>();
  /** What could not be decided about a rule, such as "whether it is redundant". */
  readonly undecided = new Map<ReadRule, string[]>();

  /** The ids of rules that another group needs, and that therefore stay. */
  neededElsewhere: ReadonlySet<number> = new Set();

  private readonly byId: Map<number | null, ReadRule>;
  private knownStyle?: Style;
  private gapped?: Study;

  /** The rules from `assumedFrom` on, an offset in the text, are assumptions of a what-if question. */
  constructor(
    readonly set: RuleSet,
    readonly engine: Engine,
    readonly settings: Settings,
    private readonly assumedFrom = Infinity,
    readonly meter = new Meter(),
  ) {
    this.lines = new LineIndex(set.document.text);
    this.rules = set.rules.filter(isSound);
    this.byId = new Map(set.rules.map((rule) => [rule.id, rule]));
    this.blocks = connected(this.rules, linksOf);
    this.book = new Rulebook(engine.solver, this.rules);
    for (const rule of set.rules)
      for (const name of rule.meaning?.names ?? []) ensure(this.users, name, () => []).push(rule);
    const form = formIn(this.rules);
    this.interview = form && new Interview(form, this);
  }

  get text(): string {
    return this.set.document.text;
  }

  /** How the set is spelled, going by its first rules. */
  get style(): Style {
    return (this.knownStyle ??= styleOf(
      this.rules
        .slice(0, RULES_THAT_SET_THE_STYLE)
        .map(({ text }) => text)
        .join("\n"),
    ));
  }

  /** The same rules on records with gaps, where any field may be blank. */
  get withGaps(): Study {
    return this.gapped ?? finish(this.readWithGaps());
  }

  *readWithGaps(): Work<Study> {
    const { set, users } = this;
    const hasNoMore = () => [...users.keys()].every((name) => set.semantics.optional.has(name));
    if (this.gapped || hasNoMore()) return (this.gapped ??= this);
    const wider = yield* makingOptional(set, users.keys());
    // Other work may have got there during a pause.
    return (this.gapped ??= this.of(wider, this.engine.withGaps));
  }

  /** A study of another reading of the same text. Unless it gets an engine, it takes this study's over. */
  of(set: RuleSet, engine = this.engine): Study {
    return new Study(set, engine, this.settings, this.assumedFrom, this.meter);
  }

  /** This study's own reading of rules from another study of the same text. */
  counterparts(rules: readonly ReadRule[]): SoundRule[] {
    return this.rulesWith(rules.map(({ id }) => id)).filter(isSound);
  }

  /** Whether a redundant rule can go: with gaps too, unless there are none. */
  isSafeToRemove(rule: SoundRule): boolean {
    return this.settings.gaps === false || this.gapRecords.get(rule) === null || this.coveredBy.has(rule);
  }

  /** Goes through rules, and notes those for which a question runs out of budget. */
  *asking<Rule extends SoundRule>(
    question: string,
    rules: readonly Rule[],
    book = this.book,
  ): Generator<Rule> {
    for (const rule of this.meter.over(rules)) {
      const before = book.undecided;
      yield rule;
      if (book.undecided > before) this.leaveUndecided(this.counterparts([rule])[0] ?? rule, question);
    }
  }

  leaveUndecided(rule: ReadRule, question: string): void {
    const questions = ensure(this.undecided, rule, () => []);
    if (!questions.includes(question)) questions.push(question);
  }

  isAssumed({ statement }: ReadRule): boolean {
    return statement.start >= this.assumedFrom;
  }

  /** The ids of these rules, without the assumptions, in order. */
  idsOf(rules: readonly ReadRule[]): number[] {
    const ids = new Set<number>();
    for (const rule of rules) if (!this.isAssumed(rule)) ids.add(rule.id);
    return [...ids].sort((a, b) => a - b);
  }

  rulesWith(ids: Iterable<number | null>): ReadRule[] {
    return [...ids].flatMap((id) => this.byId.get(id) ?? []);
  }

  citable({ statement, text }: ReadRule): Citable {
    const source = this.set.places?.sourceAt(statement.start);
    const line = this.lines.lineAt(statement.sourceStart);
    return { name: statement.name ?? null, line, text, ...(source !== undefined && { source }) };
  }

  /** "lines 1, 2 and 7", or "“balance” in row 4". */
  cite(rules: readonly ReadRule[]): string {
    const written = rules.filter((rule) => !this.isAssumed(rule)).map((rule) => this.citable(rule));
    const assumed = rules
      .filter((rule) => this.isAssumed(rule))
      .map(({ text }) => `the assumption ${quote(text)}`);
    return present([written.length > 0 && cite(written), ...assumed]).join(" and ");
  }
}

/** A term links rules too, even where it names no variable. */
const linksOf = ({ meaning, formula }: SoundRule) =>
  needsAxioms(formula) ? [...meaning.names, ...namesIn(formula)] : meaning.names;
