import { some } from "../../common/words";
import { not } from "../../logic/formula";
import { fieldsOf, fieldsSharedBy, type SoundRule, withFields } from "../../logic/rule-set";
import type { Solver } from "../../solver/solver";
import { exampleRecord } from "../explanations/example-record";
import { differenceInSteps, interviewApart } from "../questionnaire/differences";
import type { Comparison, Difference, ExampleRecord } from "../results";
import { Rulebook } from "../rulebook";
import type { Study } from "../study";
import type { Work } from "../task";

/** The rules that reject a record which passes all of `others`. Undefined where a question was left undecided. */
export function* differences(
  rules: readonly SoundRule[],
  others: readonly SoundRule[],
  solver: Solver,
): Work<SoundRule[] | undefined> {
  const book = new Rulebook(solver, others);
  const refused = [...(yield* book.open()).values()];
  if (refused.some(({ kind }) => kind === "impossible")) return [];
  const shared = new Set(others.map(({ formula }) => formula));
  const found: SoundRule[] = [];
  for (const rule of rules.filter(({ formula }) => !shared.has(formula))) {
    if (!(yield* book.rulesOut(not(rule.formula)))) found.push(rule);
    yield;
  }
  return refused.length + book.undecided > 0 ? undefined : found;
}

export const MESSAGES = {
  same: "Both versions accept exactly the same records.",
  stricter: "The new version is stricter: it rejects all that the old one rejects, and more.",
  looser: "The new version is looser: it accepts all that the old one accepts, and more.",
  different: "The versions differ both ways: each accepts records that the other rejects.",
};

/** A field that may be blank for one version may be so for both. */
export function* compare(oldAlone: Study, nextAlone: Study): Work<Comparison> {
  const { gaps } = nextAlone.settings;
  const optional = [oldAlone, nextAlone].flatMap(({ set }) => [
    ...(gaps ? fieldsOf(set) : set.semantics.optional),
  ]);
  const fields = fieldsSharedBy([oldAlone.set, nextAlone.set], optional);
  const open = (message: string): Comparison => ({ relation: null, message, stricter: [], looser: [] });
  const [before, after] = [oldAlone.set.firm, nextAlone.set.firm];
  for (const [name, kind] of before) {
    if ((after.get(name) ?? kind) === kind || fields.semantics.codes.has(name)) continue;
    return open(
      `${name} is a ${kind} in the old version and a ${after.get(name)} in the new one, so no record fits both.`,
    );
  }
  const alike = (study: Study) => study.of(withFields(study.set, fields));
  const [old, next] = [alike(oldAlone), alike(nextAlone)];
  const versions = { old, new: next };
  for (const [which, study] of Object.entries(versions)) {
    const broken = study.set.rules.filter(({ formula }) => !formula);
    if (broken.length > 0)
      return open(`The ${which} version has an error on ${study.cite(broken)}. Mend that first.`);
  }
  const stricter = yield* rejectedBy(next, old);
  const looser = stricter && (yield* rejectedBy(old, next));
  if (!stricter || !looser) return open("It could not be decided how the versions differ.");
  const relation = relationOf(stricter.length > 0, looser.length > 0);
  const step =
    relation === "same" &&
    (yield* differenceInSteps(...[old, next].map(({ set, engine }) => interviewApart(set, engine.glpk))));
  if (step) {
    const message = `Both versions accept the same finished interviews, but not in the same way: ${step}.`;
    return { relation: "different", message, stricter, looser };
  }
  const partly = [...old.rules, ...next.rules].filter(({ meaning }) => meaning.unknowns.size > 0).length;
  const uncertain = [stricter, looser].some(isUnshown);
  const doubt = uncertain ? " That is not certain, since no record was found that shows it." : "";
  const caveat =
    partly > 0 && relation !== "same"
      ? ` ${some(partly, "rule holds", "rules hold")} a statement that is not analysed; two such statements count as the same only if their text is.`
      : "";
  let empty = "";
  for (const [which, study] of Object.entries(versions))
    if (yield* isContradictory(study))
      empty += ` The ${which} version contradicts itself, and accepts no record.`;
  return {
    relation,
    message: MESSAGES[relation] + doubt + (gaps ? " Records with gaps count too." : "") + empty + caveat,
    stricter,
    looser,
    ...(uncertain && { uncertain }),
  };
}

export function relationOf(isStricter: boolean, isLooser: boolean): keyof typeof MESSAGES {
  if (isStricter) return isLooser ? "different" : "stricter";
  return isLooser ? "looser" : "same";
}

function* isContradictory({ engine, rules }: Study): Work<boolean> {
  const refused = yield* new Rulebook(engine.solver, rules).open();
  return [...refused.values()].some(({ kind }) => kind === "impossible");
}

const NO_RECORD: ExampleRecord = {
  values: [],
  rest: "No record was found that shows it: the difference hangs on something that is not analysed in full.",
};

const isUnshown = (found: Difference[]) =>
  found.length > 0 && found.every(({ record }) => record === NO_RECORD);

function* rejectedBy(study: Study, other: Study): Work<Difference[] | undefined> {
  const rules = yield* differences(study.rules, other.rules, other.engine.solver);
  const found: Difference[] = [];
  for (const rule of rules ?? []) {
    const record = (yield* exampleRecord(not(rule.formula), other.rules, study.engine.glpk)) ?? NO_RECORD;
    found.push({ rule: rule.id, ...study.citable(rule), record });
  }
  return rules && found;
}
