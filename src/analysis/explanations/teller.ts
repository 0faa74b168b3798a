/** Tells an argument in a few steps, each of which opens to its own reason. */
import { capitalise, inWords, list, shorten } from "../../common/words";
import { whereFilled } from "../../logic/blanks";
import { and, conjunctsOf, FALSE, type Formula, not, TRUE } from "../../logic/formula";
import type { SoundRule } from "../../logic/rule-set";
import { needsAxioms } from "../../logic/theory";
import type { Claim } from "../check";
import type { Step } from "../results";
import { type Argument, type ArgumentBy, blankIn } from "./argument";
import { goesWithoutSaying, type Grounds, isAssumedFilled, isGiven, originOf, ruleOf } from "./grounds";
import { Sums } from "./sums";

const MOST_STEPS = 5;
/** More facts than this are not named in one sentence, but below it. */
const MOST_FACTS = 4;
/** A longer rule is cited, and not said again. */
const LONGEST_RESTATED = 80;
const SINCE = "Since ";
const SO = "So ";

export class Teller {
  private readonly told = new Set<Argument>();
  /** Steps that only state a result, and so can go where a heading or the conclusion states it. */
  private readonly results = new WeakSet<Step>();
  private readonly sums: Sums;

  constructor(private readonly grounds: Grounds) {
    this.sums = new Sums(grounds, (argument) => this.stage(argument));
  }

  tell(argument: Argument, { goal, supposing, conclusion }: Claim): Step[] {
    const { grounds } = this;
    const { assumed, inner } = unfolded(argument);
    const both = blankAndFilledIn(goal);
    if (both !== undefined)
      return [
        `Suppose that ${supposing}.`,
        `Then ${shorten(both)} would be both blank and filled in.`,
        conclusion,
      ].map((text) => grounds.step(text));
    const inFull = goal.variables.length > 0 ? this.assumptions(assumed) || grounds.say(goal) : supposing;
    const target = withoutAssumed(not(goal), assumed);
    const opening =
      inner.formula === FALSE
        ? [grounds.step(`Suppose that ${supposing}${inFull === supposing ? "" : `: ${inFull}`}.`)]
        : this.openingFor(assumed);
    const isStated = inner.formula === target && conclusion.startsWith(SO);
    const steps = this.within(inner, MOST_STEPS - opening.length - 1, isStated);
    const isEitherWay = isGiven(inner) && inner.formula.kind === "or" && target.kind === "bound";
    const eitherWay = isEitherWay ? [grounds.step(`Either way, ${grounds.say(target)}.`)] : [];
    return this.endingIn(conclusion, [...opening, ...steps, ...eitherWay]);
  }

  /** A last result and the conclusion are said in one breath. */
  private endingIn(conclusion: string, steps: Step[]): Step[] {
    const last = steps.at(-1);
    if (!last || !this.results.has(last) || !conclusion.startsWith(SO))
      return [...steps, this.grounds.step(conclusion)];
    const text = `${last.text.slice(0, -1)}, and ${conclusion.slice(SO.length)}`;
    return [...steps.slice(0, -1), this.grounds.step(text)];
  }

  private within(argument: Argument, room: number, isStated = false): Step[] {
    const all = this.steps(argument, room);
    const steps = isStated ? this.withoutResult(all) : all;
    return steps.length > room ? [this.folded(argument, all)] : steps;
  }

  /** One step that states the result, and opens to its reason unless that was given before. */
  private stage(argument: Argument): Step {
    const isTold = this.told.has(originOf(argument));
    return this.folded(argument, isGiven(argument) || isTold ? [] : this.steps(argument, MOST_STEPS));
  }

  private folded(argument: Argument, steps: Step[]): Step {
    const [only] = steps;
    const { by, formula } = argument;
    // A chain shows its result at its two ends.
    const isChain = by === "sum" && this.withoutResult(steps).length === 1 && !this.grounds.ruleFor(argument);
    if (only && (steps.length === 1 || isChain)) return only;
    const claim = formula === FALSE ? "There is no such record" : this.grounds.say(formula);
    return this.grounds.claim(claim, argument, this.withoutResult(steps));
  }

  private withoutResult(steps: Step[]): Step[] {
    return steps.filter((step, index) => index < steps.length - 1 || !this.results.has(step));
  }

  private result(text: string): Step {
    const step = this.grounds.step(`${SO}${text}.`);
    this.results.add(step);
    return step;
  }

  /** As far as it can, it stays within `room` steps. */
  private steps(whole: Argument, room: number): Step[] {
    const { grounds } = this;
    const argument = originOf(whole);
    this.told.add(argument);
    switch (argument.by) {
      case "sum": {
        const { steps, result } = this.sums.tell(argument);
        return result ? [...steps, this.result(result)] : steps;
      }
      case "conjunction":
        return this.conjunction(argument);
      case "elimination":
        return this.elimination(argument, room);
      case "consequence":
        return this.consequence(argument, room);
      case "implication": {
        const { assumed, inner } = unfolded(argument);
        const opening = grounds.step(
          `Suppose that ${this.assumptions(assumed) || "its fields are filled in"}.`,
        );
        return [opening, ...this.within(inner, MOST_STEPS - 1), this.result(grounds.say(argument.formula))];
      }
      case "cases":
        return this.cases(argument);
      default:
        return [this.stage(whole)];
    }
  }

  private conjunction({ formula, from }: Argument): Step[] {
    const steps = from.map((each) => this.stage(each));
    const parts =
      steps.length > MOST_FACTS
        ? [this.grounds.step(`Each of its ${inWords(steps.length)} parts holds.`, [], steps)]
        : steps;
    return [...parts, this.result(this.grounds.say(formula))];
  }

  private elimination({ formula, from: [clause, ...reasons] }: Argument, room: number): Step[] {
    const { grounds } = this;
    const rule = clause && ruleOf(clause);
    const outcome = rule
      ? `${grounds.cite([rule])} requires ${grounds.say(formula, "to be")}`
      : grounds.say(formula);
    const needed = worthSaying(reasons, formula);
    const facts = rule || !clause ? needed : [...needed, clause];
    return this.concluding((words) => `${SINCE}${words}, ${outcome}.`, facts, room, rule);
  }

  private consequence(argument: Argument, room: number): Step[] {
    const { grounds } = this;
    const { formula, from } = argument;
    const [first, second] = from;
    if (!first)
      return [
        grounds.step(
          formula.variables.length > 0
            ? `No values make ${grounds.say(not(formula))} true.`
            : "That is so whatever the values.",
        ),
      ];
    const long = from.find((each) => ruleOf(each) && grounds.say(each.formula).length > LONGEST_RESTATED);
    if (long && formula !== FALSE && from.length > 1)
      return this.elimination({ ...argument, from: [long, ...from.filter((each) => each !== long)] }, room);
    if (formula !== FALSE) {
      const needed = worthSaying(from, formula);
      // After several comparisons, one more would read as a part of their list.
      const lead = needed.length > 1 ? "it follows that " : "";
      return this.concluding((facts) => `${SINCE}${facts}, ${lead}${grounds.say(formula)}.`, needed, room);
    }
    if (!second || from.length > 2)
      return this.concluding((facts) => `But there is no record where ${facts}.`, from, room);
    const [derived, opposed] = isGiven(first) && !isGiven(second) ? [second, first] : [first, second];
    const lead = blankIn(opposed.formula) === undefined ? "That contradicts" : "But";
    const before = isGiven(opposed) ? [] : [this.stage(opposed)];
    const steps = this.within(derived, Math.max(1, room - before.length - 1));
    return [...before, ...steps, grounds.step(`${lead} ${grounds.facts([opposed])}.`, [ruleOf(opposed)])];
  }

  /** A sentence on some facts, after the steps that derive them. Those are folded as far as the room demands. */
  private concluding(
    sentence: (facts: string) => string,
    facts: Argument[],
    room: number,
    applied?: SoundRule,
  ): Step[] {
    const { grounds } = this;
    if (facts.length > MOST_FACTS) {
      const below = facts.map((each) => this.stage(each));
      return [grounds.step(sentence(`${inWords(facts.length)} things hold`), [applied], below)];
    }
    const last = grounds.step(sentence(grounds.facts(facts)), [applied, ...facts.map(ruleOf)]);
    const reasons = facts.flatMap((fact) =>
      isGiven(fact) || this.told.has(originOf(fact)) ? [] : [{ fact, steps: this.steps(fact, MOST_STEPS) }],
    );
    const inFull = reasons.flatMap(({ steps }) => this.withoutResult(steps));
    if (inFull.length < room) return [...inFull, last];
    const stages = reasons.map(({ fact, steps }) => this.folded(fact, steps));
    return stages.length < room ? [...stages, last] : [{ ...last, steps: stages }];
  }

  private cases({ formula, from: [clause, ...cases] }: ArgumentBy<"cases">): Step[] {
    const { grounds } = this;
    if (!clause) return [];
    const remaining = remainingCase(clause, cases);
    if (remaining && cases.length < MOST_FACTS) {
      const others = cases.filter((each) => each !== remaining.last).map((each) => this.case(each, formula));
      const otherwise = this.stage(remaining.reason);
      const text = `In any other record, ${otherwise.text.replace(SINCE, SINCE.toLowerCase())}`;
      return [...others, { ...otherwise, text }, this.case(remaining.last, formula)];
    }
    const told = cases.map((each) => this.case(each, formula));
    const isEvident = clause.by === "consequence" && clause.from.length === 0;
    if (isEvident && told.length === 2) return told;
    const opening = isEvident
      ? grounds.step(`In every record, ${grounds.say(clause.formula)}.`)
      : this.stage(clause);
    const last = `In each of these ${inWords(cases.length)} cases, ${grounds.say(formula)}.`;
    return told.length < MOST_FACTS ? [opening, ...told] : [opening, grounds.step(last, [], told)];
  }

  private case(argument: Argument, outcome: Formula): Step {
    const { grounds } = this;
    const [inner] = argument.from;
    const condition = list(assumedIn(argument).map((each) => grounds.say(each)));
    if (!inner || inner.formula === FALSE)
      return grounds.step(
        `There is no record where ${condition}.`,
        [],
        inner ? this.within(inner, MOST_STEPS) : [],
      );
    if (ruleOf(inner)) return grounds.claim(`If ${condition}, then ${grounds.say(inner.formula)}`, inner);
    const below = isGiven(inner) ? [] : this.within(inner, MOST_STEPS, true);
    const [only] = below;
    if (only?.text.startsWith(SINCE) && below.length === 1)
      return { ...only, text: `If ${only.text.slice(SINCE.length)}` };
    return grounds.step(`If ${condition}, then ${grounds.say(outcome)}.`, [], below);
  }

  private openingFor(assumed: Argument[]): Step[] {
    return assumed.length > 0
      ? [this.grounds.step(capitalise(`take a record where ${this.assumptions(assumed)}.`))]
      : [];
  }

  /** That a field is filled in goes without saying where it is compared. */
  private assumptions(assumed: Argument[]): string {
    const needed = worthSaying(assumed, TRUE);
    const fields = needed.filter((each) => isAssumedFilled(each) && !needsAxioms(each.formula));
    const stated = list(
      needed.flatMap((each) => (fields.includes(each) ? [] : this.grounds.say(each.formula))),
    );
    const filled = fields.flatMap(({ formula }) => blankIn(formula) ?? []).map(shorten);
    if (filled.length === 0) return stated;
    const names = filled.length > MOST_FACTS ? `all ${inWords(filled.length)} fields` : list(filled);
    const [joint, verb] = filled.length > 1 ? [", and", "are"] : [" and", "is"];
    return `${stated && `${stated}${joint} `}${names} ${verb} filled in`;
  }
}

function worthSaying(facts: Argument[], result: Formula): Argument[] {
  const said = [result, ...facts.map(({ formula }) => formula)];
  return facts.filter((fact) => !said.some((statement) => goesWithoutSaying(fact, statement)));
}

/** What is left to show of the formula, once its fields are assumed to be filled in. */
const withoutAssumed = (formula: Formula, assumed: Argument[]): Formula =>
  assumed.filter(isAssumedFilled).reduce((rest, each) => whereFilled(rest, blankIn(each.formula)), formula);

const assumedIn = (argument: Argument): Formula[] =>
  argument.by === "implication" ? argument.assumed.map(({ formula }) => formula) : [];

/** Where the cases cover every record because one of them holds wherever the others fail. */
function remainingCase(
  clause: Argument,
  cases: Argument[],
): { last: Argument; reason: Argument } | undefined {
  const { assumed, inner } = unfolded(clause);
  const holds = new Set(conjunctsOf(inner.formula));
  const [part, more] = inner.by === "conjunction" ? inner.from.filter(({ by }) => by !== "assumption") : [];
  const reason = part && !more ? part : inner;
  const last = cases.find((each) => conjunctsOf(and(assumedIn(each))).every((part) => holds.has(part)));
  return last && assumed.length > 0 && !isGiven(reason) ? { last, reason } : undefined;
}

/** The field that the formula needs both ways, if there is one. */
function blankAndFilledIn(formula: Formula): string | undefined {
  const parts = conjunctsOf(formula);
  const clashing = parts.find((part) => blankIn(part) !== undefined && parts.includes(not(part)));
  return clashing && blankIn(clashing);
}

/** Assumptions within assumptions are made at once. */
function unfolded(argument: Argument): { assumed: Argument[]; inner: Argument } {
  const [first] = argument.from;
  if (argument.by !== "implication" || !first) return { assumed: [], inner: argument };
  const { assumed, inner } = unfolded(first);
  return { assumed: [...argument.assumed, ...assumed], inner };
}
