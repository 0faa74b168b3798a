/** What the statements that run a ruleset do to the meaning of its rules. */
import { ensure, present } from "../../common/collections";
import { list, shorten } from "../../common/words";
import { call, comparison, junction, nameOf, numeral } from "../../language/build";
import { type Expression, nodesOf } from "../../language/tree";
import { is, type Token } from "./lexer";
import type { Ruleset, Script, VtlRule } from "./script";
import { FOREIGN } from "./translation";

/** The operators that take a ruleset, and the keywords after it in their calls. */
export type Uses = ReadonlySet<string>;

const OPERATORS = ["check_datapoint", "check_hierarchy", "hierarchy"];

const ZERO_MODES = ["non_zero", "partial_zero", "always_zero"];

const MODES = ["non_null", "partial_null", "always_null", ...ZERO_MODES];

/** By the name of the ruleset. A check of a hierarchy that names no mode has `non_null`. */
export function usesIn({ others }: Script): Map<string, Uses> {
  const uses = new Map<string, Set<string>>();
  for (const tokens of others) {
    const open: { operator?: Token; own: Token[] }[] = [];
    tokens.forEach((token, index) => {
      if (is(token, "(", "[", "{")) open.push({ operator: tokens[index - 1], own: [] });
      else if (!is(token, ")", "]", "}")) open.at(-1)?.own.push(token);
      else {
        const { operator, own = [] } = open.pop() ?? {};
        if (!operator || !is(operator, ...OPERATORS)) return;
        const [name, ...rest] = own.slice(own.findIndex((each) => is(each, ",")) + 1);
        const words = rest.filter((each) => is(each, ...MODES, "dataset_priority", "components"));
        const mode = words.some((each) => is(each, ...MODES)) ? [] : ["non_null"];
        const all = ensure(uses, name?.value ?? "", () => new Set<string>());
        for (const word of [operator.value, ...words.map(({ value }) => value), ...mode]) all.add(word);
      }
    });
  }
  return uses;
}

/** Whether the totals of its equations are calculated and used, so that an implied one is still needed. */
export const isCalculating = (uses: Uses): boolean => uses.has("hierarchy") || uses.has("dataset_priority");

/**
 * `non_zero` passes over a rule whose items are all zero, and `partial_zero` over one whose items are all absent, and
 * so count as zero. That matters to a relation that zeros fail. Whether they are absent is an unknown.
 */
export function withExemption(
  rule: Expression,
  { then }: VtlRule,
  { variables }: Ruleset,
  uses: Uses,
): Expression {
  const failsOnZeros = then.kind === "comparison" && ["<", ">", "!="].includes(then.relation);
  if (!failsOnZeros || !(uses.has("non_zero") || uses.has("partial_zero"))) return rule;
  const conditions = new Set(variables.values());
  const names = nodesOf(then).flatMap((node) =>
    node.kind === "name" && !conditions.has(node.name) ? node.name : [],
  );
  const items = [...new Set(names)].map(nameOf);
  const isCertain = MODES.every((mode) => mode === "non_zero" || !uses.has(mode)) && conditions.size === 0;
  const zeros = conditions.size === 0 ? items.map((item) => comparison(item, "==", numeral("0"))) : [];
  const exemption = junction("and", present([...zeros, !isCertain && call(`${FOREIGN}skipped`, items)]));
  const exempted = (relation: Expression) => junction("or", [relation, exemption]);
  return rule.kind === "if" ? { ...rule, consequence: exempted(rule.consequence) } : exempted(rule);
}

export function notesOnHierarchies(groups: { ruleset: Ruleset; uses: Uses; name: string }[]): string[] {
  const those = (test: (uses: Uses) => boolean) =>
    list(
      groups
        .filter(({ ruleset, uses }) => ruleset.kind === "hierarchical" && test(uses))
        .map(({ name }) => shorten(name)),
    );
  const hasZeros = (uses: Uses) => ZERO_MODES.some((mode) => uses.has(mode));
  const [asBlank, asZero, calculating] = [
    those((uses) => !hasZeros(uses)),
    those(hasZeros),
    those(isCalculating),
  ];
  return present([
    asBlank &&
      `In ${asBlank}, a code item without a data point is a gap, and a rule on it is not judged. So what matters there is what is said of records with gaps.`,
    asZero &&
      `In ${asZero}, the mode takes a code item without a data point for 0. Only a null value is a gap there.`,
    calculating &&
      `The equations of ${calculating} are also used to calculate totals, so they are kept on purpose.`,
  ]);
}
