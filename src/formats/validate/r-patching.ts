/** What the patchers of all files for R share: text, YAML, scripts and tables. */
import { present } from "../../common/collections";
import { printName } from "../../language/printer";
import { LINE_BREAK } from "../../language/text";
import { list, quote } from "../../common/words";
import type { Slot } from "../entries/passage";
import type { Patching } from "../handlers";
import { addedIn, cannotWrite, type Change, type Draft } from "../patching/changes";
import { mixUpIn } from "./in-r";
import { NO_RULES } from "./r-entries";
import { asTyped, hasVariable, ruleInR, valueInR } from "./r-syntax";

/** editrules takes a rule as R reads it. validate takes only what looks like a yes or no. */
export type Package = "validate" | "editrules";

/** Without the name that a definition defines. */
export function sourceInR(draft: Draft, target: Package = "validate"): string {
  const { statement, source } = draft;
  if (statement.kind === "broken") throw cannotWrite(draft, "It has an error, so R would not load the file.");
  const inR = statement.kind === "rule" && target === "validate" ? ruleInR : valueInR;
  return asTyped(inR(statement.expression, source), source);
}

export function statementInR(draft: Draft, target?: Package): string {
  const { kind, name = "" } = draft.statement;
  return (kind === "definition" ? `${printName(name)} := ` : "") + sourceInR(draft, target);
}

/** The comments beside a rule go with it, but for those that its source still holds. */
export function withComments(source: string, { beside }: Draft): string {
  return [source, ...beside.filter((comment) => !(LINE_BREAK.test(source) && source.includes(comment)))].join(
    "  ",
  );
}

/** What validate will not do as the patched file seems to say. */
export function doubtsInR(changes: Change<Slot>[]): Pick<Patching, "losses" | "warnings"> {
  const written = changes.flatMap((change) =>
    present([change.isRuleChanged && change.now, ...addedIn(change)]),
  );
  const isEmptied = changes.length > 0 && written.length === 0 && changes.every(({ now }) => !now);
  return {
    losses: written.flatMap(({ statement, line, source }) => {
      if (statement.kind !== "rule") return [];
      const reason = hasVariable(statement.expression)
        ? mixUpIn(statement.expression)
        : "R's validate ignores a rule without a variable.";
      return reason ? [{ line, rule: source, reason }] : [];
    }),
    warnings: present([isEmptied && NO_RULES, warningOnRulesThatDoNotRun(changes)]),
  };
}

/** A rule may have gone because it follows from one that R does not run. */
function warningOnRulesThatDoNotRun(changes: Change<Slot>[]): string | undefined {
  const staying = changes.filter(
    ({ slot, now, isRuleChanged }) => slot.warnings?.length && now && !isRuleChanged,
  );
  if (staying.length === 0 || changes.every(({ now, isRuleChanged }) => now && !isRuleChanged))
    return undefined;
  const names = list(staying.map(({ was }) => was.name ?? quote(was.source)));
  return `R does not run ${names} as written. If a rule was removed or shortened because of that, R now checks less than it did. Mend those first.`;
}
