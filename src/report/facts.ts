import type { Analyser } from "../analysis/analyser";
import type { Placed } from "../analysis/citing";
import { type Input, partsOf } from "../analysis/input";
import type {
  Cleaning,
  CleaningOptions,
  Derivation,
  Assessment,
  VariableExplanation,
} from "../analysis/results";
import type { Task } from "../analysis/task";
import { parse } from "../language/parser";
import { type Places, placesIn } from "../language/places";
import { rulesOf } from "../language/rules";
import { LineIndex, slice } from "../language/text";
import type { Document } from "../language/tree";

/** All that a report tells. */
export interface Facts {
  assessment: Assessment;
  cleaning: Cleaning;
  /** What the user chose for the cleaning. */
  choices: CleaningOptions;
  /** By the finding's key. */
  derivations: Map<string, Derivation>;
  /** By the variable's name. */
  limits: Map<string, VariableExplanation["limits"]>;
  /** The label and description of a rule, by its id. */
  captions: Map<number, string>;
  definitions: (Placed & { text: string })[];
}

export function* gatherFacts(analyser: Analyser, given: Input, choices: CleaningOptions): Task<Facts> {
  const { text, settings } = partsOf(given);
  // A report is about all groups, whichever is in view.
  const input = { text, ...settings, group: undefined };
  const assessment = yield* analyser.analyse(input);
  const derivations: Facts["derivations"] = new Map();
  for (const { key } of assessment.findings.filter((finding) => finding.hasDerivation)) {
    const derivation = yield* analyser.derive(input, key);
    if (derivation) derivations.set(key, derivation);
  }
  const limits: Facts["limits"] = new Map();
  for (const { name } of assessment.variables.filter((variable) => variable.decided)) {
    limits.set(name, (yield* analyser.explainVariable(input, name))?.limits ?? []);
  }
  const cleaning = yield* analyser.clean(input, choices);
  const document = parse(text);
  return {
    assessment,
    cleaning,
    choices,
    derivations,
    limits,
    captions: captionsOf(document),
    definitions: definitionsOf(document, placesIn(document, settings.asRead)),
  };
}

function definitionsOf({ text, statements }: Document, places?: Places): Facts["definitions"] {
  const lines = new LineIndex(text);
  return statements
    .filter(({ kind }) => kind === "definition")
    .map((definition) => ({
      line: lines.lineAt(definition.start),
      source: places?.sourceAt(definition.start),
      text: slice(text, definition),
    }));
}

function captionsOf(document: Document): Facts["captions"] {
  return new Map(
    rulesOf(document).map(({ id, statement }) => {
      const captions = statement.annotations.filter(({ key }) => /^(label|description)$/i.test(key));
      return [id, captions.map(({ value }) => value).join(" – ")];
    }),
  );
}
