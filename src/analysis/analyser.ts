/** The one door to the engine. Text goes in and plain data comes out; it knows no editor, worker or file. */
import { readRuleSet } from "../logic/rule-set";
import { Glpk } from "../solver/arithmetic/glpk";
import { Analysis } from "./analysis";
import { clean } from "./cleaning/clean";
import { Engine } from "./engine";
import { derive } from "./explanations/derivation";
import { explainRule } from "./explanations/needed-rule";
import { explainVariable } from "./explanations/variable-limits";
import { areSame, type Input, partsOf } from "./input";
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

  *analyse(input: Input): Task<Assessment> {
    return (yield* this.analysed(input)).assessment();
  }

  *derive(input: Input, findingKey: string): Task<Derivation | null> {
    const { found, study } = yield* this.analysed(input, (analysis) => analysis.found.has(findingKey));
    const { rule, because = [], describe } = found.get(findingKey) ?? {};
    const claim = describe?.().claim;
    if (!claim) return null;
    const asked = claim.withGaps ? study.withGaps : study;
    const about = asked.counterparts(rule ? [rule] : []);
    return yield* tracked(derive(claim, asked.counterparts(because), about, asked), () => study);
  }

  explainRule(input: Input, id: number): Task<RuleExplanation | null> {
    return this.asking(input, function* (study) {
      const rule = study.set.rules[id - 1];
      return rule ? yield* explainRule(rule, study) : null;
    });
  }

  explainVariable(input: Input, name: string): Task<VariableExplanation | null> {
    return this.asking(input, function* (study) {
      return study.users.has(name) ? yield* explainVariable(name, study) : null;
    });
  }

  /** It starts from no evidence, so the same text always gives the same result. */
  *clean(input: Input, options: CleaningOptions = {}): Task<Cleaning> {
    const study = this.apart(input);
    return yield* tracked(clean(study, options), () => study);
  }

  *whatIf(input: Input, assumptions: string): Task<WhatIf> {
    const analysis = yield* this.analysed(input);
    let { study } = analysis;
    return yield* tracked(
      whatIf(analysis, assumptions, (next) => (study = next)),
      () => study,
    );
  }

  *guarantee(input: Input, assumptions: string, statement: string): Task<Guarantee> {
    const study = this.apart(input);
    return yield* tracked(guarantee(study, assumptions, statement), () => study);
  }

  *compare(oldInput: Input, newInput: Input): Task<Comparison> {
    const [old, next] = [this.apart(oldInput), this.apart(newInput)];
    next.meter.begin("Comparing the versions", 1);
    return yield* tracked(compare(old, next), () => next);
  }

  /** A study with an engine of its own. */
  private apart(input: Input): Study {
    return this.studyOf(input, new Engine(this.glpk));
  }

  private studyOf(input: Input, engine: Engine): Study {
    const { text, settings } = partsOf(input);
    return new Study(readRuleSet(text, this.latest?.study.set), engine, settings);
  }

  private analysed(input: Input, isEnough?: (analysis: Analysis) => boolean): Task<Analysis> {
    return this.sharing(input, function* (analysis) {
      for (const pause of analysis.complete()) {
        if (isEnough?.(analysis)) break;
        yield pause;
      }
      return analysis;
    });
  }

  private asking<Result>(input: Input, question: (study: Study) => Work<Result>): Task<Result> {
    return this.sharing(input, function* (analysis) {
      yield* analysis.complete();
      return yield* question(analysis.study);
    });
  }

  /** The engine holds one text at a time. Work that finds another text there after a pause starts again, apart. */
  private *sharing<Result>(input: Input, start: (analysis: Analysis) => Work<Result>): Task<Result> {
    const { text, settings } = partsOf(input);
    if (this.latest?.study.text !== text || !areSame(this.latest.study.settings, settings))
      this.latest = new Analysis(this.studyOf(input, this.engine));
    const shared = this.latest;
    const snapshot = () => shared.assessment();
    for (const work = start(shared); this.latest === shared;) {
      const step = work.next();
      if (step.done) return step.value;
      yield progressOf(shared.study, snapshot);
    }
    const own = new Analysis(this.apart(input));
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
