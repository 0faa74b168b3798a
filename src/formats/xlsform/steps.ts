/** The statements that one row of the sheet `survey` stands for. */
import { present } from "../../common/collections";
import { binary, call, nameOf, numeral, textOf } from "../../language/build";
import { hasChosen } from "../../language/choices";
import type { StepNode } from "../../language/form/outline";
import { constant } from "../../language/form/terms";
import { type Expression, NOWHERE, nodesOf, type Verb } from "../../language/tree";
import type { Field } from "../entries/entry";
import { OR_OTHER, OTHER, valuesOfRange } from "./row-types";
import { saysNo, saysYes } from "./sheets";
import type { ChoiceList, Element, Survey } from "./survey";
import { carriedAlong, readCell, type Use } from "./xpath/to-rule";

export interface RowStep {
  node: StepNode;
  fields: Field[];
  /** Whether it stands for a field that pyxform adds beside the row's own. */
  isImplied?: boolean;
}

/** Marks the `ACCEPT` that stands for the column of this name. */
export const CHOICE_FILTER = "choice_filter";

/** Says what a row is, where its statement does not. */
export const TYPE = "type";

const stepOf = (verb: Verb, name: string, parts: Partial<StepNode> = {}): StepNode => ({
  kind: "step",
  verb,
  subject: nameOf(name),
  ...parts,
  ...NOWHERE,
});

/** The list whose codes are all that the question can hold. */
export function listOf({ row, type }: Element, { lists }: Survey): ChoiceList | undefined {
  const list = type.kind === "select" ? lists.get(type.list ?? "") : undefined;
  if (!list || row.get("calculation") || /\bsearch\s*\(/.test(row.get("appearance"))) return undefined;
  const given = row.get("default");
  const isListed = (code: string) => list.codes.includes(code);
  return !given || isListed(given) || given.split(/\s+/).every(isListed) ? list : undefined;
}

export class RowReader {
  constructor(
    private readonly element: Element,
    private readonly survey: Survey,
  ) {}

  steps(): RowStep[] {
    const { row, type, name } = this.element;
    const placing = this.placing();
    const isShown = type.kind !== "begin" && this.isOnScreen();
    const isAnswered = isShown && placing.node.verb !== "show";
    const filter = type.kind === "select" && row.get(CHOICE_FILTER);
    return present<RowStep>([
      this.impliedCount(),
      placing,
      isShown && this.restriction("require", "required"),
      isAnswered && this.restriction("accept", "constraint"),
      filter && {
        node: stepOf("accept", name, { condition: carriedAlong(filter) }),
        fields: [[CHOICE_FILTER, ""]],
      },
      this.impliedOther(),
    ]);
  }

  private placing(): RowStep {
    const { row, type, name, parent } = this.element;
    const details = this.details();
    const condition = this.cell("relevant", "condition");
    const node = stepOf(details.verb, name, { ...details, group: parent && nameOf(parent.name), condition });
    const isPlain =
      node.verb === "ask"
        ? node.answer && type.kind !== "range" && (!node.value || node.value.kind === "name")
        : ["begin", "note", "calculate"].includes(type.kind);
    const appearance = row.get("appearance");
    const fields: Field[] = [
      ["label", row.get(this.survey.labelKey)],
      [TYPE, isPlain ? "" : row.get("type")],
      ["appearance", /(field|table)-list/.test(appearance) ? appearance : ""],
    ];
    return { node, fields: fields.filter(([, value]) => value) };
  }

  private details(): Pick<StepNode, "verb" | "answer" | "value"> {
    const { row, type } = this.element;
    if (type.kind === "begin")
      return type.isRepeat ? { verb: "repeat", value: this.cell("repeat_count", "value") } : { verb: "show" };
    if (type.kind === "note" && !row.get("calculation") && !row.get("default")) return { verb: "show" };
    if (type.kind === "note" || saysYes(row.get("read_only")) || !this.isOnScreen())
      return { verb: "calculate", value: this.calculation() };
    if (type.kind === "select") return { verb: "ask", answer: type.answer, value: this.choices(type.list) };
    if (type.kind === "range") return { verb: "ask", ...this.range() };
    return { verb: "ask", answer: type.kind === "question" ? type.answer : undefined };
  }

  /** pyxform gives a calculation without a label or a hint no place on the screen. */
  private isOnScreen(): boolean {
    const { row, type } = this.element;
    if (type.kind === "calculate" || type.kind === "recorded") return false;
    const hasWords = () =>
      this.survey.sheet.keys.some((key) => /^(label|hint)(:|$)/.test(key) && row.get(key));
    return !(row.get("calculation") || row.get("trigger")) || hasWords();
  }

  /** With a `trigger` the value is that of some earlier moment, and a type such as `integer` may cut it short. */
  private calculation(): Expression | undefined {
    const { row, type } = this.element;
    const value =
      type.kind === "recorded" || row.get("trigger") ? undefined : this.cell("calculation", "value");
    const answer = type.kind === "question" ? type.answer : undefined;
    const isKeptWhole =
      !value ||
      ["calculate", "note"].includes(type.kind) ||
      answer === "text" ||
      ((answer === "integer" || answer === "decimal") && this.isWholeNumber(value));
    return isKeptWhole ? value : carriedAlong(row.get("calculation"));
  }

  private isWholeNumber(value: Expression): boolean {
    const isInteger = (name: string) =>
      this.survey.elements.some((each) => each.name === name && each.row.get("type") === "integer");
    return nodesOf(value).every((node) => {
      if (node.kind === "name") return isInteger(node.name);
      if (node.kind === "number") return /^\d+$/.test(node.digits);
      return node.kind === "binary"
        ? node.operator === "*"
        : ["sum", "brackets", "prefix"].includes(node.kind);
    });
  }

  /** A list that should be in the sheet and is not shows as a name that nothing defines. */
  private choices(wanted: string | undefined): Expression {
    const list = listOf(this.element, this.survey);
    if (list) return nameOf(list.name);
    if (wanted !== undefined && !this.survey.lists.has(wanted)) return nameOf(wanted);
    return carriedAlong(wanted ?? this.element.row.get("type").split(/\s+/).at(-1) ?? "");
  }

  private range(): Pick<StepNode, "answer" | "value"> {
    const { row } = this.element;
    const values = row.get("calculation") ? undefined : valuesOfRange(row.get("parameters"));
    if (!values || (row.get("default") && !values.includes(Number(row.get("default")))))
      return { answer: "decimal" };
    const [first = 0] = values;
    const isRun = Number.isInteger(first) && first >= 0 && values[1] === first + 1;
    const run = binary(numeral(String(first)), ":", numeral(String(values.at(-1))));
    const listed = values.map((value) => constant(value).amount);
    return { answer: "one of", value: isRun ? run : call("c", listed) };
  }

  private restriction(verb: "require" | "accept", key: string): RowStep | undefined {
    const { row, name } = this.element;
    if (verb === "require" && saysNo(row.get(key))) return undefined;
    if (verb === "require" && saysYes(row.get(key))) return { node: stepOf(verb, name), fields: [] };
    const condition = this.cell(key, "condition");
    return condition && { node: stepOf(verb, name, { condition }), fields: [] };
  }

  /** pyxform keeps the count of a repeat in a field. Other rows can refer to it in pyxform 3, though not in 4.5. */
  private impliedCount(): RowStep | undefined {
    const { row, name, parent } = this.element;
    const [count, own] = [row.get("repeat_count"), `${name}_count`];
    if (!count || !this.survey.references.has(own) || this.survey.elements.some((each) => each.name === own))
      return undefined;
    const parts = { group: parent && nameOf(parent.name), value: readCell(count, "value") };
    return { node: stepOf("calculate", own, parts), fields: [], isImplied: true };
  }

  private impliedOther(): RowStep | undefined {
    const { type, name, parent } = this.element;
    if (type.kind !== "select" || !type.hasOther) return undefined;
    const parts = { group: parent && nameOf(parent.name), condition: hasChosen(nameOf(name), OTHER) };
    const node = stepOf("ask", `${name}_${OTHER}`, { ...parts, answer: "text" });
    return { node, fields: [[TYPE, OR_OTHER]], isImplied: true };
  }

  private cell(key: string, use: Use): Expression | undefined {
    const { row, type, name } = this.element;
    return row.get(key) ? readCell(row.get(key), use, type.kind === "begin" ? undefined : name) : undefined;
  }
}

export const definitionOf = ({ codes }: ChoiceList): Expression => call("c", codes.map(textOf));
