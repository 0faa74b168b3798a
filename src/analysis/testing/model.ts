/** Rules as the property tests know them. Nothing in this folder uses src/logic or src/solver. */

export type Relation = "<" | "<=" | "==" | "!=" | ">=" | ">";

export type Amount =
  | ["number", digits: string]
  | ["name", name: string]
  | ["+" | "-" | "*" | "/" | "%%" | "%/%" | "pmin" | "pmax" | "coalesce", Amount, Amount]
  | ["abs" | "minus" | "floor" | "ceiling", Amount]
  | ["count", Condition]
  | ["sum of the filled", ...Amount[]]
  | ["ifelse", Condition, Amount, Amount];

export type Condition =
  | ["compare", Amount, Relation, Amount]
  | ["between" | "chain", subject: Amount, low: Amount, high: Amount]
  | ["codes", Amount, Amount[]]
  | ["run", Amount, from: number, to: number]
  | ["whole", Amount]
  | ["category", name: string, labels: string[]]
  | ["flag" | "missing" | "unknown", name: string]
  | ["truth", boolean]
  | ["not", Condition]
  | ["and" | "or" | "xor", Condition, Condition]
  | ["if", Condition, Condition, Condition?];

export interface Statement {
  condition: Condition;
  inWords: boolean;
  isKept: boolean;
}

export const NUMBERS = ["x", "y", "z", "w"];
export const DATES = ["born", "hired"];
export const CATEGORIES = ["size", "form"];
export const LABELS = ["a", "b", "01", "1"];
export const FLAGS = ["paid", "exports"];
export const UNKNOWNS = ["fits(x, y)", "is_valid(code)"];
export const FIELDS = [...NUMBERS, ...DATES, ...CATEGORIES, ...FLAGS, "code"];

/** A number that is written as a date counts days. */
export const isDay = (written: string): boolean => /^\d{4}-\d\d-\d\d$/.test(written);

/** The fields that these rules test for being blank. To stand in for a blank, or to skip it, is such a test. */
export function testedBy(rules: (Statement | Condition)[]): string[] {
  const tested = new Set<unknown>();
  JSON.stringify(rules, (_, node: unknown) => {
    const [kind, ...operands] = Array.isArray(node) ? node : [];
    if (kind === "missing") tested.add(operands[0]);
    const skipped = kind === "coalesce" ? operands.slice(0, 1) : kind === "sum of the filled" ? operands : [];
    for (const [operandKind, name] of skipped) if (operandKind === "name") tested.add(name);
    return node;
  });
  return FIELDS.filter((name) => tested.has(name));
}

/** Names that a text defines above its rules. */
export const DEFINED = new Map<string, Amount | Condition>([
  ["limit", ["number", "2"]],
  ["both", ["+", ["name", "x"], ["name", "y"]]],
  ["large", ["compare", ["name", "z"], ">", ["number", "1"]]],
]);

export const GROUP = "G";
export const MEMBERS = ["x", "z"];

/** The rules that a statement stands for, each with its member of the group. */
export function instancesOf(statement: Statement): (Statement & { member?: string })[] {
  const tree = JSON.stringify(statement.condition);
  if (!tree.includes(`"${GROUP}"`)) return [statement];
  return MEMBERS.map((member) => ({
    ...statement,
    member,
    condition: JSON.parse(tree.replaceAll(`"${GROUP}"`, `"${member}"`)),
  }));
}
