/** VTL's `if` and `nvl` ask whether something is null, which our rules can ask only of a field. These say it with fields. */
import { call, ifThen, junction, logical, negation } from "../../language/build";
import {
  childrenOf,
  type Expression,
  functionOf,
  isConstant,
  isWrittenNA,
  NOWHERE,
  withoutBrackets,
} from "../../language/tree";
import { fieldTestedBy } from "../../logic/shapes";
import type { Allowance } from "../limits";

export const NA: Expression = { kind: "verbatim", text: "NA", ...NOWHERE };

export function not(node: Expression): Expression {
  if (node.kind === "logical") return logical(!node.value);
  return node.kind === "not" ? node.operand : negation(node);
}

/** Flat, without the constants that change nothing, and with each test for a blank once. */
export function joined(operator: "and" | "or", parts: Expression[]): Expression {
  const flat = parts.flatMap((part) =>
    part.kind === "junction" && part.operator === operator ? part.operands : part,
  );
  if (flat.some((part) => isConstant(part, operator === "or"))) return logical(operator === "or");
  const seen = new Set<string | undefined>();
  const isNew = (part: Expression) => {
    const field = guardedBy(operator, part);
    return field === undefined || (!seen.has(field) && seen.add(field));
  };
  return junction(
    operator,
    flat.filter((part) => part.kind !== "logical" && isNew(part)),
  );
}

/** The field that is filled in wherever the other parts of a junction with this part matter. */
function guardedBy(operator: "and" | "or", part: Expression): string | undefined {
  if (operator === "or") return fieldTestedBy(part);
  return part.kind === "not" ? fieldTestedBy(part.operand) : undefined;
}

/** These are null just where one of their operands is. */
const STRICT = new Set(["abs", "floor", "ceiling", "as.Date", "is.integer", "in_range", "xor", "c"]);

export class Nulls {
  /** Nested conditions are each spelled out for true and for false, so the work can double at each level. */
  constructor(private readonly steps: Allowance) {}

  /** Never null itself. `filled` are fields that are known not to be blank. */
  isNull(written: Expression, filled: ReadonlySet<string> = new Set()): Expression {
    this.steps.spend(1);
    const node = withoutBrackets(written);
    const name = functionOf(node) ?? "";
    const parts = childrenOf(node);
    if (isWrittenNA(node)) return logical(true);
    if (["number", "text", "logical"].includes(node.kind) || name === "is.na") return logical(false);
    if (node.kind === "name") return filled.has(node.name) ? logical(false) : call("is.na", [node]);
    if (node.kind === "junction" || node.kind === "if") {
      const mayBe = parts.some((part) => !isConstant(this.isNull(part, filled), false));
      const isNot = (value: boolean) => this.is(node, value, false, filled);
      return mayBe ? joined("and", [isNot(true), isNot(false)]) : logical(false);
    }
    const [test, yes, no] = name === "ifelse" ? parts : [];
    if (test && yes && no) {
      const isFilling = no.kind === "name" && fieldTestedBy(test) === no.name;
      const half = (value: boolean, branch: Expression) =>
        joined("and", [this.is(test, value, true, filled), this.isNull(branch, filled)]);
      return joined("or", [
        this.isNull(test, filled),
        half(true, yes),
        ...(isFilling ? [] : [half(false, no)]),
      ]);
    }
    const isStrict = node.kind === "call" ? STRICT.has(name) : !parts.flatMap(childrenOf).some(isWrittenNA);
    if (!isStrict) return call("is.na", [node]);
    return joined(
      "or",
      parts.map((part) => this.isNull(part, filled)),
    );
  }

  /** Whether the condition has this value, or without `isSo`, whether it has not. Never null itself. */
  is(written: Expression, value: boolean, isSo = true, filled: ReadonlySet<string> = new Set()): Expression {
    this.steps.spend(1);
    const node = withoutBrackets(written);
    if (node.kind === "not") return this.is(node.operand, !value, isSo, filled);
    if (node.kind === "if") {
      const { condition, consequence, alternative } = node;
      const then = joined("or", [not(condition), consequence]);
      const whole = alternative ? joined("and", [then, joined("or", [condition, alternative])]) : then;
      return this.is(whole, value, isSo, filled);
    }
    if (node.kind === "junction") {
      const guarded = node.operands.flatMap((part) => guardedBy(node.operator, part) ?? []);
      const others = new Set([...filled, ...guarded]);
      const parts = node.operands.map((part) => this.is(part, value, isSo, others));
      return joined((node.operator === "and") === (value === isSo) ? "and" : "or", parts);
    }
    const [cause, yes, no] = functionOf(node) === "ifelse" ? childrenOf(node) : [];
    if (cause && no && isWrittenNA(yes))
      return joined(isSo ? "and" : "or", [
        this.is(cause, false, isSo, filled),
        this.is(no, value, isSo, filled),
      ]);
    const isNull = this.isNull(node, filled);
    const holds = value === isSo ? node : not(node);
    if (!isSo) return joined("or", [isNull, holds]);
    const causes = isNull.kind === "junction" && isNull.operator === "or" ? isNull.operands : [isNull];
    return joined("and", [...causes.map(not), holds]);
  }

  /** VTL's `if` between two conditions. `nullIs` is the verdict that a null result amounts to, where that is known. */
  choice(test: Expression, yes: Expression, no: Expression, nullIs?: boolean): Expression {
    const isMet = () => this.is(test, true);
    const isNotMet = () => this.is(test, true, false);
    if (isConstant(yes, true)) return joined("or", [nullIs === false ? test : isMet(), no]);
    if (isConstant(yes, false)) return joined("and", [isNotMet(), no]);
    if (isConstant(no, false)) return joined("and", [nullIs === false ? test : isMet(), yes]);
    if (isConstant(no, true)) return ifThen(nullIs === true ? test : isMet(), yes);
    return ifThen(isMet(), yes, no);
  }
}
