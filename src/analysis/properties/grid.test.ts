import { describe, expect, test } from "vitest";
import { Rational } from "../../common/rational";
import { forAll } from "../../language/testing/property";
import { applyEdits } from "../../language/text";
import { readRuleSet } from "../../logic/rule-set";
import { finish } from "../task";
import { coldAnalyser } from "../testing/analyser";
import { judgeOf, rowsOf, textsOn, TOPICS } from "../testing/grid";

const ordinal = (value: string) =>
  /^\d{4}-/.test(value) ? Date.parse(value) : Rational.parse(value).approximation;

function isAllowed(value, { canBeMissing, isAlwaysMissing, codes, categories, ...range }) {
  if (value === undefined || isAlwaysMissing) return value === undefined && canBeMissing;
  if (codes.includes(value)) return true;
  if (categories)
    return (
      categories.possible.includes(value) || (categories.others && !categories.impossible.includes(value))
    );
  const isPast = (limit, isOpen, side) =>
    limit !== null && side * (ordinal(value) - ordinal(limit)) > (isOpen ? -1e-12 : 0);
  return !isPast(range.lower, range.lowerOpen, -1) && !isPast(range.upper, range.upperOpen, 1);
}

const UNNAMED = { NA: undefined, "not missing": "1", "any value that no rule names": "other" };

const plainly = (written: string) =>
  written in UNNAMED ? UNNAMED[written] : (/"(.*)"/.exec(written)?.[1] ?? written);

describe.each(Object.entries(TOPICS))("on every record of a grid, with %s,", async (_, topic) => {
  const [names, rows] = [Object.keys(topic.fields), rowsOf(topic)];
  const judge = await judgeOf(names, rows);
  const passing = (fails: boolean[][], among = rows) => {
    const chosen = new Set(among);
    return rows.filter((row, index) => chosen.has(row) && !fails.some((rule) => rule[index]));
  };
  const completeFor = (text: string) => {
    const { optional } = readRuleSet(text).semantics;
    return rows.filter((row) => names.every((name) => name in row || optional.has(name)));
  };

  test("each claim holds, and each safe fix and both cleanings pass the same records", () => {
    forAll(textsOn(topic), 12, (text) => {
      const analyser = coldAnalyser();
      const { feasible, rules, variables, findings } = finish(analyser.analyse(text));
      const [fails, complete] = [judge(text), completeFor(text)];
      const only = (ids: number[]) => ids.map((id) => fails[id - 1]);
      const staying = rules.filter(({ redundant }) => !redundant).map(({ id }) => id);
      const expectImplied = (id, by, among) =>
        expect(passing(only([id, ...by]), among), `rule ${id}`).toEqual(passing(only(by), among));

      if (feasible === false) expect(passing(fails, complete)).toEqual([]);
      for (const { id, redundant, impliedBy, gapRecord } of rules) {
        if (redundant) expectImplied(id, impliedBy, complete);
        if (gapRecord === null) expectImplied(id, staying, rows);
      }
      for (const variable of variables.filter(({ decided }) => decided)) {
        const strays = passing(fails, complete).filter((row) => !isAllowed(row[variable.name], variable));
        expect(strays, JSON.stringify(variable)).toEqual([]);
      }
      for (const { edits, title } of findings.flatMap(({ fixes }) => fixes).filter(({ safe }) => safe))
        expect(passing(judge(applyEdits(text, edits))), title).toEqual(passing(fails));
      for (const gaps of feasible ? [false, true] : []) {
        const cleaning = finish(analyser.clean(text, { gaps }));
        if (cleaning.kind !== "cleaned") throw new Error(cleaning.reason);
        const among = gaps || !cleaning.changes.some((each) => each.mattersWithGaps) ? rows : complete;
        expect(passing(judge(cleaning.text), among), cleaning.text).toEqual(passing(fails, among));
      }
    });
  });

  test("each record that is shown fails its rule, and no other that stays", async () => {
    const shown = [];
    forAll(textsOn(topic), 8, (text) => {
      const analyser = coldAnalyser();
      const { feasible, rules } = finish(analyser.analyse(text));
      for (const { id, gapRecord } of feasible ? rules : []) {
        const { record } = finish(analyser.explainRule(text, id))!;
        const isWhole =
          record && record.rest === null && !record.values.some(({ name }) => !names.includes(name));
        const row = isWhole && {
          ...rows.at(-1),
          ...Object.fromEntries(record.values.map(({ name, value }) => [name, plainly(value)])),
        };
        for (const each of [row, gapRecord].filter(Boolean)) shown.push({ text, id, rules, row: each });
      }
    });
    // A file holds no fraction such as 1/3, and no empty text.
    const writable = shown.filter(({ row }) => !/\/|""/.test(JSON.stringify(row)));
    expect(writable.length).toBeGreaterThan(0);
    for (const { text, id, rules, row } of writable) {
      const fails = (await judgeOf(names, [row, ...rows.slice(-20)]))(text);
      const failed = rules.filter((rule) => fails[rule.id - 1][0] && (rule.id === id || !rule.redundant));
      expect(
        failed.map((rule) => rule.id),
        `${text}${JSON.stringify(row)}`,
      ).toEqual([id]);
    }
  });
});
