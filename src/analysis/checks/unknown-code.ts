import { nearest } from "../../common/spelling";
import { list, shorten } from "../../common/words";
import { choiceTestedBy } from "../../language/choices";
import { printText } from "../../language/printer";
import { type Expression, functionOf, isInOperator, isWritten, nodesOf, unwrap } from "../../language/tree";
import { defineCheck } from "../check";
import type { Code } from "../codebook/codebook";
import { allows, isNumeral } from "../codebook/codes";
import { entryOf } from "../codebook/entries";
import { spanOf } from "../spans";

interface Mention {
  subject: Expression;
  literal: Expression;
  value: string | number;
}

function valueOf(node: Expression): string | number | undefined {
  if (node.kind === "text") return node.value;
  if (node.kind === "number") return parseFloat(node.digits);
  const operand = node.kind === "prefix" && node.operator === "-" ? valueOf(node.operand) : undefined;
  return typeof operand === "number" ? -operand : undefined;
}

function mention(subject: Expression, written: Expression | undefined): Mention[] {
  const literal = written && unwrap(written);
  const value = literal && valueOf(literal);
  return literal && value !== undefined ? [{ subject, literal, value }] : [];
}

/** The values that a node tests something for. A limit, as in `x < 4`, need not be a code. */
function mentionsIn(node: Expression): Mention[] {
  if (node.kind === "comparison" && (node.relation === "==" || node.relation === "!="))
    return [...mention(node.left, node.right), ...mention(node.right, node.left)];
  if (node.kind === "binary" && isInOperator(node.operator)) {
    const right = unwrap(node.right);
    const items = right.kind === "call" && functionOf(right) === "c" ? right.arguments : [{ value: right }];
    return items.flatMap(({ value }) => mention(node.left, value));
  }
  const choice = choiceTestedBy(node);
  return choice ? [{ subject: choice.subject, literal: choice.literal, value: choice.code }] : [];
}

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
  isLikelySlip: true,
  *find({ set, settings: { codebook } }) {
    if (!codebook) return;
    for (const rule of set.rules) {
      const expression = rule.meaning?.expression;
      // A form's own lists of choices say which codes it has.
      if (!expression || expression.kind === "step") continue;
      const mentions = nodesOf(expression, { throughShorthands: true }).flatMap(mentionsIn);
      for (const { subject, literal, value } of mentions) {
        const variable = unwrap(subject);
        const entry = variable.kind === "name" && entryOf(codebook, variable.name);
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
