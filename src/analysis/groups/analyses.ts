/** The analysis of a whole text: one `Analysis` for each of its sets, run in turn. */
import { ensure } from "../../common/collections";
import type { RuleSet } from "../../logic/rule-set";
import type { Glpk } from "../../solver/arithmetic/glpk";
import { Analysis } from "../analysis";
import { withEntries } from "../codebook/labels";
import { Engine } from "../engine";
import type { Settings } from "../input";
import type { Assessment } from "../results";
import { Study } from "../study";
import type { Progress, Work } from "../task";
import { assessGroups, assessPooled } from "./assessment";
import { inView } from "./sets";
import { sharedRulesThatStay } from "./shared-rules";

/** An engine for each group, and a second one for the pass over shared rules. Evidence outlasts an edit in them. */
export class Engines {
  private readonly byGroup = new Map<string | undefined, { own?: Engine; shared?: Engine }>();

  constructor(private readonly glpk: Glpk) {}

  get searches(): number {
    const all = [...this.byGroup.values()].flatMap(({ own, shared }) => [own, shared]);
    return all.reduce((sum, engine) => sum + (engine?.searches ?? 0), 0);
  }

  of({ group }: RuleSet, purpose: "own" | "shared"): Engine {
    return (ensure(this.byGroup, group, () => ({}))[purpose] ??= new Engine(this.glpk));
  }

  keepOnly(sets: readonly RuleSet[]): void {
    const groups = new Set(sets.map(({ group }) => group));
    for (const group of this.byGroup.keys()) if (!groups.has(group)) this.byGroup.delete(group);
  }
}

export class Analyses {
  readonly each: Analysis[];
  private readonly work: Work;
  private finished = 0;

  constructor(
    readonly sets: readonly RuleSet[],
    readonly settings: Settings,
    engines: Engines,
  ) {
    engines.keepOnly(sets);
    this.each = sets.map((set) => new Analysis(new Study(set, engines.of(set, "own"), settings)));
    this.work = this.run(engines);
  }

  /** Goes on from where the last caller stopped, so several callers share one run. */
  *complete(): Work {
    while (!this.work.next().done) yield;
    if (this.finished < this.each.length) throw new Error("The analysis stopped at an earlier fault.");
  }

  private *run(engines: Engines): Work {
    const staying = yield* sharedRulesThatStay(this.sets, this.settings, (set) => engines.of(set, "shared"));
    for (const analysis of this.each) {
      analysis.study.neededElsewhere = staying;
      yield* analysis.complete();
      this.finished++;
    }
  }

  get progress(): Progress {
    const { stage = "Finishing", fraction = 0 } = this.each[this.finished]?.study.meter ?? {};
    return { stage, fraction: (this.finished + fraction) / this.each.length };
  }

  get inView(): Analysis[] {
    const sets = new Set(inView(this.sets, this.settings));
    return this.each.filter(({ study }) => sets.has(study.set));
  }

  assessment(): Assessment {
    const [only, ...others] = this.each;
    const assessment =
      only && others.length === 0
        ? assessPooled(only)
        : assessGroups(this.each, this.inView, this.finished === this.each.length);
    return withEntries(assessment, this.settings.codebook);
  }
}
