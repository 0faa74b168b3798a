import { spanOfRule } from "../../language/rules";
import { junctionOf } from "../../logic/formula";
import type { SoundRule } from "../../logic/rule-set";
import { defineCheck } from "../check";
import { removeRule } from "../fixes";
import { type Conflicts, conflictsIn } from "../passes/conflicts";
import type { Study } from "../study";
import type { Work } from "../task";

function* rememberedConflictsIn(block: SoundRule[], { engine }: Study): Work<Conflicts> {
  const memory = engine.conflicts.recall(
    junctionOf(
      "and",
      block.map(({ formula }) => formula),
    ),
    () => ({}),
  );
  const spared = block.map(({ isKept }) => Number(isKept)).join("");
  const found = (memory.spared === spared && memory.found) || (yield* conflictsIn(block, engine.glpk));
  Object.assign(memory, { found, spared });
  return found;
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
  *find(study) {
    const refused = yield* study.book.open(study.meter.over(study.rules));
    const consistent = new Set(study.rules);
    const drop: SoundRule[] = [];
    let repair: { provedSmallest: boolean } | undefined = { provedSmallest: true };
    for (const block of study.blocks.filter((rules) => rules.some((rule) => refused.has(rule)))) {
      block.forEach((rule) => consistent.delete(rule));
      const found = yield* rememberedConflictsIn(block, study);
      const rulesAt = (places: number[]) => places.flatMap((place) => block[place] ?? []);
      drop.push(...rulesAt(found.drop ?? []));
      repair = found.drop && repair && { provedSmallest: repair.provedSmallest && found.isSmallest };
      for (const conflict of found.independent.map(rulesAt)) {
        study.feasible = false;
        for (const rule of conflict)
          yield {
            rule,
            span: spanOfRule(rule),
            subject: rule.id,
            because: conflict.filter((other) => other !== rule),
          };
      }
      for (const rule of found.independent.length > 0 ? [] : block.filter((each) => refused.has(each))) {
        study.leaveUndecided(rule, "whether any record can pass this rule together with the others");
      }
    }
    if (refused.size === 0) study.feasible = true;
    if (study.feasible === false && repair) study.repair = { drop: study.idsOf(drop), ...repair };
    study.consistent = [...consistent];
  },
  describe({ rule, because }, study) {
    const drop = (study.repair?.drop ?? []).flatMap((id) => study.set.rules[id - 1] ?? []);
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
      fixes: [removeRule(study, rule, false)],
      claim: {
        goal: rule.formula,
        supposing: "a record passes this rule",
        conclusion: "So no record passes all of these rules.",
      },
    };
  },
});
