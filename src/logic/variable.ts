import { Interner } from "./interner";

/** What a field of a record can hold. */
export type FieldKind = "number" | "category" | "logical";

export interface Variable {
  readonly id: number;
  /** `missing` is the yes or no of `is.na(name)`. `unknown` is a statement that is not analysed; its name is its text. */
  readonly kind: FieldKind | "missing" | "unknown";
  readonly name: string;
}

const variables = new Interner<Variable>();

export const variable = (kind: Variable["kind"], name: string): Variable =>
  variables.get(`${kind} ${name}`, (id) => ({ id, kind, name }));

export const isField = ({ kind }: Variable): boolean => kind !== "missing" && kind !== "unknown";
