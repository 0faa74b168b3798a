/**
 * Rules of one text may be run apart: by group, or with an error stopping a record that a warning lets through.
 * So a rule can stand in for another only if it has the same severity and is in all of the other's groups.
 */
import { ensure, present } from "../common/collections";
import { list, shorten } from "../common/words";
import { groupsIn, severityIn } from "../language/annotations";
import type { Statement } from "../language/tree";
import type { ReadRule } from "../logic/rule-set";
import type { Study } from "./study";

export interface Scope {
  severity: string;
  groups: string[];
}

export const NO_SCOPE: Scope = { severity: "", groups: [] };

const scopes = new WeakMap<Statement, Scope>();

/** Where each group is a set of its own, groups no longer set its rules apart. */
export function scopeOf({ statement, group }: ReadRule): Scope {
  const scope = ensure(scopes, statement, () => ({
    severity: present(statement.annotations.map(severityIn)).at(-1) ?? "",
    groups: statement.annotations.flatMap(groupsIn),
  }));
  const groups = group === undefined ? scope.groups : [];
  return scope.severity || groups.length > 0 ? { ...scope, groups } : NO_SCOPE;
}

/** A rule in no group may be meant for all of them, so a rule in a group does not stand in for it. */
const hasGroupsOf = (other: Scope, own: Scope) =>
  own.groups.length === 0
    ? other.groups.length === 0
    : own.groups.every((group) => other.groups.includes(group));

export const standsIn = (other: Scope, own: Scope): boolean =>
  other.severity === own.severity && hasGroupsOf(other, own);

/** For a rule with the scope `own`, of which something was proved from the rules `because`. */
export function cautionAboutScope(own: Scope, because: readonly ReadRule[], study: Study): string[] {
  const graded = because.filter((rule) => scopeOf(rule).severity !== own.severity);
  const apart = because.filter((rule) => !hasGroupsOf(scopeOf(rule), own));
  const severities = [...new Set(graded.map((rule) => shorten(scopeOf(rule).severity) || "none"))];
  const groups = own.groups.filter((group) => apart.some((rule) => !scopeOf(rule).groups.includes(group)));
  const where =
    groups.length > 0
      ? `from outside this rule's ${groups.length > 1 ? "groups" : "group"} ${list(groups.map(shorten))}`
      : "from a group that this rule is not in";
  return present([
    graded.length > 0 &&
      `This rests on ${study.cite(graded)}, of another severity (${list(severities)}; this rule has ${shorten(own.severity) || "none"}). It may not hold among the rules of one severity.`,
    apart.length > 0 &&
      `This rests on ${study.cite(apart)}, ${where}. It may not hold where a group is run alone.`,
  ]);
}
