import { list, shorten } from "../../../common/words";
import { referencesOf } from "../../../language/form/outline";
import { defineCheck } from "../../check";
import { spanOf } from "../../spans";

export const circle = defineCheck({
  help: {
    code: "circle",
    severity: "error",
    title: "Conditions or calculations that go round in a circle",
    what: "Each needs the next to be worked out first, so form software refuses the form.",
    flagged: "SHOW work WHEN hours > 0\nASK hours IN work AS DECIMAL",
    corrected: "ASK hours AS DECIMAL\nSHOW work WHEN hours > 0",
  },
  readsSteps: true,
  *find({ interview }) {
    for (const item of interview?.items ?? []) {
      const { circle: members = [] } = item;
      const start = members.indexOf(item);
      const ring = [...members.slice(start), ...members.slice(0, start)];
      const next = ring[1] ?? item;
      const rule = start < 0 ? undefined : interview?.placingOf(item);
      const reference = rule && referencesOf(item.node).find(({ name }) => name === next.name);
      if (!rule || !reference) continue;
      const because = ring.slice(1).flatMap((each) => interview?.placingOf(each) ?? []);
      yield { rule, span: spanOf(rule, reference.node), because, ring, members };
    }
  },
  describe({ ring, members }) {
    const links = ring.map((item, index) => {
      const next = ring[(index + 1) % ring.length] ?? item;
      return `${shorten(item.name)} ${item.parent === next ? "is in" : "needs"} ${next === item ? "itself" : shorten(next.name)}`;
    });
    return {
      message: `This goes round in a circle: ${list(links)}.`,
      cause: `A circle through ${list(members.map(({ name }) => shorten(name)))}`,
    };
  },
});
