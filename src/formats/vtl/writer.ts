/** Each group as a datapoint ruleset. No comment stands inside one, since a public grammar stumbles on those. */
import { groupsOf, readSets } from "../../analysis/groups/sets";
import { present } from "../../common/collections";
import { list, shorten } from "../../common/words";
import { ERROR_CODE, errorCodeOf, groupsIn, severityIn } from "../../language/annotations";
import { optionIn } from "../../language/options";
import { parse } from "../../language/parser";
import { type Document, variableNamesOf } from "../../language/tree";
import type { SoundRule } from "../../logic/rule-set";
import { NAME } from "../entries/entry";
import { entriesOf } from "../entries/from-text";
import type { Writing } from "../formats";
import { Printer } from "../portable/printing";
import { fieldsIn, lossesOfAll, lossLines, nameOf, writeSet } from "../portable/rules";
import { refuse } from "../portable/terms";
import { UniqueNames } from "../unique-names";
import { bodyOf, clauseOf, foreignTerm, nameIn, VTL } from "./dialect";

interface Written {
  rule: SoundRule;
  body: string;
}

/** A name or code is no part of what a rule means, so it may lose the marks that VTL can't hold. */
const plainLabel = (text: string) => text.replaceAll("'", "’").replaceAll('"', "”");

export function writeVtl(text: string): Writing<string> {
  const printer = new Printer(VTL);
  const sets = readSets(text, { eachGroup: true });
  const written = sets.map((set) =>
    writeSet(set, {
      forgivesRounding: false,
      native: foreignTerm,
      write(term, { meaning }) {
        if (variableNamesOf(meaning.expression).length === 0) refuse("It is about no variable.");
        return { body: bodyOf(term, printer) };
      },
    }),
  );
  const names = new UniqueNames();
  const definitions = written.flatMap(({ written: rules }, index) => {
    const group = sets[index]?.group ?? (rules[0] && groupsOf(rules[0].rule.statement)[0]);
    return rules.length > 0 ? definitionOf(names.fresh(plainLabel(group || "rules")), rules) : [];
  });
  const losses = lossesOfAll(written);
  const heading = lossLines(losses)
    .map((line) => `// ${line}\n`)
    .join("");
  return {
    content: present([heading, ...definitions]).join("\n"),
    losses,
    notes: present([noteOnRemarks(parse(text))]),
  };
}

/** VTL wants a name on every rule of a ruleset or on none, and no name twice. */
function definitionOf(name: string, rules: Written[]): string {
  const names = new UniqueNames();
  const isNamed = rules.some(({ rule }) => nameOf(rule, "") !== "");
  const lines = rules.map(({ rule, body }) => {
    const code = errorCodeOf(rule.statement);
    const level = present(rule.statement.annotations.map((each) => severityIn(each) && each.value)).at(-1);
    return present([
      isNamed && `${nameIn(names.fresh(plainLabel(nameOf(rule))))}:`,
      body,
      code && clauseOf("errorcode", plainLabel(code)),
      level && clauseOf("errorlevel", plainLabel(level)),
    ]).join(" ");
  });
  const signature = `variable ${fieldsIn(rules).map(nameIn).join(", ")}`;
  return `define datapoint ruleset ${nameIn(name)} (${signature}) is\n  ${lines.join(";\n  ")}\nend datapoint ruleset;\n`;
}

function noteOnRemarks(document: Document): string | undefined {
  const { entries, below } = entriesOf(document);
  const isHeld = ([key, value]: [string, string]) =>
    [NAME, ERROR_CODE].includes(key) ||
    severityIn({ key, value }) !== undefined ||
    groupsIn({ key, value }).length > 0;
  const keys = new Set(
    entries.flatMap(({ fields }) => fields.filter((field) => !isHeld(field)).map(([key]) => key)),
  );
  const comments = [...entries.flatMap(({ above, beside }) => [...above, ...beside]), ...below];
  const hasComments = comments.some((line) => line !== "" && !optionIn(line));
  const lost = present([hasComments && "comments", ...[...keys].map((key) => `the field ${shorten(key)}`)]);
  return lost.length > 0
    ? `A ruleset has names, error codes and levels, so this leaves out ${list(lost)}.`
    : undefined;
}
