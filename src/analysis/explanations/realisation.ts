/**
 * The solver may give a term such as `a * b` any value that its axioms allow. Here its record is made one on which
 * each term has its real value: fields are pinned, the terms on them are evaluated, and the solver fills in the rest.
 */
import { present } from "../../common/collections";
import { Rational } from "../../common/rational";
import { type Scalar, valueOn } from "../../functions/one-record";
import { entryOf } from "../../functions/table";
import { type Expression, nodesOf, variableNamesOf } from "../../language/tree";
import { blank, filled } from "../../logic/blanks";
import { isDay } from "../../logic/express";
import { and, compared, flag, type Formula, not, TRUE } from "../../logic/formula";
import { constant, difference, scaled } from "../../logic/linear";
import { having, type Values } from "../../logic/values";
import { type Definition, isField, type Variable, variable } from "../../logic/variable";
import type { Rulebook, Stated } from "../rulebook";
import type { Work } from "../task";
import { sampleOf } from "./text-samples";

type Term = Variable & { definition: Definition };

/** Values for some fields, or a linear case of a product. */
type Attempt = { fields: Map<string, Scalar>; formula?: Formula };

const MOST_TRIES = 120;
const NUMBERS = ["1", "2", "0", "10", "100", "10000", "1e6", "1e12", "-1", "0.5", "0.001"].map((each) =>
  Rational.parse(each),
);
const TEXTS = ["other", "other 2", "other 3", "1", "2020-01-01"];

export class Realisation {
  /** The variable that holds each field's value. One that stands only in terms that can be worked out gets one here. */
  readonly fields = new Map<string, Variable>();
  /** Those that can't be worked out on one record, such as `mean(x)`: a record only supposes their values. */
  readonly supposed = new Set<Variable>();
  private readonly terms: Term[];
  private readonly namesOf = new Map<Term, string[]>();

  constructor(
    variables: readonly Variable[],
    private readonly mayBeBlank: (name: string) => boolean,
  ) {
    for (const each of variables.filter(isField))
      if (this.fields.get(each.name)?.kind !== "number") this.fields.set(each.name, each);
    this.terms = variables.filter(
      (each): each is Term => each.definition !== undefined && !each.definition.isDetermined,
    );
    for (const term of this.terms) {
      const { expression } = term.definition;
      this.namesOf.set(term, variableNamesOf(expression));
      if (valueOn(expression, () => null) === undefined) continue;
      for (const name of variableNamesOf(expression))
        if (!this.fields.has(name))
          this.fields.set(name, variable(isOnText(expression) ? "category" : "number", name));
    }
  }

  /** Undefined where none is found. */
  *of<Rule extends Stated>(found: Values, goal: Formula, book: Rulebook<Rule>): Work<Values | undefined> {
    let [record, pinned, tries] = [found, goal, 0];
    const settled = new Map<string, Scalar>();
    for (let wrong; (wrong = this.terms.filter((term) => !this.isRightIn(record, term, goal))).length > 0;) {
      const before = pinned;
      for (const { fields, formula = TRUE } of this.attemptsOn(wrong, record, settled)) {
        if (tries++ > MOST_TRIES) return undefined;
        const pins = this.pinsFor(fields, settled);
        const next = pins && and([pinned, formula, pins]);
        const answer = next && next !== pinned ? yield* book.solver.ask(next, book.among, record) : undefined;
        yield;
        if (!next || answer?.kind !== "possible") continue;
        [record, pinned] = [answer.record, next];
        fields.forEach((value, name) => settled.set(name, value));
        break;
      }
      if (pinned === before) return undefined;
    }
    return record;
  }

  /** A category that no rule names has no value yet. */
  private valueIn(record: Values, name: string): Scalar | undefined {
    const field = this.fields.get(name);
    if (!field || (this.mayBeBlank(name) && record.satisfies(blank(name)))) return field && null;
    const code = field.kind === "number" ? record.label(variable("category", name)) : null;
    const value = code ?? record.get(field);
    if (field.kind === "logical") return value !== null;
    return field.isDate && value instanceof Rational ? { day: value } : (value ?? undefined);
  }

  private isRightIn(record: Values, term: Term, goal: Formula): boolean {
    const values = new Map(this.namesOf.get(term)?.map((name) => [name, this.valueIn(record, name)]));
    const isOpen = [...values.values()].includes(undefined);
    const real = realValueOf(term, (name) => (values.get(name) === undefined ? TEXTS[0] : values.get(name)));
    if (real === "unknown") this.supposed.add(term);
    // The goal leans on its being true or false, and it is NA.
    if (real === TRUE && term.kind === "unknown" && isTakenAsJudged(term, goal)) return false;
    return real === "unknown" || (!isOpen && real !== "infinite" && record.satisfies(real));
  }

  /** These fields with their values, and each term that they settle with its real one. */
  private pinsFor(fields: Map<string, Scalar>, settled: Map<string, Scalar>): Formula | undefined {
    const valueOf = (name: string) => (fields.has(name) ? fields.get(name) : settled.get(name));
    const pins = [...fields].map(([name, value]) => this.holding(name, value));
    for (const [term, names] of this.namesOf) {
      if (
        names.some((name) => valueOf(name) === undefined) ||
        (names.length > 0 && !names.some((name) => fields.has(name)))
      )
        continue;
      const real = realValueOf(term, valueOf);
      if (real === "infinite") return undefined;
      if (real !== "unknown") pins.push(real);
    }
    return and(pins);
  }

  private holding(name: string, value: Scalar): Formula {
    if (value === null) return blank(name);
    const field = typeof value === "string" ? variable("category", name) : this.fields.get(name);
    return and([this.mayBeBlank(name) ? filled(name) : TRUE, (field && statementOn(field, value)) ?? TRUE]);
  }

  /** First the values as they are, for all wrong terms at once, which mostly does it. Then one term at a time. */
  private *attemptsOn(wrong: Term[], record: Values, settled: Map<string, Scalar>): Generator<Attempt> {
    const asTheyAre = (terms: Term[]) => {
      const names = terms
        .flatMap((term) => this.namesOf.get(term) ?? [])
        .filter((name) => !settled.has(name));
      const valueOf = (name: string, value = this.valueIn(record, name)) =>
        value === undefined ? this.choicesIn(record, name) || "other" : value;
      return new Map(names.map((name) => [name, valueOf(name)]));
    };
    if (settled.size === 0 && wrong.length > 1) yield { fields: asTheyAre(wrong) };
    const [term] = wrong;
    const fields = asTheyAre(wrong.slice(0, 1));
    yield { fields };
    const product = term?.definition.product;
    for (const [fixed, free] of product
      ? [
          [product.right, product.left],
          [product.left, product.right],
        ]
      : []) {
      if (!product || !fixed || !free) continue;
      const now = [...fixed.coefficients].reduce(
        (sum, [each, factor]) => sum.plus(factor.times(record.number(each))),
        fixed.constant,
      );
      for (const value of [now, ...NUMBERS]) {
        const equations = [
          difference(fixed, constant(value)),
          difference(product.result, scaled(free, value)),
        ];
        yield {
          fields: new Map(),
          formula: and([not(product.unless), ...equations.map((each) => compared(each, "=="))]),
        };
      }
    }
    for (const name of fields.keys())
      for (const value of this.candidatesFor(name, record))
        yield { fields: new Map(fields).set(name, value) };
  }

  /** The codes that the record has chosen in a multiple choice, as they are stored. */
  private choicesIn(record: Values, name: string): string {
    const codesThatAre = (isChosen: boolean) =>
      this.terms.flatMap((term) => {
        const { choice } = term.definition;
        return choice?.field.name === name && (record.get(term) !== null) === isChosen ? [choice.codes] : [];
      });
    const left = new Set(codesThatAre(false).flat());
    const chosen = new Set<string>();
    for (const codes of codesThatAre(true).sort((a, b) => a.length - b.length))
      if (!codes.some((code) => chosen.has(code))) chosen.add(codes.find((code) => !left.has(code)) ?? "");
    return [...chosen].join(" ");
  }

  private candidatesFor(name: string, record: Values): Scalar[] {
    const field = this.fields.get(name);
    const blanks = this.mayBeBlank(name) ? [null] : [];
    if (field?.kind === "logical") return [...blanks, true, false];
    if (field?.isDate) return [...blanks, ...NUMBERS.filter(isDay).map((day) => ({ day }))];
    if (field?.kind === "number") return [...blanks, ...NUMBERS];
    const terms = this.terms.filter((term) => this.namesOf.get(term)?.includes(name));
    const held = terms.map((term) => record.get(term));
    const written = terms.flatMap(({ definition }) =>
      nodesOf(definition.expression, { throughShorthands: true }).flatMap((node) =>
        node.kind === "text" ? node.value : [],
      ),
    );
    const lengths = held.flatMap((value) =>
      value instanceof Rational && value.isInteger && value.approximation < 1000 ? value.approximation : [],
    );
    const texts = [
      ...present(
        held.map((value, index) => terms[index]?.kind === "category" && typeof value === "string" && value),
      ),
      ...written.map(sampleOf),
      ...written,
      ...TEXTS,
    ];
    const padded = lengths.flatMap((length) =>
      ["a", "1", ...written.map(sampleOf)].map((text) =>
        text.padEnd(length, text.at(-1) ?? "a").slice(0, Math.max(0, length)),
      ),
    );
    // In a file, an empty text reads as a blank.
    return [...blanks, ...new Set([...padded, ...texts].filter(Boolean)), ""];
  }
}

const isTakenAsJudged = (term: Term, { variables }: Formula): boolean =>
  variables.includes(term) && !variables.some(({ kind, name }) => kind === "missing" && name === term.name);

const isOnText = (expression: Expression): boolean =>
  nodesOf(expression, { throughShorthands: true }).some(
    (node) => node.kind === "text" || (node.kind === "call" && !entryOf(node)?.takesNumbers),
  );

/** The statement that the term has its real value. One that is NA may have any, since its rules then don't look at it. */
function realValueOf(
  term: Term,
  valueOf: (name: string) => Scalar | undefined,
): Formula | "unknown" | "infinite" {
  const real = valueOn(term.definition.expression, valueOf);
  if (real === undefined) return "unknown";
  if (term.kind === "missing") return flag(term, real === null);
  if (real === null) return TRUE;
  return typeof real === "number" ? "infinite" : (statementOn(term, real) ?? "unknown");
}

function statementOn(holder: Variable, value: NonNullable<Scalar>): Formula | undefined {
  const number = typeof value === "object" && "day" in value ? value.day : value;
  if (holder.kind === "number") return number instanceof Rational ? having(holder, number) : undefined;
  if (holder.kind === "category") return typeof value === "string" ? having(holder, value) : undefined;
  return typeof value === "boolean" ? flag(holder, value) : undefined;
}
