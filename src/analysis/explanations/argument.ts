/** A proof in natural deduction, as people argue: forwards, from what is known to what follows. */
import { groupBy } from "../../common/collections";
import type { Rational } from "../../common/rational";
import { bound, type Bound, type Formula, isAtom, join, type Junction, twinIn } from "../../logic/formula";
import { otherSide } from "../../logic/inequality";
import type { SoundRule } from "../../logic/rule-set";

/** One inequality of a sum. An equality counts as the half of it that is needed. */
export interface Row {
  argument: Argument;
  half: Bound;
  weight: Rational;
}

export type Argument = { formula: Formula; from: Argument[] } & (
  | { by: "premise"; rule?: SoundRule }
  | { by: "assumption" }
  /** It is one of the statements that `from[0]` joins with AND. */
  | { by: "part" }
  | { by: "conjunction" }
  /** It is what is left of the OR `from[0]`, once the others have ruled out the rest. */
  | { by: "elimination" }
  /** Its rows, in the order of telling. Those of one inner list are alike. */
  | { by: "sum"; items: Row[][][] }
  /** It follows by categories, whole numbers or what a function means, which the solver has checked. */
  | { by: "consequence" }
  /** Under these assumptions `from[0]` holds. If that is FALSE, this is a proof by contradiction. */
  | { by: "implication"; assumed: Argument[] }
  /** The OR `from[0]` leaves several cases, and each of the others is an implication from one. */
  | { by: "cases" }
);

export type ArgumentBy<Kind extends Argument["by"]> = Extract<Argument, { by: Kind }>;

/** The argument and all that it rests on. */
export function everythingIn(argument: Argument): Set<Argument> {
  const all = new Set([argument]);
  for (const each of all) each.from.forEach((earlier) => all.add(earlier));
  return all;
}

/** The name of the field, if this says that it is blank or that it is filled in. */
export const blankIn = (formula: Formula): string | undefined =>
  formula.kind === "member" && formula.variable.kind === "missing" ? formula.variable.name : undefined;

export const isOnOneField = ({ variables }: Formula): boolean =>
  variables.every(({ name }) => name === variables[0]?.name);

const isOnOneValue = (formula: Formula) =>
  isOnOneField(formula) && formula.variables.every(({ kind }) => kind !== "missing");

/** One comparison, or a statement on one value, such as a list of codes: nobody asks for it to be taken apart. */
export const isSimple = (formula: Formula): boolean =>
  isAtom(formula) || (formula.kind === "and" && twinIn(formula) !== undefined) || isOnOneValue(formula);

/** The parts of an AND or OR as a reader sees them: `==`, `!=` and lists of codes are one each. */
export function piecesOf({ kind, parts }: Junction): Formula[] {
  const all = new Set(parts);
  const keyOf = (part: Formula) => {
    if (blankIn(part) !== undefined) return part;
    if (isOnOneValue(part)) return part.variables[0]?.name;
    if (part.kind !== "bound" || part.isStrict !== (kind === "or")) return part;
    const twin = bound({ ...part, side: otherSide(part.side) });
    return all.has(twin) && twin.side === 1 ? twin : part;
  };
  return [...groupBy(parts, keyOf).values()].map((group) => join(kind, group));
}

/** The pieces of an OR but those that only excuse a blank field which another piece compares. */
export function withoutGuards(pieces: readonly Formula[]): Formula[] {
  const compared = pieces.flatMap((piece) => (blankIn(piece) === undefined ? piece.variables : []));
  const names = new Set(compared.map(({ name }) => name));
  return pieces.filter(
    (piece) => !(piece.kind === "member" && !piece.isNegated && names.has(blankIn(piece) ?? "")),
  );
}
