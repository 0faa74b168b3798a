/**
 * Inequalities in the form of Dutertre and de Moura (2006): each term is a row over columns, and an inequality is
 * a limit on a row or a column. Only what a question touches is loaded.
 */
import type { Rational } from "../../common/rational";
import { allows, type End, type Inequality, isAsTight, type Side } from "../../logic/inequality";
import type { Summand, Term } from "../../logic/linear";
import { isLong, type Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";

export interface Constraint {
  readonly formula: Inequality;
}

export interface Limit extends End {
  readonly of: Quantity;
  /** A limit comes after all that it rests on. */
  readonly order: number;
  /** The looser limit that it replaced. */
  readonly previous: Limit | undefined;
  readonly reason: Constraint | Derivation;
}

/** A limit on a row, and for each of the row's columns the limit that does most to meet it. */
export interface Derivation {
  readonly row: Limit;
  readonly inputs: readonly (Limit | undefined)[];
}

export const isDerivation = (reason: Limit["reason"]): reason is Derivation => "row" in reason;

/** What a quantity stands for, in any system. */
export type Subject = Variable | Term;

export abstract class Quantity {
  lower: Limit | undefined;
  upper: Limit | undefined;

  constructor(
    readonly subject: Subject,
    public value: Rational,
  ) {}

  limit(side: Side): Limit | undefined {
    return side === 1 ? this.upper : this.lower;
  }

  setLimit(side: Side, limit: Limit | undefined): void {
    if (side === 1) this.upper = limit;
    else this.lower = limit;
  }

  /** The limit that its value is beyond, if any. */
  violated(): Limit | undefined {
    const { lower, upper, value } = this;
    if (lower && !allows(lower, value.compare(lower.limit))) return lower;
    return upper && !allows(upper, value.compare(upper.limit)) ? upper : undefined;
  }
}

/** A variable in a term. */
export interface Entry {
  readonly row: Row;
  readonly column: Column;
  readonly coefficient: Rational;
}

export class Column extends Quantity {
  readonly entries: Entry[] = [];

  constructor(
    readonly variable: Variable,
    value: Rational,
  ) {
    super(variable, value);
  }
}

export class Row extends Quantity {
  /** Filled in by `entriesOf`, so that a long sum costs nothing until its parts are wanted. */
  entries: Entry[] | undefined;

  constructor(
    readonly term: Term,
    value: Rational,
  ) {
    super(term, value);
  }
}

export class System {
  /** Holds every quantity whose value is beyond a limit, unless it was taken from here to be repaired. */
  readonly unchecked = new Set<Quantity>();
  /** The values that were replaced, oldest first. */
  readonly history: { column: Column; value: Rational }[] = [];
  /** The limits that can be taken back, oldest first. */
  readonly trail: Limit[] = [];
  /** In the order in which they were loaded. */
  readonly rows: Row[] = [];
  private readonly rowOf = new Map<Term, Row>();
  private readonly columns = new Map<Variable, Column>();
  private limitCount = 0;
  /** How many moves it has made, undone or not. */
  moves = 0;

  /** `givensOn` gives the constraints that always hold. The system keeps its numbers in `model`. */
  constructor(
    private readonly model: Values,
    private readonly givensOn: (variable: Variable) => readonly Constraint[],
  ) {}

  column(variable: Variable): Column {
    return this.columns.get(variable) ?? this.load(variable);
  }

  /** Undefined for a sum that has never had a limit. */
  quantity(term: Term): Quantity | undefined {
    const column = this.column(term.variables[0]);
    return term.variables.length === 1 ? column : this.rowOf.get(term);
  }

  loaded(subject: Subject): Quantity | undefined {
    return "summands" in subject ? this.rowOf.get(subject) : this.columns.get(subject);
  }

  entriesOf(row: Row): Entry[] {
    return (row.entries ??= row.term.summands.map((summand) => this.entryOf(row, summand)));
  }

  /** For a caller that may stop early: of a long sum, only the columns that it gets to are loaded. */
  someEntriesOf(row: Row): Iterable<Entry> {
    return row.entries || !isLong(row.term) ? this.entriesOf(row) : this.loadEntries(row);
  }

  assert(constraint: Constraint): void {
    const { formula } = constraint;
    this.tighten(this.quantity(formula.term) ?? this.attach(formula.term), formula, constraint);
  }

  /** Sets a limit until `backtrack`, if it is tighter than the one there is. */
  tighten(quantity: Quantity, end: End, reason: Limit["reason"]): boolean {
    const limit = this.install(quantity, end, reason);
    if (!limit) return false;
    this.trail.push(limit);
    this.unchecked.add(quantity);
    return true;
  }

  backtrack(length: number): void {
    for (const { of, side, previous } of this.trail.splice(length).reverse()) of.setLimit(side, previous);
  }

  move(column: Column, value: Rational): void {
    this.moves++;
    this.history.push({ column, value: column.value });
    this.update(column, value);
  }

  undoTo(length: number): void {
    for (const { column, value } of this.history.splice(length).reverse()) this.update(column, value);
  }

  /** Has all limits on the variable and on its rows checked. */
  recheck(column: Column): void {
    this.unchecked.add(column);
    for (const { row } of column.entries) this.unchecked.add(row);
  }

  private *loadEntries(row: Row): Generator<Entry> {
    for (const summand of row.term.summands) yield this.entryOf(row, summand);
  }

  private entryOf(row: Row, { variable, coefficient }: Summand): Entry {
    return { row, column: this.column(variable), coefficient };
  }

  private update(column: Column, value: Rational): void {
    const change = value.minus(column.value);
    column.value = value;
    this.model.own.set(column.variable, value);
    for (const { row, coefficient } of column.entries) row.value = row.value.plus(change.times(coefficient));
  }

  private install(of: Quantity, end: End, reason: Limit["reason"]): Limit | undefined {
    const { side, isStrict } = end;
    const previous = of.limit(side);
    if (previous && isAsTight(previous, end)) return undefined;
    const limit = { side, isStrict, limit: end.limit, of, order: this.limitCount++, previous, reason };
    of.setLimit(side, limit);
    return limit;
  }

  /** A column joins its given rows before it can move, so their values stay right while other columns are not loaded. */
  private load(variable: Variable): Column {
    const column = new Column(variable, this.model.number(variable));
    this.columns.set(variable, column);
    for (const given of this.givensOn(variable)) {
      const { term } = given.formula;
      const summand = term.variables.length > 1 && term.byVariable.get(variable);
      const row = summand && (this.rowOf.get(term) ?? this.newRow(term));
      if (row && !column.entries.some((entry) => entry.row === row))
        column.entries.push({ row, column, coefficient: summand.coefficient });
      this.install(row || column, given.formula, given);
    }
    return column;
  }

  private attach(term: Term): Row {
    const row = this.newRow(term);
    for (const entry of this.entriesOf(row)) entry.column.entries.push(entry);
    return row;
  }

  private newRow(term: Term): Row {
    const row = new Row(term, this.model.total(term));
    this.rowOf.set(term, row);
    this.rows.push(row);
    return row;
  }
}
