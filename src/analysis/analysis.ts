import { spanOfRule } from "../language/rules";
import type { Check, Found } from "./check";
import { CHECKS } from "./checklist";
import { isConditional } from "./passes/parts";
import type { Finding, Report, RuleReport } from "./report";
import { cautionAboutScope, scopeOf } from "./scope";
import type { Study } from "./study";
import type { Work } from "./task";
import { reportVariable } from "./variables";
import { verdictOn } from "./verdict";

/** Runs checks on a study, and words what they have found so far. */
export class Analysis {
  readonly found = new Map<string, Found>();
  private readonly work: Work;
  private isDone = false;

  constructor(
    readonly study: Study,
    checks: readonly Check[] = CHECKS,
    /** How much of the study's meter it takes. */
    share = 1,
  ) {
    this.work = this.run(checks, share);
  }

  /** Goes on from where the last caller stopped, so several callers share one run. */
  *complete(): Work {
    while (!this.work.next().done) yield;
    if (!this.isDone) throw new Error("The analysis stopped at an earlier fault.");
  }

  private *run(checks: readonly Check[], share: number): Work {
    let stagesLeft = checks.filter(({ stage }) => stage).length;
    for (const check of checks) {
      if (check.stage) {
        this.study.meter.begin(check.stage, share / stagesLeft--);
        yield;
      }
      for (const found of check.run(this.study)) {
        if (found)
          this.found.set([check.help.code, found.span.start, found.span.end, found.subject].join(":"), found);
        else yield;
      }
    }
    if (this.study.feasible) this.study.engine.age();
    this.isDone = true;
  }

  findings(): Finding[] {
    const { study } = this;
    const best = new Map<Found["rule"], number>();
    for (const { rule, check } of this.found.values())
      best.set(rule, Math.min(check.rank ?? Infinity, best.get(rule) ?? Infinity));
    const shown = [...this.found].filter(
      ([, { rule, check }]) => check.rank === undefined || check.rank === best.get(rule),
    );
    const suspects = new Set(shown.flatMap(([, { rule, check }]) => (check.isLikelySlip ? [rule] : [])));
    const findings = shown.map(([key, { check, rule, span, because = [], describe }]): Finding => {
      const { message, notes = [], fixes = [], claim } = describe();
      const { code, severity } = check.help;
      const doubtful = check.isLikelySlip
        ? []
        : because.filter((each) => each !== rule && suspects.has(each));
      const doubt =
        doubtful.length > 0
          ? [`This rests on a likely slip in ${study.cite(doubtful)}. Look at that first.`]
          : [];
      const place = { start: span.start, end: span.end, ...study.lines.placeOf(span) };
      return {
        key,
        code,
        severity,
        rule: rule?.id ?? null,
        because: study.idsOf(because),
        ...place,
        message,
        notes: [...doubt, ...(rule ? cautionAboutScope(scopeOf(rule), because, study) : []), ...notes],
        fixes,
        hasDerivation: claim !== undefined,
      };
    });
    return findings.sort((a, b) => a.start - b.start || (a.rule ?? 0) - (b.rule ?? 0));
  }

  report(): Report {
    const { study } = this;
    const blockOf = new Map(study.blocks.flatMap((block, index) => block.map(({ id }) => [id, index + 1])));
    const reasons = new Map([...study.redundant].map(([{ id }, because]) => [id, study.idsOf(because)]));
    const rules = study.set.rules.map((rule): RuleReport => {
      const { id, statement, text, isKept, meaning, formula } = rule;
      return {
        id,
        name: statement.name ?? null,
        line: study.lineOf(rule),
        ...spanOfRule(rule),
        text,
        redundant: reasons.has(id),
        impliedBy: reasons.get(id) ?? [],
        kept: isKept,
        conditional: meaning !== undefined && isConditional(meaning.root),
        analysed: !formula ? "no" : meaning?.unknowns.size ? "partly" : "fully",
        variables: meaning?.names ?? [],
        block: blockOf.get(id) ?? null,
      };
    });
    const { feasible, repair } = study;
    const variables = [...study.users.keys()].map((name) => reportVariable(study, name));
    return {
      feasible,
      verdict: verdictOn(study, rules, this.isDone),
      rules,
      variables,
      findings: this.findings(),
      repair,
    };
  }
}
