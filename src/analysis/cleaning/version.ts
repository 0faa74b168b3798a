import type { Formula } from "../../logic/formula";
import type { SoundRule } from "../../logic/rule-set";
import type { Translation } from "../../logic/translate";
import type { Value } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import type { NeedlessPart } from "../passes/parts";
import { NO_SCOPE, type Scope, scopeOf } from "../scope";

export interface FixedValue {
  variable: Variable;
  value: Value;
  because: Version[];
}

/** A rule as it stands at one point of the cleaning. */
export interface Version {
  /** The rule of the text that it comes from, or the fixed value that it was added to state. */
  origin: SoundRule | FixedValue;
  meaning: Translation;
  formula: Formula;
  /** What was done to it so far. */
  history: (FixedValue | NeedlessPart<Version>)[];
}

export const isRule = (origin: Version["origin"]): origin is SoundRule => "id" in origin;

export const scopeOfVersion = ({ origin }: Version): Scope => (isRule(origin) ? scopeOf(origin) : NO_SCOPE);

/** Those of the versions' origins that are rules of the text. */
export const rulesBehind = (versions: readonly Version[]): SoundRule[] =>
  versions.map(({ origin }) => origin).filter(isRule);
