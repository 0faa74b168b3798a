/**
 * Pasted rules form a family: the same rule but for a stem, a piece that several of its names share and that is
 * another in each rule. The odd one has the family's form, with a new stem in one name and an old one in another.
 */
import { groupBy, occurrencesOf } from "../../../common/collections";
import { shorten } from "../../../common/words";
import { functionOf, nodesOf } from "../../../language/tree";
import type { SoundRule } from "../../../logic/rule-set";
import { defineCheck } from "../../check";
import { renameVariable } from "../../fixes";
import { spanOfName } from "../../spans";
import { splitName } from "./names";
import { oncePerRule, outlineOf } from "./reading";

const SMALLEST_FAMILY = 3;

/** A longer rule is not pasted and changed by hand. */
const MOST_NAMES = 30;

/** Stands for the stem in a family's form. No piece of a name is a space. */
const STEM = " ";

/** A total is compared with each of its parts as a matter of course. */
const TOTAL = /^(?:tot|total|all|sum|any)$/i;

const piecesIn = oncePerRule((expression) => {
  const nodes = nodesOf(expression);
  const names = nodes.flatMap((node) => (node.kind === "name" ? node.name : []));
  // A guard that names another field has a finding of its own.
  const isGuarded = nodes.some((node) => functionOf(node) === "is.na");
  if (names.length < 2 || names.length > MOST_NAMES) return undefined;
  const split = names.map(splitName);
  const sharers = isGuarded ? [...new Set(names)].map(splitName) : split;
  const shared = occurrencesOf(
    sharers.flatMap((parts) => [...new Set(parts.filter((_, at) => at % 2 === 1))]),
  );
  const outline = [outlineOf(expression), ...split.map(({ length }) => length)].join();
  const parts = split.flat();
  const forms = [...shared].flatMap(([stem, times]) => {
    const form = parts.map((part) => (part === stem ? STEM : part));
    return times > 1 ? { stem, form, key: `${outline}\n${form.join("\n")}` } : [];
  });
  return { split, parts, outline, forms };
});

interface Family {
  form: string[];
  outline: string;
  /** By their stems. */
  members: Map<string, SoundRule>;
}

function familiesIn(rules: SoundRule[]): Family[] {
  const forms = rules.flatMap((rule) => {
    const { forms = [], outline = "" } = piecesIn(rule.meaning) ?? {};
    return forms.map((each) => ({ rule, outline, each }));
  });
  return [...groupBy(forms, ({ each }) => each.key).values()].flatMap((alike) => {
    const [first] = alike;
    if (!first || alike.length < SMALLEST_FAMILY) return [];
    const members = new Map(alike.map(({ each, rule }) => [each.stem, rule]));
    return members.size < SMALLEST_FAMILY ? [] : { form: first.each.form, outline: first.outline, members };
  });
}

/** The two stems of a rule that has the family's form: one that no member has, and one that a member does. */
function stemsAgainst(
  { form, members }: Family,
  parts: string[],
): { fresh: string; stale: string } | undefined {
  if (!form.every((part, at) => part === STEM || part === parts[at])) return undefined;
  const stems = [...new Set(parts.filter((_, at) => form[at] === STEM))];
  const [fresh, stale] = [stems.find((stem) => !members.has(stem)), stems.find((stem) => members.has(stem))];
  if (!fresh || !stale || stems.length > 2 || stems.some((stem) => TOTAL.test(stem))) return undefined;
  return /\d/.test(fresh) === /\d/.test(stale) ? { fresh, stale } : undefined;
}

function* oddOnesIn(rules: SoundRule[]) {
  const families = familiesIn(rules);
  const inFamily = new Set(families.flatMap(({ members }) => [...members.values()]));
  const others = families.length > 0 ? rules.filter((rule) => !inFamily.has(rule)) : [];
  const byOutline = groupBy(others, (rule) => piecesIn(rule.meaning)?.outline);
  for (const family of families) {
    const odd = (byOutline.get(family.outline) ?? []).flatMap((rule) => {
      const stems = stemsAgainst(family, piecesIn(rule.meaning)?.parts ?? []);
      return stems ? { rule, family, ...stems } : [];
    });
    if (odd.length * SMALLEST_FAMILY <= family.members.size) yield* odd;
  }
}

export const oddOneOut = defineCheck({
  help: {
    code: "odd-one-out",
    severity: "warning",
    title: "A pasted rule in which a name was not replaced",
    what: "Three or more rules are the same but for a part of their names, such as a product or a year. This rule has their form, but mixes a new part with an old one.",
    flagged:
      "IF beer_days > 0 THEN beer_cups > 0\nIF wine_days > 0 THEN wine_cups > 0\nIF rum_days > 0 THEN rum_cups > 0\nIF tea_days > 0 THEN rum_cups > 0",
    corrected:
      "IF beer_days > 0 THEN beer_cups > 0\nIF wine_days > 0 THEN wine_cups > 0\nIF rum_days > 0 THEN rum_cups > 0\nIF tea_days > 0 THEN tea_cups > 0",
  },
  isLikelySlip: true,
  *find({ rules }) {
    for (const { rule, family, fresh, stale } of oddOnesIn(rules.filter(({ isMember }) => !isMember))) {
      let at = 0;
      for (const parts of piecesIn(rule.meaning)?.split ?? []) {
        const name = parts.join("");
        const meant = parts
          .map((part) => (family.form[at++] === STEM && part === stale ? fresh : part))
          .join("");
        if (meant !== name) yield { rule, span: spanOfName(rule, name), name, meant, family, stale };
      }
    }
  },
  describe: ({ rule, name, meant, family: { members }, stale }, study) => ({
    message: `${members.size} rules have this form, each with names that go together. Here ${shorten(name)} looks left over from ${study.cite([members.get(stale) ?? rule])}. Did you mean ${shorten(meant)}?`,
    fixes: renameVariable(rule, name, meant),
  }),
});
