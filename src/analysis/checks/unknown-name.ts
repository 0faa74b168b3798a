import { ensure } from "../../common/collections";
import { nearest } from "../../common/spelling";
import { quote, shorten } from "../../common/words";
import { functionsPassedIn, tablesIn } from "../../functions/names";
import { printName } from "../../language/printer";
import { renamesIn } from "../../language/uses";
import type { ReadRule } from "../../logic/rule-set";
import { defineCheck } from "../check";
import type { Codebook, CodebookVariable } from "../codebook/codebook";
import { entriesBesides, entryOf } from "../codebook/entries";
import { spanOfName } from "../spans";

/** With more strangers than this it is the wrong codebook, and comparing all names would take long. */
const MOST_SUGGESTIONS = 50;

/** A question of a form brings its own name, and a function or a further table is no variable. */
function needsEntry(name: string, { meaning }: ReadRule): boolean {
  if (!meaning || meaning.expression.kind === "step") return false;
  return ![...functionsPassedIn(meaning.expression), ...tablesIn(meaning.expression)].includes(name);
}

const suggestions = new WeakMap<Codebook, Map<string, CodebookVariable | null>>();

/** Of names that are equally near, one that no rule checks is the likelier. */
function nearestEntry(name: string, codebook: Codebook, used: Iterable<string>): CodebookVariable | null {
  return ensure(
    ensure(suggestions, codebook, () => new Map()),
    name,
    () => {
      const names = [...entriesBesides(codebook, used), ...codebook.variables].map((entry) => entry.name);
      return entryOf(codebook, nearest(name, new Set(names)) ?? "") ?? null;
    },
  );
}

export const unknownName = defineCheck({
  help: {
    code: "unknown-name",
    severity: "warning",
    title: "A name that is not in the codebook",
    what: "The rule can't be run on records that follow the codebook. That of the example lists turnover and costs.",
    flagged: "costs <= turnovr",
    corrected: "costs <= turnover",
    codebook: { source: "codebook.csv", variables: [{ name: "turnover" }, { name: "costs" }] },
  },
  isLikelySlip: true,
  *find({ users, settings: { codebook } }) {
    if (!codebook) return;
    const strangers = [...users].filter(
      ([name, rules]) => !entryOf(codebook, name) && rules.every((rule) => needsEntry(name, rule)),
    );
    for (const [index, [name, rules]] of strangers.entries()) {
      const meant = index < MOST_SUGGESTIONS ? nearestEntry(name, codebook, users.keys()) : null;
      for (const rule of rules)
        yield { rule, span: spanOfName(rule, name), subject: name, name, meant, source: codebook.source };
    }
  },
  describe({ rule, name, meant, source }, { set }) {
    const message = `${shorten(name)} is not in ${shorten(source)}.`;
    if (!meant) return { message, cause: "Names that are not in the codebook" };
    const edits = renamesIn({ ...set.document, statements: [rule.statement] }, name, meant.name);
    const other = shorten(printName(meant.name));
    return {
      message: `${message} Did you mean ${other}${meant.label ? ` (${quote(meant.label)})` : ""}?`,
      cause: `${shorten(name)} is not in the codebook`,
      fixes: edits.length > 0 ? [{ title: `Change to ${other}`, safe: false, edits }] : [],
    };
  },
});
