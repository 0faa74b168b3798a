import { shorten } from "../../common/words";
import type { FieldKind } from "../../logic/variable";
import { defineCheck } from "../check";
import { spanOfName } from "../spans";

const KINDS: Record<FieldKind, string> = {
  number: "a number",
  category: "a category",
  logical: "TRUE or FALSE",
};

export const typeConflict = defineCheck({
  help: {
    code: "type-conflict",
    severity: "error",
    title: "A variable is used in two ways",
    what: 'A variable is a number, a category, or TRUE or FALSE. The use that fewer rules make is marked, and those rules are left out of the analysis. Quotes make a code a category, so 1 and "1" differ.',
    flagged: 'size IN (1, 2, 3)\nIF size = "3" THEN staff >= 50',
    corrected: "size IN (1, 2, 3)\nIF size = 3 THEN staff >= 50",
  },
  readsSteps: true,
  *find({ set, users }) {
    for (const rule of set.rules) {
      if (!rule.misuse) continue;
      const { name, kind } = rule.misuse;
      const usual = set.kinds.get(name) ?? kind;
      const other = users
        .get(name)
        ?.find(({ meaning }) =>
          meaning?.uses.some((use) => use.name === name && use.kind === usual && !use.isGuess),
        );
      yield { rule, span: spanOfName(rule, name), name, kind, usual, other: other ?? rule };
    }
  },
  describe: ({ rule, name, kind, usual, other }, study) => ({
    message:
      other === rule
        ? `This rule uses ${shorten(name)} both as ${KINDS[usual]} and as ${KINDS[kind]}.`
        : `Here ${shorten(name)} is ${KINDS[kind]}, but in ${study.cite([other])} it is ${KINDS[usual]}.`,
    notes: ["Use it in one way throughout. Until then this rule is left out of the analysis."],
  }),
});
