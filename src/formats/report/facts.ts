import type { Analyser } from "../../analysis/analyser";
import type {
  Cleaning,
  CleaningOptions,
  Derivation,
  Report,
  Task,
  VariableExplanation,
} from "../../analysis/report";
import { parse } from "../../language/parser";
import { rulesOf } from "../../language/rules";

/** All that a report tells. */
export interface Facts {
  report: Report;
  cleaning: Cleaning;
  /** By the finding's key. */
  derivations: Map<string, Derivation>;
  /** By the variable's name. */
  limits: Map<string, VariableExplanation["limits"]>;
  /** The label and description of a rule, by its id. */
  captions: Map<number, string>;
}

export function* gatherFacts(analyser: Analyser, text: string, options: CleaningOptions): Task<Facts> {
  const report = yield* analyser.analyse(text);
  const derivations: Facts["derivations"] = new Map();
  for (const { key } of report.findings.filter((finding) => finding.hasDerivation)) {
    const derivation = yield* analyser.derive(text, key);
    if (derivation) derivations.set(key, derivation);
  }
  const limits: Facts["limits"] = new Map();
  for (const { name } of report.variables.filter((variable) => variable.decided)) {
    limits.set(name, (yield* analyser.explainVariable(text, name))?.limits ?? []);
  }
  const cleaning = yield* analyser.clean(text, options);
  return { report, cleaning, derivations, limits, captions: captionsOf(text) };
}

function captionsOf(text: string): Facts["captions"] {
  return new Map(
    rulesOf(parse(text)).map(({ id, statement }) => {
      const captions = statement.annotations.filter(({ key }) => /^(label|description)$/i.test(key));
      return [id, captions.map(({ value }) => value).join(" – ")];
    }),
  );
}
