import type { Check, Found } from "./check";
import { CHECKS } from "./checklist";
import type { Finding, Assessment } from "./results";
import { findingsOf } from "./assessment/findings";
import { summariseRules } from "./assessment/rules";
import { summariseVariable } from "./assessment/variables";
import { verdictOn } from "./assessment/verdict";
import { summariseOutline } from "./questionnaire/outline";
import type { Study } from "./study";
import type { Work } from "./task";

const keyOf = ({ check, span, subject }: Found) => [check.help.code, span.start, span.end, subject].join(":");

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
    const hasOnlySteps = study.interview?.steps.length === study.rules.length;
    this.work = this.run(hasOnlySteps ? checks.filter(({ readsSteps }) => readsSteps) : checks, share);
  }

  /** Goes on from where the last caller stopped, so several callers share one run. */
  *complete(): Work {
    while (!this.work.next().done) yield;
    if (!this.isDone) throw new Error("The analysis stopped at an earlier fault.");
  }

  private *run(checks: readonly Check[], share: number): Work {
    const steps = [...checks, ...checks.flatMap(({ refinement }) => refinement ?? [])];
    let stagesLeft = steps.filter(({ stage }) => stage).length;
    for (const { stage, run } of steps) {
      if (stage) this.study.meter.begin(stage, share / stagesLeft--);
      yield;
      for (const found of run(this.study)) {
        if (found) this.found.set(keyOf(found), found);
        else yield;
      }
    }
    if (this.study.feasible) this.study.engine.age();
    this.isDone = true;
  }

  findings(): Finding[] {
    return findingsOf(this.found, this.study);
  }

  assessment(): Assessment {
    const { study } = this;
    const { feasible, repair } = study;
    const rules = summariseRules(study);
    const variables = [...study.users.keys()].map((name) => summariseVariable(study, name));
    const findings = this.findings();
    const outline = study.interview && summariseOutline(study.interview);
    const verdict = verdictOn({ feasible, rules, findings, outline }, this.isDone);
    return { feasible, verdict, rules, variables, findings, repair, ...(outline && { outline }) };
  }
}
