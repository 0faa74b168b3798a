/** Banff takes only linear rules that always hold, with `<=`, `>=` or `=`. Every other rule is named as a loss. */
import { list, quote } from "../../common/words";
import { print } from "../../language/printer";
import { LineIndex } from "../../language/text";
import { type Relation, unwrap } from "../../language/tree";
import { atomsOf, type Bound, conjunctsOf, FALSE, type Formula } from "../../logic/formula";
import { relationOf } from "../../logic/inequality";
import { Rational } from "../../logic/rational";
import { isSound, readRuleSet, type RuleSet, type SoundRule } from "../../logic/rule-set";
import { asDecimals } from "../decimals";
import { FileError } from "../file-error";
import type { Loss, Writing } from "../formats";
import { PlainNames } from "../plain-names";
import { type Edit, parseEdit, printEdit, PRORATING, type Term } from "./edit";

const NAME_LENGTH = 64;

export function writeBanff(text: string): Writing<string> {
  const set = readRuleSet(text);
  const lines = new LineIndex(text);
  const variables = [
    ...new Set(set.rules.filter(isSound).flatMap((rule) => boundsOf(rule).flatMap(namesIn))),
  ];
  const names = new PlainNames(/\W/g, /^\d/, NAME_LENGTH).assign(variables);
  const nameOf = (name: string) => names.get(name) ?? name;
  const edits: string[] = [];
  const losses: Loss[] = [];
  const unweighted: string[] = [];
  for (const rule of set.rules) {
    const line = lines.lineAt(rule.statement.start);
    const reason = isSound(rule) ? lossOf(rule) : "Left out, since it has an error.";
    if (reason) losses.push({ line, rule: rule.text, reason });
    if (!isSound(rule)) continue;
    const own = editsOf(rule, nameOf);
    const prorating = rule.statement.annotations.find(({ key }) => key === PRORATING)?.value;
    const isWeighted = prorating !== undefined && says(prorating, own);
    if (prorating !== undefined && !isWeighted) unweighted.push(quote(prorating));
    for (const edit of isWeighted ? [prorating] : own) edits.push(`${edit};\n`);
  }
  const renamed = [...names].filter(([name, plain]) => name !== plain).map((pair) => pair.join(" as "));
  const signed = mayBeNegative(set, variables);
  const hasRemarks =
    set.document.comments.length > 0 || set.rules.some(({ statement }) => statement.name !== undefined);
  const notes = [
    hasRemarks && "Banff's list of edits has no place for names, labels or comments, so they are left out.",
    renamed.length > 0 &&
      `Banff's names hold only letters, digits and _, in any letter case. Rename the data's columns too: this writes ${list(renamed)}.`,
    unweighted.length > 0 &&
      `The prorating weights of ${list(unweighted)} no longer fit the rule, and are left out.`,
    signed.length > 0 &&
      `Banff takes every variable as non-negative, unless you set accept_negative. No single rule here says that of ${list(signed)}.`,
  ];
  return { content: edits.join(""), losses, notes: notes.filter((note) => note !== false) };
}

const namesIn = ({ variables }: Formula) => variables.map(({ name }) => name);

const boundsOf = ({ formula }: SoundRule): Bound[] =>
  conjunctsOf(formula).filter((part) => part.kind === "bound");

function lossOf(rule: SoundRule): string | undefined {
  if (rule.formula === FALSE) return "Left out. No record passes it, and Banff refuses such a rule.";
  const bounds = boundsOf(rule);
  const other = conjunctsOf(rule.formula).find((part) => part.kind !== "bound");
  const causes = [
    other && `${bounds.length > 0 ? "Partly left" : "Left"} out, since Banff has no ${lackOf(other)}.`,
    bounds.some(({ isStrict }) => isStrict) &&
      "Weakened: Banff has no < or >, so a record on the limit will pass.",
    !other && bounds.length === 0 && "Left out, since every record passes it.",
  ];
  return causes.filter(Boolean).join(" ") || undefined;
}

function lackOf(formula: Formula): string {
  const kinds = new Set(formula.variables.map(({ kind }) => kind));
  if (kinds.has("unknown")) return "functions, and no products or ratios of variables";
  if (kinds.has("missing")) return "rules on missing values";
  if (kinds.has("category") || kinds.has("logical")) return "categories";
  if (atomsOf(formula).some(({ kind }) => kind === "whole")) return "whole numbers or lists of codes";
  return "rules with several cases, such as IF, OR, “not equal” or a ratio";
}

/** A rule that has the form of an edit keeps it. Another is written from its formula. */
function editsOf(rule: SoundRule, nameOf: (name: string) => string): string[] {
  const bounds = boundsOf(rule);
  const { expression } = rule.meaning;
  const own =
    unwrap(expression).kind === "comparison" && bounds.length > 0
      ? tryEdit(print(expression, { expand: true, tidy: true }))
      : undefined;
  const used = new Set(bounds.flatMap(namesIn));
  const factors = own ? [...own.left, ...own.right].flatMap((term) => term.factors) : [];
  if (
    own &&
    !own.hasProrating &&
    factors.every((factor) => ("variable" in factor ? used.has(factor.variable) : !/e/i.test(factor.number)))
  ) {
    return [printEdit(own, nameOf)];
  }
  const [first, second, third] = bounds;
  const isEquality =
    first &&
    second &&
    !third &&
    first.term === second.term &&
    first.side !== second.side &&
    first.limit.equals(second.limit);
  const edits = isEquality
    ? [editOf(first, "==")]
    : bounds.map((each) => editOf(each, relationOf({ ...each, isStrict: false })));
  return edits.map((edit) => printEdit(edit, nameOf));
}

function tryEdit(written: string): Edit | undefined {
  try {
    return parseEdit(written);
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

/** Whether a prorating edit, without its weights, is still this rule. */
function says(prorating: string, edits: string[]): boolean {
  const edit = tryEdit(prorating);
  return edit !== undefined && printEdit(edit, String).toLowerCase() === edits.join(";").toLowerCase();
}

/** What is subtracted moves to the right side. */
function editOf({ term, limit }: Bound, relation: Relation): Pick<Edit, "left" | "relation" | "right"> {
  const [constant = Rational.ZERO, ...coefficients] = asDecimals([
    limit,
    ...term.summands.map((each) => each.coefficient),
  ]);
  const side = (sign: number) =>
    term.variables.flatMap(({ name }, index): Term[] => {
      const coefficient = coefficients[index];
      if (coefficient?.sign !== sign) return [];
      const number = String(coefficient.abs());
      return [
        { isSubtracted: false, factors: [...(number === "1" ? [] : [{ number }]), { variable: name }] },
      ];
    });
  const [left, right] = [side(1), side(-1)];
  if (!constant.isZero || right.length === 0)
    right.push({ isSubtracted: constant.sign < 0, factors: [{ number: String(constant.abs()) }] });
  return { left, relation, right };
}

function mayBeNegative({ rules }: RuleSet, variables: string[]): string[] {
  const bounds = rules.filter(isSound).flatMap(boundsOf);
  const safe = new Set(
    bounds
      .filter(({ variables, side, limit }) => variables.length === 1 && side < 0 && limit.sign >= 0)
      .flatMap(namesIn),
  );
  return variables.filter((name) => !safe.has(name));
}
