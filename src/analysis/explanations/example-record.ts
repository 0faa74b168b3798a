/** A small record, in round numbers, that passes some rules and meets a goal. */
import { connected, present } from "../../common/collections";
import { writeValue } from "../../logic/express";
import type { Formula } from "../../logic/formula";
import type { Values } from "../../logic/values";
import { isField, type Variable, variable } from "../../logic/variable";
import type { Glpk } from "../../solver/arithmetic/glpk";
import { Solver } from "../../solver/solver";
import type { ExampleRecord } from "../results";
import { Rulebook, type Stated } from "../rulebook";
import type { Work } from "../task";
import { clutter, plainer } from "./plain-record";

/** Null unless such a record is found. It is built up from blanks and zeros, so it holds no more than it must. */
export function* exampleRecord(
  goal: Formula,
  rules: readonly Stated[],
  glpk: Glpk,
): Work<ExampleRecord | null> {
  const linked = connectedTo(goal, rules);
  const book = new Rulebook<Stated>(new Solver(glpk), [{ formula: goal }, ...linked]);
  if ((yield* book.open()).size > 0) return null;
  const variables = [
    ...new Set([goal, ...linked.map(({ formula }) => formula)].flatMap((formula) => formula.variables)),
  ];
  const record = yield* plainer(book.solver.premises.base, variables, goal, book);
  const described = describeRecord(record, variables, goal);
  const elsewhere =
    linked.length < rules.length && "Fields that have no bearing on these may hold any values that pass.";
  return { values: described.values, rest: present([...described.rest, elsewhere]).join(" ") || null };
}

/** By name, so that `is.na(x)` goes with x. */
function connectedTo(goal: Formula, rules: readonly Stated[]): Stated[] {
  const start = { formula: goal };
  const [block = []] = connected([start, ...rules], ({ formula }) =>
    formula.variables.map(({ name }) => name),
  );
  return block.slice(1);
}

/** Lists the goal's fields, and each other field that is not at its plainest. */
function describeRecord(record: Values, variables: Variable[], goal: Formula) {
  const optional = new Set(variables.flatMap(({ kind, name }) => (kind === "missing" ? name : [])));
  const valued = new Map(variables.flatMap((each) => (each.kind === "missing" ? [] : [[each.name, each]])));
  const asked = new Set(goal.variables.map(({ name }) => name));
  const values: ExampleRecord["values"] = [];
  const hidden = new Set<Variable["kind"]>();
  for (const name of new Set(variables.map((each) => each.name))) {
    const holder = valued.get(name);
    const isBlank = optional.has(name) && record.get(variable("missing", name)) !== null;
    const isPlain = isBlank || (holder && !optional.has(name) && clutter(holder, record.get(holder)) === 0);
    if (asked.has(name) || !isPlain) values.push({ name, value: isBlank ? "NA" : written(holder, record) });
    else if (holder && !isBlank) hidden.add(holder.kind);
    else hidden.add(holder && !isField(holder) ? holder.kind : "missing");
  }
  const rest = present([
    hidden.has("missing") && "Other fields that may be blank are blank.",
    hidden.has("number") && "Other numbers that bear on these are 0.",
    hidden.has("logical") && "Other yes-or-no fields are FALSE.",
    hidden.has("category") && "Other categories hold a value that no rule names.",
    hidden.has("unknown") && "Other statements that are not analysed are taken as they need to be.",
  ]);
  return { values, rest };
}

function written(holder: Variable | undefined, record: Values): string {
  if (!holder) return "not missing";
  const value = record.get(holder);
  return holder.kind === "category" && value === null
    ? "any value that no rule names"
    : writeValue(holder, value);
}
