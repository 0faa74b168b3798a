/** Banff's list of edits. Every rule that it can't hold in full is named as a loss. */
import { present } from "../../common/collections";
import { list, quote, shorten } from "../../common/words";
import { isSound, readRuleSet, type RuleSet, type SoundRule, withOptional } from "../../logic/rule-set";
import type { Writing } from "../formats";
import { HOW_TO_CHOOSE_A_GROUP } from "../groups";
import { groupsMerged, lossesIn } from "../losses";
import { PlainNames } from "../plain-names";
import { fitsProrating, printEdit, PRORATING } from "./edit";
import { boundsOf, editsOf, lossOf, NAME_LENGTH, namesIn } from "./from-rule";

interface PrintedRule {
  edits: string[];
  /** A prorating edit that the rule has come away from. */
  staleProrating?: string;
}

export function writeBanff(text: string): Writing<string> {
  const set = withOptional(readRuleSet(text), []);
  const rules = set.rules.filter(isSound);
  const names = new PlainNames(/\W/g, /^\d/, NAME_LENGTH).assign(namesIn(rules.flatMap(boundsOf)));
  const printed = rules.map((rule) => printRule(rule, names));
  return {
    content: printed.flatMap(({ edits }) => edits.map((edit) => `${edit};\n`)).join(""),
    losses: lossesIn(set, lossOf),
    notes: notesOn(set, names, printed),
  };
}

/** A prorating edit is written with its weights for as long as it is still this rule without them. */
function printRule(rule: SoundRule, names: Map<string, string>): PrintedRule {
  const edits = editsOf(rule).map((edit) => printEdit(edit, (name) => names.get(name) ?? name));
  const prorating = rule.statement.annotations.find(({ key }) => key === PRORATING)?.value;
  if (prorating === undefined) return { edits };
  return fitsProrating(edits, prorating) ? { edits: [prorating] } : { edits, staleProrating: prorating };
}

function notesOn({ document, rules }: RuleSet, names: Map<string, string>, printed: PrintedRule[]): string[] {
  const hasRemarks =
    document.comments.length > 0 || rules.some(({ statement }) => statement.name !== undefined);
  const renamed = [...names].filter(([name, plain]) => name !== plain).map((pair) => pair.join(" as "));
  const stale = present(printed.map(({ staleProrating }) => staleProrating)).map(quote);
  const signed = mayBeNegative(rules.filter(isSound));
  const groups = groupsMerged(rules);
  return present([
    groups.length > 0 &&
      `Banff's list of edits has no place for groups (${list(groups.map(shorten))}), so in this file all edits must hold together. If they are used apart, write one group at a time: ${HOW_TO_CHOOSE_A_GROUP}.`,
    hasRemarks && "Banff's list of edits has no place for names, labels or comments, so they are left out.",
    renamed.length > 0 &&
      `Banff's names hold only letters, digits and _, in any letter case. Rename the data's columns too: this writes ${list(renamed)}.`,
    stale.length > 0 && `The prorating weights of ${list(stale)} no longer fit the rule, and are left out.`,
    signed.length > 0 &&
      `Banff takes every variable as non-negative, unless you set accept_negative. No single rule here says that of ${list(signed)}.`,
  ]);
}

function mayBeNegative(rules: SoundRule[]): string[] {
  const bounds = rules.flatMap(boundsOf);
  const signs = bounds.filter(
    ({ variables, side, limit }) => variables.length === 1 && side < 0 && limit.sign >= 0,
  );
  const nonNegative = new Set(namesIn(signs));
  return namesIn(bounds).filter((name) => !nonNegative.has(name));
}
