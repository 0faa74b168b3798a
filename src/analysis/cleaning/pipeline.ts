/** Daalmans's passes, in the paper's order, until nothing changes. */
import { LIMITS } from "../../language/limits";
import { type Expression, nodesOf, withoutBrackets } from "../../language/tree";
import { express, expressComparison } from "../../logic/express";
import { and, conjunctsOf, type Formula, not, TRUE } from "../../logic/formula";
import { linearOf, scaled } from "../../logic/linear";
import { Rational } from "../../common/rational";
import type { SoundRule } from "../../logic/rule-set";
import { translate, type Translation } from "../../logic/translate";
import { having } from "../../logic/values";
import { isField, type Variable } from "../../logic/variable";
import type { Premise } from "../../solver/proofs/proof";
import { fixedAt, fixedValueOf } from "../passes/domains";
import { needlessParts } from "../passes/parts";
import { setAsideIfRedundant } from "../passes/redundancy";
import { withParts } from "../rewriting";
import { Rulebook } from "../rulebook";
import { NO_SCOPE, type Scope, scopeOf, standsIn } from "../scope";
import type { Study } from "../study";
import type { Work } from "../task";
import { substitute } from "./substitution";
import { type FixedValue, isRule, scopeOfVersion, type Version } from "./version";

export interface Exemptions {
  rule(rule: SoundRule): boolean;
  variable(variable: Variable): boolean;
  /** Whether to do without each change that needs a rule of another severity or group. */
  acrossScopes: boolean;
}

export class Pipeline {
  readonly book: Rulebook<Version>;
  /** The latest version of each rule, removed or not. */
  readonly versions: Version[];
  readonly fixed = new Map<string, FixedValue>();
  /** The rules that were refused a change because it needs a rule of another severity or group. */
  readonly spared = new Set<Version["origin"]>();
  private readonly hasScopes: boolean;
  private changes = 0;

  /** Rules of the study that are not among `rules` stay as they are, and are no reason for any change. */
  constructor(
    private readonly study: Study,
    rules: readonly SoundRule[],
    private readonly exempt: Exemptions,
  ) {
    this.versions = rules.map((origin) => ({
      origin,
      meaning: origin.meaning,
      formula: origin.formula,
      history: [],
    }));
    this.book = new Rulebook(study.engine.solver, this.versions);
    this.hasScopes = rules.some((rule) => scopeOf(rule) !== NO_SCOPE);
  }

  *run(): Work {
    const { meter } = this.study;
    yield* this.book.open();
    // Cleaning never changes which records pass, so it fixes no further variable.
    meter.begin("Filling in fixed values", 0.2);
    yield* this.fillInFixedValues();
    for (let before; before !== this.changes;) {
      before = this.changes;
      meter.begin("Simplifying compound rules", 0.5);
      yield* this.simplifyCompoundRules();
      meter.begin("Removing redundant rules", 0.5);
      for (const version of meter.over(this.open().toReversed())) {
        const mayGo = this.mayFollow(not(version.formula), scopeOfVersion(version), version);
        if (mayGo && (yield* setAsideIfRedundant(version, this.book))) this.changes++;
        yield;
      }
    }
    if (this.hasScopes && this.exempt.acrossScopes) yield* this.noteSparedRules();
  }

  /** Those that would go if scopes did not count. Of two that imply each other, that is only the later one. */
  private *noteSparedRules(): Work {
    const redundant: Version[] = [];
    for (const version of this.open().toReversed()) {
      if (yield* setAsideIfRedundant(version, this.book)) redundant.push(version);
      yield;
    }
    for (const { origin } of redundant) this.spared.add(origin);
    yield* this.book.open(redundant);
  }

  /** The rules that imply a removed one: those of its own severity and groups, where they are enough. */
  *reasonsAgainst(version: Version, formula: Formula): Work<Version[] | undefined> {
    const { book } = this;
    const core = this.hasScopes && this.coreWithin(not(formula), scopeOfVersion(version));
    return core
      ? book.rulesOf(yield* book.solver.minimise(not(formula), core))
      : yield* book.whyNot(not(formula));
  }

  /** What forbids the goal among the rules that can stand in for one with this scope. */
  private coreWithin(goal: Formula, scope: Scope, except?: Version): readonly Premise[] | undefined {
    const { book } = this;
    const fits = (other: Version) => other !== except && standsIn(scopeOfVersion(other), scope);
    const answer = book.solver.check(goal, {
      has: (premise) => book.among.has(premise) && book.rulesOf([premise]).every(fits),
    });
    return answer.kind === "impossible" ? answer.core : undefined;
  }

  /** Whether a change to a rule with this scope may rest on the goal being forbidden. */
  private mayFollow(goal: Formula, scope: Scope, except?: Version): boolean {
    return !this.hasScopes || !this.exempt.acrossScopes || this.coreWithin(goal, scope, except) !== undefined;
  }

  /** The rules that still count and may be changed. */
  private open(): Version[] {
    const isExempt = ({ origin }: Version) => isRule(origin) && this.exempt.rule(origin);
    return this.versions.filter(
      (version) => this.book.counts(version) && !isExempt(version) && !version.meaning.root.isDeclaration,
    );
  }

  private *fillInFixedValues(): Work {
    const { book, fixed, versions } = this;
    const { semantics } = this.study.set;
    const canBeFilledIn = (each: Variable) =>
      isField(each) && !each.isDate && !semantics.codes.has(each.name);
    const variables = new Set(versions.flatMap(({ formula }) => formula.variables).filter(canBeFilledIn));
    for (const variable of this.study.meter.over([...variables])) {
      const value = this.exempt.variable(variable)
        ? undefined
        : yield* fixedValueOf(variable, book, semantics);
      const because =
        value === undefined ? undefined : yield* book.whyNot(not(fixedAt(variable, value, semantics)));
      if (because && value !== undefined) fixed.set(variable.name, { variable, value, because });
      yield;
    }
    const setters = new Set([...fixed.values()].map((each) => this.setterFor(each)));
    for (const version of this.open()) {
      const used = [...new Set(version.meaning.uses.map(({ name }) => name))].flatMap(
        (name) => fixed.get(name) ?? [],
      );
      if (used.length === 0 || setters.has(version)) continue;
      this.rewrite(version, substitute(version.meaning, fixed, this.translate), used);
      yield;
    }
  }

  /** The first rule that says just that the variable has its value. If there is none, one is added, in no group. */
  private setterFor(origin: FixedValue): Version | undefined {
    const statement = statementOf(origin);
    const meaning = this.translate(statement);
    const { formula } = meaning.root;
    const conjuncts = conjunctsOf(formula);
    const isSame = (other: readonly Formula[]) =>
      other.length === conjuncts.length && other.every((each) => conjuncts.includes(each));
    const written = this.versions.find(
      (version) =>
        isSame(conjunctsOf(version.formula)) &&
        version.meaning.uses.every(({ name }) => name === origin.variable.name),
    );
    if (written || !canBeWritten(statement) || !this.mayFollow(not(formula), NO_SCOPE)) return written;
    const added: Version = { origin, meaning, formula, history: [] };
    this.versions.push(added);
    this.book.admit(added);
    return added;
  }

  private *simplifyCompoundRules(): Work {
    for (const version of this.study.meter.over(
      this.open().filter(({ meaning }) => meaning.root.connective),
    )) {
      // Cutting down a rule that is about to go could make it push out a rule that the user wrote plainly.
      if (yield* this.book.rulesOut(not(version.formula), version)) continue;
      const needless = yield* needlessParts(version, this.book, this.study.set.semantics);
      if (needless.length === 0) continue;
      const { root, unknowns } = version.meaning;
      this.rewrite(
        version,
        withParts(root, new Map(needless.flatMap(({ replacements }) => [...replacements])), unknowns),
        needless,
      );
    }
  }

  /** Only where it is proved that each of the two versions, with the other rules, implies the other. */
  private rewrite(version: Version, expression: Expression, reasons: Version["history"]): void {
    if (!canBeWritten(expression)) return;
    const { book } = this;
    const meaning = this.translate(withoutBrackets(expression));
    const { formula } = meaning.root;
    const [stricter, looser] = [not(formula), and([formula, not(version.formula)])];
    if (!book.forbids(stricter) || !book.forbids(looser, version)) return;
    const scope = scopeOfVersion(version);
    if (!this.mayFollow(stricter, scope) || !this.mayFollow(looser, scope, version)) {
      this.spared.add(version.origin);
      return;
    }
    const next: Version = {
      origin: version.origin,
      meaning,
      formula,
      history: [...version.history, ...reasons],
    };
    book.setAside(version);
    if (formula !== TRUE) book.admit(next);
    this.versions[this.versions.indexOf(version)] = next;
    this.changes++;
  }

  private readonly translate = (expression: Expression): Translation =>
    translate(expression, this.study.set.semantics);
}

/** `3 * rate == 1` where the value has no decimal form, since that is exact in floats too. */
function statementOf({ variable, value }: FixedValue): Expression {
  if (!(value instanceof Rational) || !value.toString().includes("/"))
    return express(having(variable, value));
  const multiple = scaled(linearOf(variable), Rational.of(value.denominator));
  return expressComparison({ ...multiple, constant: Rational.of(-value.numerator) }, "==");
}

/** Arithmetic can give a number with more digits than a rule may hold. */
const canBeWritten = (expression: Expression): boolean =>
  nodesOf(expression).every((node) => node.kind !== "number" || node.digits.length <= LIMITS.digits);
