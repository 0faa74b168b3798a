/** The one door to the engine. Text goes in and plain data comes out; it knows no editor, worker or file. */
import { isSound, readRuleSet } from "../logic/rule-set";
import { Glpk } from "../solver/arithmetic/glpk";
import { Analysis } from "./analysis";
import { clean } from "./cleaning/clean";
import { Engine } from "./engine";
import { derive } from "./explanations/derivation";
import { explainRule } from "./explanations/needed-rule";
import { explainVariable } from "./explanations/variable-limits";
import { compare } from "./questions/compare";
import { guarantee } from "./questions/guarantee";
import { whatIf } from "./questions/what-if";
import type {
  Cleaning,
  CleaningOptions,
  Comparison,
  Derivation,
  Guarantee,
  Assessment,
  RuleExplanation,
  VariableExplanation,
  WhatIf,
} from "./results";
import { Study } from "./study";
import { type Progress, type Task, withProgress, type Work } from "./task";

/** Keeps its evidence from call to call, so after an edit it asks only what the edit has put in doubt. */
export class Analyser {
  private readonly engine: Engine;
  private latest?: Analysis;

  constructor(readonly glpk: Glpk) {
    this.engine = new Engine(glpk);
  }

  /** Rejects if glpk.js fails to load. */
  static async create(): Promise<Analyser> {
    return new Analyser(await Glpk.load());
  }

  /** How much solving it has done so far, on the texts that it analysed. */
  get effort(): { searches: number; linearPrograms: number } {
    return { searches: this.engine.searches, linearPrograms: this.glpk.programs };
  }

  *analyse(text: string): Task<Assessment> {
    return (yield* this.analysed(text)).assessment();
  }

  *derive(text: string, findingKey: string): Task<Derivation | null> {
    const { found, study } = yield* this.analysed(text, (analysis) => analysis.found.has(findingKey));
    const { rule, because = [], describe } = found.get(findingKey) ?? {};
    const claim = describe?.().claim;
    const about = rule && isSound(rule) ? [rule] : [];
    return claim ? yield* tracked(derive(claim, because, about, study), () => study) : null;
  }

  explainRule(text: string, id: number): Task<RuleExplanation | null> {
    return this.asking(text, function* (study) {
      const rule = study.set.rules[id - 1];
      return rule ? yield* explainRule(rule, study) : null;
    });
  }

  explainVariable(text: string, name: string): Task<VariableExplanation | null> {
    return this.asking(text, function* (study) {
      return study.users.has(name) ? yield* explainVariable(name, study) : null;
    });
  }

  /** It starts from no evidence, so the same text always gives the same result. */
  *clean(text: string, options: CleaningOptions = {}): Task<Cleaning> {
    const study = this.apart(text);
    return yield* tracked(clean(study, options), () => study);
  }

  *whatIf(text: string, assumptions: string): Task<WhatIf> {
    const analysis = yield* this.analysed(text);
    let { study } = analysis;
    return yield* tracked(
      whatIf(analysis, assumptions, (next) => (study = next)),
      () => study,
    );
  }

  *guarantee(text: string, assumptions: string, statement: string): Task<Guarantee> {
    const study = this.apart(text);
    return yield* tracked(guarantee(study, assumptions, statement), () => study);
  }

  *compare(oldText: string, newText: string): Task<Comparison> {
    const [old, next] = [this.apart(oldText), this.apart(newText)];
    next.meter.begin("Comparing the versions", 1);
    return yield* tracked(compare(old, next), () => next);
  }

  /** A study with an engine of its own. */
  private apart(text: string): Study {
    return new Study(readRuleSet(text, this.latest?.study.set), new Engine(this.glpk));
  }

  private analysed(text: string, isEnough?: (analysis: Analysis) => boolean): Task<Analysis> {
    return this.sharing(text, function* (analysis) {
      for (const pause of analysis.complete()) {
        if (isEnough?.(analysis)) break;
        yield pause;
      }
      return analysis;
    });
  }

  private asking<Result>(text: string, question: (study: Study) => Work<Result>): Task<Result> {
    return this.sharing(text, function* (analysis) {
      yield* analysis.complete();
      return yield* question(analysis.study);
    });
  }

  /** The engine holds one text at a time. Work that finds another text there after a pause starts again, apart. */
  private *sharing<Result>(text: string, start: (analysis: Analysis) => Work<Result>): Task<Result> {
    if (this.latest?.study.text !== text)
      this.latest = new Analysis(new Study(readRuleSet(text, this.latest?.study.set), this.engine));
    const shared = this.latest;
    const snapshot = () => shared.assessment();
    for (const work = start(shared); this.latest === shared;) {
      const step = work.next();
      if (step.done) return step.value;
      yield progressOf(shared.study, snapshot);
    }
    const own = new Analysis(this.apart(text));
    return yield* tracked(start(own), () => own.study);
  }
}

const progressOf = ({ meter: { stage, fraction } }: Study, snapshot?: () => Assessment): Progress => ({
  stage,
  fraction,
  snapshot,
});

const tracked = <Result>(work: Work<Result>, current: () => Study): Task<Result> =>
  withProgress(work, () => progressOf(current()));
