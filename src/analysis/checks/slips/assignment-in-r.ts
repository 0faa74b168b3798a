import { tokenize } from "../../../language/lexer";
import { phraseWordsIn } from "../../../language/phrases";
import { shift, slice, type Span } from "../../../language/text";
import { isAny } from "../../../language/tokens";
import { isWritten, nodesOf } from "../../../language/tree";
import type { SoundRule } from "../../../logic/rule-set";
import { ensure } from "../../../common/collections";
import { defineCheck } from "../../check";

interface Spelling {
  /** Each `=` that compares, and each `<-` inside the rule. */
  assignments: Span[];
  hasDoubleSign: boolean;
  hasR: boolean;
  hasWords: boolean;
}

const spellings = new WeakMap<object, Spelling>();

function spellingOf({ meaning: { expression }, statement: { source } }: SoundRule): Spelling {
  const tokens = tokenize(source);
  const written = tokens.map((token) => slice(source, token));
  const ends = new Set(
    nodesOf(expression).flatMap((node) =>
      (node.kind === "comparison" || node.kind === "binary") && isWritten(node.right) ? node.right.start : [],
    ),
  );
  const isAssignment = (index: number) =>
    /^(?:=|<-)$/.test(written[index] ?? "") && ends.has(tokens[index + 1]?.start ?? -1);
  return {
    assignments: tokens.filter((_, index) => isAssignment(index)),
    hasDoubleSign: written.includes("=="),
    hasR: written.some((each) => /^(?:==|&&?|\|\|?|%in%|is\.na|if)$/.test(each)),
    hasWords:
      tokens.some(
        (token) => token.kind === "word" && isAny(token, ["then", "and", "or", "not", "in", "between"]),
      ) ||
      written.includes("<>") ||
      phraseWordsIn(tokens).size > 0,
  };
}

export const assignmentInR = defineCheck({
  help: {
    code: "assignment-in-r",
    severity: "warning",
    title: "= where R needs ==",
    what: "Here = compares, but in R it assigns: (k = 4) is always true there, and validate refuses or skips other such rules. It is marked only in a set that is written wholly in R's spelling.",
    flagged: "is.na(k) | (k = 4)",
    corrected: "is.na(k) | (k == 4)",
  },
  isLikelySlip: true,
  *find({ rules }) {
    if (!rules.some(({ statement }) => /(?<![<>=!])=(?!=)|<-/.test(statement.source))) return;
    const read = rules.map((rule) => ({
      rule,
      ...ensure(spellings, rule.meaning.expression, () => spellingOf(rule)),
    }));
    if (read.some(({ hasWords }) => hasWords)) return;
    const assigning = read.filter(({ assignments }) => assignments.length > 0);
    const isUsuallyDouble = read.filter(({ hasDoubleSign }) => hasDoubleSign).length > assigning.length;
    for (const { rule, assignments } of assigning.filter(({ hasR }) => hasR || isUsuallyDouble))
      for (const sign of assignments) yield { rule, span: shift(sign, rule.statement.sourceStart) };
  },
  describe({ span }, { text }) {
    const isRead = slice(text, span) === "=";
    return {
      message: `${isRead ? "This is read here as a comparison, but in R =" : "<-"} assigns a value and compares nothing. Did you mean ==?`,
      fixes: [{ title: "Write ==", safe: isRead, edits: [{ ...span, text: "==" }] }],
    };
  },
});
