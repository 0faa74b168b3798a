import { nearest } from "../../common/spelling";
import { list, shorten } from "../../common/words";
import { printText } from "../../language/printer";
import { isWritten, nodesOf } from "../../language/tree";
import { defineCheck, RANK } from "../check";
import type { Code } from "../codebook/codebook";
import { allows, isNumeral } from "../codebook/codes";
import { entryOf } from "../codebook/entries";
import { spanOf } from "../spans";
import { valuesTestedBy } from "../tested-values";

/** The code that is spelt nearly so, or else the one whose label is. */
function nearestCode(value: string, codes: Code[]): Code | undefined {
  const by = (words: (code: Code) => string) => {
    const found = nearest(value, codes.map(words));
    return found ? codes.find((code) => words(code) === found) : undefined;
  };
  return by(({ code }) => code) ?? (isNumeral(value) ? undefined : by(({ label = "" }) => label));
}

export const unknownCode = defineCheck({
  help: {
    code: "unknown-code",
    severity: "warning",
    title: "A code that is not in the codebook",
    what: "No record should have this value. The codebook of the example gives tenure the codes 1 (owner) and 2 (tenant).",
    flagged: "IF tenure = 3 THEN rent > 0",
    corrected: "IF tenure = 2 THEN rent > 0",
    codebook: {
      source: "codebook.csv",
      variables: [{ name: "rent" }, { name: "tenure", codes: [{ code: "1" }, { code: "2" }] }],
    },
  },
  rank: RANK.suspicious,
  isLikelySlip: true,
  *find({ set, settings: { codebook } }) {
    if (!codebook) return;
    for (const rule of set.rules) {
      const expression = rule.meaning?.expression;
      // A form's own lists of choices say which codes it has.
      if (!expression || expression.kind === "step") continue;
      const mentions = nodesOf(expression, { throughShorthands: true }).flatMap(valuesTestedBy);
      for (const { subject, literal, value } of mentions) {
        const entry = subject.kind === "name" && entryOf(codebook, subject.name);
        // A test for "" asks whether the field is blank.
        if (!entry || value === "" || allows(entry, value)) continue;
        const isInPlace = isWritten(literal) && nodesOf(expression).includes(literal);
        const flaw = { rule, span: spanOf(rule, literal), subject: `${entry.name} ${value}` };
        yield { ...flaw, value, entry, isInPlace, source: codebook.source };
      }
    }
  },
  describe({ span, value, entry: { name, codes = [] }, isInPlace, source }, { set }) {
    const isText = set.kinds.get(name) === "category" && typeof value === "string";
    const write = (code: string) => (isNumeral(code) && !isText ? code : printText(code));
    const say = ({ code, label }: Code) => shorten(write(code)) + (label ? ` (${shorten(label)})` : "");
    const written = shorten(typeof value === "string" ? printText(value) : String(value));
    const meant = nearestCode(String(value), codes);
    const hint = meant ? `Did you mean ${say(meant)}?` : `They are ${list(codes.map(say))}.`;
    const edits = meant && isInPlace ? [{ ...span, text: write(meant.code) }] : [];
    return {
      message: `${written} is not among the codes that ${shorten(source)} gives for ${shorten(name)}. ${hint}`,
      cause: `${written} is no code of ${shorten(name)}`,
      fixes: edits.map((edit) => ({ title: `Change to ${shorten(edit.text)}`, safe: false, edits: [edit] })),
    };
  },
});
