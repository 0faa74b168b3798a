import { allOf } from "../../common/collections";
import { spanOfRule } from "../../language/rules";
import { junctionOf } from "../../logic/formula";
import type { SoundRule } from "../../logic/rule-set";
import { defineCheck } from "../check";
import { removeRule } from "../fixes";
import { type Conflicts, conflictsIn } from "../passes/conflicts";
import type { Assessment } from "../results";
import type { Study } from "../study";
import type { Work } from "../task";

/** An edit elsewhere leaves a block's conflicts as they were. */
function* rememberedConflictsIn(block: SoundRule[], { engine }: Study): Work<Conflicts> {
  const formulas = block.map(({ formula }) => formula);
  const memory = engine.conflicts.recall(junctionOf("and", formulas), () => ({}));
  const spared = block.map(({ isKept }) => Number(isKept)).join("");
  const found = (memory.spared === spared && memory.found) || (yield* conflictsIn(block, engine.glpk));
  Object.assign(memory, { found, spared });
  return found;
}

const rulesAt = (places: number[], block: SoundRule[]) => places.flatMap((place) => block[place] ?? []);

/** Null unless each block has a repair. */
function repairOf(blocks: Map<SoundRule[], Conflicts>, study: Study): Assessment["repair"] {
  const drops = allOf([...blocks].map(([block, { drop }]) => drop && rulesAt(drop, block)));
  const provedSmallest = [...blocks.values()].every(({ isSmallest }) => isSmallest);
  return drops ? { drop: study.idsOf(drops.flat()), provedSmallest } : null;
}

export const contradiction = defineCheck({
  help: {
    code: "contradiction",
    severity: "error",
    title: "Rules that contradict each other",
    what: "No record can pass these rules together, so every record would be flagged. Each of the marked rules is needed for the conflict: change or remove any one to end it. Rules that share variables with them get no other findings until then.",
    flagged: "staff >= 1\nIF staff > 0 THEN wages > 0\nwages = 0",
    corrected: "staff >= 0\nIF staff > 0 THEN wages > 0\nwages >= 0",
  },
  stage: "Looking for contradictions",
  readsSteps: true,
  *find(study) {
    const refused = yield* study.book.open(study.meter.over(study.rules));
    const blocks = new Map<SoundRule[], Conflicts>();
    for (const block of study.blocks.filter((rules) => rules.some((rule) => refused.has(rule)))) {
      const found = yield* rememberedConflictsIn(block, study);
      blocks.set(block, found);
      for (const conflict of found.independent.map((places) => rulesAt(places, block))) {
        study.feasible = false;
        for (const rule of conflict) {
          const because = conflict.filter((other) => other !== rule);
          yield { rule, span: spanOfRule(rule), subject: rule.id, because };
        }
      }
      if (found.independent.length > 0) continue;
      for (const rule of block.filter((each) => refused.has(each)))
        study.leaveUndecided(rule, "whether any record can pass this rule together with the others");
    }
    if (refused.size === 0) study.feasible = true;
    if (study.feasible === false) study.repair = repairOf(blocks, study);
    const inDoubt = new Set([...blocks.keys()].flat());
    study.consistent = study.rules.filter((rule) => !inDoubt.has(rule));
  },
  describe({ rule, because }, study) {
    const drop = study.rulesWith(study.repair?.drop ?? []);
    const least = study.repair?.provedSmallest ? " Dropping fewer rules will not do." : "";
    return {
      message:
        because.length > 0
          ? `No record can pass this rule together with ${study.cite(because)}.`
          : "No record can pass this rule.",
      notes:
        drop.length > 0
          ? [
              `Without ${study.cite(drop)}, the set no longer contradicts itself.${drop.length > 1 ? least : ""}`,
            ]
          : [],
      cause: `No record passes ${study.cite([rule, ...because])}`,
      fixes: [removeRule(study, rule, false)],
      claim: {
        goal: rule.formula,
        supposing: "a record passes this rule",
        conclusion: `So ${because.length > 0 ? "a record that passes the other rules" : "every record"} fails this one.`,
      },
    };
  },
});
