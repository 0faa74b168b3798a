/** A record with gaps that shows what a rule does there. It is built up from all blanks, so it is small. */
import { connected, ensure, present } from "../../common/collections";
import { list, shorten } from "../../common/words";
import { printText } from "../../language/printer";
import { spell } from "../../logic/express";
import { type Formula, TRUE } from "../../logic/formula";
import type { RuleSet } from "../../logic/rule-set";
import { fieldOf } from "../../logic/semantics";
import { namesIn, needsAxioms, variablesBehind } from "../../logic/theory";
import type { Values } from "../../logic/values";
import { isField, type Variable } from "../../logic/variable";
import type { Rulebook, Stated } from "../rulebook";
import type { Work } from "../task";
import { holderOf } from "./example-record";
import { plainer } from "./plain-record";
import { Realisation } from "./realisation";

/** The fields that are filled in, those of the goal first. `written` is the value as a rule would write it. */
export type GapRecord = { name: string; value: string; written: string }[];

export class GapRecords<Rule extends Stated> {
  private readonly blockOf = new Map<string, Formula[]>();
  private readonly realisations = new Map<Formula[] | undefined, Realisation>();
  /** What the rules need filled in, whatever the goal. Null where no values were found for it. */
  private required?: GapRecord | null;

  /** The book must hold these rules, open. */
  constructor(
    private readonly book: Rulebook<Rule>,
    private readonly formulas: Formula[],
    private readonly set: RuleSet,
  ) {
    for (const block of connected(formulas, namesIn))
      for (const name of block.flatMap(namesIn)) this.blockOf.set(name, block);
  }

  /** Null where it is proved that there is none, and undefined where neither is known. */
  *for(goal: Formula): Work<GapRecord | null | undefined> {
    const { book } = this;
    const answer = yield* book.ask(goal);
    yield;
    if (answer.kind !== "possible") return answer.kind === "impossible" ? null : undefined;
    const { base } = book.solver.premises;
    const changed = new Set([...goal.variables, ...(answer.record === base ? [] : answer.record.own.keys())]);
    // A field that the goal needs filled in is not worth a question.
    const loose = [...changed].filter(
      (each) => !each.definition && (each.kind !== "missing" || !goal.variables.includes(each)),
    );
    const plain = yield* plainer(answer.record, loose, goal, book);
    const blocks = new Set(namesIn(goal).map((name) => this.blockOf.get(name)));
    const [block] = blocks;
    const around = () => this.realisationOf([...present([...blocks]).flat(), goal]);
    const isOwn =
      blocks.size === 1 &&
      block &&
      !needsAxioms(goal) &&
      goal.variables.every((each) => !isField(each) || this.sharedBy(block).fields.get(each.name) === each);
    const own = yield* this.filledIn(plain, goal, isOwn ? this.sharedBy(block) : around());
    this.required ??= (yield* this.filledIn(base, TRUE, this.realisationOf(this.formulas))) ?? null;
    if (!own || !this.required) return undefined;
    const names = new Set(namesIn(goal));
    const isNear = ({ name }: GapRecord[number]) =>
      names.has(name) || (this.blockOf.has(name) && blocks.has(this.blockOf.get(name)));
    return [...own.filter(isNear), ...this.required.filter((entry) => !isNear(entry))];
  }

  private sharedBy(block: Formula[]): Realisation {
    return ensure(this.realisations, block, () => this.realisationOf(block));
  }

  private realisationOf(formulas: Formula[]): Realisation {
    return new Realisation(variablesBehind(formulas), (name) => this.set.semantics.optional.has(name));
  }

  private *filledIn(found: Values, goal: Formula, realisation: Realisation): Work<GapRecord | undefined> {
    const record = yield* realisation.of(found, goal, this.book);
    if (!record) return undefined;
    const flags = new Set([
      ...goal.variables,
      ...record.own.keys(),
      ...this.book.solver.premises.base.own.keys(),
    ]);
    return [...flags]
      .filter((each) => each.kind === "missing" && !each.definition && record.get(each) === null)
      .map(({ name }) =>
        this.entryOf(holderOf(name, realisation.fields, record) ?? this.fieldOf(name), record),
      );
  }

  private fieldOf(name: string): Variable {
    return fieldOf(name, this.set.kinds.get(name) ?? "number", this.set.semantics);
  }

  private entryOf(field: Variable, record: Values): GapRecord[number] {
    const [{ name, kind }, held] = [field, record.get(field)];
    const value =
      kind === "category" && held === null ? unnamedIn(this.set.document.text) : spell(held, field);
    return { name, value, written: kind === "category" ? printText(value) : value };
  }
}

function unnamedIn(text: string): string {
  let label = "other";
  for (let count = 2; new RegExp(`["']${label}["']`).test(text); count++) label = `other ${count}`;
  return label;
}

const MOST_NAMED = 3;

/** Such as "a = 9 and c = 5, with b blank". `named` are the fields that a reader would look for. */
export function describeGapRecord(record: GapRecord, named: readonly string[]): string {
  const filled = new Set(record.map(({ name }) => name));
  const blank = [...new Set(named)].filter((name) => !filled.has(name)).map(shorten);
  const values = list(record.map(({ name, written }) => `${shorten(name)} = ${shorten(written)}`));
  if (!values) return "a record that is all blank";
  return `${values}, with ${blank.length === 0 || blank.length > MOST_NAMED ? "all else" : list(blank)} blank`;
}
