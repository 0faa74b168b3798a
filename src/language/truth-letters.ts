/**
 * In R, `T` and `F` stand for TRUE and FALSE unless the records have such a column. In our text they are variables
 * like any other, so a text that came from R says so in a last line, which shifts no other: `#@ as in R: T, F`.
 */
import { readAnnotation, writeAnnotation } from "./annotations";
import { logical } from "./build";
import { parse } from "./parser";
import {
  childrenOf,
  type Document,
  type Expression,
  functionOf,
  isEquality,
  isInOperator,
  nodesOf,
  withoutBrackets,
} from "./tree";

const KEY = "as in R";

const MARK = new RegExp(`(?:(?<=\\n)\\r?\\n)?^#@ ${KEY}:.*(?:\\r?\\n)?`, "m");

/** The letters that stand for a truth in this text, as definitions. */
export function truthLettersIn({ comments }: Pick<Document, "comments">): Map<string, Expression> {
  const marks = comments.flatMap((comment) => (comment.text.includes(KEY) && readAnnotation(comment)) || []);
  const letters = marks.flatMap(({ key, value }) => (key === KEY ? (value.match(/\b[TF]\b/g) ?? []) : []));
  return new Map(letters.map((letter) => [letter, logical(letter === "T")]));
}

export const withoutTruthMark = (text: string): string => text.replace(MARK, "");

/** For a text from R that ends in a line break. A letter that it uses as only a column can be, as in `F >= 0`, stays one. */
export function withTruthMark(text: string): string {
  if (!/\b[TF]\b/.test(text) || MARK.test(text)) return text;
  const statements = parse(text).statements.filter((each) => each.kind !== "broken");
  const nodes = statements.flatMap(({ expression }) => nodesOf(expression));
  const columns = namesOf(nodes.flatMap(columnsIn));
  const letters = ["T", "F"].filter((letter) => !columns.has(letter));
  const used = namesOf(nodes);
  return letters.some((letter) => used.has(letter))
    ? `${text}\n${writeAnnotation(KEY, letters.join(", "))}\n`
    : text;
}

const namesOf = (nodes: Expression[]) =>
  new Set(nodes.map(withoutBrackets).flatMap((node) => (node.kind === "name" ? node.name : [])));

/** The children of a node in whose place nobody would write TRUE. */
function columnsIn(node: Expression): Expression[] {
  const children = childrenOf(node);
  switch (node.kind) {
    case "comparison": {
      const mayBeTruth = ({ kind }: Expression) =>
        !["number", "text", "logical", "sum", "prefix"].includes(kind);
      return isEquality(node.relation) && children.every(mayBeTruth) ? [] : children;
    }
    case "binary":
      return isInOperator(node.operator) ? [node.left] : children;
    case "call":
      return functionOf(node) === "c" || node.arguments[0]?.name ? [] : children.slice(0, 1);
    case "if":
      return [node.condition];
    case "brackets":
    case "junction":
      return [];
    default:
      return children;
  }
}
