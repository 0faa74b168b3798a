/** Everyday notation that is valid in a rule, and there means something else. */
import { ensure } from "../../common/collections";
import { shorten } from "../../common/words";
import { call, negation } from "../../language/build";
import { print, printText } from "../../language/printer";
import { shift, slice, type Span } from "../../language/text";
import { type Expression, functionOf, nodesOf, type Statement, withoutBrackets } from "../../language/tree";
import { numberOf } from "../../logic/arithmetic";
import type { Meaning, SoundRule } from "../../logic/rule-set";
import { defineCheck, type Flaw, type Wording } from "../check";
import { rewriteRule } from "../fixes";
import type { Fix } from "../report";
import { withNode } from "../rewriting";
import { spanOf } from "../spans";
import type { Study } from "../study";

type Misreading = Flaw & { describe(): Wording };

const DATE = /^(?:(?:19|20)\d\d([-/])\d\d?\1\d\d?|\d\d?([-/])\d\d?\2(?:19|20)\d\d)$/;
/** Nobody ends a decimal such as 250.000 or 2.500 with a zero, unless the point parts the thousands. */
const THOUSANDS = /^-?[1-9]\d{0,2}\.\d\d0$/;
const MAY_BE_MISREAD = /\d\s*[-–/]\s*\d|\d\.\d\d0/;

const write = (span: Span, text: string, safe = false): Fix => ({
  title: `Write ${shorten(text)}`,
  safe,
  edits: [{ start: span.start, end: span.end, text }],
});

/** The values that a node compares something with, and whether it only asks if they are the same. */
function comparedIn(node: Expression): { values: Expression[]; subject?: Expression } {
  const argumentsOf = (each: Expression) =>
    each.kind === "call" ? each.arguments.flatMap(({ value }) => value ?? []) : [];
  if (node.kind === "comparison")
    return /^[=!]=/.test(node.relation)
      ? { values: [node.right], subject: node.left }
      : { values: [node.left, node.right] };
  if (node.kind === "binary" && /^%v?in%$/.test(node.operator))
    return {
      values: functionOf(node.right) === "c" ? argumentsOf(node.right) : [node.right],
      subject: node.left,
    };
  return { values: functionOf(node) === "in_range" ? argumentsOf(node) : [] };
}

const readAs = (value: Expression) => numberOf(value)?.toString() ?? "no number";

/** A date, or a number with a point between its thousands. */
function misreadValue({ source, sourceStart }: Statement, value: Expression): Misreading | undefined {
  const written = slice(source, value);
  const span = shift(value, sourceStart);
  if (DATE.test(written)) {
    const describe = () => ({
      message: `${written} is read as a calculation, which gives ${readAs(value)}, and not as a date.`,
      notes: [
        'Write a date as as.Date("2020-12-31"), or as a number such as 20201231 if the data holds it so.',
      ],
      fixes: /^\d{4}/.test(written) ? [write(span, `as.Date("${written}")`)] : [],
    });
    return { span, describe };
  }
  const describe = () => ({
    message: `${written} is read as ${readAs(value)}: a point in a number starts the decimals.`,
    fixes: [write(span, written.replace(".", "")), write(span, readAs(value), true)],
  });
  return THOUSANDS.test(written) ? { span, describe } : undefined;
}

function* misreadNumbers(rule: SoundRule, study: Study): Generator<Misreading> {
  for (const node of nodesOf(rule.meaning.expression)) {
    const { values, subject } = comparedIn(node);
    for (const value of values.map(withoutBrackets)) {
      const misread = misreadValue(rule.statement, value);
      if (misread) yield { ...misread, rule };
      const written = slice(rule.statement.source, value);
      const [, low, high] = /^(\d+)\s*[-–]\s*(\d+)$/.exec(written) ?? [];
      if (!subject || !low || !high || Number(low) >= Number(high) || value.kind !== "sum") continue;
      const span = spanOf(rule, value);
      const range = call("in_range", [subject, ...value.terms.map(({ operand }) => operand)]);
      const meant = node.kind === "comparison" && node.relation === "!=" ? negation(range) : range;
      const describe = () => ({
        message: `${written} is read as a subtraction, which gives ${readAs(value)}, and not as the range from ${low} to ${high}.`,
        fixes: [
          values.length > 1
            ? write(span, `${low}:${high}`)
            : rewriteRule(study, rule, withNode(rule.meaning.expression, node, meant), false),
        ],
      });
      yield { rule, span, describe };
    }
  }
}

/** `subject = word` or `subject IN (word, …)`, between plain names. */
interface Match {
  subject: string;
  word: Expression & { kind: "name" };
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
  const piecesOf = (name: string) => name.split(/[._]|(?=\p{Lu}\p{Ll})/u).map((piece) => piece.toLowerCase());
  const isFamily = piecesOf(word).some((piece) => piecesOf(subject).includes(piece));
  return subject.length > 2 && !/\d/.test(word) && !isFamily;
}

function* unquotedCategories(study: Study): Generator<Misreading> {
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
      fixes: slice(study.text, span) === print(word) ? [write(span, category)] : [],
    });
    yield { rule, span, subject: word.name, describe };
  }
}

export const misreadNotation = defineCheck<Misreading>({
  help: {
    code: "misread-notation",
    severity: "warning",
    title: "Everyday notation that means something else here",
    what: "The range 15-64 and the date 2020-01-01 are read as subtractions, and 250.000 as 250. A category without quotes is read as another variable; that is marked where the name is used in no other way.",
    flagged: "age IN (15-64)\nturnover <= 250.000\nIF size = small THEN staff < 50",
    corrected: 'age BETWEEN 15 AND 64\nturnover <= 250000\nIF size = "small" THEN staff < 50',
  },
  isLikelySlip: true,
  *find(study) {
    for (const rule of study.rules)
      if (MAY_BE_MISREAD.test(rule.statement.source)) yield* misreadNumbers(rule, study);
    for (const statement of study.set.document.statements) {
      const misread = statement.kind === "definition" && misreadValue(statement, statement.expression);
      if (misread) yield misread;
    }
    yield* unquotedCategories(study);
  },
  describe: (misreading) => misreading.describe(),
});
