/** The cells of a row that change with its statements. */
import { quote } from "../../../common/words";
import { itemsIn, xpathIn } from "../../../language/form/evaluator";
import { printInFull } from "../../../language/printer";
import { type Expression, unwrap } from "../../../language/tree";
import { FileError } from "../../file-error";
import { cannotWrite } from "../../patching/changes";
import { OR_OTHER, rowTypeOf } from "../row-types";
import { saysYes } from "../sheets";
import { CHOICE_FILTER, listOf, TYPE } from "../steps";
import type { Element, Survey } from "../survey";
import { type CellPlace, rewritten } from "../xpath/rewriting";
import { isName } from "../../../language/form/xpath/tokens";
import type { ListEditor } from "./lists";
import type { Cells } from "./sheet-editor";
import type { Stated, StatedRow } from "./stated-rows";

/** A row as it was read. */
export interface Earlier extends StatedRow {
  /** Absent for a field that no row spells out. */
  element?: Element;
}

/** A `SHOW` is a group if it holds anything, or was one. */
export const isGroup = ({ node, item }: StatedRow, was: Earlier | undefined): boolean =>
  node.verb === "repeat" ||
  (node.verb === "show" && (item.end > item.position || was?.element?.end !== undefined));

const differ = (one: Expression | undefined, other: Expression | undefined) =>
  (one && printInFull(one)) !== (other && printInFull(other));

export class RowWriter {
  private readonly cells: Cells = new Map();

  constructor(
    private readonly now: StatedRow,
    private readonly was: Earlier | undefined,
    private readonly survey: Survey,
    private readonly lists: ListEditor,
  ) {}

  changedCells(): Cells {
    const { now, was } = this;
    blaming(now, () => {
      this.writeName();
      this.writeType();
      this.writeField("label", this.survey.labelKey);
      this.writeField("appearance", "appearance");
      this.writeXPath("relevant", now.node.condition, was?.node.condition, { use: "condition" });
      for (const [verb, key] of Object.entries({ calculate: "calculation", repeat: "repeat_count" })) {
        const [value, earlier] = [now, was].map((row) =>
          row?.node.verb === verb ? row.node.value : undefined,
        );
        this.writeXPath(key, value, earlier, { use: "value" });
      }
      this.checkIsComplete();
    });
    for (const key of ["required", "constraint", CHOICE_FILTER])
      blaming(now.restrictions.get(key) ?? now, () => this.writeRestriction(key));
    return this.cells;
  }

  private oldCell(key: string): string {
    return this.was?.element?.row.get(key) ?? "";
  }

  private writeName(): void {
    const { name } = this.now.item;
    if (name === this.was?.item.name) return;
    if (!isName(name))
      throw new FileError(
        `${quote(name)} is no name in a form, which takes letters, digits, _, - and points.`,
      );
    this.cells.set("name", name);
  }

  private writeField(field: string, key: string): void {
    const text = this.now.fields.get(field);
    if (text !== this.was?.fields.get(field)) this.cells.set(key, text ?? "");
  }

  private writeType(): void {
    const { now, was, survey } = this;
    const { verb, answer, value } = now.node;
    const said = now.fields.get(TYPE);
    const old = was?.element?.type;
    if (said === "range" && answer === "one of" && value && differ(value, was?.node.value))
      this.cells.set("parameters", withRange(this.oldCell("parameters"), value));
    const list =
      verb === "ask" && value && said === undefined && value.kind !== "name" && xpathIn(value) === undefined
        ? this.lists.settle(value, now.item.name, was?.element && listOf(was.element, survey))
        : undefined;
    const isSame =
      verb === was?.node.verb &&
      answer === was.node.answer &&
      said === was.fields.get(TYPE) &&
      isGroup(now, was) === (old?.kind === "begin") &&
      (list === undefined || (old?.kind === "select" && list === old.list));
    if (isSame) return;
    const other = old?.kind === "select" && old.hasOther ? ` ${OR_OTHER}` : "";
    const select = list && `${answer === "one of" ? "select_one" : "select_multiple"} ${list}${other}`;
    const others = { show: isGroup(now, was) ? "begin_group" : "note", repeat: "begin_repeat" };
    const type =
      said ??
      (verb === "show" || verb === "repeat" ? others[verb] : (select ?? (verb === "ask" ? answer : verb)));
    if (!type || type.endsWith(" of"))
      throw new FileError(
        "Say what kind of answer it takes, as in AS INTEGER, or put its type above it: #@ type: image",
      );
    // What `or_other` adds is a text, and a question that is worked out takes no answer.
    this.cells.set("type", type === OR_OTHER ? "text" : type);
    if (verb === "calculate" && !["calculate", "recorded"].includes(rowTypeOf(type).kind))
      this.cells.set("read_only", "yes");
  }

  /** pyxform refuses these. */
  private checkIsComplete(): void {
    const { now, was, cells } = this;
    const isShown = now.node.verb === "ask" || (now.node.verb === "show" && !isGroup(now, was));
    const isWorded = (key: string) => /^(label|hint)(:|$)/.test(key) && (cells.get(key) ?? this.oldCell(key));
    const isTouched = cells.has("type") || cells.has(this.survey.labelKey);
    if (isShown && isTouched && ![this.survey.labelKey, ...this.survey.sheet.keys].some(isWorded))
      throw new FileError("It needs words to show. Put them above it: #@ label: How old are you?");
    const isCalculation = (cells.get("type") ?? this.oldCell("type")) === "calculate";
    if (isCalculation && !now.node.value && (cells.has("type") || cells.has("calculation")))
      throw new FileError("Say how it is calculated, as in CALCULATE total AS men + women.");
  }

  private writeRestriction(key: string): void {
    const [now, was] = [this.now, this.was].map((row) => row?.restrictions.get(key)?.node);
    if (now && !now.condition) {
      const usual = this.survey.sheet.rows.map((row) => row.get(key)).find(saysYes);
      if (!was || was.condition) this.cells.set(key, usual ?? "yes");
    } else if (was && !now) this.cells.set(key, "");
    else
      this.writeXPath(key, now?.condition, was?.condition, {
        use: "condition",
        writesDot: key === "constraint",
      });
  }

  private writeXPath(
    key: string,
    now: Expression | undefined,
    was: Expression | undefined,
    place: CellPlace,
  ): void {
    if (!differ(now, was)) return;
    const self = isGroup(this.now, this.was) || key === CHOICE_FILTER ? undefined : this.now.item.name;
    this.cells.set(key, now ? rewritten(was ? this.oldCell(key) : "", now, { ...place, self }) : "");
  }
}

function blaming({ entry }: Stated, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw error instanceof FileError ? cannotWrite(entry, error.message) : error;
  }
}

/** Whether the values are evenly spaced shows when the form is read back. */
function withRange(parameters: string, values: Expression): string {
  const run = unwrap(values);
  const isRun = run.kind === "binary" && run.operator === ":";
  const numbers = (isRun ? [run.left, run.right] : itemsIn(run)).map((item) => Number(printInFull(item)));
  const [start = NaN, second = NaN] = numbers;
  const step = isRun ? 1 : Number((second - start).toPrecision(12));
  const others = parameters.replace(/\b(start|end|step)\s*=\s*[^\s,;]+[\s,;]*/gi, "");
  const separator = /[,;]/.exec(parameters)?.[0] ?? " ";
  return [`start=${start}`, `end=${numbers.at(-1)}`, `step=${step}`, ...(others ? [others] : [])].join(
    separator,
  );
}
