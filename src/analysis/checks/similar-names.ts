import { cheapest, groupBy } from "../../common/collections";
import { shorten } from "../../common/words";
import { printName } from "../../language/printer";
import { shift } from "../../language/text";
import { isWritten, nodesOf } from "../../language/tree";
import { defineCheck } from "../check";
import { spanOfName } from "../spans";

/** Separators count between digits, since q1_11 and q11_1 are different questions. */
const outline = (name: string) =>
  name
    .normalize()
    .toLowerCase()
    .replace(/(?<!\d)[._\s]+|[._\s]+(?!\d)/g, "")
    .replace(/[._\s]+/g, "_");

export const similarNames = defineCheck({
  help: {
    code: "similar-names",
    severity: "info",
    title: "Two names that look alike",
    what: "Names that differ only in capitals, dots or underscores are different variables. The one that fewer rules use is marked.",
    flagged: "cost >= 0\ncost <= turnover\nCost <= 1000000",
    corrected: "cost >= 0\ncost <= turnover\ncost <= 1000000",
  },
  *find({ users }) {
    for (const family of groupBy(users.keys(), outline).values()) {
      const usual = cheapest(family, (name) => 1 / (users.get(name)?.length ?? 1)) ?? "";
      for (const name of family) {
        for (const rule of name === usual ? [] : (users.get(name) ?? []))
          yield { rule, span: spanOfName(rule, name), name, usual };
      }
    }
  },
  describe({ rule, name, usual }, study) {
    const uses = (rule.meaning ? nodesOf(rule.meaning.expression) : []).filter(
      (node) => node.kind === "name" && node.name === name && isWritten(node),
    );
    // The links of a chain share their middle, so one use can come up twice.
    const distinct = new Map(uses.map((use) => [use.start, shift(use, rule.statement.sourceStart)]));
    const edits = [...distinct.values()].map((span) => ({ ...span, text: printName(usual) }));
    return {
      message: `${shorten(name)} looks like ${shorten(usual)} on ${study.cite(study.users.get(usual)?.slice(0, 1) ?? [])}, but counts as another variable.`,
      fixes: edits.length > 0 ? [{ title: `Change to ${shorten(usual)}`, safe: false, edits }] : [],
    };
  },
});
