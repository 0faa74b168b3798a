/** Does a statement hold for every record that passes the rules and the assumptions? */
import { present } from "../../common/collections";
import { and, not } from "../../logic/formula";
import { isSound, type SoundRule } from "../../logic/rule-set";
import { translate } from "../../logic/translate";
import { derive } from "../explanations/derivation";
import { exampleRecord } from "../explanations/example-record";
import type { Guarantee } from "../results";
import { Study } from "../study";
import type { Work } from "../task";
import { admit, assuming, extended, remarkOnErrors, studyUnder, UNDECIDED } from "./assumptions";

export function* guarantee(base: Study, assumptions: string, statement: string): Work<Guarantee> {
  // A field that only the statement tests for being blank may be so under the assumptions too.
  const withStatement = extended(base.set, "Asked", statement);
  const assumed = assuming(
    base.set,
    assumptions,
    typeof withStatement === "string" ? [] : withStatement.semantics.optional,
  );
  const asked = typeof assumed === "string" ? assumed : extended(assumed, "Asked", statement);
  if (typeof assumed === "string" || typeof asked === "string")
    return { kind: "unreadable", message: String(asked) };
  const statements: SoundRule[] = asked.rules.slice(assumed.rules.length).filter(isSound);
  if (statements.length === 0)
    return { kind: "unreadable", message: "Write a statement, such as wages > 0." };
  const study = studyUnder({ ...asked, rules: asked.rules.slice(0, assumed.rules.length) }, base);
  const failure = yield* admit(study);
  if (failure) return failure;
  const goal = not(and(statements.map(({ formula }) => formula)));
  const because = yield* study.book.whyNot(goal);
  if (!because) {
    const record =
      study.book.undecided > 0 ? null : yield* exampleRecord(goal, study.rules, base.engine.glpk);
    const caveat = [...study.rules, ...statements].some(({ meaning }) => meaning.unknowns.size > 0)
      ? " by what is analysed"
      : "";
    return record
      ? {
          kind: "not-guaranteed",
          message: present([
            `Not guaranteed${caveat}.`,
            remarkOnErrors(base),
            "This record passes the rules, but not the statement:",
          ]).join(" "),
          record,
        }
      : UNDECIDED;
  }
  const claim = {
    goal,
    supposing: "the statement fails for a record",
    conclusion: "So the statement holds.",
  };
  const derivation = yield* derive(claim, because, statements, study);
  const { semantics } = asked;
  const isTrue = statements.map(
    ({ meaning }) => translate(meaning.expression, { ...semantics, mustBeTrue: true }).root.formula,
  );
  const scope =
    because.length > 0 ? `for every record that passes ${study.cite(because)}` : "whatever the values";
  const proviso = study.book.forbids(not(and(isTrue))) ? "" : ", wherever it can be judged";
  const message = `Guaranteed: it holds ${scope}${proviso}.`;
  return derivation ? { kind: "guaranteed", message, because: study.idsOf(because), derivation } : UNDECIDED;
}
