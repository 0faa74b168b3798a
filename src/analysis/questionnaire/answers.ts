/** A short list of answers that leads to a point of a questionnaire. */
import { present } from "../../common/collections";
import { Rational } from "../../common/rational";
import { list, shorten } from "../../common/words";
import { valueOn } from "../../functions/one-record";
import { xpathIn } from "../../language/form/evaluator";
import { isQuestion, type Item } from "../../language/form/outline";
import { printText } from "../../language/printer";
import { variableNamesOf } from "../../language/tree";
import { blank } from "../../logic/blanks";
import { writeValue } from "../../logic/express";
import { and, type Formula, isAtom, not, related, TRUE } from "../../logic/formula";
import { termOf } from "../../logic/linear";
import { variablesBehind } from "../../logic/theory";
import { having, type Values } from "../../logic/values";
import { fieldsIn, isField, type Variable } from "../../logic/variable";
import { Solver } from "../../solver/solver";
import { plainer } from "../explanations/plain-record";
import { Realisation } from "../explanations/realisation";
import type { ExampleRecord } from "../results";
import { Rulebook, type Stated } from "../rulebook";
import type { Work } from "../task";
import type { Interview } from "./interview";

export interface Way {
  record: Values;
  /** Only the answers that it takes, in the order of the form. */
  answers: ExampleRecord;
  /** False where it also hangs on something that is not analysed. */
  isSure: boolean;
}

/** That each term which looks at no answer, such as today's date, has its real value. */
export const asOfToday = (variables: readonly Variable[]): Formula =>
  and(
    variables.flatMap((variable) => {
      const value =
        variable.definition && variable.isDate && valueOn(variable.definition.expression, () => undefined);
      return value && typeof value === "object" && "day" in value ? having(variable, value.day) : [];
    }),
  );

/** A record that meets the goal. Its answers are those that make `needed` hold, and give `read` their values. */
export function* wayTo(
  item: Item,
  goal: Formula,
  interview: Interview,
  { needed = goal, read = [] }: { needed?: Formula; read?: readonly Variable[] } = {},
): Work<Way | undefined> {
  const { engine } = interview.study;
  const names = fieldsIn({ variables: [...goal.variables, ...read] });
  const kept = interview.onTheWayTo(item, names);
  const book = new Rulebook<Stated>(new Solver(engine.glpk), [...kept, { formula: goal }]);
  if ((yield* book.open()).size > 0) return undefined;
  const variables = [
    ...new Set([...variablesBehind([goal, ...kept.map(({ formula }) => formula)]), ...read]),
  ];
  const near = new Set([...interview.coneOf(names)].map(({ name }) => name));
  const loose = variables.filter(({ name, definition }) => !definition && near.has(name));
  let wishes = TRUE;
  for (const wish of wishesFor(loose, variables))
    if (book.check(and([wishes, wish])).kind === "possible") wishes = and([wishes, wish]);
  const found = book.check(wishes);
  if (found.kind !== "possible") return undefined;
  const plain = yield* plainer(found.record, loose, wishes, book);
  const realisation = new Realisation(variables, () => true);
  const record = (yield* realisation.of(plain, wishes, book)) ?? (yield* realisation.of(plain, TRUE, book));
  if (!record) return undefined;
  const reasons = new Reasons(record, realisation, interview);
  reasons.forHolding(needed);
  read.forEach((variable) => reasons.forValueOf(variable));
  const answers = reasons.answers();
  for (const stop of interview.stops) if (stop.position < item.position) reasons.forPassing(stop);
  const { unknowns } = reasons;
  const rest = present([
    answers.rest,
    unknowns.size > 0 &&
      `It also hangs on ${list([...unknowns].map(shorten))}, which can't be worked out here.`,
  ]);
  return { record, answers: { ...answers, rest: rest.join(" ") || null }, isSure: unknowns.size === 0 };
}

/** People seldom answer with a number below zero, or with a date in 1970. */
function* wishesFor(loose: readonly Variable[], all: readonly Variable[]): Generator<Formula> {
  yield asOfToday(all);
  for (const variable of loose.filter((each) => isField(each) && each.kind === "number"))
    yield related(termOf(variable), ">=", variable.isDate ? START_OF_2020 : Rational.ZERO);
}

const START_OF_2020 = Rational.of(18_262);

/** Traces what holds in a record back to the answers that make it so. */
class Reasons {
  /** What the trace runs into that is not analysed. */
  readonly unknowns = new Set<string>();
  private readonly items = new Set<Item>();

  constructor(
    private readonly record: Values,
    private readonly realisation: Realisation,
    private readonly interview: Interview,
  ) {}

  forHolding(formula: Formula): void {
    if (isAtom(formula)) return formula.variables.forEach((variable) => this.forValueOf(variable));
    const holding = formula.parts.filter((part) => this.record.satisfies(part));
    const enough =
      holding.find(({ variables }) => !variables.some((each) => this.isUnknown(each))) ?? holding[0];
    for (const part of formula.kind === "and" ? holding : present([enough])) this.forHolding(part);
  }

  forValueOf(variable: Variable): void {
    const { interview, record, items } = this;
    const { name, definition } = variable;
    const item = definition ? undefined : interview.form.outline.items.get(name);
    if (definition && this.isUnknown(variable)) this.unknowns.add(wordsFor(variable));
    for (const inner of definition ? variableNamesOf(definition.expression) : [])
      blank(inner).variables.forEach((each) => this.forValueOf(each));
    if (!item || items.has(item)) return;
    items.add(item);
    const shown = interview.shown(item);
    if (!record.satisfies(shown)) return this.forHolding(not(shown));
    if (this.isUnknown(variable)) this.unknowns.add(name);
    this.forHolding(shown);
    for (const { formula } of interview.rulesOf(item)) this.forHolding(formula);
  }

  /** A stop that looks at one of the answers may be there to prevent just these. */
  forPassing(stop: Item): void {
    const { interview, items } = this;
    const own = interview.rulesOf(stop).flatMap(({ step }) => fieldsIn(interview.formulaOf(step.condition)));
    if ([...items].some(({ name }) => own.includes(name)))
      for (const { formula } of interview.rulesOf(stop, "require")) this.forHolding(formula);
  }

  answers(): ExampleRecord {
    const { interview, record } = this;
    const shown = [...this.items]
      .filter((item) => record.satisfies(interview.shown(item)))
      .sort((a, b) => a.position - b.position);
    const repeats = shown.filter(({ node }) => node?.verb === "repeat").map(({ name }) => shorten(name));
    return {
      values: shown.filter(isQuestion).map(({ name }) => ({ name, value: this.written(name) })),
      rest: repeats.length > 0 ? `It takes an entry in ${list(repeats)}.` : null,
    };
  }

  private written(name: string): string {
    if (this.record.satisfies(blank(name))) return "NA";
    const field = this.realisation.fields.get(name);
    const value = field && this.record.get(field);
    const choices = this.interview.form.fieldOf(name);
    if (choices?.kind === "choices" && choices.codes && typeof value === "string") {
      const inOrder = choices.codes.filter((code) => value.split(" ").includes(code));
      if (inOrder.length > 0) return printText(inOrder.join(" "));
    }
    return field && (value !== null || field.kind === "logical")
      ? writeValue(field, value ?? null)
      : "any answer";
  }

  private isUnknown(variable: Variable): boolean {
    if (variable.definition) return this.realisation.supposed.has(variable);
    const item = this.interview.form.outline.items.get(variable.name);
    const step = item && this.interview.placingOf(item)?.step;
    if (!step) return item !== undefined;
    return (
      step.node.verb === "calculate" &&
      (!step.node.value || step.unknowns.has(step.node.value) || !!item.circle)
    );
  }
}

function wordsFor({ name, definition }: Variable): string {
  return `“${(definition && xpathIn(definition.expression)) ?? name}”`;
}
