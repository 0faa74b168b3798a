/** What each name of a form holds: by its type, by its calculation, or else by how the form uses it. */
import { allOf } from "../../common/collections";
import { binary, call, nameOf } from "../build";
import { choiceTestedBy, COUNT_CHOSEN, hasChosen } from "../choices";
import { childrenOf, type Expression, functionOf, isInOperator, unwrap } from "../tree";
import { byCases, compare, compared } from "./comparisons";
import { all, ALWAYS, any, either, isBlank, isFilled, isOneOf, no } from "./conditions";
import { itemsIn, xpathIn } from "./evaluator";
import type { StepNode } from "./outline";
import { asNumber, dateField, isPlainNumber, numberField, type Term, yesOrNoField } from "./terms";

/** A field, with what holds of it wherever it is shown. */
export interface Field {
  term: Term;
  holds: Expression;
}

export function askedField(name: string, { answer, value: list }: StepNode): Field | undefined {
  const typed = (term: Term, test = ALWAYS) => ({ term, holds: any(isBlank(name), test) });
  if (answer === "integer")
    return typed({ ...numberField(name), isWhole: true }, call("is.integer", [nameOf(name)]));
  if (answer === "decimal") return typed(numberField(name));
  if (answer === "date") return typed(dateField(name));
  if (answer === "text") return typed({ kind: "category", name });
  if (!list) return undefined;
  const items = itemsIn(list);
  const isNumbers = items.every(({ kind }) => kind === "number" || kind === "prefix" || kind === "binary");
  const isListed = binary(nameOf(name), "%in%", call("c", items));
  if (answer === "one of" && isNumbers) return typed(numberField(name), isListed);
  const written = allOf(
    items.map((item) =>
      item.kind === "text" ? item.value : item.kind === "number" ? item.digits : undefined,
    ),
  );
  const codes = written && [...new Set(written)];
  if (answer === "some of")
    return typed(
      { kind: "choices", name, codes },
      codes && any(...codes.map((code) => hasChosen(nameOf(name), code))),
    );
  const term: Term = { kind: "category", name, codes, isOneChoice: true };
  return typed(term, codes && isOneOf(name, codes));
}

const branchesOf = (term: Term): Term[] =>
  term.kind === "cases" ? [term.yes, term.otherwise].flatMap(branchesOf) : [term];

const isNothing = (term: Term) => term.kind === "text" && term.value === "";

/** Undefined where the branches of the calculation give values of several kinds. */
export function calculatedField(name: string, value: Term): Field | undefined {
  const term = holderOf(
    name,
    branchesOf(value).filter((branch) => !isNothing(branch)),
  );
  const holds = term && stores(name, term, value);
  return holds && { term, holds };
}

function holderOf(name: string, branches: Term[]): Term | undefined {
  const areAll = (test: (branch: Term) => unknown) => branches.length > 0 && branches.every(test);
  if (areAll(({ kind }) => kind === "condition")) return { ...yesOrNoField(name), isCalculated: true };
  if (areAll((each) => each.kind === "number" && each.isDay)) return dateField(name);
  if (
    areAll((each) =>
      each.kind === "text"
        ? isPlainNumber(each.value)
        : each.kind === "number" && !each.isLoose && !each.isDay,
    )
  )
    return numberField(name);
  if (!branches.every(({ kind }) => kind === "text" || kind === "category")) return undefined;
  const codes = allOf(
    branches.map((each) => (each.kind === "text" ? [each.value] : "codes" in each ? each.codes : undefined)),
  );
  return { kind: "category", name, codes: codes && [...new Set(codes.flat())] };
}

function stores(name: string, holder: Term, value: Term): Expression | undefined {
  if (value.kind === "cases") return byCases(value, (branch) => stores(name, holder, branch));
  if (isNothing(value)) return isBlank(name);
  if (value.kind === "condition")
    return all(isFilled(name), either(value.holds, nameOf(name), no(nameOf(name))));
  if (holder.kind !== "number") return compare({ kind: "category", name }, "==", value);
  const number = asNumber(value);
  const isEqual = number && compared(holder, "==", number);
  return number && isEqual && either(number.isKnown, all(isFilled(name), isEqual), isBlank(name));
}

const GIVES_NUMBER =
  /^(sum|count|count-selected|position|index|int|round|number|random|min|max|abs|pow|string-length)\(/;

/** Whether a calculation that is not analysed gives nothing but numbers. */
export function givesNumber(value: Expression): boolean {
  const node = unwrap(value);
  return node.kind === "sum" || node.kind === "binary" || GIVES_NUMBER.test(xpathIn(node) ?? "");
}

export type Usage = "number" | "text" | "condition";

/** How the steps use each name. */
export function usagesIn(steps: readonly StepNode[]): Map<string, Set<Usage>> {
  const usages = new Map<string, Set<Usage>>();
  const visit = (written: Expression, usage?: Usage): void => {
    const node = unwrap(written);
    const children = childrenOf(node);
    if (node.kind === "name" && usage) usages.set(node.name, (usages.get(node.name) ?? new Set()).add(usage));
    children.forEach((child, index) => visit(child, usageOf(node, index, usage)));
  };
  for (const { condition, value, verb } of steps) {
    if (condition) visit(condition, "condition");
    if (value && verb !== "ask") visit(value, verb === "repeat" ? "number" : undefined);
  }
  return usages;
}

/** What a node takes its child for. */
function usageOf(node: Expression, index: number, own?: Usage): Usage | undefined {
  const like = (other?: Expression): Usage | undefined => {
    const value = other && unwrap(other);
    if (value?.kind === "text") return value.value === "" ? undefined : "text";
    if (value?.kind === "logical") return "condition";
    return value && ["number", "prefix", "sum", "binary"].includes(value.kind) ? "number" : undefined;
  };
  switch (node.kind) {
    case "comparison":
      return /[<>]/.test(node.relation) ? "number" : like(index === 0 ? node.right : node.left);
    case "binary":
      return isInOperator(node.operator) ? like(itemsIn(node.right)[0]) : "number";
    case "sum":
    case "prefix":
      return "number";
    case "call": {
      const name = functionOf(node);
      if (choiceTestedBy(node) || name === "nchar" || name === COUNT_CHOSEN) return "text";
      if (name === "ifelse" || name === "coalesce")
        return name === "ifelse" && index === 0 ? "condition" : own;
      return name === "in_range" ? "number" : undefined;
    }
    default:
      return "condition";
  }
}

export function fieldByUsage(name: string, usages: ReadonlySet<Usage> | undefined, isLoose: boolean): Term {
  if (usages?.has("text")) return { kind: "category", name };
  if (usages?.has("number")) return { ...numberField(name), isLoose };
  return usages?.has("condition") ? yesOrNoField(name) : { kind: "category", name };
}
