/** What the steps of a form say of the data that it has collected. No record that the form could give fails these rules. */
import { present } from "../../common/collections";
import { binary, call, comparison, numeral, sumOf } from "../build";
import { type Expression, functionOf, nodesOf } from "../tree";
import { all, ALWAYS, any, implies, NEVER, no, truth } from "./conditions";
import { XPATH } from "./evaluator";
import type { Form, Step } from "./form";
import { withSingleGuards } from "./guards";
import { nameIn } from "./outline";

export interface DataRule {
  /** Such as `age.required`. */
  name: string;
  /** TRUE where nothing of it can be checked. */
  expression: Expression;
  /** Whether it lets some records pass that the form would not give. */
  isWeaker: boolean;
}

export function dataRulesOf({ form, item, node, twin }: Step): DataRule[] {
  const parts = {
    ask: { routing: form.skipping(item), type: form.contentOf(item) },
    calculate: { calculation: twin },
    require: { required: twin },
    accept: { constraint: twin },
    show: {},
    repeat: {},
  }[node.verb];
  return Object.entries(parts)
    .filter(([, whole]) => whole !== ALWAYS)
    .map(([part, whole]) => {
      const weakener = new Weakener(form, part === "calculation" ? item.name : undefined);
      const expression = withSingleGuards(weakener.weakened(whole, true));
      return { name: `${item.name}.${part}`, expression, isWeaker: weakener.hasDoubted };
    })
    .filter(({ expression, isWeaker }) => isWeaker || expression !== ALWAYS);
}

/** Relative to the stored value, or to 1 if that is smaller. */
const ROUNDING = "0.000001";

class Weakener {
  hasDoubted = false;

  /** `calculated` is the field whose calculation the rule states. */
  constructor(
    private readonly form: Form,
    private readonly calculated?: string,
  ) {}

  /** With `doubt` in the place of each test that the data can't settle, and its opposite under a NOT. */
  weakened(node: Expression, doubt: boolean): Expression {
    switch (node.kind) {
      case "logical":
        return truth(node.value);
      case "not":
        return no(this.weakened(node.operand, !doubt));
      case "junction":
        return (node.operator === "and" ? all : any)(
          ...node.operands.map((each) => this.weakened(each, doubt)),
        );
      case "if":
        return implies(this.weakened(node.condition, !doubt), this.weakened(node.consequence, doubt));
      default:
        return this.test(node, doubt);
    }
  }

  private test(node: Expression, doubt: boolean): Expression {
    const nodes = nodesOf(node);
    const items = present(nodes.map((each) => this.form.outline.items.get(nameIn(each))));
    // The record of an instance of a repeat shows that there is one.
    if (functionOf(node) === "is.na" && items[0]?.node?.verb === "repeat") return NEVER;
    const isMisread = items.some(({ name, statement }) => {
      const field = this.form.fieldOf(name);
      const isTime = statement.annotations.some(({ key, value }) => key === "type" && /time/i.test(value));
      return isTime || (field?.kind === "number" && field.isLoose);
    });
    // The day on which the data are checked is not that of the interview.
    const isOpen = nodes.some((each) => [XPATH, "Sys.Date"].includes(functionOf(each) ?? ""));
    if (!isOpen && (!isMisread || functionOf(node) === "is.na")) return this.allowingRounding(node);
    this.hasDoubted = true;
    return truth(doubt);
  }

  /** A form calculates in floating point, so it stores 1 / 3 or 0.1 + 0.2 a little off. */
  private allowingRounding(node: Expression): Expression {
    if (node.kind !== "comparison" || node.relation !== "==" || nameIn(node.left) !== this.calculated)
      return node;
    const { left, right } = node;
    const parts = nodesOf(right);
    const isArithmetic = parts.some(({ kind }) => kind === "sum" || kind === "binary");
    if (!isArithmetic || parts.every((part) => this.keepsWhole(part))) return node;
    const difference = sumOf([
      { subtracted: false, operand: left },
      { subtracted: true, operand: right },
    ]);
    const size = call("pmax", [call("abs", [left]), numeral("1")]);
    return comparison(call("abs", [difference]), "<=", binary(numeral(ROUNDING), "*", size));
  }

  private keepsWhole(node: Expression): boolean {
    if (node.kind === "number") return Number.isInteger(Number(node.digits));
    if (node.kind === "binary") return node.operator !== "/";
    const field = node.kind === "name" ? this.form.fieldOf(node.name) : undefined;
    return field?.kind !== "number" || field.isWhole === true;
  }
}
