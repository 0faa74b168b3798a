/** The kinds of claim that the engine makes, each held against Z3. `rules` are terms, in the order of their ids. */
import { expect } from "vitest";
import type { ExampleRecord, VariableSummary } from "../results";
import { CATEGORIES, DATES, FLAGS, instancesOf, LABELS, NUMBERS, type Statement, UNKNOWNS } from "./model";
import { readRules } from "./read";
import { all, any, hasLabel, missing, not, passes, real, unjudged, unknown } from "./terms";
import { implies, isPossible } from "./z3";

export const termsOf = (statements: Statement[]): string[] =>
  statements.flatMap(instancesOf).map(({ condition }) => passes(condition));

/** An assumption must be true, where a rule need only not be false. */
export const truthsOf = (statements: Statement[]): string[] =>
  statements.flatMap(instancesOf).map(({ condition }) => not(passes(condition, false)));

export const termsIn = (text: string): string[] => readRules(text).map((condition) => passes(condition));

export const withIds = <Rule>(rules: Rule[], ids: number[]): Rule[] => ids.map((id) => rules[id - 1]);

export const without = (rules: string[], ids: number[]): string[] =>
  rules.filter((_, index) => !ids.includes(index + 1));

/** Questions on whole numbers may run out of budget. All others must be decided. */
export const mayBeUndecided = (rules: string[]): boolean =>
  rules.some((rule) => /is_int|to_int|born|hired/.test(rule));

export function expectReason(rules: string[], because: number[], conclusion: string, what: string): void {
  expect(implies(withIds(rules, because), conclusion), `rules ${because} prove ${what}`).toBe(true);
  for (const id of because) {
    const rest = because.filter((other) => other !== id);
    expect(implies(withIds(rules, rest), conclusion), `rule ${id} can be spared from ${what}`).toBe(false);
  }
}

export function hasValue(name: string, value: string): string {
  if ([...NUMBERS, ...DATES].includes(name)) return `(= ${name} ${real(value)})`;
  return CATEGORIES.includes(name) ? hasLabel(name, value) : `(= ${name} ${value.toLowerCase()})`;
}

/** Far beyond any limit, or gap between limits, that the generated values can add up to. */
const [HUGE, TINY] = [real("1e150"), real("1e-150")];

function expectEnd(rules: string[], name: string, side: "<" | ">", limit: string | null, isOpen: boolean) {
  const reaches = (term: string) => isPossible([...rules, term]);
  const beyond = (value: string) => reaches(`(${side} ${name} ${value})`);
  const what = `${name} ${side} ${limit}`;
  if (limit === null) return expect(beyond(side === ">" ? HUGE : `(- ${HUGE})`), what).toBe(true);
  expect(beyond(real(limit)), what).toBe(false);
  expect(reaches(hasValue(name, limit)), `${name} can be ${limit}`).toBe(!isOpen);
  if (isOpen)
    expect(beyond(`(${side === ">" ? "-" : "+"} ${real(limit)} ${TINY})`), `nearly ${what}`).toBe(true);
}

export function expectValues(passing: string[], variable: VariableSummary): void {
  const { name, kind, fixed, lower, upper, categories, canBeMissing, isAlwaysMissing } = variable;
  const rules = [...passing, not(missing(name))];
  expect(canBeMissing, `${name} can be blank`).toBe(isPossible([...passing, missing(name)]));
  expect(isAlwaysMissing, `${name} is always blank`).toBe(!isPossible(rules));
  if (isAlwaysMissing) return;
  if (kind === "number" || kind === "date") {
    expectEnd(rules, name, "<", lower, variable.lowerOpen);
    expectEnd(rules, name, ">", upper, variable.upperOpen);
    expect(fixed).toBe(lower === upper && !canBeMissing ? lower : null);
  }
  if (!categories) return;
  const { possible, impossible, others } = categories;
  const named = [...possible, ...impossible];
  const canBe = (term: string) => isPossible([...rules, term]);
  expect(
    named.filter((value) => canBe(hasValue(name, value))),
    name,
  ).toEqual(possible);
  const unnamed = all(named.map((value) => not(hasValue(name, value))));
  expect(canBe(unnamed), `${name} can hold other values`).toBe(others);
  expect(fixed).toBe(possible.length === 1 && !others && !canBeMissing ? possible[0] : null);
}

const isUnnamed = (name: string) => not(any(LABELS.map((label) => hasLabel(name, label))));

const holding = (name: string, value: string) =>
  CATEGORIES.includes(name) && !LABELS.includes(value) ? isUnnamed(name) : hasValue(name, value);

function expectVerdicts(fields: string[], passed: string[], failed: string, record: string): void {
  expect(isPossible([...fields, ...passed, not(failed)]), `${record} passes the others`).toBe(true);
  expect(isPossible([...fields, ...passed, failed]), `${record} passes the rule`).toBe(false);
}

/** A record lists what matters, and `rest` says what the other fields hold. */
export function expectRecord({ values, rest }: ExampleRecord, passed: string[], failed: string): void {
  const said = values.map(({ name, value }) => {
    if (UNKNOWNS.includes(name))
      return value === "NA"
        ? unjudged(name)
        : all([not(unjudged(name)), `(= ${unknown(name)} ${value.toLowerCase()})`]);
    if (value === "NA" || value === "not missing") return `(= ${missing(name)} ${value === "NA"})`;
    return all([not(missing(name)), holding(name, value.replaceAll('"', ""))]);
  });
  const plainest = (name: string) =>
    holding(name, NUMBERS.includes(name) ? "0" : FLAGS.includes(name) ? "FALSE" : "");
  const unlisted = [...NUMBERS, ...FLAGS, ...CATEGORIES].filter(
    (name) => !values.some((each) => each.name === name),
  );
  const implicit = rest?.includes("no bearing")
    ? []
    : unlisted.map((name) => (isPossible([missing(name)]) ? missing(name) : plainest(name)));
  expectVerdicts([...said, ...implicit], passed, failed, `${JSON.stringify(values)} ${rest}`);
}

/** The fields that it does not name are blank. */
export function expectGapRecord(record: Record<string, string>, passed: string[], failed: string): void {
  const fields = [...NUMBERS, ...DATES, ...FLAGS, ...CATEGORIES].map((name) => {
    if (!(name in record)) return missing(name);
    const isValued = new RegExp(`[ (]${name}[ )]`).test([...passed, failed].join(" "));
    return all([not(missing(name)), isValued ? holding(name, record[name]) : "true"]);
  });
  expect(isPossible([...fields, ...passed, not(failed)]), JSON.stringify(record)).toBe(true);
}
