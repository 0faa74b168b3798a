import { groupBy } from "../../common/collections";
import { defineCheck } from "../check";

export const lessThanMinus = defineCheck({
  help: {
    code: "less-than-minus",
    severity: "warning",
    title: "<- where < - was meant",
    what: "R reads <- as “is defined as”. So profit<-10 checks nothing, and makes profit stand for 10 in the rules below it.",
    flagged: "profit<-10",
    corrected: "profit < -10",
  },
  isLikelySlip: true,
  *find({ set }) {
    const rules = groupBy(set.rules, ({ statement }) => statement);
    for (const statement of set.document.statements) {
      for (const { start, end } of statement.arrows) {
        const isDefinition = statement.kind === "definition" && start < statement.sourceStart;
        yield { rule: rules.get(statement)?.[0], span: { start, end }, isDefinition };
      }
    }
  },
  describe: ({ span, isDefinition }) => ({
    message: isDefinition
      ? "Written without spaces, <- defines a name and checks nothing. Did you mean “less than minus”?"
      : "This is read here as “less than minus”, but R reads <- as “is defined as”.",
    notes: isDefinition ? ["For a definition, write := instead."] : [],
    fixes: [{ title: "Write < - with a space", safe: !isDefinition, edits: [{ ...span, text: " < -" }] }],
  }),
});
