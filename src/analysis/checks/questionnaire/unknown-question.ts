import { nearest } from "../../../common/spelling";
import { shorten } from "../../../common/words";
import { referencesOf } from "../../../language/form/outline";
import { printName } from "../../../language/printer";
import { nodesOf } from "../../../language/tree";
import { isStep } from "../../../logic/rule-set";
import { defineCheck } from "../../check";
import { spanOf } from "../../spans";

export const unknownQuestion = defineCheck({
  help: {
    code: "unknown-question",
    severity: "error",
    title: "A name that is not in the questionnaire",
    what: "No step asks or calculates it. CALCULATE and a name brings in a value from outside.",
    flagged: "ASK income AS DECIMAL\nASK source AS TEXT WHEN incme > 0",
    corrected: "ASK income AS DECIMAL\nASK source AS TEXT WHEN income > 0",
  },
  readsSteps: true,
  *find({ interview, users }) {
    for (const rule of interview?.steps ?? []) {
      const { items } = rule.step.form.outline;
      for (const { name, node } of referencesOf(rule.step.node))
        if (!items.has(name) && (users.get(name) ?? []).every(isStep))
          yield { rule, span: spanOf(rule, node), subject: name, node };
    }
  },
  describe({ rule, span, subject, node }) {
    const meant = nearest(subject, rule.step.form.outline.items.keys());
    const isOwn = node.kind === "name" && nodesOf(rule.step.node).includes(node);
    const hint = meant === undefined ? "" : ` Did you mean ${shorten(meant)}?`;
    return {
      message: `Nothing in the questionnaire is called ${shorten(subject)}.${hint}`,
      fixes:
        meant !== undefined && isOwn
          ? [
              {
                title: `Change to ${shorten(meant)}`,
                safe: false,
                edits: [{ ...span, text: printName(meant) }],
              },
            ]
          : [],
    };
  },
});
