/** The rules as error localisation needs them: formulas over the fields of one record. */
import { ensure } from "../../common/collections";
import { judge } from "../../functions/evaluate";
import { entryOf } from "../../functions/table";
import { itemAt } from "../../functions/values/recycling";
import { junction } from "../../language/build";
import { type ComparisonNode, toleranceOnlyHelps, withTolerance } from "../../language/tolerance";
import { type Expression, nodesOf } from "../../language/tree";
import type { Formula } from "../../logic/formula";
import type { Semantics } from "../../logic/semantics";
import { translate } from "../../logic/translate";
import type { Field } from "../fields";
import type { Trial, TriedRule } from "../trial";
import { ALWAYS_BLANK } from "./folding";

/**
 * - `counted`: with its tolerance, so it passes the very records that the counts pass.
 * - `strict`: as counted, but a comparison may lean on the tolerance only in a record where it does so already.
 */
export type Strictness = "counted" | "strict";

export interface Version {
  expression: Expression;
  formula: Formula;
}

export interface RestatedRule {
  tried: TriedRule;
  written: Expression;
  /** For a record with no near miss. */
  versions: Record<Strictness, Version>;
  /** What the rule without its tolerance lacks to be as strict as the counts. */
  safeguards: Expression[];
  /** Comparisons that some records meet only within the tolerance. */
  nearMisses: { comparison: ComparisonNode; records: Set<number> }[];
  /** Whether its formula says all of it, and speaks only of fields as their cells hold them. */
  isPlain: boolean;
}

/** The others are left out. */
export const isLocatable = ({ problem, reach }: TriedRule): boolean => problem === null && reach === "record";

export class Restatement {
  readonly rules: RestatedRule[] = [];
  readonly rulesOn = new Map<Field, RestatedRule[]>();
  private readonly semantics: Semantics;

  constructor(readonly trial: Trial) {
    const { semantics } = trial.set;
    const others = [...trial.fields.values()].filter(({ kind }) => kind === "category" || kind === "logical");
    this.semantics = {
      ...semantics,
      kinds: new Map(others.map(({ name, kind }) => [name, kind === "logical" ? "logical" : "category"])),
      keepsTermsWhole: true,
      optional: new Set([...semantics.optional, ALWAYS_BLANK]),
      // The tolerance is written into each version.
      leeway: undefined,
    };
  }

  add(tried: TriedRule): void {
    const written = tried.rule.meaning?.expression;
    if (!written || !isLocatable(tried)) return;
    const comparisons = this.trial.comparisonsWithTolerance(written);
    const nearMisses = comparisons
      .map((comparison) => ({ comparison, records: this.nearlyMeeting(comparison) }))
      .filter(({ records }) => records.size > 0);
    const counted = this.versionOf([this.trial.asCounted(written)]);
    const safeguards = toleranceOnlyHelps(written, comparisons) ? [] : [counted.expression];
    const versions = { counted, strict: this.versionOf([written, ...safeguards]) };
    const isPlain = Object.values(versions).every((version) => this.isPlain(version, tried.fields));
    const rule = { tried, written, versions, safeguards, nearMisses, isPlain };
    this.rules.push(rule);
    for (const field of tried.fields) ensure(this.rulesOn, field, () => []).push(rule);
  }

  formulaOf(expression: Expression): Formula {
    return translate(expression, this.semantics).root.formula;
  }

  versionFor(rule: RestatedRule, strictness: Strictness, record: number): Version {
    const loosened = rule.nearMisses.flatMap(({ comparison, records }) =>
      records.has(record) ? comparison : [],
    );
    if (strictness === "counted" || loosened.length === 0) return rule.versions[strictness];
    return this.versionOf([withTolerance(rule.written, loosened, this.trial.tolerance), ...rule.safeguards]);
  }

  private versionOf(parts: Expression[]): Version {
    const expression = junction("and", parts);
    return { expression, formula: this.formulaOf(expression) };
  }

  /** A date in a cell can be written in many ways, so only the evaluator can tell what it equals. */
  private isPlain({ expression, formula }: Version, fields: Field[]): boolean {
    const hasDates =
      fields.some(({ kind, column }) => kind === "date" || (kind === "category" && column.dates.areMost)) ||
      nodesOf(expression, { throughShorthands: true }).some((node) => entryOf(node)?.returns === "date");
    return (
      !hasDates &&
      formula.variables.every(({ name, kind }) => {
        const field = this.trial.fields.get(name);
        return field && (kind === "missing" || kind === field.kind);
      })
    );
  }

  private nearlyMeeting(comparison: ComparisonNode): Set<number> {
    const records = new Set<number>();
    const loosened = withTolerance(comparison, [comparison], this.trial.tolerance);
    if (loosened === comparison) return records;
    const bindings = this.trial.bindings();
    const [exact, tolerant] = [judge(comparison, bindings), judge(loosened, bindings)];
    for (let record = 0; record < this.trial.dataset.size; record++)
      if (itemAt(exact, record) !== itemAt(tolerant, record)) records.add(record);
    return records;
  }
}
