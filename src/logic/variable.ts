import { ensure } from "../common/collections";
import { type Expression, variableNamesOf } from "../language/tree";
import type { Formula } from "./formula";
import { Interner } from "./interner";
import type { Linear } from "./linear";

/** What a field of a record can hold. A date is a number. */
export type FieldKind = "number" | "category" | "logical";

export interface Variable {
  readonly id: number;
  /** `missing` is the yes or no of `is.na(name)`. `unknown` is a statement that is not analysed; its name is its text. */
  readonly kind: FieldKind | "missing" | "unknown";
  readonly name: string;
  /** It counts whole days since 1970. */
  readonly isDate?: boolean;
  /** For a variable that stands for a term, such as `a * b` or `nchar(code)`. Its name is the term's text. */
  readonly definition?: Definition;
}

export interface Definition {
  expression: Expression;
  /** What holds of it in every record, so that no rule needs to say it. */
  axioms: Formula[];
  /** Whether the axioms leave it one value. Otherwise a record that passes them may still get the term wrong. */
  isDetermined?: boolean;
  canBeInfinite?: boolean;
  /** For a product or a quotient. */
  product?: Product;
  /** For the yes or no of two categories being equal. */
  equated?: [Variable, Variable];
  /** For the yes or no of a multiple choice holding a code, or any of a list of them. */
  choice?: { field: Variable; codes: readonly string[] };
}

/** `left` times `right` is `result`, in any record but those of `unless`. */
export interface Product {
  left: Linear;
  right: Linear;
  result: Linear;
  unless: Formula;
}

const variables = new Interner<Variable>();

export const variable = (kind: Variable["kind"], name: string): Variable =>
  variables.get(`${kind} ${name}`, (id) => ({ id, kind, name }));

export const dateVariable = (name: string): Variable =>
  variables.get(`date ${name}`, (id) => ({ id, kind: "number", name, isDate: true }));

/** `variant` tells apart terms of one text whose axioms differ. `define` is called for a new variable only. */
export function termVariable(
  traits: Pick<Variable, "kind" | "name" | "isDate">,
  variant: string,
  define: (self: Variable) => Definition,
): Variable {
  return variables.get(`term ${traits.kind} ${JSON.stringify(variant)} ${traits.name}`, (id) => {
    const self: Variable & { definition?: Definition } = { id, ...traits };
    self.definition = define(self);
    return self;
  });
}

export const isField = ({ kind, definition }: Variable): boolean =>
  kind !== "missing" && kind !== "unknown" && !definition;

const fieldsByTerm = new WeakMap<Definition, string[]>();

const fieldsOfTerm = (definition: Definition): string[] =>
  definition.choice
    ? [definition.choice.field.name]
    : ensure(fieldsByTerm, definition, () => variableNamesOf(definition.expression));

/** The fields that a formula names, also inside its terms. */
export function fieldsIn({ variables }: Pick<Formula, "variables">): string[] {
  const fields = new Set<string>();
  for (const { name, definition } of variables)
    for (const field of definition ? fieldsOfTerm(definition) : [name]) fields.add(field);
  return [...fields];
}
