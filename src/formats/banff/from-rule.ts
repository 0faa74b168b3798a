/** What Banff can say of one rule: the linear parts that always hold, with `<=`, `>=` or `=`. */
import { present } from "../../common/collections";
import { printInFull } from "../../language/printer";
import { type Relation, unwrap } from "../../language/tree";
import { and, atomsOf, type Bound, conjunctsOf, FALSE, type Formula, twinIn } from "../../logic/formula";
import { relationOf } from "../../logic/inequality";
import { Rational } from "../../common/rational";
import type { SoundRule } from "../../logic/rule-set";
import { needsAxioms } from "../../logic/theory";
import { asDecimals } from "../decimals";
import { unlessRefused } from "../file-error";
import { type EditTerm, MODIFIERS, parseEdit, type PlainEdit } from "./edit";

const isLinear = (part: Formula): part is Bound => part.kind === "bound" && !needsAxioms(part);

export const boundsOf = ({ formula }: SoundRule): Bound[] => conjunctsOf(formula).filter(isLinear);

export const namesIn = (bounds: Bound[]): string[] => [
  ...new Set(bounds.flatMap(({ variables }) => variables.map(({ name }) => name))),
];

/** Banff takes no longer name. */
export const NAME_LENGTH = 64;

/** Banff drops a coefficient that is smaller: the epsilon of single precision. */
const SMALLEST_COEFFICIENT = 1.2e-7;

/** Banff reads these as the modifier of an edit, wherever they stand. */
const isReserved = (name: string): boolean => new RegExp(`^(?:${MODIFIERS})$`, "i").test(name);

/** A rule that has the form of an edit keeps it. Another is written from its formula. */
export function editsOf(rule: SoundRule): PlainEdit[] {
  const bounds = boundsOf(rule);
  const own = asWritten(rule, bounds);
  if (own) return [own];
  const equality = twinIn(and(bounds));
  if (equality) return [editOf(equality, "==")];
  return bounds.map((bound) => editOf(bound, relationOf({ ...bound, isStrict: false })));
}

/** Not where a variable cancels out, or a number has an exponent. */
function asWritten({ meaning: { expression } }: SoundRule, bounds: Bound[]): PlainEdit | undefined {
  if (unwrap(expression).kind !== "comparison" || bounds.length === 0) return undefined;
  const edit = unlessRefused(() => parseEdit(printInFull(expression)));
  if (!edit || edit.hasProrating) return undefined;
  const used = new Set(namesIn(bounds));
  const isPlain = [...edit.left, ...edit.right]
    .flatMap(({ factors }) => factors)
    .every((factor) => ("variable" in factor ? used.has(factor.variable) : !/e/i.test(factor.number)));
  return isPlain ? edit : undefined;
}

/** What is subtracted moves to the right side. */
function editOf({ term, limit }: Bound, relation: Relation): PlainEdit {
  const [constant = Rational.ZERO, ...coefficients] = asDecimals([
    limit,
    ...term.summands.map((each) => each.coefficient),
  ]);
  const side = (sign: number) =>
    term.variables.flatMap(({ name }, index): EditTerm[] => {
      const coefficient = coefficients[index];
      if (coefficient?.sign !== sign) return [];
      const number = String(coefficient.abs());
      return [
        { isSubtracted: false, factors: [...(number === "1" ? [] : [{ number }]), { variable: name }] },
      ];
    });
  const [left, right] = [side(1), side(-1)];
  if (!constant.isZero || right.length === 0)
    right.push({ isSubtracted: constant.sign < 0, factors: [{ number: String(constant.abs()) }] });
  return { left, relation, right };
}

/** How its edits fall short of a rule, if they do. */
export function lossOf(rule: SoundRule): string | undefined {
  if (rule.formula === FALSE) return "Left out. No record passes it, and Banff refuses such a rule.";
  const bounds = boundsOf(rule);
  const other = conjunctsOf(rule.formula).find((part) => !isLinear(part));
  const reserved = namesIn(bounds).find(isReserved);
  const causes = [
    other && `${bounds.length > 0 ? "Partly left" : "Left"} out, since Banff has no ${lackOf(other)}.`,
    bounds.some(({ isStrict }) => isStrict) &&
      "Weakened: Banff has no < or >, so a record on the limit will pass.",
    editsOf(rule).some(hasTinyCoefficient) &&
      `Altered: Banff takes a coefficient under ${SMALLEST_COEFFICIENT} for zero. Multiply both sides by a large number.`,
    !other && bounds.length === 0 && "Left out, since every record passes it.",
    reserved && `Banff will refuse it, since ${reserved} is one of its own words. Rename that variable.`,
  ];
  return present(causes).join(" ") || undefined;
}

const hasTinyCoefficient = ({ left, right }: PlainEdit) =>
  [...left, ...right].some(
    ({ factors }) =>
      factors.length > 1 &&
      factors.some((each) => "number" in each && Number(each.number) < SMALLEST_COEFFICIENT),
  );

function lackOf(formula: Formula): string {
  const kinds = new Set(formula.variables.map(({ kind }) => kind));
  if (formula.variables.some(({ isDate }) => isDate)) return "dates";
  if (kinds.has("unknown") || needsAxioms(formula))
    return "functions, and no products or ratios of variables";
  if (kinds.has("missing")) return "rules on missing values";
  if (kinds.has("category") || kinds.has("logical")) return "categories";
  if (atomsOf(formula).some(({ kind }) => kind === "whole")) return "whole numbers or lists of codes";
  return "rules with several cases, such as IF, OR, “not equal” or a ratio";
}
