import type { Span, TextEdit } from "./text";

export type Relation = "<" | "<=" | "==" | "!=" | ">=" | ">";

export const VERBS = ["ask", "show", "repeat", "calculate", "require", "accept"] as const;

export type Verb = (typeof VERBS)[number];

export type AnswerType = "integer" | "decimal" | "date" | "text" | "one of" | "some of";

export interface Argument {
  name?: string;
  /** Absent in `x[, 1]`. */
  value?: Expression;
}

/**
 * Plain-words forms parse to their R twins: `x IS MISSING` is a call of `is.na`, and so on.
 * Spans count from the start of the statement's `source`, so a rule is the same wherever it stands.
 */
export type Expression = Span &
  (
    | { kind: "number"; digits: string }
    | { kind: "text"; value: string }
    | { kind: "logical"; value: boolean }
    /** `NA`, `NULL`, `Inf`, a function literal or a block: R that is carried along as written. */
    | { kind: "verbatim"; text: string }
    | { kind: "name"; name: string }
    /** A defined name or a member of a `var_group`. The spans inside `value` belong to another statement. */
    | { kind: "shorthand"; name: string; value: Expression; isMember: boolean }
    | { kind: "brackets"; inner: Expression }
    | { kind: "prefix"; operator: "-" | "+" | "~"; operand: Expression }
    /** `isList` where the terms are written as a list after `OF`. */
    | { kind: "sum"; terms: { subtracted: boolean; operand: Expression }[]; isList?: boolean }
    /** `*`, `/`, `^`, `:`, `%in%`, `%%` and R's other operators. */
    | { kind: "binary"; operator: string; left: Expression; right: Expression }
    /** `object$field`, `object@slot` and `package::name`. */
    | { kind: "field"; operator: string; object: Expression; field: string }
    | { kind: "call"; bracket: "(" | "[" | "[["; callee: Expression; arguments: Argument[] }
    | { kind: "comparison"; relation: Relation; left: Expression; right: Expression }
    | { kind: "not"; operand: Expression }
    /** `operators` is empty where none is written, as in `0 <= x <= 1`. */
    | { kind: "junction"; operator: "and" | "or"; operands: Expression[]; operators: Span[] }
    | { kind: "if"; condition: Expression; consequence: Expression; alternative?: Expression }
    /** A statement of a form, which is never part of another expression. `value` is its list, calculation or count. */
    | {
        kind: "step";
        verb: Verb;
        subject: Expression;
        group?: Expression;
        answer?: AnswerType;
        value?: Expression;
        condition?: Expression;
      }
  );

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

/** A comment line `#@ key: value` above a statement. `#@ keep` has an empty value. */
export interface Annotation extends Span {
  key: string;
  value: string;
}

/** From the `#` to the end of its line. */
export interface Comment extends Span {
  text: string;
}

export interface Correction {
  title: string;
  edit: TextEdit;
}

export interface SyntaxProblem extends Span {
  message: string;
  /** The likeliest first. */
  fixes?: Correction[];
}

/** Its span runs from its name to its last word. All its spans but the expression's count from the start of the text. */
export type Statement = Span & {
  /** The `name:` of a rule, or the name that a definition defines. */
  name?: string;
  nameSpan?: Span;
  /** The statement without its name, as written, and where that starts. */
  source: string;
  sourceStart: number;
  annotations: Annotation[];
  /** The comment that follows it on its line. */
  commentBeside?: Comment;
  /** Each `<-` that looks like "less than minus". */
  arrows: Span[];
} & (
    | { kind: "rule"; expression: Expression }
    | { kind: "definition"; name: string; expression: Expression }
    /** `stuckAt` is where the parser could not go on, which may be past what the problem marks. */
    | { kind: "broken"; problem: SyntaxProblem; stuckAt: number; isDefinition: boolean }
  );

export interface Document {
  text: string;
  statements: Statement[];
  /** All comments in order, annotations included. */
  comments: Comment[];
}

/** The span of a node that was built, not read. */
export const NOWHERE: Span = { start: -1, end: -1 };

export const isWritten = (node: Span): boolean => node.start >= 0;

/** Whether it is written as in `0 <= x <= 1`. */
export const isChain = (node: Expression): boolean =>
  node.kind === "junction" && node.operators.length === 0 && isWritten(node);

/** The same node around other children. The function that a call calls is no child, unless it is computed. */
export function mapChildren(node: Expression, map: (child: Expression) => Expression): Expression {
  switch (node.kind) {
    case "shorthand":
      return { ...node, value: map(node.value) };
    case "brackets":
      return { ...node, inner: map(node.inner) };
    case "prefix":
    case "not":
      return { ...node, operand: map(node.operand) };
    case "sum":
      return { ...node, terms: node.terms.map((term) => ({ ...term, operand: map(term.operand) })) };
    case "binary":
    case "comparison":
      return { ...node, left: map(node.left), right: map(node.right) };
    case "field":
      return node.operator.startsWith("::") ? node : { ...node, object: map(node.object) };
    case "call":
      return {
        ...node,
        callee: functionOf(node) === undefined ? map(node.callee) : node.callee,
        arguments: node.arguments.map((each) => (each.value ? { ...each, value: map(each.value) } : each)),
      };
    case "junction":
      return { ...node, operands: node.operands.map((operand) => map(operand)) };
    case "if":
      return {
        ...node,
        condition: map(node.condition),
        consequence: map(node.consequence),
        alternative: node.alternative && map(node.alternative),
      };
    case "step":
      return {
        ...node,
        subject: map(node.subject),
        group: node.group && map(node.group),
        value: node.value && map(node.value),
        condition: node.condition && map(node.condition),
      };
    default:
      return node;
  }
}

export function childrenOf(node: Expression): Expression[] {
  const children: Expression[] = [];
  mapChildren(node, (child) => {
    children.push(child);
    return child;
  });
  return children;
}

/** The node and all below it, parents first. It enters shorthands only when asked to. */
export function nodesOf(root: Expression, { throughShorthands = false } = {}): Expression[] {
  const nodes: Expression[] = [];
  const visit = (node: Expression) => {
    nodes.push(node);
    if (throughShorthands || node.kind !== "shorthand") childrenOf(node).forEach(visit);
  };
  visit(root);
  return nodes;
}

/** The names of the variables in an expression, in the order of their first use. */
export function variableNamesOf(root: Expression): string[] {
  const nodes = nodesOf(root, { throughShorthands: true });
  const names = nodes.flatMap((node) => (node.kind === "name" ? [node.name] : []));
  return [...new Set(names)].filter((name) => !BUILT_IN_NAMES.has(name));
}

/** R's alphabets, and validate's name for the whole data set. */
const BUILT_IN_NAMES = new Set(["letters", "LETTERS", "."]);

export function withoutBrackets(node: Expression): Expression {
  return node.kind === "brackets" ? withoutBrackets(node.inner) : node;
}

/** What a node stands for, past brackets and shorthands. */
export function unwrap(node: Expression): Expression {
  if (node.kind === "brackets") return unwrap(node.inner);
  return node.kind === "shorthand" ? unwrap(node.value) : node;
}

/** The variable that a node stands for, if it is just one. */
export function variableIn(written: Expression | undefined): string | undefined {
  const node = written && unwrap(written);
  return node?.kind === "name" ? node.name : undefined;
}

export const isConstant = (node: Expression, value: boolean): boolean =>
  node.kind === "logical" && node.value === value;

/** The name of the function that a node calls, if it does. */
export function functionOf(node: Expression): string | undefined {
  const isNamedCall = node.kind === "call" && node.bracket === "(";
  return isNamedCall && node.callee.kind === "name" ? node.callee.name : undefined;
}

/** A call's arguments in the order of `names`, matched as R does. Undefined where some argument matches none. */
export function argumentsOf(
  node: ExpressionOf<"call">,
  names: string[],
): (Expression | undefined)[] | undefined {
  const unnamed = node.arguments.filter(({ name }) => name === undefined);
  const matched = names.map(
    (name) => (node.arguments.find((each) => each.name === name) ?? unnamed.shift())?.value,
  );
  return matched.filter(Boolean).length === node.arguments.length ? matched : undefined;
}

/** `%vin%` is validate's own spelling of `%in%`. */
export const isInOperator = (operator: string): boolean => operator === "%in%" || operator === "%vin%";

/** Whether it is `NA`, or one of R's typed forms such as `NA_real_`. */
export function isWrittenNA(written: Expression | undefined): boolean {
  const node = written && unwrap(written);
  return node?.kind === "verbatim" && /^NA(_\w+_)?$/.test(node.text);
}

export const OPPOSITE: Record<Relation, Relation> = {
  "<": ">=",
  "<=": ">",
  "==": "!=",
  "!=": "==",
  ">=": "<",
  ">": "<=",
};

/** The relation seen from the other side: `a < b` is `b > a`. */
export const MIRRORED: Record<Relation, Relation> = {
  "<": ">",
  "<=": ">=",
  "==": "==",
  "!=": "!=",
  ">=": "<=",
  ">": "<",
};

export const isEquality = (relation: Relation): boolean => relation === "==" || relation === "!=";

export const isRelation = (operator: string): operator is Relation => Object.hasOwn(OPPOSITE, operator);
