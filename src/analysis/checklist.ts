import type { Check } from "./check";
import { contradiction } from "./checks/contradiction";
import { everyPair } from "./checks/every-pair";
import { fixedVariable } from "./checks/fixed-variable";
import { hiddenEquality } from "./checks/hidden-equality";
import { impossibleCategory } from "./checks/impossible-category";
import { lessThanMinus } from "./checks/less-than-minus";
import { misreadNotation } from "./checks/misread-notation";
import { comparedWithNa, naInList } from "./checks/missing-values";
import { mixedAndOr } from "./checks/mixed-and-or";
import { guaranteedPart, impossiblePart } from "./checks/needless-part";
import { neverApplies } from "./checks/never-applies";
import { neverFilled } from "./checks/never-filled";
import { neverMet } from "./checks/never-met";
import { notAnalysed } from "./checks/not-analysed";
import { ignoredInR, misreadInR } from "./checks/otherwise-in-r";
import { circle } from "./checks/questionnaire/circle";
import { guaranteedCondition } from "./checks/questionnaire/guaranteed-condition";
import { laterQuestion } from "./checks/questionnaire/later-question";
import { neverAsked } from "./checks/questionnaire/never-asked";
import { neverFails } from "./checks/questionnaire/never-fails";
import { neverPicked } from "./checks/questionnaire/never-picked";
import { stuckInterview } from "./checks/questionnaire/stuck-interview";
import { unknownChoice } from "./checks/questionnaire/unknown-choice";
import { unknownQuestion } from "./checks/questionnaire/unknown-question";
import { redundantRule } from "./checks/redundant-rule";
import { sharedErrorCode } from "./checks/shared-error-code";
import { similarNames } from "./checks/similar-names";
import { assignmentInR } from "./checks/slips/assignment-in-r";
import { calculationAsCondition } from "./checks/slips/calculation-as-condition";
import { comparedWithItself } from "./checks/slips/compared-with-itself";
import { comparisonInIsNa } from "./checks/slips/comparison-in-is-na";
import { misspeltName } from "./checks/slips/misspelt-name";
import { oddOneOut } from "./checks/slips/odd-one-out";
import { similarCategories } from "./checks/slips/similar-categories";
import { strayGuard } from "./checks/slips/stray-guard";
import { suspiciousAnd, suspiciousOr } from "./checks/suspicious";
import { swallowedIf } from "./checks/swallowed-if";
import { syntaxError } from "./checks/syntax-error";
import { typeConflict } from "./checks/type-conflict";
import { undecided } from "./checks/undecided";
import { unknownCategory } from "./checks/unknown-category";
import { unknownCode } from "./checks/unknown-code";
import { unknownName } from "./checks/unknown-name";

/** In the order in which they run: the cheap ones first, and each after those whose results it reads. */
export const CHECKS: readonly Check[] = [
  syntaxError,
  typeConflict,
  ignoredInR,
  misreadInR,
  lessThanMinus,
  misreadNotation,
  comparedWithNa,
  naInList,
  notAnalysed,
  mixedAndOr,
  swallowedIf,
  everyPair,
  comparisonInIsNa,
  calculationAsCondition,
  comparedWithItself,
  assignmentInR,
  strayGuard,
  oddOneOut,
  unknownName,
  unknownCode,
  misspeltName,
  similarCategories,
  similarNames,
  unknownCategory,
  unknownQuestion,
  circle,
  laterQuestion,
  sharedErrorCode,
  suspiciousOr,
  suspiciousAnd,
  contradiction,
  neverAsked,
  stuckInterview,
  neverFails,
  unknownChoice,
  guaranteedCondition,
  neverPicked,
  redundantRule,
  neverFilled,
  neverApplies,
  neverMet,
  impossiblePart,
  guaranteedPart,
  fixedVariable,
  impossibleCategory,
  hiddenEquality,
  undecided,
];
