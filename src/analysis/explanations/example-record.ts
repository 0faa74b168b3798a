/** A small record, in round numbers, that passes some rules and meets a goal. */
import { connected, present } from "../../common/collections";
import { blank } from "../../logic/blanks";
import { writeValue } from "../../logic/express";
import type { Formula } from "../../logic/formula";
import { namesIn, variablesBehind } from "../../logic/theory";
import type { Values } from "../../logic/values";
import { type Variable, variable } from "../../logic/variable";
import type { Glpk } from "../../solver/arithmetic/glpk";
import { Solver } from "../../solver/solver";
import type { ExampleRecord } from "../results";
import { Rulebook, type Stated } from "../rulebook";
import type { Work } from "../task";
import { clutter, plainer } from "./plain-record";
import { Realisation } from "./realisation";

/** Null unless such a record is found. It is built up from blanks and zeros, so it holds no more than it must. */
export function* exampleRecord(
  goal: Formula,
  rules: readonly Stated[],
  glpk: Glpk,
): Work<ExampleRecord | null> {
  const [block = []] = connected([{ formula: goal }, ...rules], ({ formula }) => namesIn(formula));
  const book = new Rulebook<Stated>(new Solver(glpk), block);
  if ((yield* book.open()).size > 0) return null;
  const variables = variablesBehind(block.map(({ formula }) => formula));
  const optional = new Set(
    variables.flatMap(({ kind, name, definition }) => (kind === "missing" && !definition ? name : [])),
  );
  const realisation = new Realisation(variables, (name) => optional.has(name));
  const loose = variables.filter(({ definition }) => !definition);
  const plain = yield* plainer(book.solver.premises.base, loose, goal, book);
  const record = yield* realisation.of(plain, goal, book);
  if (!record) return null;
  const { values, rest } = describeRecord(record, realisation, optional, goal);
  const elsewhere =
    block.length <= rules.length && "Fields that have no bearing on these may hold any values that pass.";
  return { values, rest: present([...rest, elsewhere]).join(" ") || null };
}

/** Lists the goal's fields, and each other field that is not at its plainest. */
function describeRecord(
  record: Values,
  { fields, supposed }: Realisation,
  optional: Set<string>,
  goal: Formula,
) {
  const asked = new Set(namesIn(goal));
  const values: ExampleRecord["values"] = [];
  const hidden = new Set<Variable["kind"]>();
  for (const name of new Set([...asked, ...optional, ...fields.keys()])) {
    if (!optional.has(name) && !fields.has(name)) continue;
    const holder = holderOf(name, fields, record);
    const isBlank = optional.has(name) && record.satisfies(blank(name));
    const isPlain = isBlank || (holder && !optional.has(name) && clutter(holder, record.get(holder)) === 0);
    if (asked.has(name) || !isPlain) values.push({ name, value: isBlank ? "NA" : written(holder, record) });
    else hidden.add(holder && !isBlank ? holder.kind : "missing");
  }
  const isNA = ({ name }: Variable) =>
    [...supposed].some((each) => each.kind === "missing" && each.name === name && record.get(each) !== null);
  const misfits = goal.variables.filter(({ kind, definition }) => kind === "unknown" && !definition);
  for (const term of [...supposed, ...misfits].filter(({ kind }) => kind !== "missing")) {
    if (asked.has(term.name))
      values.push({ name: term.name, value: isNA(term) ? "NA" : written(term, record) });
    else hidden.add("unknown");
  }
  const rest = present([
    hidden.has("missing") && "Other fields that may be blank are blank.",
    hidden.has("number") && "Other numbers that bear on these are 0.",
    hidden.has("logical") && "Other yes-or-no fields are FALSE.",
    hidden.has("category") && "Other categories hold a value that no rule names.",
    hidden.has("unknown") && "What can't be worked out from one record is supposed to fit.",
  ]);
  return { values, rest };
}

/** A field of numbers may hold a code instead. */
export function holderOf(
  name: string,
  fields: ReadonlyMap<string, Variable>,
  record: Values,
): Variable | undefined {
  const code = variable("category", name);
  return record.label(code) === null ? fields.get(name) : code;
}

function written(holder: Variable | undefined, record: Values): string {
  if (!holder) return "not missing";
  const value = record.get(holder);
  return holder.kind === "category" && value === null
    ? "any value that no rule names"
    : writeValue(holder, value);
}
