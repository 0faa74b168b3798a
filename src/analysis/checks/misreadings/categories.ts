/** Categories without quotes, which are read as variables. */
import { ensure } from "../../../common/collections";
import { shorten } from "../../../common/words";
import { print, printText } from "../../../language/printer";
import { slice } from "../../../language/text";
import { type Expression, type ExpressionOf, nodesOf } from "../../../language/tree";
import type { Meaning } from "../../../logic/rule-set";
import { writeAt } from "../../fixes";
import { spanOf } from "../../spans";
import type { Study } from "../../study";
import { areOfOneFamily } from "../slips/names";
import { comparedIn, type Misreading } from "./misreading";

/** `subject = word` or `subject IN (word, …)`, between plain names. */
interface Match {
  subject: string;
  word: ExpressionOf<"name">;
  /** In a list, an OR or the condition of an IF, where a balance such as `assets = liabilities` seldom stands. */
  isChoice: boolean;
}

/** The matches in a rule, and the names that it uses in any other way. */
interface Names {
  matches: Match[];
  others: string[];
}

const namesByMeaning = new WeakMap<Meaning, Names>();

function namesIn({ expression }: Meaning): Names {
  const nodes = nodesOf(expression, { throughShorthands: true });
  const matches: Match[] = [];
  const matched = new Set<Expression>();
  const choices = new Set<Expression>();
  for (const node of nodes) {
    const choice =
      node.kind === "if" ? node.condition : node.kind === "junction" && node.operator === "or" && node;
    if (choice && !choices.has(choice)) nodesOf(choice).forEach((each) => choices.add(each));
    const { values, subject } = comparedIn(node);
    // `x %in% codes` looks a value up in another table.
    if (subject?.kind !== "name" || (node.kind === "binary" && node.right.kind === "name")) continue;
    for (const word of values) {
      if (word.kind !== "name") continue;
      matches.push({ subject: subject.name, word, isChoice: values.length > 1 || choices.has(node) });
      matched.add(word).add(subject);
    }
  }
  return {
    matches,
    others: nodes.flatMap((node) => (node.kind === "name" && !matched.has(node) ? node.name : [])),
  };
}

/** Not for names that look like two fields of one family, such as `form` and `last_form`, or `x1` and `x2`. */
function mayBeCategoryOf(subject: string, word: string): boolean {
  const isFamily = areOfOneFamily(word, subject);
  return subject.length > 2 && !/\d/.test(word) && !isFamily;
}

export function* unquotedCategories(study: Study): Generator<Misreading> {
  const { rules, kinds } = study.set;
  const read = rules.flatMap((rule) => {
    const { meaning } = rule;
    return meaning ? [{ rule, ...ensure(namesByMeaning, meaning, () => namesIn(meaning)) }] : [];
  });
  const matches = read.flatMap(({ rule, matches }) => matches.map((match) => ({ rule, ...match })));
  if (matches.length === 0) return;
  const usedOtherwise = new Set(read.flatMap(({ others }) => others));
  const subjects = new Set(matches.map(({ subject }) => subject));
  const isLoose = ({ subject, word: { name } }: Match) =>
    !usedOtherwise.has(name) && !subjects.has(name) && mayBeCategoryOf(subject, name);
  const tied = new Set(matches.filter((match) => !isLoose(match)).map(({ subject }) => subject));
  const chosen = new Set(matches.filter(({ isChoice }) => isChoice).map(({ subject }) => subject));
  for (const { rule, subject, word } of matches.filter(isLoose)) {
    const isOnlyMatched = !usedOtherwise.has(subject) && !tied.has(subject) && chosen.has(subject);
    if (kinds.get(subject) !== "category" && !isOnlyMatched) continue;
    const span = spanOf(rule, word);
    const category = printText(word.name);
    const describe = () => ({
      message: `Without quotes, ${shorten(word.name)} is read as a second variable. Did you mean the category ${shorten(category)} of ${shorten(subject)}?`,
      fixes: slice(study.text, span) === print(word) ? [writeAt(span, category)] : [],
    });
    yield { rule, span, subject: word.name, describe };
  }
}
