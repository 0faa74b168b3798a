import { ensure } from "../../common/collections";
import { shift } from "../../language/text";
import { type Expression, isChain, isWritten, nodesOf } from "../../language/tree";
import type { Meaning } from "../../logic/rule-set";
import { defineCheck } from "../check";
import { bracket } from "../fixes";
import { writtenOf } from "../spans";

const bareAnds = new WeakMap<Meaning, Expression[]>();

const bareAndsIn = (root: Expression) =>
  nodesOf(root)
    .flatMap((node) => (node.kind === "junction" && node.operator === "or" ? node.operands : []))
    .filter((operand) => operand.kind === "junction" && isWritten(operand) && !isChain(operand));

export const mixedAndOr = defineCheck({
  help: {
    code: "mixed-and-or",
    severity: "info",
    title: "AND beside OR without brackets",
    what: "AND is worked out before OR, as × is before +. Brackets show what is meant.",
    flagged: "IF staff > 0 OR temps > 0 AND turnover > 0 THEN wages > 0",
    corrected: "IF (staff > 0 OR temps > 0) AND turnover > 0 THEN wages > 0",
  },
  readsSteps: true,
  *find({ rules }) {
    for (const rule of rules) {
      for (const node of ensure(bareAnds, rule.meaning, () => bareAndsIn(writtenOf(rule))))
        yield { rule, span: shift(node, rule.statement.sourceStart) };
    }
  },
  describe: ({ span }) => ({
    message: "AND comes before OR, so this is read as if it stood in brackets. Is that what you mean?",
    fixes: [bracket(span, "Add the brackets")],
  }),
});
