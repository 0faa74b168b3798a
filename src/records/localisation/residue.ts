/** What is left of a rule once a record's values are filled in for all fields but the free ones. */
import { Rational } from "../../common/rational";
import type { Scalar } from "../../functions/one-record";
import {
  type Atom,
  type Bound,
  compared,
  conjunctsOf,
  type Formula,
  isAtom,
  join,
  type Junction,
  not,
  TRUE,
  truth,
  type Whole,
  whole,
  YES as SET,
} from "../../logic/formula";
import { relationOf } from "../../logic/inequality";
import { type Linear, scaled } from "../../logic/linear";
import { admits, type Label } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import type { Field } from "../fields";
import { ALWAYS_BLANK, folded } from "./folding";
import type { Observed } from "./observed";
import type { RestatedRule, Restatement, Strictness } from "./restatement";

/** The formula follows from the rule for as long as the fields in `because` keep their values. */
export interface Residue {
  formula: Formula;
  because: readonly Field[];
}

const NOTHING_LEFT: Residue = { formula: TRUE, because: [] };

const settled = (holds: boolean, because: readonly Field[]): Residue =>
  holds ? NOTHING_LEFT : { formula: truth(false), because };

function labelOf(value: Scalar): Label {
  if (typeof value === "string") return value;
  return value === true ? SET : null;
}

/** Whether the solver's word on the rule is final for this record. It knows no infinite number. */
export const isPlainOn = ({ isPlain, tried }: RestatedRule, observed: Observed): boolean =>
  isPlain && tried.fields.every(({ column }) => Math.abs(column.floats[observed.record] ?? 0) !== Infinity);

export class Substitution {
  /** `free` must hold the record's gaps. */
  constructor(
    private readonly restatement: Restatement,
    private readonly observed: Observed,
    private readonly free: ReadonlySet<Field>,
  ) {}

  /** A rule that is not plain is worked out as far as it can be, and what is left is translated: so a product turns linear. */
  residuesOf(rule: RestatedRule, strictness: Strictness): Residue[] {
    const { restatement, observed } = this;
    const { expression, formula } = restatement.versionFor(rule, strictness, observed.record);
    if (isPlainOn(rule, observed)) return conjunctsOf(formula).map((part) => this.residueOf(part));
    const because = rule.tried.fields.filter((field) => !this.free.has(field));
    const rest = folded(expression, new Map(because.map((field) => [field.name, field])), observed.record);
    return [{ formula: this.residueOf(restatement.formulaOf(rest)).formula, because }];
  }

  private residueOf(formula: Formula): Residue {
    return isAtom(formula) ? this.ofAtom(formula) : this.ofJunction(formula);
  }

  private fixedField({ name }: Variable): Field | undefined {
    const field = this.restatement.trial.fields.get(name);
    return field && !this.free.has(field) ? field : undefined;
  }

  /** Parts with no free field go first, since one of them often settles the whole. */
  private ofJunction({ kind, parts }: Junction): Residue {
    const isFixed = ({ variables }: Formula) => variables.every((variable) => this.fixedField(variable));
    const decisive = truth(kind === "or");
    const residues: Residue[] = [];
    for (const part of [...parts.filter(isFixed), ...parts.filter((each) => !isFixed(each))]) {
      const residue = this.residueOf(part);
      if (residue.formula === decisive) return residue;
      residues.push(residue);
    }
    return {
      // The solver tries the first part first, and meeting a THEN is a likelier repair than escaping its IF.
      formula: join(kind, residues.map(({ formula }) => formula).reverse()),
      because: [...new Set(residues.flatMap(({ because }) => because))],
    };
  }

  private ofAtom(atom: Atom): Residue {
    if (atom.kind !== "member") return this.ofArithmetic(atom);
    if (atom.variable.name === ALWAYS_BLANK)
      return settled(atom.variable.kind !== "missing" || !atom.isNegated, []);
    const field = this.fixedField(atom.variable);
    if (!field) return { formula: atom, because: [] };
    const value = atom.variable.kind !== "missing" && this.observed.get(field);
    return settled(admits(atom, labelOf(value)), [field]);
  }

  private ofArithmetic(atom: Bound | Whole): Residue {
    const coefficients = new Map<Variable, Rational>();
    const because: Field[] = [];
    let constant = (atom.kind === "bound" ? atom.limit : atom.offset).negated();
    for (const { variable, coefficient } of atom.term.summands) {
      const field = this.fixedField(variable);
      if (field) {
        because.push(field);
        constant = constant.plus(coefficient.times(this.observed.get(field) as Rational));
      } else {
        coefficients.set(variable, coefficient);
      }
    }
    if (because.length === 0) return { formula: atom, because };
    const formula = restated(atom, { coefficients, constant });
    return formula === TRUE ? NOTHING_LEFT : { formula, because };
  }
}

/** `rest` is the atom's term less its limit or offset. */
function restated(atom: Bound | Whole, rest: Linear): Formula {
  if (atom.kind === "bound") return compared(rest, relationOf(atom));
  const isWhole = whole(scaled(rest, Rational.ONE.dividedBy(atom.step)));
  return atom.isNegated ? not(isWhole) : isWhole;
}
