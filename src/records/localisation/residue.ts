/** What is left of a rule once a record's values are filled in for all fields but the free ones. */
import { ensure } from "../../common/collections";
import { numeral } from "../../language/build";
import { type Expression, mapChildren } from "../../language/tree";
import {
  type Atom,
  type Bound,
  compared,
  type Formula,
  isAtom,
  join,
  type Junction,
  type Member,
  not,
  TRUE,
  truth,
  type Whole,
  whole,
  YES as SET,
} from "../../logic/formula";
import { relationOf } from "../../logic/inequality";
import { type Linear, scaled } from "../../logic/linear";
import { Rational } from "../../common/rational";
import { admits, type Label } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import { NO, YES } from "../evaluation/truths";
import { type Field, type FieldValue, valueOf } from "../fields";
import type { Restatement } from "./restatement";

/** The formula follows from the rule for as long as the fields in `because` keep their values. */
export interface Residue {
  formula: Formula;
  because: readonly Field[];
}

const NOTHING_LEFT: Residue = { formula: TRUE, because: [] };

const settled = (holds: boolean, because: readonly Field[]): Residue =>
  holds ? NOTHING_LEFT : { formula: truth(false), because };

function labelOf(value: FieldValue | undefined): Label {
  if (typeof value === "string") return value;
  return value === true ? SET : null;
}

/** One record's values, each read once. */
export class Observed {
  private readonly values = new Map<Field, FieldValue | undefined>();

  constructor(readonly record: number) {}

  get(field: Field): FieldValue | undefined {
    return ensure(this.values, field, () => valueOf(field, this.record));
  }
}

export class Substitution {
  /** `free` must hold the record's gaps. */
  constructor(
    private readonly restatement: Restatement,
    private readonly observed: Observed,
    private readonly free: ReadonlySet<Field>,
  ) {}

  residueOf(formula: Formula): Residue {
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
    if (atom.variable.kind === "unknown") return this.ofUnknown(atom);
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

  /** With one factor filled in, a product is linear, and the engine can take it. */
  private ofUnknown(atom: Member): Residue {
    const { expression, fields, truthAt } = this.restatement.unknown(atom.variable);
    const fixed = fields.filter((field) => !this.free.has(field));
    if (fixed.length === fields.length)
      return settled(truthAt(this.observed.record) !== (atom.isNegated ? YES : NO), fixed);
    const formula = this.restatement.formulaOf(this.filledIn(expression), !atom.isNegated);
    const isUnderstood = formula.variables.every(
      ({ kind, name }) => kind === "missing" || kind === this.restatement.trial.fields.get(name)?.kind,
    );
    if (!isUnderstood) return { formula: atom, because: [] };
    const rest = this.residueOf(formula);
    return rest.formula === TRUE ? NOTHING_LEFT : { formula: rest.formula, because: fixed };
  }

  private filledIn(node: Expression): Expression {
    if (node.kind !== "name") return mapChildren(node, (child) => this.filledIn(child));
    const field = this.restatement.trial.fields.get(node.name);
    const value = field && !this.free.has(field) && this.observed.get(field);
    return value instanceof Rational ? numeral(value.toString()) : node;
  }
}

/** `rest` is the atom's term less its limit or offset. */
function restated(atom: Bound | Whole, rest: Linear): Formula {
  if (atom.kind === "bound") return compared(rest, relationOf(atom));
  const isWhole = whole(scaled(rest, Rational.ONE.dividedBy(atom.step)));
  return atom.isNegated ? not(isWhole) : isWhole;
}
