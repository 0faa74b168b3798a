/** Words for what an argument rests on. */
import { present } from "../../common/collections";
import { count, inWords, list, shorten } from "../../common/words";
import { print } from "../../language/printer";
import { type Style, styleOf } from "../../language/style";
import { expressComparison, expressLinear } from "../../logic/express";
import { atomsOf, type Bound, type Formula, or } from "../../logic/formula";
import { constant, linearOf } from "../../logic/linear";
import type { SoundRule } from "../../logic/rule-set";
import { namesIn } from "../../logic/theory";
import type { Variable } from "../../logic/variable";
import type { Step } from "../results";
import type { Study } from "../study";
import { type Argument, blankIn, everythingIn, piecesOf, withoutGuards } from "./argument";
import { Phrasebook } from "./phrasebook";
import { inWholeDays } from "./rounding";

/** Beyond either, rules are counted, and the steps below name them. */
const MOST_CITED = { rules: 5, characters: 70 };
/** A message names this many, however long their names. */
const ALWAYS_CITED = 2;

export const isAssumedFilled = ({ by, formula }: Argument): boolean =>
  by === "assumption" && formula.kind === "member" && formula.isNegated && blankIn(formula) !== undefined;

const comparedIn = (formula: Formula): string[] =>
  atomsOf(formula).flatMap((atom) => (blankIn(atom) === undefined ? namesIn(atom) : []));

/** That a field is filled in goes without saying, if that was assumed and the statement compares it. */
export const goesWithoutSaying = (reason: Argument, statement: Formula): boolean =>
  isAssumedFilled(reason) && comparedIn(statement).includes(blankIn(reason.formula) ?? "");

/** Nobody takes a step to pick one side of an AND, or to get past the guard of a field that is filled in. */
export function originOf(argument: Argument): Argument {
  const [whole, ...reasons] = argument.from;
  const isSilent =
    argument.by === "part" ||
    (argument.by === "elimination" && reasons.every((each) => goesWithoutSaying(each, argument.formula)));
  return whole && isSilent ? originOf(whole) : argument;
}

/** Whether it takes no steps of its own. */
export const isGiven = (argument: Argument): boolean =>
  originOf(argument).from.length === 0 && originOf(argument).by !== "consequence";

export function ruleOf(argument: Argument): SoundRule | undefined {
  const origin = originOf(argument);
  return origin.by === "premise" ? origin.rule : undefined;
}

/** For a message, whose evidence is listed apart. */
export function citeOrCount(rules: readonly SoundRule[], study: Study): string {
  const words = rules.length <= MOST_CITED.rules && study.cite(rules);
  const isShort = words !== false && (rules.length <= ALWAYS_CITED || words.length <= MOST_CITED.characters);
  return isShort ? words : `${count(rules.length)} other rules`;
}

export class Grounds {
  readonly phrases: Phrasebook;
  private readonly style: Style;

  /** `about` are the rules that are being explained. They lend their wording, but are no grounds. */
  constructor(
    private readonly study: Study,
    private readonly about: readonly SoundRule[],
    because: readonly SoundRule[],
  ) {
    const rules = [...about, ...because];
    this.style = styleOf(rules.map(({ text }) => text).join("\n"));
    this.phrases = new Phrasebook(
      rules.map(({ meaning }) => meaning),
      this.style,
    );
  }

  get equalsSign(): string {
    return this.style.spellings["=="] ?? "==";
  }

  name(variable: Variable): string {
    return shorten(print(expressComparison(linearOf(variable), "==").left, { style: this.style }));
  }

  /** The limit of a bound on one variable: a number, or a date. */
  limit(bound: Bound): string {
    const { limit, variables } = inWholeDays(bound);
    return print(expressLinear(constant(limit), variables[0]?.isDate), { style: this.style });
  }

  step(text: string, rules: readonly (SoundRule | undefined)[] = [], steps: Step[] = []): Step {
    return { text, rules: this.study.idsOf(rules.flatMap((rule) => rule ?? [])), steps };
  }

  cite(rules: readonly SoundRule[]): string {
    return this.study.cite([...new Set(rules)]);
  }

  /** `verb` is for a statement that is put in words. */
  say(formula: Formula, verb: "is" | "to be" = "is"): string {
    const blank = blankIn(formula);
    if (blank === undefined || formula.kind !== "member") return this.phrases.say(formula);
    const [has, lacks] = formula.variable.definition ? ["defined", "undefined"] : ["filled in", "blank"];
    return `${shorten(blank)} ${verb} ${formula.isNegated ? has : lacks}`;
  }

  /** Such as "x > 0 (line 3) and y = 1". */
  facts(facts: readonly Argument[]): string {
    const phrases = facts.map((fact) => {
      const rule = ruleOf(fact);
      return this.say(fact.formula) + (rule ? ` (${this.cite([rule])})` : "");
    });
    return list([...new Set(phrases)]);
  }

  /** The rule that it comes from, or else one that says just what was derived, and so is itself redundant. */
  ruleFor(argument: Argument): SoundRule | undefined {
    if (isGiven(argument)) return ruleOf(argument);
    const { formula } = argument;
    const isAssuming = [...everythingIn(argument)].some(
      (each) => each.by === "assumption" && !isAssumedFilled(each),
    );
    const users = isAssuming ? [] : (this.study.users.get(formula.variables[0]?.name ?? "") ?? []);
    return users.find(
      (rule): rule is SoundRule =>
        rule.formula !== undefined &&
        unguarded(rule.formula) === formula &&
        !this.about.some(({ id }) => id === rule.id),
    );
  }

  /** The claim with what it rests on. `steps` are its own reason. */
  claim(claim: string, argument: Argument, steps: Step[] = []): Step {
    const rule = this.ruleFor(argument);
    if (isGiven(argument)) {
      return this.step(`${claim}, ${rule ? `by ${this.cite([rule])}` : "as assumed"}.`, [rule], steps);
    }
    const behind = this.inShort([...everythingIn(argument)].flatMap((each) => ruleOf(each) ?? []));
    const clauses = [
      claim,
      rule && `by ${this.cite([rule])}`,
      behind.words && `which follows from ${behind.words}`,
    ];
    return this.step(`${present(clauses).join(", ")}.`, [rule, ...behind.named], steps);
  }

  /** The rules by name and place, or their number where that would be a mouthful. */
  inShort(all: readonly SoundRule[]): { words: string; named: SoundRule[] } {
    const named = [...new Set(all)];
    const words = named.length <= MOST_CITED.rules && this.cite(named);
    return words !== false && (named.length === 1 || words.length <= MOST_CITED.characters)
      ? { words, named }
      : { words: `${inWords(named.length)} rules`, named: [] };
  }
}

const unguarded = (formula: Formula) =>
  formula.kind === "or" ? or(withoutGuards(piecesOf(formula))) : formula;
