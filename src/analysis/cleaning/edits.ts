/** What the pipeline did, as edits to the text. */
import { ensure } from "../../common/collections";
import { replaceStatement, retireStatement } from "../../language/edits";
import { print } from "../../language/printer";
import { applyEdits, lineBreakOf, type TextEdit } from "../../language/text";
import type { Statement } from "../../language/tree";
import { isSound, type SoundRule } from "../../logic/rule-set";
import { joining } from "../groups/sets";
import { printFor } from "../rewriting";
import type { Study } from "../study";
import type { Pipeline } from "./pipeline";
import { isRule, type Version } from "./version";

export const REMOVED = "Removed by cleaning:";
const ADDED = "Added by cleaning: values that the rules fix";

/** Empty for a rule that is gone. */
export function textsOf(version: Version, { book }: Pipeline, study: Study): string[] {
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
    if (!isRule(origin)) added.push(...texts.map((rule) => joining(study.set, rule)));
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
  const edits = [...members].flatMap(([statement, sources]) =>
    sources.length > 0
      ? replaceStatement(text, statement, sources)
      : retireStatement(text, statement, REMOVED),
  );
  if (added.length === 0) return edits;
  const lineBreak = lineBreakOf(text);
  const isOnOwnLine = /(^|[\r\n])$/.test(applyEdits(text, edits));
  // Without a heading they would seem to belong under the text's last comment.
  const heading = study.set.document.comments.length > 0 ? ["", `# ${ADDED}`] : [];
  const lines = [...(isOnOwnLine ? [] : [""]), ...heading, ...added, ""];
  return [...edits, { start: text.length, end: text.length, text: lines.join(lineBreak) }];
}
