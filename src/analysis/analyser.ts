/** The one door to the engine. Text goes in and plain data comes out; it knows no editor, worker or file. */
import type { RuleSet } from "../logic/rule-set";
import { Glpk } from "../solver/arithmetic/glpk";
import type { Analysis } from "./analysis";
import { takesSteps } from "./check";
import { Engine } from "./engine";
import { derive } from "./explanations/derivation";
import { Analyses, Engines } from "./groups/analyses";
import { cleanGroups } from "./groups/cleaning";
import { compareGroups } from "./groups/comparison";
import { explainRuleInGroups, explainVariableInGroups, setToAsk, withRemark } from "./groups/questions";
import { inView, readingSets } from "./groups/sets";
import { areSame, type Input, partsOf, type Settings } from "./input";
import { Meter } from "./meter";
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
import { type Task, withProgress, type Work } from "./task";

/** Keeps its evidence from call to call, so after an edit it asks only what the edit has put in doubt. */
export class Analyser {
  private readonly engines: Engines;
  private latest?: Analyses;

  constructor(readonly glpk: Glpk) {
    this.engines = new Engines(glpk);
  }

  /** Rejects if glpk.js fails to load. */
  static async create(): Promise<Analyser> {
    return new Analyser(await Glpk.load());
  }

  /** How much solving it has done so far, on the texts that it analysed. */
  get effort(): { searches: number; linearPrograms: number } {
    return { searches: this.engines.searches, linearPrograms: this.glpk.programs };
  }

  *analyse(input: Input): Task<Assessment> {
    return (yield* this.analysed(input)).assessment();
  }

  *derive(input: Input, findingKey: string): Task<Derivation | null> {
    const holderIn = ({ inView }: Analyses) => inView.find(({ found }) => found.has(findingKey));
    const analysis = holderIn(yield* this.analysed(input, (analyses) => holderIn(analyses) !== undefined));
    const { rule, because = [], describe } = analysis?.found.get(findingKey) ?? {};
    const claim = describe?.().claim;
    if (!analysis || !claim || !takesSteps(claim, { rule, because })) return null;
    const { study } = analysis;
    const asked = claim.withGaps ? study.withGaps : study;
    const about = asked.counterparts(rule ? [rule] : []);
    return yield* tracked(() => derive(claim, asked.counterparts(because), about, asked), study);
  }

  explainRule(input: Input, id: number): Task<RuleExplanation | null> {
    return this.asking(input, ({ inView, each }) =>
      explainRuleInGroups(id, studiesOf([...new Set([...inView, ...each])])),
    );
  }

  explainVariable(input: Input, name: string): Task<VariableExplanation | null> {
    return this.asking(input, ({ inView }) => explainVariableInGroups(name, studiesOf(inView)));
  }

  /** It starts from no evidence, so the same text always gives the same result. */
  *clean(input: Input, options: CleaningOptions = {}): Task<Cleaning> {
    const { sets, settings } = yield* this.read(input);
    return yield* tracked((follow) => cleanGroups(sets, settings, options, this.glpk, follow));
  }

  *whatIf(input: Input, assumptions: string): Task<WhatIf> {
    const { sets, settings, each } = yield* this.analysed(input);
    const { set, remark } = setToAsk(inView(sets, settings), assumptions);
    const analysis = each[sets.indexOf(set)] as Analysis;
    return withRemark(
      remark,
      yield* tracked((follow) => whatIf(analysis, assumptions, follow), analysis.study),
    );
  }

  *guarantee(input: Input, assumptions: string, statement: string): Task<Guarantee> {
    const { sets, settings } = yield* this.read(input);
    const { set, remark } = setToAsk(inView(sets, settings), `${assumptions}\n${statement}`);
    const study = this.apart(set, settings);
    return withRemark(remark, yield* tracked(() => guarantee(study, assumptions, statement), study));
  }

  *compare(oldInput: Input, newInput: Input): Task<Comparison> {
    let [old, next] = [yield* this.read(oldInput), yield* this.read(newInput)];
    // Groups are compared only with groups.
    if (old.sets.length > 1 !== next.sets.length > 1)
      [old, next] = [yield* this.read(oldInput, false), yield* this.read(newInput, false)];
    const studyOf = (set: RuleSet, isNew: boolean) => this.apart(set, (isNew ? next : old).settings);
    return yield* withProgress(compareGroups(old.sets, next.sets, studyOf), () => ({
      stage: "Comparing the versions",
      fraction: 0,
    }));
  }

  private *read(input: Input, mayBeApart = true): Task<{ sets: RuleSet[]; settings: Settings }> {
    const { text, settings } = partsOf(input);
    const reading = readingSets(
      text,
      mayBeApart ? settings : { ...settings, eachGroup: false },
      this.latest?.sets,
    );
    return { sets: yield* tracked(() => reading), settings };
  }

  /** A study with an engine of its own. */
  private apart(set: RuleSet, settings: Settings): Study {
    return new Study(set, new Engine(this.glpk), settings);
  }

  /** Those that the engines hold, if they are of this input. */
  private heldFor(input: Input): Analyses | undefined {
    const [{ text, settings }, { latest }] = [partsOf(input), this];
    return latest?.sets[0]?.document.text === text && areSame(latest.settings, settings) ? latest : undefined;
  }

  private *takeOver(input: Input): Task<Analyses> {
    const { sets, settings } = yield* this.read(input);
    // Other work on the same input may have read it during a pause.
    return (this.latest = this.heldFor(input) ?? new Analyses(sets, settings, this.engines));
  }

  private analysed(input: Input, isEnough?: (analyses: Analyses) => boolean): Task<Analyses> {
    return this.sharing(input, function* (analyses) {
      for (const pause of analyses.complete()) {
        if (isEnough?.(analyses)) break;
        yield pause;
      }
      return analyses;
    });
  }

  private asking<Result>(input: Input, question: (analyses: Analyses) => Work<Result>): Task<Result> {
    return this.sharing(input, function* (analyses) {
      yield* analyses.complete();
      return yield* question(analyses);
    });
  }

  /** The engines hold one text at a time. Work that finds another text there after a pause starts again, apart. */
  private *sharing<Result>(input: Input, start: (analyses: Analyses) => Work<Result>): Task<Result> {
    const shared = this.heldFor(input) ?? (yield* this.takeOver(input));
    const snapshot = () => shared.assessment();
    for (const work = start(shared); this.latest === shared;) {
      const step = work.next();
      if (step.done) return step.value;
      yield { ...shared.progress, snapshot };
    }
    const own = new Analyses(shared.sets, shared.settings, new Engines(this.glpk));
    return yield* withProgress(start(own), () => own.progress);
  }
}

const studiesOf = (analyses: Analysis[]) => analyses.map(({ study }) => study);

/** The progress is that of the study which the work last asked to `follow`. */
function tracked<Result>(
  start: (follow: (study: Study) => void) => Work<Result>,
  first?: Study,
): Task<Result> {
  let meter = first?.meter ?? new Meter();
  const work = start((study) => (meter = study.meter));
  return withProgress(work, () => ({ stage: meter.stage, fraction: meter.fraction }));
}
