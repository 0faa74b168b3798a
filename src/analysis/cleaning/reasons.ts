/** Why the cleaning changed a rule, in words. */
import { present } from "../../common/collections";
import { list, quote, shorten } from "../../common/words";
import { print } from "../../language/printer";
import { withoutBrackets } from "../../language/tree";
import { writeValue } from "../../logic/express";
import type { SoundRule } from "../../logic/rule-set";
import { describeNeedless } from "../explanations/needless-part";
import type { Change } from "../results";
import { printFor } from "../rewriting";
import type { Study } from "../study";
import type { Work } from "../task";
import type { Pipeline } from "./pipeline";
import { type FixedValue, isRule, rulesBehind, type Version } from "./version";

type Reason = Change["reasons"][number];

/** A caution, which cites no rule. */
export const remark = (text: string): Reason => ({ text, because: [] });

export function* reasonsFor(
  version: Version,
  isRemoved: boolean,
  pipeline: Pipeline,
  study: Study,
): Work<Reason[]> {
  const { origin, history } = version;
  const reason = (text: string, because: Version[]): Reason => ({
    text,
    // A new rule may follow from the very rule that it replaces.
    because: study.idsOf(sourcesOf(because).filter((rule) => rule !== origin)),
  });
  const aboutValue = ({ variable, value, because }: FixedValue) =>
    reason(
      `${shorten(variable.name)} can only be ${shorten(writeValue(variable, value))}, by ${cite(because, study)}.`,
      because,
    );
  if (!isRule(origin)) return [aboutValue(origin)];
  const because = isRemoved ? yield* pipeline.reasonsAgainst(version, origin.formula) : undefined;
  if (because)
    return [reason(whyRedundant(because, study) + asToReplacement(origin, because, study), because)];
  return history.map((done) => {
    if ("value" in done) return aboutValue(done);
    const others = done.because.filter((each) => each.origin !== origin);
    const part = printFor(origin, withoutBrackets(done.part.written));
    return reason(
      describeNeedless(
        done,
        origin.meaning.root,
        part,
        cite(others, study),
        others.length < done.because.length,
      ),
      others,
    );
  });
}

function whyRedundant(because: Version[], study: Study): string {
  if (because.length === 0) return "It holds whatever the values.";
  const cleaned = because.some(({ history }) => history.length > 0) ? ", as cleaned," : "";
  return `Every record that passes ${cite(because, study)}${cleaned} passes this rule too.`;
}

/** Where a new rule follows from the very rule that it makes redundant, that would read as a circle. */
function asToReplacement(removed: SoundRule, because: Version[], study: Study): string {
  const replacements = because.filter((each) => !isRule(each.origin) && sourcesOf([each]).includes(removed));
  if (replacements.length === 0) return "";
  const sources = study.cite([...new Set(sourcesOf(replacements))]);
  return ` It makes way for ${cite(replacements, study)}, which ${replacements.length === 1 ? "states" : "state"} outright what follows from ${sources}.`;
}

/** A rule that was added stands for those that fix its value. */
const sourcesOf = (versions: Version[]): SoundRule[] =>
  versions.flatMap(({ origin }) => (isRule(origin) ? [origin] : sourcesOf(origin.because)));

function cite(versions: Version[], study: Study): string {
  const added = versions
    .filter(({ origin }) => !isRule(origin))
    .map(({ meaning }) => `the new rule ${quote(print(meaning.root.written, { style: study.style }))}`);
  return list(present([study.cite(rulesBehind(versions)), ...added]));
}
