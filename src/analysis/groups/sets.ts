/**
 * Groups are run apart, so each is a rule set of its own, with its own kinds of variable and fields that may be blank.
 * Its rules keep the ids and offsets that they have in the whole text. The rules in no group form one more.
 */
import { ensure } from "../../common/collections";
import { list, shorten } from "../../common/words";
import { finish, mapping, type Work } from "../../common/work";
import { groupsIn, writeAnnotation } from "../../language/annotations";
import { removeStatement } from "../../language/edits";
import { parse, parsing } from "../../language/parser";
import { placesIn } from "../../language/places";
import { type Rule, rulesOf } from "../../language/rules";
import { applyEdits, lineBreakOf, startsLine } from "../../language/text";
import type { Document, Statement } from "../../language/tree";
import { readRuleSet, type RuleSet, ruleSetOf, translating } from "../../logic/rule-set";
import type { Settings } from "../input";

export const NO_GROUP = "";

export function groupsOf({ annotations }: Statement): string[] {
  const groups = [...new Set(annotations.flatMap(groupsIn))];
  return groups.length > 0 ? groups : [NO_GROUP];
}

/** In the order of their first rules. */
export function byGroup<Member extends Pick<Rule, "statement">>(
  rules: readonly Member[],
): Map<string, Member[]> {
  const groups = new Map<string, Member[]>();
  for (const rule of rules)
    for (const group of groupsOf(rule.statement)) ensure(groups, group, () => []).push(rule);
  return groups;
}

/** One set where there is nothing to keep apart. */
export const readSets = (text: string, settings: Settings): RuleSet[] => finish(readingSets(text, settings));

/** `before` are the sets of an earlier version. */
export function* readingSets(
  text: string,
  { eachGroup, asRead }: Settings,
  before: readonly RuleSet[] = [],
): Work<RuleSet[]> {
  const document = yield* parsing(text);
  const rules = rulesOf(document);
  const groups = eachGroup ? [...byGroup(rules)] : [];
  const places = placesIn(document, asRead, before[0]?.places);
  if (groups.length < 2) return [{ ...(yield* translating(document, rules, before[0])), places }];
  const earlier = new Map(before.map((set) => [set.group, set]));
  const definitions = definitionsIn(document);
  return yield* mapping(groups, ([group, members]) => ({
    ...setOf(group, members, { ...document, statements: definitions }, earlier.get(group)),
    places,
  }));
}

const definitionsIn = ({ statements }: Document) => statements.filter(({ kind }) => kind === "definition");

/** `shared` is the document with only the statements that hold for every group. */
function setOf(group: string, members: Rule[], shared: Document, before?: RuleSet): RuleSet {
  const statements = [...new Set([...shared.statements, ...members.map(({ statement }) => statement)])];
  const set = ruleSetOf(
    { ...shared, statements: statements.sort((a, b) => a.start - b.start) },
    members,
    before,
  );
  return { ...set, group, rules: set.rules.map((rule) => ({ ...rule, group })) };
}

/** From another version of the text, the rules that correspond to the set: those of its group, or else all. */
export function readAgain(set: RuleSet, text: string): RuleSet {
  const { group } = set;
  if (group === undefined) return readRuleSet(text, set);
  const document = parse(text);
  const members = rulesOf(document).filter(({ statement }) => groupsOf(statement).includes(group));
  return setOf(group, members, { ...document, statements: definitionsIn(document) }, set);
}

/** New rules as they must be written to join the set: each in its group, in the words of the group's first rule. */
export function joining({ group, rules, document }: RuleSet, addition: string): string {
  const model = rules[0]?.statement.annotations.find((each) => group && groupsIn(each).includes(group));
  if (!model) return addition;
  const lineBreak = lineBreakOf(document.text);
  const annotate = ({ start }: Statement) => ({
    start,
    end: start,
    text: (startsLine(addition, start) ? "" : lineBreak) + writeAnnotation(model.key, group) + lineBreak,
  });
  return applyEdits(addition, parse(addition).statements.map(annotate));
}

/** A version of the set's text, with only the definitions and the rules of its group. */
export function withoutOtherGroups({ group }: RuleSet, text: string): string {
  if (group === undefined) return text;
  const others = parse(text).statements.filter(
    (each) => each.kind !== "definition" && !groupsOf(each).includes(group),
  );
  const rest = applyEdits(
    text,
    others.flatMap((statement) => removeStatement(text, statement)),
  );
  return rest.replace(/(\r?\n){3,}/g, "$1$1").trimStart();
}

export const inGroup = ({ group }: RuleSet, message: string): string =>
  group === undefined ? message : `In ${nameGroups([group])}: ${message}`;

/** "group A", "groups A and B", or "the rules without a group". */
export function nameGroups(groups: readonly (string | undefined)[]): string {
  const names = groups.flatMap((group) => (group ? shorten(group) : []));
  const named = `${names.length > 1 ? "groups" : "group"} ${list(names, "and", "others")}`;
  if (names.length === groups.length) return named;
  return `${names.length > 0 ? `${named} and ` : ""}the rules without a group`;
}

/** The one group that the user looks at, or else all. */
export function inView(sets: readonly RuleSet[], { group }: Settings): readonly RuleSet[] {
  const viewed = sets.filter((set) => set.group === group);
  return viewed.length > 0 ? viewed : sets;
}
