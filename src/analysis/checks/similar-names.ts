import { cheapest, groupBy } from "../../common/collections";
import { shorten } from "../../common/words";
import { defineCheck } from "../check";
import { renameVariable } from "../fixes";
import { spanOfName } from "../spans";
import { isRareBeside, outlineOfName } from "./slips/names";

export const similarNames = defineCheck({
  help: {
    code: "similar-names",
    severity: "info",
    title: "Two names that look alike",
    what: "Names that differ only in capitals, dots or underscores are different variables. The one that fewer rules use is marked.",
    flagged: "cost >= 0\nCost <= 1000000",
    corrected: "cost >= 0\ncost <= 1000000",
  },
  *find(study) {
    const { users } = study;
    for (const family of groupBy(users.keys(), outlineOfName).values()) {
      const usual = cheapest(family, (name) => 1 / (users.get(name)?.length ?? 1)) ?? "";
      for (const name of family.filter((each) => !isRareBeside(each, usual, study))) {
        for (const rule of name === usual ? [] : (users.get(name) ?? []))
          yield { rule, span: spanOfName(rule, name), name, usual };
      }
    }
  },
  describe: ({ rule, name, usual }, study) => ({
    message: `${shorten(name)} looks like ${shorten(usual)} on ${study.cite(study.users.get(usual)?.slice(0, 1) ?? [])}, but counts as another variable.`,
    fixes: renameVariable(rule, name, usual),
  }),
});
