/** Habits from other tools that the parser takes for something else, such as `MISSING(x)` and `x = .`. */
import { adviceOn } from "../../../language/habits/advice";
import type { Statement } from "../../../language/tree";
import type { Meaning, ReadRule } from "../../../logic/rule-set";
import { fixesFor } from "../../fixes";
import type { Study } from "../../study";
import type { Pause } from "../../task";
import type { Misreading } from "./misreading";

/** Nearly all rules show none, and are not searched again at the next keystroke. */
const withoutHabit = new WeakSet<Meaning>();

export function* foreignHabits({ set }: Study): Generator<Misreading | Pause> {
  const rules = new Map<Statement, ReadRule>(set.rules.map((rule) => [rule.statement, rule]));
  for (const statement of set.document.statements) {
    const rule = rules.get(statement);
    if (statement.kind === "broken" || (rule?.meaning && withoutHabit.has(rule.meaning))) continue;
    const advice = adviceOn(statement);
    if (advice)
      yield { rule, span: advice, describe: () => ({ message: advice.message, fixes: fixesFor(advice) }) };
    else if (rule?.meaning) withoutHabit.add(rule.meaning);
    yield;
  }
}
