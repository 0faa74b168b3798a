/** Ranges, dates and thousands, which are read as arithmetic. */
import { call, negation, textOf } from "../../../language/build";
import { datesMeantBy } from "../../../language/dates";
import { print } from "../../../language/printer";
import { styleOf } from "../../../language/style";
import { shift, slice } from "../../../language/text";
import { type Expression, nodesOf, type Statement, withoutBrackets } from "../../../language/tree";
import { numberOf } from "../../../logic/arithmetic";
import type { SoundRule } from "../../../logic/rule-set";
import { rewriteRule, writeAt } from "../../fixes";
import { withNode } from "../../rewriting";
import { spanOf } from "../../spans";
import type { Study } from "../../study";
import { comparedIn, type Misreading } from "./misreading";

const DATE = /^(?:(?:19|20)\d\d([-/])\d\d?\1\d\d?|\d\d?([-/])\d\d?\2(?:19|20)\d\d)$/;
/** Nobody ends a decimal such as 250.000 or 2.500 with a zero, unless the point parts the thousands. */
const THOUSANDS = /^-?[1-9]\d{0,2}\.\d\d0$/;
const MAY_BE_MISREAD = /\d\s*[-–/]\s*\d|\d\.\d\d0/;

const readAs = (value: Expression) => numberOf(value)?.toString() ?? "no number";

/** A date, or a number with a point between its thousands. */
function misreadValue({ source, sourceStart }: Statement, value: Expression): Misreading | undefined {
  const written = slice(source, value);
  const span = shift(value, sourceStart);
  if (DATE.test(written)) {
    const describe = () => ({
      message: `${written} is read as a calculation, which gives ${readAs(value)}, and not as a date.`,
      notes: ['Write a date as DATE "2020-12-31", or as a number such as 20201231 if the data holds it so.'],
      fixes: datesMeantBy(written).map((date) =>
        writeAt(span, print(call("as.Date", [textOf(date)]), { style: styleOf(source) })),
      ),
    });
    return { span, describe };
  }
  const describe = () => ({
    message: `${written} is read as ${readAs(value)}: a point in a number starts the decimals.`,
    fixes: [writeAt(span, written.replace(".", "")), writeAt(span, readAs(value), true)],
  });
  return THOUSANDS.test(written) ? { span, describe } : undefined;
}

function* misreadIn(rule: SoundRule, study: Study): Generator<Misreading> {
  for (const node of nodesOf(rule.meaning.expression)) {
    const { values, subject } = comparedIn(node);
    for (const value of values.map(withoutBrackets)) {
      const misread = misreadValue(rule.statement, value);
      if (misread) yield { ...misread, rule };
      const written = slice(rule.statement.source, value);
      const [, low, high] = /^(\d+)\s*[-–]\s*(\d+)$/.exec(written) ?? [];
      if (!subject || !low || !high || Number(low) >= Number(high) || value.kind !== "sum") continue;
      const span = spanOf(rule, value);
      const range = call("in_range", [subject, ...value.terms.map(({ operand }) => operand)]);
      const meant = node.kind === "comparison" && node.relation === "!=" ? negation(range) : range;
      const describe = () => ({
        message: `${written} is read as a subtraction, which gives ${readAs(value)}, and not as the range from ${low} to ${high}.`,
        fixes: [
          values.length > 1
            ? writeAt(span, `${low}:${high}`)
            : rewriteRule(study, rule, withNode(rule.meaning.expression, node, meant), false),
        ],
      });
      yield { rule, span, describe };
    }
  }
}

export function* misreadNumbers(study: Study): Generator<Misreading> {
  for (const rule of study.rules)
    if (MAY_BE_MISREAD.test(rule.statement.source)) yield* misreadIn(rule, study);
  for (const statement of study.set.document.statements) {
    const misread = statement.kind === "definition" && misreadValue(statement, statement.expression);
    if (misread) yield misread;
  }
}
