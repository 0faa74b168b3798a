/** What the pipeline did, as edits to the text and as changes with their reasons. */
import { ensure } from "../../common/collections";
import { list, quote, shorten } from "../../common/words";
import { replaceStatement } from "../../language/edits";
import { print } from "../../language/printer";
import { applyEdits, lineBreakOf, type TextEdit } from "../../language/text";
import { type Statement, variableNamesOf, withoutBrackets } from "../../language/tree";
import { isSound, type SoundRule } from "../../logic/rule-set";
import type { Variable } from "../../logic/variable";
import { cautionAboutGaps } from "../explanations/gaps";
import { writeValue } from "../passes/domains";
import { describeNeedless, isConditional } from "../passes/parts";
import type { Change, CleaningCounts } from "../report";
import { printFor } from "../rewriting";
import { cautionAboutScope } from "../scope";
import type { Study } from "../study";
import type { Work } from "../task";
import { type FixedValue, type Pipeline, scopeOfVersion, type Version } from "./pipeline";

export const keyOfRule = ({ id }: { id: number }): string => `rule ${id}`;
export const keyOfValue = ({ name }: Variable): string => `value ${name}`;

const isRule = (origin: Version["origin"]): origin is SoundRule => "id" in origin;

/** Empty for a rule that is gone. */
function textsOf(version: Version, { book }: Pipeline, study: Study): string[] {
  const { origin, meaning, history } = version;
  if (!book.counts(version)) return [];
  if (!isRule(origin)) return [print(meaning.root.written, { style: study.style })];
  return [history.length > 0 ? printFor(origin, meaning.root.written) : origin.text];
}

export function editsOf(pipeline: Pipeline, study: Study): TextEdit[] {
  const { text } = study;
  const byStatement = new Map<Statement, Map<SoundRule, string[]>>();
  const added: string[] = [];
  for (const version of pipeline.versions) {
    const { origin } = version;
    const texts = textsOf(version, pipeline, study);
    if (!isRule(origin)) added.push(...texts);
    else if (texts[0] !== origin.text)
      ensure(byStatement, origin.statement, () => new Map()).set(origin, texts);
  }
  const members = new Map<Statement, string[]>();
  for (const rule of study.set.rules) {
    const changed = byStatement.get(rule.statement);
    if (changed)
      ensure(members, rule.statement, () => []).push(
        ...((isSound(rule) && changed.get(rule)) || [rule.text]),
      );
  }
  const edits = [...members].flatMap(([statement, sources]) => replaceStatement(text, statement, sources));
  if (added.length === 0) return edits;
  const lineBreak = lineBreakOf(text);
  const isOnOwnLine = /(^|[\r\n])$/.test(applyEdits(text, edits));
  return [
    ...edits,
    {
      start: text.length,
      end: text.length,
      text: (isOnOwnLine ? "" : lineBreak) + added.join(lineBreak) + lineBreak,
    },
  ];
}

/** `acrossScopes` are the changes that rest on a rule of another severity or group. */
export function* changesOf(
  pipeline: Pipeline,
  study: Study,
  hasSparedScopes: boolean,
): Work<{ changes: Change[]; acrossScopes: Change[] }> {
  const sourcesOf = (versions: Version[]): SoundRule[] =>
    versions.flatMap(({ origin }) => (isRule(origin) ? [origin] : sourcesOf(origin.because)));
  const cite = (versions: Version[]) => {
    const rules = versions.map(({ origin }) => origin).filter(isRule);
    const added = versions
      .filter(({ origin }) => !isRule(origin))
      .map((each) => `the new rule ${quote(print(each.meaning.root.written, { style: study.style }))}`);
    return list([study.cite(rules), ...added].filter(Boolean));
  };
  const reason = (text: string, because: Version[]) => ({ text, because: study.idsOf(sourcesOf(because)) });
  const aboutValue = ({ variable, value, because }: FixedValue) =>
    reason(
      `${shorten(variable.name)} can only be ${shorten(writeValue(variable, value))}, by ${cite(because)}.`,
      because,
    );

  function* reasonsFor(version: Version, isRemoved: boolean): Work<Change["reasons"]> {
    const { origin, history } = version;
    if (!isRule(origin)) return [aboutValue(origin)];
    const because = isRemoved ? yield* pipeline.reasonsAgainst(version, origin.formula) : undefined;
    if (because) {
      const cleaned = because.some((each) => each.history.length > 0) ? ", as cleaned," : "";
      const text =
        because.length > 0
          ? `Every record that passes ${cite(because)}${cleaned} passes this rule too.`
          : "It holds whatever the values.";
      const names = because.flatMap(({ meaning }) => variableNamesOf(meaning.root.written));
      return [
        reason(text, because),
        ...cautionAboutGaps(origin.meaning.names, names).map((caution) => reason(caution, [])),
      ];
    }
    return history.map((done) => {
      if ("value" in done) return aboutValue(done);
      const others = done.because.filter((each) => each.origin !== origin);
      const part = printFor(origin, withoutBrackets(done.part.written));
      return reason(describeNeedless(done, part, cite(others), others.length < done.because.length), others);
    });
  }

  const changes: Change[] = [];
  const cautioned = new Set<Change["reasons"]>();
  for (const version of pipeline.versions) {
    const { origin } = version;
    const [after = null] = textsOf(version, pipeline, study);
    if (after === (isRule(origin) ? origin.text : null)) continue;
    const reasons = yield* reasonsFor(version, after === null);
    // A new rule may follow from the very rule that it replaces.
    for (const each of reasons)
      each.because = each.because.filter((id) => !isRule(origin) || id !== origin.id);
    const ids = new Set(reasons.flatMap(({ because }) => because));
    const used = [...ids].flatMap((id) => study.set.rules[id - 1] ?? []);
    const cautions = hasSparedScopes ? [] : cautionAboutScope(scopeOfVersion(version), used, study);
    reasons.push(...cautions.map((caution) => reason(caution, [])));
    if (cautions.length > 0) cautioned.add(reasons);
    changes.push(
      isRule(origin)
        ? {
            key: keyOfRule(origin),
            kind: after === null ? "removed" : "rewritten",
            rule: origin.id,
            line: study.lineOf(origin),
            before: origin.text,
            after,
            reasons,
          }
        : {
            key: keyOfValue(origin.variable),
            kind: "added",
            rule: null,
            line: null,
            before: null,
            after,
            reasons,
          },
    );
  }
  return { changes, acrossScopes: changes.filter(({ reasons }) => cautioned.has(reasons)) };
}

export function countsOf({ versions, book, fixed }: Pipeline, { set, rules, users }: Study): CleaningCounts {
  const taken = new Set(versions.map(({ origin }) => origin).filter(isRule));
  const staying = versions.filter((version) => book.counts(version));
  const removed = versions
    .filter((version) => !book.counts(version))
    .map(({ origin }) => origin)
    .filter(isRule);
  const conditional = (each: readonly Pick<Version, "meaning">[]) =>
    each.filter(({ meaning }) => isConditional(meaning.root)).length;
  const parts = versions.flatMap(({ history }) =>
    history.flatMap((done) => ("kind" in done ? [done.kind] : [])),
  );
  return {
    rulesBefore: set.rules.length,
    conditionalBefore: conditional(rules),
    variables: users.size,
    fixedValues: fixed.size,
    impossibleParts: parts.filter((kind) => kind === "impossible").length,
    guaranteedParts: parts.filter((kind) => kind === "guaranteed").length,
    redundantRules: removed.length,
    redundantConditional: conditional(removed),
    rulesAfter: staying.length + set.rules.length - taken.size,
    conditionalAfter: conditional([...staying, ...rules.filter((rule) => !taken.has(rule))]),
  };
}
