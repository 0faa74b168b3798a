import { occurrencesOf } from "../../../common/collections";
import { shorten } from "../../../common/words";
import { junction, negation } from "../../../language/build";
import { print } from "../../../language/printer";
import { type Expression, functionOf, nodesOf, unwrap, variableNamesOf } from "../../../language/tree";
import { fieldTestedBy } from "../../../logic/shapes";
import { defineCheck } from "../../check";
import { renameVariable } from "../../fixes";
import { spanOfName } from "../../spans";
import { areOfOneFamily } from "./names";
import { oncePerRule, outlineOf } from "./reading";

/** The ways to pass a rule, or with `isPositive` false, to fail it. */
function waysOut(written: Expression, isPositive = true): Expression[] {
  const node = unwrap(written);
  if (node.kind === "not") return waysOut(node.operand, !isPositive);
  if (node.kind === "junction" && (node.operator === "or") === isPositive)
    return node.operands.flatMap((operand) => waysOut(operand, isPositive));
  if (node.kind === "if" && isPositive && !node.alternative)
    return [...waysOut(node.condition, false), ...waysOut(node.consequence)];
  return [isPositive ? node : negation(node)];
}

const isLimit = (node: Expression) =>
  node.kind === "comparison" ? /^[<>]/.test(node.relation) : functionOf(node) === "in_range";

/** For a rule that passes where some fields are blank, and otherwise compares. */
const guardsIn = oncePerRule((expression) => {
  const ways = waysOut(expression);
  const guarded = ways.flatMap((way) => fieldTestedBy(way) ?? []);
  if (guarded.length === 0) return undefined;
  const rest = junction(
    "or",
    ways.filter((way) => fieldTestedBy(way) === undefined),
  );
  const [nodes, compared] = [nodesOf(rest), variableNamesOf(rest)];
  if (compared.length === 0 || nodes.some((node) => fieldTestedBy(node) !== undefined)) return undefined;
  // `is.na(q5) | q4 == 1` routes by a code, so a rule without a limit is like another only with the same codes.
  const hasLimit = nodes.some(isLimit);
  const codes = hasLimit ? [] : nodes.filter(({ kind }) => kind === "number").map((node) => print(node));
  return {
    guarded,
    strays: guarded.filter((name) => !compared.includes(name)),
    bare: compared.filter((name) => !guarded.includes(name)),
    outline: [outlineOf(rest), ...codes].join(),
    hasLimit,
  };
});

export const strayGuard = defineCheck({
  help: {
    code: "stray-guard",
    severity: "warning",
    title: "A guard on another field than the one compared",
    what: "The rule lets a record pass where one field is missing, and compares another. That can be routing, so it is marked only where nearly all rules like it test the field that they compare.",
    flagged: "is.na(h31) | h31 <= 24\nis.na(h32) | h32 <= 24\nis.na(h37) | h33 <= 24",
    corrected: "is.na(h31) | h31 <= 24\nis.na(h32) | h32 <= 24\nis.na(h33) | h33 <= 24",
  },
  isLikelySlip: true,
  *find({ rules }) {
    const all = rules.flatMap((rule) => {
      const guards = guardsIn(rule.meaning);
      return guards ? { rule, ...guards } : [];
    });
    const sound = all.filter(({ strays }) => strays.length === 0);
    const odd = all.filter(({ strays }) => strays.length > 0);
    const kindsOf = ({ outline, hasLimit }: (typeof all)[number]) =>
      hasLimit ? [outline, "limit"] : [outline];
    const [sounds, odds] = [sound, odd].map((some) => occurrencesOf(some.flatMap(kindsOf)));
    const isRare = (kind: string) => (sounds?.get(kind) ?? 0) >= 2 * (odds?.get(kind) ?? 1);
    const hasOwnRule = new Set(sound.flatMap(({ guarded }) => guarded));
    for (const { rule, strays, bare, outline, hasLimit } of odd) {
      const [guard = "", field = ""] = [...strays, ...bare];
      if (strays.length > 1 || bare.length !== 1 || (hasOwnRule.has(guard) && hasOwnRule.has(field)))
        continue;
      if (isRare(outline) || (hasLimit && areOfOneFamily(guard, field) && isRare("limit")))
        yield { rule, span: spanOfName(rule, guard), guard, field, isFieldStale: hasOwnRule.has(field) };
    }
  },
  describe({ rule, guard, field, isFieldStale }) {
    const fixes = [...renameVariable(rule, guard, field), ...renameVariable(rule, field, guard)];
    return {
      message: `This tests whether ${shorten(guard)} is missing, but compares ${shorten(field)}. The rules like it test the field that they compare.`,
      fixes: isFieldStale ? fixes.toReversed() : fixes,
    };
  },
});
