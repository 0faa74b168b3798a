import { ensure, groupBy } from "../../../common/collections";
import { shorten, some } from "../../../common/words";
import type { ReadRule } from "../../../logic/rule-set";
import { defineCheck } from "../../check";
import { renameVariable } from "../../fixes";
import { spanOfName } from "../../spans";
import type { Study } from "../../study";
import { isRareBeside, outlineOfName, piecesOf, SHORTEST_WORD } from "./names";

/** Words of surveys that are one letter apart. */
const NEIGHBOURS = new Set(
  "county country contact contract patent patient plant planet expert export expand expend horse house meal metal sale scale stock stack trail trial form from wage wave price prize grain gain lean loan"
    .split(" ")
    .flatMap((word) => [word, `${word}s`]),
);

/** What is left of each word past the letters that both start and end with. */
function differenceOf(a: string, b: string): [inA: string, inB: string, at: number] {
  let [start, end] = [0, 0];
  while (start < a.length && a[start] === b[start]) start++;
  while (start + end < Math.min(a.length, b.length) && a.at(-1 - end) === b.at(-1 - end)) end++;
  return [a.slice(start, a.length - end), b.slice(start, b.length - end), start];
}

/** Seldom where the first or the last letter differs, as in `height` and `weight` or `incomem` and `incomef`. */
function isSlipFor(typed: string, meant: string): boolean {
  const [surplus, lacking, at] = differenceOf(typed, meant);
  const letters = surplus + lacking;
  if (letters === "s" && at === Math.min(typed.length, meant.length)) return true;
  if (NEIGHBOURS.has(typed) && NEIGHBOURS.has(meant)) return false;
  if (surplus.length === 2) return lacking === surplus.charAt(1) + surplus.charAt(0);
  if (at === 0 || lacking.length > 1 || surplus.length > 1) return false;
  if (surplus && lacking) return meant.length > SHORTEST_WORD && at < meant.replace(/s$/, "").length - 1;
  const isLast = at === Math.min(typed.length, meant.length);
  return !isLast || letters === "e" || letters === meant[at - 1] || (lacking !== "" && meant.length > 6);
}

const wordsIn = (name: string) =>
  piecesOf(name).flatMap((piece) =>
    piece.length >= SHORTEST_WORD - 1 && !/\d/.test(piece) ? piece.toLowerCase() : [],
  );

/** For names that one rule uses: a name of several rules that differs in its form, or by a slip in one word. */
function* nearMisses(study: Study): Generator<[name: string, meant: string]> {
  const byUse = groupBy(study.users.keys(), (name) => study.users.get(name)?.length === 1);
  const [rare = [], common = []] = [byUse.get(true), byUse.get(false)];
  if (common.length === 0 || rare.length === 0) return;
  const byOutline = new Map(common.map((name) => [outlineOfName(name), name]));
  const known = new Set(common.flatMap(wordsIn));
  const byInitial = groupBy(
    [...known].filter(({ length }) => length >= SHORTEST_WORD),
    (word) => word[0],
  );
  const holders = new Map<string, string[]>();
  for (const name of rare) {
    const same = byOutline.get(outlineOfName(name));
    if (same && isRareBeside(name, same, study)) yield [name, same];
    else for (const word of wordsIn(name)) if (!known.has(word)) ensure(holders, word, () => []).push(name);
  }
  for (const [word, [name = "", ...others]] of holders) {
    // A word that several names have is spelled so on purpose.
    if (others.length > 0) continue;
    const meant = [word[0], word[1]]
      .flatMap((initial) => byInitial.get(initial) ?? [])
      .filter((each) => Math.abs(each.length - word.length) < 2 && isSlipFor(word, each))
      .map((each) => byOutline.get(outlineOfName(name).replace(word, each)))
      .find(Boolean);
    if (meant) yield [name, meant];
  }
}

/** Two names are both meant where one rule has both, or where each has the same rule of its own. */
function areSiblings(rule: ReadRule, name: string, meant: string, { users }: Study): boolean {
  const twin = rule.text.replaceAll(name, meant);
  return (users.get(meant) ?? []).some((other) => other === rule || other.text === twin);
}

export const misspeltName = defineCheck({
  help: {
    code: "misspelt-name",
    severity: "warning",
    title: "A name that looks misspelt",
    what: "One rule uses this name, and several use one that differs from it by a letter, in capitals or in separators. Names that differ in a number, such as q1 and q2, are not marked.",
    flagged: "turnover >= 0\nturnover = home + abroad\nprofit <= turnovr",
    corrected: "turnover >= 0\nturnover = home + abroad\nprofit <= turnover",
  },
  isLikelySlip: true,
  *find(study) {
    // A codebook knows which names exist.
    for (const [name, meant] of study.settings.codebook ? [] : nearMisses(study)) {
      const [rule] = study.users.get(name) ?? [];
      const isSameWord = outlineOfName(name) === outlineOfName(meant);
      if (rule && (isSameWord || !areSiblings(rule, name, meant, study)))
        yield { rule, span: spanOfName(rule, name), subject: name, name, meant };
    }
  },
  describe: ({ rule, name, meant }, { users }) => ({
    message: `No other rule uses ${shorten(name)}. Did you mean ${shorten(meant)}, which ${some(users.get(meant)?.length ?? 0, "rule")} use?`,
    fixes: renameVariable(rule, name, meant),
  }),
});
