/** Each comparison of a form brings its own test for a blank. For a reader, one test of a field is enough. */
import { childrenOf, type Expression, functionOf } from "../tree";
import { all, any, implies, no, truth } from "./conditions";

/** Whether a field is blank, by its name. */
type Blanks = ReadonlyMap<string, boolean>;

/** Means the same in three-valued logic too, since a test for a blank is never NA. */
export function withSingleGuards(node: Expression, known: Blanks = new Map()): Expression {
  if (node.kind === "not") return no(withSingleGuards(node.operand, known));
  if (node.kind === "if" && !node.alternative) {
    const condition = withSingleGuards(node.condition, known);
    return implies(condition, withSingleGuards(node.consequence, given(condition, true, known)));
  }
  if (node.kind === "junction") {
    const isAnd = node.operator === "and";
    const operands = node.operands.map((operand) => {
      const plain = withSingleGuards(operand, known);
      known = given(plain, isAnd, known);
      return plain;
    });
    return (isAnd ? all : any)(...operands);
  }
  const isBlank = known.get(testedBy(node) ?? "");
  return isBlank === undefined ? node : truth(isBlank);
}

/** What else is known unless the condition has the opposite of this value. */
function given(node: Expression, value: boolean, known: Blanks): Blanks {
  if (node.kind === "not") return given(node.operand, !value, known);
  if (node.kind === "junction" && value === (node.operator === "and"))
    return node.operands.reduce((more, operand) => given(operand, value, more), known);
  const name = testedBy(node);
  return name === undefined ? known : new Map(known).set(name, value);
}

function testedBy(node: Expression): string | undefined {
  const [subject] = functionOf(node) === "is.na" ? childrenOf(node) : [];
  return subject?.kind === "name" ? subject.name : undefined;
}
