/**
 * A questionnaire as it is gone through. Its rules speak of a finished interview, but when a question comes up only
 * some of them hold yet: skips, types and calculations always do, and a REQUIRE or ACCEPT once its screen is passed.
 *
 * Each question is put to its cone of influence. An item outside it can be answered whatever came before, so it
 * decides nothing, unless it is a stop: a required note, or a question at which the interviewer can be stuck.
 */
import { ensure } from "../../common/collections";
import { type Form, isPlacing } from "../../language/form/form";
import { isQuestion, type Item, referencesOf } from "../../language/form/outline";
import type { Expression } from "../../language/tree";
import { and, type Formula, or, TRUE } from "../../logic/formula";
import { isStep, type SoundRule, type StepRule } from "../../logic/rule-set";
import { formulaInForm } from "../../logic/steps";
import { fieldsIn, type Variable } from "../../logic/variable";
import type { Asked } from "../results";
import type { Study } from "../study";
import type { DeadEnd } from "./dead-ends";
import { Excerpt } from "./excerpt";

export const isNote = ({ node, position, end }: Item): boolean => node?.verb === "show" && end === position;

/** The position of the last item that is on the screen with it. */
export const screenEndOf = (item: Item): number => item.screen?.end ?? item.position;

export class Interview {
  readonly items: Item[];
  readonly steps: StepRule[];
  /** Filled in by `route`, for the items of which it is decided. */
  readonly asked = new Map<Item, Asked>();
  readonly deadEnds = new Map<Item, DeadEnd>();
  /** The constraints that are found never to fail. */
  readonly idle = new Set<SoundRule>();
  /** The items that are stops, in order. */
  readonly stops: Item[] = [];
  /** For an item in the cone of a stop, the position of the first such stop. */
  private readonly firstStops = new Map<Item, number>();
  private readonly byItem = new Map<Item, StepRule[]>();
  private readonly passings = new Map<StepRule, number>();
  /** The rules that are no steps. */
  private readonly others: SoundRule[];
  /** The cones of those, and of the steps that are checked only when the form is closed. */
  private readonly checkedLate: Set<Item>;

  constructor(
    readonly form: Form,
    readonly study: Study,
  ) {
    this.steps = study.rules.filter(isStep);
    for (const rule of this.steps) ensure(this.byItem, rule.step.item, () => []).push(rule);
    this.items = [...form.outline.items.values()];
    this.others = study.rules.filter((rule) => !rule.step);
    const late = [...this.others, ...this.steps.filter((rule) => this.passingOf(rule) === Infinity)];
    this.checkedLate = this.coneOf(late.flatMap(({ meaning }) => meaning.names));
  }

  rulesOf(item: Item, verb?: "require" | "accept"): StepRule[] {
    const rules = this.byItem.get(item) ?? [];
    return verb ? rules.filter(({ step }) => step.node.verb === verb) : rules;
  }

  /** Its ASK, SHOW, REPEAT or CALCULATE. */
  placingOf(item: Item): StepRule | undefined {
    return this.rulesOf(item).find(({ step }) => isPlacing(step.node));
  }

  /** Of a condition as the form's evaluator gives it. */
  formulaOf(condition: Expression): Formula {
    return formulaInForm(condition, this.form);
  }

  shown(item: Item | undefined): Formula {
    return item ? this.formulaOf(this.form.shown(item)) : TRUE;
  }

  /** What its ACCEPTs ask of an answer. */
  accepted(item: Item): Formula {
    return and(this.rulesOf(item, "accept").map(({ step }) => this.formulaOf(step.condition)));
  }

  /** Where it must be answered, if it is shown. */
  required(item: Item): Formula {
    return or(this.rulesOf(item, "require").map(({ step }) => this.formulaOf(step.condition)));
  }

  /** Whether the formula speaks of the item's own answer, or of none. */
  isAboutOnly({ name }: Item, formula: Formula): boolean {
    const isToday = (each: Variable) =>
      each.kind === "number" && fieldsIn({ variables: [each] }).length === 0;
    return fieldsIn(formula).every((each) => each === name) && !formula.variables.some(isToday);
  }

  /** These items, and all that their steps name, directly or not. */
  coneOf(names: Iterable<string>): Set<Item> {
    const cone = new Set<Item>();
    const add = (name: string) => {
      const item = this.form.outline.items.get(name);
      if (item) cone.add(item);
    };
    for (const name of names) add(name);
    for (const item of cone) for (const { meaning } of this.rulesOf(item)) meaning.names.forEach(add);
    return cone;
  }

  addStop(stop: Item): void {
    this.stops.push(stop);
    for (const item of this.coneOf([stop.name])) ensure(this.firstStops, item, () => stop.position);
  }

  /** For a proof about `goal`: the rules that are sure to hold when the item comes up, or without one at any time. */
  at(item: Item | undefined, goal: Formula): Excerpt {
    const position = item?.position ?? -1;
    return new Excerpt(
      this.bearingOn(fieldsIn(goal), position).filter((rule) => this.passingOf(rule) < position),
      this.study,
    );
  }

  /** For an example: the rules that a way to the item must keep, also those that are only checked later. */
  onTheWayTo({ position }: Item, names: string[]): StepRule[] {
    return this.bearingOn(names, position).filter(
      ({ step }) => isPlacing(step.node) || step.item.position < position,
    );
  }

  /**
   * The rules that bear on these fields in a finished interview, or in one that is stopped at `last` or after it, if
   * at all. It needs all stops to be known.
   */
  atTheEnd(names: string[], last?: Item): Excerpt {
    const position = last?.position ?? Infinity;
    const isLaterStop = ({ step: { item, node } }: StepRule) =>
      item.position >= position && node.verb === "require" && this.stops.includes(item);
    const steps = this.bearingOn(names, position, this.checkedLate).filter((rule) => !isLaterStop(rule));
    return new Excerpt([...steps, ...this.others], this.study);
  }

  /** Whether a stop, an ordinary rule or a step that is checked only at the end can rule out some of its answers. */
  isLookedAtLater(item: Item): boolean {
    return this.checkedLate.has(item) || this.firstStops.has(item);
  }

  private bearingOn(names: string[], position: number, more: Iterable<Item> = []): StepRule[] {
    const items = new Set([...this.coneOf(names), ...more]);
    for (const [item, stop] of this.firstStops) if (stop < position) items.add(item);
    return [...items].sort((a, b) => a.position - b.position).flatMap((item) => this.rulesOf(item));
  }

  /** The position after which the rule holds. A later answer can undo one that hangs on it, until the form is closed. */
  passingOf(rule: StepRule): number {
    const { node, item } = rule.step;
    if (isPlacing(node)) return -Infinity;
    return ensure(this.passings, rule, () => {
      const reach = Math.max(item.reach, this.form.outline.reachOf(referencesOf(node), item));
      const isChecked = (isQuestion(item) || isNote(item)) && !item.circle && reach <= screenEndOf(item);
      return isChecked ? screenEndOf(item) : Infinity;
    });
  }
}
