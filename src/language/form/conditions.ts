/** Builds conditions that are true or false and never NA, and works away each TRUE and FALSE. */
import { binary, call, comparison, ifThen, junction, logical, nameOf, negation, textOf } from "../build";
import { childrenOf, type Expression } from "../tree";

export const [ALWAYS, NEVER] = [logical(true), logical(false)];

export const truth = (value: boolean): Expression => (value ? ALWAYS : NEVER);

function joined(operator: "and" | "or", parts: Expression[]): Expression {
  const decisive = truth(operator === "or");
  if (parts.includes(decisive)) return decisive;
  const open = parts
    .filter((part) => part.kind !== "logical")
    .flatMap((part) => (part.kind === "junction" && part.operator === operator ? part.operands : [part]));
  return open.length === 0 ? truth(operator === "and") : junction(operator, open);
}

export const all = (...parts: Expression[]): Expression => joined("and", parts);

export const any = (...parts: Expression[]): Expression => joined("or", parts);

export function no(part: Expression): Expression {
  if (part.kind === "logical") return truth(!part.value);
  return part.kind === "not" ? part.operand : negation(part);
}

export const either = (test: Expression, yes: Expression, otherwise: Expression): Expression =>
  any(all(test, yes), all(no(test), otherwise));

export const isBlank = (name: string): Expression => call("is.na", [nameOf(name)]);

export const isFilled = (name: string): Expression => no(isBlank(name));

export function isOneOf(name: string, codes: readonly string[]): Expression {
  const [first, ...others] = codes.map(textOf);
  if (!first) return NEVER;
  const list = call("c", [first, ...others]);
  const subject = nameOf(name);
  return all(
    isFilled(name),
    others.length > 0 ? binary(subject, "%in%", list) : comparison(subject, "==", first),
  );
}

const sizes = new WeakMap<Expression, number>();

/** Conditions share their parts, so one can be far larger written out than it took to build. */
export function sizeOf(node: Expression): number {
  const size = sizes.get(node) ?? childrenOf(node).reduce((sum, child) => sum + sizeOf(child), 1);
  sizes.set(node, size);
  return size;
}

export function implies(condition: Expression, consequence: Expression): Expression {
  if (condition === NEVER || consequence === ALWAYS) return ALWAYS;
  if (condition === ALWAYS) return consequence;
  return consequence === NEVER ? no(condition) : ifThen(condition, consequence);
}
