/**
 * The steps of a form as ordinary rules on a finished interview. A question that is not shown is blank, a required
 * one that is shown is not, and a constraint is skipped on a blank.
 */
import { ensure } from "../../common/collections";
import { shorten } from "../../common/words";
import { comparison, nameOf, numeral, textOf } from "../build";
import { choiceTestedBy } from "../choices";
import { tokenize } from "../lexer";
import { startsPhrase } from "../phrases";
import { shift } from "../text";
import { type Expression, mapChildren, type Statement, type SyntaxProblem } from "../tree";
import { all, ALWAYS, implies, isBlank, isFilled, NEVER, no } from "./conditions";
import { Evaluator } from "./evaluator";
import {
  askedField,
  calculatedField,
  type Field,
  fieldByUsage,
  givesNumber,
  type Usage,
  usagesIn,
} from "./fields";
import { isQuestion, type Item, nameIn, Outline, type StepNode } from "./outline";
import { numberField, type Term } from "./terms";

/** One statement of a form. */
export interface Step {
  form: Form;
  node: StepNode;
  /** What it is about. */
  item: Item;
  /** Its own WHEN, and for a repeat that there is an instance. */
  condition: Expression;
  /** Gives what any part of `node` means. */
  evaluator: Evaluator;
  /** The parts of `node` that are not analysed. */
  unknowns: ReadonlySet<Expression>;
  /** The ordinary rule that it stands for. */
  twin: Expression;
}

/** Whether the step puts an item in the form, rather than restricting its answer. */
export const isPlacing = ({ verb }: StepNode): boolean => verb !== "require" && verb !== "accept";

type FieldType = "number" | "date" | "category" | "logical";

export class Form {
  readonly outline = new Outline();
  readonly steps = new Map<Statement, Step>();
  readonly problems = new Map<Statement, SyntaxProblem>();
  private readonly fields = new Map<string, Term>();
  private readonly showings = new Map<Item, Expression>();
  private readonly contents = new Map<Item, Expression>();
  private readonly usages: Map<string, Set<Usage>>;

  /** `nodes` has the steps among the statements, with their definitions filled in. */
  constructor(statements: readonly Statement[], nodes: ReadonlyMap<Statement, StepNode>) {
    this.usages = usagesIn([...nodes.values()]);
    for (const statement of statements) this.place(statement, nodes.get(statement));
    for (const item of this.outline.items.values()) {
      const field = item.node?.verb === "ask" && askedField(item.name, item.node);
      if (field) this.fields.set(item.name, field.term);
    }
    for (const item of this.outline.sorted()) this.route(item);
    for (const [statement, node] of nodes) if (!isPlacing(node)) this.restrict(statement, node);
  }

  /** Where the item is shown: its own condition and those of the groups around it. */
  shown(item: Item | undefined): Expression {
    return (item && this.showings.get(item)) ?? ALWAYS;
  }

  /** That the item is blank where it is not shown. */
  skipping(item: Item): Expression {
    return implies(no(this.shown(item)), isBlank(item.name));
  }

  /** What its type or its calculation says of the item's value, where it is shown. */
  contentOf(item: Item): Expression {
    return this.contents.get(item) ?? ALWAYS;
  }

  /** What the steps take each field for. */
  types(): Map<string, FieldType> {
    const typeOf = (field: Term): FieldType => {
      if (field.kind === "number") return field.date ? "date" : "number";
      return field.kind === "condition" ? "logical" : "category";
    };
    return new Map([...this.fields].map(([name, field]) => [name, typeOf(field)]));
  }

  /** Of the fields that have a type, or a calculation that is worked out. Other rules must keep to these. */
  declaredTypes(): Map<string, FieldType> {
    const isDeclared = (item?: Item) => item && (item.node?.answer ?? this.contentOf(item) !== ALWAYS);
    return new Map([...this.types()].filter(([name]) => isDeclared(this.outline.items.get(name))));
  }

  /** Undefined for a note or a group, and for a calculation that is not worked out. */
  fieldOf(name: string): Term | undefined {
    const item = this.outline.items.get(name);
    const isFree = !item?.node || isQuestion(item);
    return isFree
      ? ensure(this.fields, name, () => fieldByUsage(name, this.usages.get(name), false))
      : this.fields.get(name);
  }

  evaluatorFor(item: Item, verb = item.node?.verb ?? ""): Evaluator {
    const isHere = (name: string) => !this.outline.crossesInstances({ name, node: nameOf(name) }, item);
    return new Evaluator((name) => (isHere(name) ? this.fieldOf(name) : undefined), `${verb} ${item.name}`);
  }

  /** An ordinary rule may speak of a single choice as the form does: with HAS CHOSEN, or with its code as a number. */
  adapted(node: Expression): Expression {
    const isChoice = (subject: Expression) => {
      const field = subject.kind === "name" ? this.fields.get(subject.name) : undefined;
      return field?.kind === "category" && field.isOneChoice;
    };
    const asCode = (value: Expression): Expression =>
      value.kind === "number" ? { ...textOf(value.digits), start: value.start, end: value.end } : value;
    const choice = choiceTestedBy(node);
    if (choice && isChoice(choice.subject))
      return all(isFilled(nameIn(choice.subject)), comparison(choice.subject, "==", textOf(choice.code)));
    if (node.kind === "comparison" && !/[<>]/.test(node.relation) && isChoice(node.left))
      return { ...node, right: asCode(node.right) };
    if (node.kind === "binary" && node.operator === "%in%" && isChoice(node.left))
      return { ...node, right: mapChildren(node.right, asCode) };
    return node.kind === "shorthand" ? node : mapChildren(node, (child) => this.adapted(child));
  }

  private place(statement: Statement, node: StepNode | undefined): void {
    const { items } = this.outline;
    const name = node ? isPlacing(node) && nameIn(node.subject) : nameInBroken(statement);
    if (!name) return;
    const parent = node?.group && items.get(nameIn(node.group));
    const isGroup = parent && (!parent.node || ["show", "repeat"].includes(parent.node.verb));
    if (items.has(name)) {
      if (node)
        this.refuse(
          statement,
          node.subject,
          `The form has ${shorten(name)} already. Give this one another name.`,
        );
    } else if (node?.group && !isGroup) {
      const group = shorten(nameIn(node.group));
      this.refuse(statement, node.group, `No group above is called ${group}. Start one with SHOW ${group}.`);
      this.outline.add(name, statement);
    } else this.outline.add(name, statement, node, parent);
  }

  private refuse(statement: Statement, node: Expression, message: string): void {
    this.problems.set(statement, { ...shift(node, statement.sourceStart), message });
  }

  /** Nothing is known of when an item is shown if its statement can't be read, or if it is in a circle. */
  private route(item: Item): void {
    const { name, node, statement, circle } = item;
    const evaluator = this.evaluatorFor(item);
    const condition =
      node && !circle ? conditionOf(node, evaluator) : this.evaluatorFor(item).unknown(nameOf(name));
    const shown = all(circle ? ALWAYS : this.shown(item.parent), condition);
    this.showings.set(item, shown);
    if (!node) return;
    const field = node.verb === "calculate" ? this.calculate(item, node, evaluator) : askedField(name, node);
    const holds = field?.holds ?? ALWAYS;
    const hasValue = node.verb === "ask" || node.verb === "calculate";
    this.contents.set(item, holds);
    const twin = hasValue ? all(this.skipping(item), implies(node.answer ? ALWAYS : shown, holds)) : ALWAYS;
    this.record(statement, { node, item, condition, evaluator, twin });
  }

  private record(statement: Statement, step: Omit<Step, "form" | "unknowns">): void {
    this.steps.set(statement, { ...step, form: this, unknowns: new Set(step.evaluator.unknowns) });
  }

  private calculate({ name, circle }: Item, { value }: StepNode, evaluator: Evaluator): Field | undefined {
    const term = value && !circle ? evaluator.term(value) : undefined;
    const field = term && calculatedField(name, term);
    if (value && !field && !circle) evaluator.unknown(value);
    const free =
      value && givesNumber(value) ? numberField(name) : fieldByUsage(name, this.usages.get(name), true);
    this.fields.set(name, field?.term ?? free);
    return field;
  }

  private restrict(statement: Statement, node: StepNode): void {
    const name = nameIn(node.subject);
    const item = this.outline.items.get(name);
    if (!item)
      return this.refuse(
        statement,
        node.subject,
        `Nothing asks for ${shorten(name)}. Add ASK ${shorten(name)}.`,
      );
    const evaluator = this.evaluatorFor(item, node.verb);
    const condition = conditionOf(node, evaluator);
    // A note can't be answered, so a required one stops the interview.
    const isAnswered = item.node?.verb === "show" ? NEVER : isFilled(name);
    const twin =
      node.verb === "accept"
        ? implies(isAnswered, condition)
        : implies(all(this.shown(item), condition), isAnswered);
    this.record(statement, { node, item, condition, evaluator, twin });
  }
}

function conditionOf({ verb, subject, value, condition }: StepNode, evaluator: Evaluator): Expression {
  const own = condition ? evaluator.condition(condition) : ALWAYS;
  if (verb !== "repeat") return own;
  return all(
    own,
    value ? evaluator.condition(comparison(value, ">=", numeral("1"))) : isFilled(nameIn(subject)),
  );
}

/** A step that is being typed keeps its name, so that those which refer to it get no errors of their own. */
function nameInBroken({ kind, source }: Statement): string | undefined {
  const tokens = kind === "broken" && !/^(require|accept)/i.test(source) ? tokenize(source) : [];
  return startsPhrase("step", (steps) => tokens[steps]) ? tokens[1]?.value : undefined;
}
