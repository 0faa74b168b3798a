import { present } from "../../common/collections";
import { count } from "../../common/words";
import { verdictOn } from "../assessment/verdict";
import type { Assessment, Grouping } from "../results";
import { nameGroups } from "./sets";

export function verdictOnGroups(
  assessment: Omit<Assessment, "verdict"> & { grouping: Grouping },
  isDone: boolean,
): string {
  const { viewed, groups } = assessment.grouping;
  const ids = new Set(groups.flatMap(({ name, rules }) => (name === (viewed ?? name) ? rules : [])));
  const rules = assessment.rules.filter(({ id }) => ids.has(id));
  const verdict = verdictOn({ ...assessment, rules }, isDone);
  if (viewed !== undefined) return `In ${nameGroups([viewed])}: ${verdict}`;
  const contradictory = groups.flatMap(({ name, feasible }) => (feasible === false ? name : []));
  return present([
    verdict,
    `The ${count(groups.length)} groups are analysed apart` +
      (contradictory.length > 0 ? `, and the contradiction is in ${nameGroups(contradictory)}.` : "."),
  ]).join(" ");
}
