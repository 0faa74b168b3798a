import { looksAtOthers } from "../../functions/reach";
import { isKept } from "../../language/annotations";
import { spanOfRule } from "../../language/rules";
import { isSound, type ReadRule } from "../../logic/rule-set";
import { isConditional } from "../passes/parts";
import type { RuleSummary } from "../results";
import type { Study } from "../study";

export function summariseRules(study: Study): RuleSummary[] {
  const blockOf = new Map(study.blocks.flatMap((block, index) => block.map(({ id }) => [id, index + 1])));
  const reasons = new Map([...study.redundant].map(([{ id }, because]) => [id, study.idsOf(because)]));
  const covers = new Map([...study.coveredBy].map(([{ id }, cover]) => [id, study.idsOf(cover)]));
  return study.set.rules.map((rule) => {
    const { id, statement, meaning } = rule;
    return {
      id,
      ...study.citable(rule),
      ...spanOfRule(rule),
      redundant: reasons.has(id),
      impliedBy: reasons.get(id) ?? [],
      gapRecord: gapRecordOf(rule, study),
      coveredBy: covers.get(id),
      kept: isKept(statement),
      conditional: meaning !== undefined && isConditional(meaning.root),
      analysed: extentOf(rule),
      isOnTable: isOnTable(rule),
      variables: meaning?.names ?? [],
      block: blockOf.get(id) ?? null,
    };
  });
}

function extentOf(rule: ReadRule): RuleSummary["analysed"] {
  if (!isSound(rule)) return "no";
  return rule.meaning.unknowns.size > 0 || isOnTable(rule) ? "partly" : "fully";
}

const isOnTable = ({ meaning, step }: ReadRule): boolean =>
  meaning !== undefined && !step && meaning.opaque.size > 0 && looksAtOthers(meaning.expression);

function gapRecordOf(rule: ReadRule, { gapRecords }: Study): RuleSummary["gapRecord"] {
  const record = isSound(rule) ? gapRecords.get(rule) : undefined;
  return record && Object.fromEntries(record.map(({ name, value }) => [name, value]));
}
