import { groupBy } from "../../common/collections";
import { quote, some } from "../../common/words";
import { replaceStatement } from "../../language/edits";
import { print } from "../../language/printer";
import { spanOfRule } from "../../language/rules";
import { isRun } from "../../language/runs";
import { childrenOf, type Expression } from "../../language/tree";
import type { ReadRule } from "../../logic/rule-set";
import { defineCheck } from "../check";

/** The member that stands for each use of a group. */
const membersIn = (node: Expression): string[] =>
  node.kind === "shorthand" && node.name === "var_group"
    ? [print(node)]
    : childrenOf(node).flatMap(membersIn);

/** Of a statement's rules, those in which uses of one group, or of runs that are numbered alike, keep in step. */
function inStep(rules: ReadRule[]): ReadRule[] {
  const chosen = rules.map(({ meaning }) => (meaning ? membersIn(meaning.expression) : []));
  const uses = (chosen[0] ?? []).map((_, use) => {
    const members = [...new Set(chosen.map((each) => each[use] ?? ""))];
    const outline = members.join("\n");
    const ranks = new Map(members.map((member, rank) => [member, rank]));
    const rankIn = (rule: number) => ranks.get(chosen[rule]?.[use] ?? "");
    return { group: isRun(members) ? outline.replace(/[^\d\n]/g, "") : outline, rankIn };
  });
  const alike = [...groupBy(uses, ({ group }) => group).values()];
  return rules.filter((_, rule) =>
    alike.every((each) => new Set(each.map(({ rankIn }) => rankIn(rule))).size === 1),
  );
}

export const everyPair = defineCheck({
  help: {
    code: "every-pair",
    severity: "warning",
    title: "A group used twice in one rule",
    what: "Each use of a var_group or of a run picks its member by itself, here as in R's validate. So two uses stand for every pair of members, where one member at a time is nearly always meant.",
    flagged: "fees := var_group(rent, fuel)\nIF fees > 0 THEN fees >= 10",
    corrected: "IF rent > 0 THEN rent >= 10\nIF fuel > 0 THEN fuel >= 10",
  },
  isLikelySlip: true,
  *find({ set }) {
    const members = set.rules.filter(({ isMember }) => isMember);
    for (const rules of groupBy(members, ({ statement }) => statement).values()) {
      const meant = new Set(inStep(rules));
      const rule = rules.find((each) => !meant.has(each));
      if (rule) yield { rule, span: spanOfRule(rule), pairs: rules.length, meant };
    }
  },
  describe: ({ rule, pairs, meant }, { text }) => ({
    message: `This stands for every pair of members: ${some(pairs, "rule")}, such as ${quote(rule.text)}. Did you mean one member at a time?`,
    fixes: [
      {
        title: `Write ${some(meant.size, "rule")}, one for each member`,
        safe: false,
        edits: replaceStatement(
          text,
          rule.statement,
          [...meant].map((each) => each.text),
        ),
      },
    ],
  }),
});
