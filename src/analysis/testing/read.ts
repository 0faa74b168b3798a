/** From text that the engine wrote back to the model. It throws on a form that the model does not have. */
import { parse } from "../../language/parser";
import { print, printInFull } from "../../language/printer";
import { rulesOf } from "../../language/rules";
import { type Expression, functionOf, unwrap } from "../../language/tree";
import { type Amount, type Condition, UNKNOWNS } from "./model";

export function readRules(text: string): Condition[] {
  return rulesOf(parse(text)).map((rule) => {
    if (rule.problem) throw new Error(`${rule.text}: ${rule.problem.message}`);
    return conditionOf(rule.expression);
  });
}

const argumentsOf = (node: Expression) =>
  node.kind === "call" ? node.arguments.map(({ value }) => unwrap(value!)) : [node];

function amountOf(written: Expression): Amount {
  const node = unwrap(written);
  const [name, values] = [functionOf(node), argumentsOf(node)];
  if (node.kind === "number") return ["number", node.digits];
  if (node.kind === "name") return ["name", node.name];
  if (node.kind === "prefix" && node.operator === "-") return ["minus", amountOf(node.operand)];
  if (node.kind === "sum") {
    return node.terms.reduce<Amount>(
      (sum, { subtracted, operand }) => [subtracted ? "-" : "+", sum, amountOf(operand)],
      ["number", "0"],
    );
  }
  if (node.kind === "binary" && ["*", "/", "%%", "%/%"].includes(node.operator))
    return [node.operator, amountOf(node.left), amountOf(node.right)] as Amount;
  if (["abs", "pmin", "pmax", "floor", "ceiling", "coalesce"].includes(name!))
    return [name, ...values.map(amountOf)] as Amount;
  if (name === "as.Date")
    return values[0].kind === "text" ? ["number", values[0].value] : amountOf(values[0]);
  if (name === "rowSums") return ["sum of the filled", ...argumentsOf(values[0]).map(amountOf)];
  if (node.kind === "comparison" || node.kind === "logical" || name === "is.na")
    return ["count", conditionOf(node)];
  if (name === "ifelse") return [name, conditionOf(values[0]), amountOf(values[1]), amountOf(values[2])];
  throw new Error(`The model has no amount like ${print(node)}.`);
}

function conditionOf(written: Expression): Condition {
  const node = unwrap(written);
  const [name, values] = [functionOf(node), argumentsOf(node)];
  const text = printInFull(node);
  if (UNKNOWNS.includes(text)) return ["unknown", text];
  if (node.kind === "logical") return ["truth", node.value];
  if (node.kind === "name") return ["flag", node.name];
  if (node.kind === "not") return ["not", conditionOf(node.operand)];
  if (node.kind === "junction") return node.operands.map(conditionOf).reduce((a, b) => [node.operator, a, b]);
  if (node.kind === "if") {
    const { condition, consequence, alternative } = node;
    return ["if", conditionOf(condition), conditionOf(consequence), alternative && conditionOf(alternative)];
  }
  if (node.kind === "binary" && node.operator === "%in%") return among(unwrap(node.left), unwrap(node.right));
  if (node.kind === "comparison") {
    const [left, right] = [unwrap(node.left), unwrap(node.right)];
    const signed = (equal: Condition): Condition => (node.relation === "==" ? equal : ["not", equal]);
    if (right.kind === "text") return signed(among(left, right));
    if (right.kind === "logical") return signed(right.value ? conditionOf(left) : ["not", conditionOf(left)]);
    if (print(node).endsWith("%% 1 == 0") && left.kind === "binary") return ["whole", amountOf(left.left)];
    return ["compare", amountOf(left), node.relation, amountOf(right)];
  }
  if (name === "is.na") return ["missing", print(values[0])];
  if (name === "is.integer") return ["whole", amountOf(values[0])];
  if (name === "xor") return ["xor", conditionOf(values[0]), conditionOf(values[1])];
  if (name === "in_range") return ["between", ...values.map(amountOf)] as Condition;
  throw new Error(`The model has no condition like ${text}.`);
}

function among(subject: Expression, list: Expression): Condition {
  if (list.kind === "binary" && list.operator === ":")
    return ["run", amountOf(subject), Number(print(list.left)), Number(print(list.right))];
  const items = argumentsOf(list);
  const labels = items.flatMap((item) => (item.kind === "text" ? [item.value] : []));
  if (labels.length === 0) return ["codes", amountOf(subject), items.map(amountOf)];
  return subject.kind === "text"
    ? ["truth", labels.includes(subject.value)]
    : ["category", print(subject), labels];
}
