/** Most questions hold whatever their type and their own constraint allow, and that takes no look at the rest of the form. */
import { isQuestion } from "../../language/form/outline";
import { and, not, TRUE } from "../../logic/formula";
import { filled } from "../../logic/blanks";
import { fieldOf } from "../../logic/semantics";
import { fieldsIn } from "../../logic/variable";
import { categoriesIn, type Domain, labelsOf, rangeOf } from "../passes/domains";
import { Rulebook } from "../rulebook";
import type { Work } from "../task";
import { codesOf } from "./choices";
import type { Interview } from "./interview";

/** Fills the study's `presence` and `domains` for those questions. What it can't decide is left to the general search. */
export function* findOwnDomains(interview: Interview): Work {
  const { set, engine, presence, domains, consistent } = interview.study;
  const [open, categories] = [new Set(consistent), categoriesIn(consistent)];
  for (const item of interview.items.filter(isQuestion)) {
    const { name } = item;
    const [placing, accepted, shown] = [
      interview.placingOf(item),
      interview.accepted(item),
      interview.shown(item),
    ];
    const kind = set.kinds.get(name);
    if (!placing || !kind || !open.has(placing) || presence.has(name) || interview.isLookedAtLater(item))
      continue;
    if (!interview.isAboutOnly(item, accepted)) continue;
    const required = and([shown, interview.required(item)]);
    const excerpt = interview.atTheEnd([shown, required].flatMap(fieldsIn));
    const [asShown, asOptional] = [excerpt.decide(shown), excerpt.decide(not(required))];
    yield;
    if (asShown !== "possible" || asOptional === "undecided") continue;
    const field = fieldOf(name, kind, set.semantics);
    const named = categories.get(field);
    const codes = item.node?.answer === "one of" ? codesOf(item, interview.form) : undefined;
    let domain: Domain | undefined;
    if (kind === "category" && codes && codes.length > 1 && !fieldsIn(accepted).includes(name)) {
      // Lists of places run to thousands.
      domain = { variable: field, given: TRUE, labels: { possible: codes, impossible: [null] } };
    } else {
      const formula = and([filled(name), interview.formulaOf(interview.form.contentOf(item)), accepted]);
      const own = new Rulebook(engine.aside.aside.solver, [{ formula }]);
      if ((yield* own.open()).size > 0) continue;
      domain = yield* kind === "number"
        ? rangeOf(field, TRUE, own, engine.aside.aside.ranges)
        : labelsOf(field, TRUE, own, named);
    }
    if (!domain) continue;
    const isAlways = asOptional === "impossible";
    presence.set(name, isAlways ? "always" : "sometimes");
    domains.set(name, isAlways ? domain : { ...domain, given: filled(name), fixed: undefined });
  }
}
