/**
 * Are there earlier answers after which a required question accepts no answer at all? That is a question of the form
 * "there is … such that for all …", decided by counterexample-guided instantiation: take a way to the question, find an
 * answer that fits it, rule out every way that such an answer fits, and go on until no way or no answer is left.
 */
import { isQuestion, type Item } from "../../language/form/outline";
import { variableNamesOf } from "../../language/tree";
import { filled } from "../../logic/blanks";
import { and, type Formula, not, TRUE } from "../../logic/formula";
import { Theory } from "../../logic/theory";
import { Values } from "../../logic/values";
import { fieldsIn, type Variable } from "../../logic/variable";
import type { Work } from "../task";
import { asOfToday, type Way, wayTo } from "./answers";
import { Excerpt } from "./excerpt";
import { type Interview, isNote, screenEndOf } from "./interview";
import { projection, withValues } from "./projection";

export interface DeadEnd {
  /** Absent where it is one for everyone who gets there. */
  way?: Way;
}

/** Each rules out one shape of answer, such as "the lower limit plus 1", or one choice. */
const MOST_ROUNDS = 300;

/** `unsure` is a dead end that hangs on something that is not analysed, and so may be none. */
export function* deadEndAt(
  item: Item,
  interview: Interview,
): Work<DeadEnd | "unsure" | "undecided" | undefined> {
  const { study } = interview;
  const accepts = interview.rulesOf(item, "accept");
  if (accepts.length === 0 || accepts.some((rule) => interview.passingOf(rule) > screenEndOf(item))) return;
  const { fits, own } = answerTo(item, interview);
  const earlier = fits.variables.filter((variable) => !own.includes(variable));
  if (earlier.length === 0 && study.engine.recordFor(fits).kind === "possible") return;
  const due = and([interview.shown(item), interview.required(item)]);
  const excerpt = new Excerpt(interview.onTheWayTo(item, [due, fits].flatMap(fieldsIn)), study);
  let goal = and([due, asOfToday(earlier)]);
  for (let round = 0, way: Way | undefined; round < MOST_ROUNDS; round++) {
    const before = way ? ({ kind: "possible", record: way.record } as const) : excerpt.book.check(goal);
    if (before.kind !== "possible") return before.kind === "undecided" ? "undecided" : undefined;
    const answer = study.engine.recordFor(withValues(fits, earlier, before.record));
    yield;
    if (answer.kind === "undecided") return "undecided";
    if (answer.kind === "possible") {
      const both = new Values(new Map(own.map((each) => [each, answer.record.get(each)])), before.record);
      [goal, way] = [and([goal, not(projection(fits, own, both))]), undefined];
    } else if (way) return way.isSure ? { way } : "unsure";
    else if (excerpt.forbids(and([due, fits]))) return {};
    // The plain answers that are shown must be tried like any others.
    else if (!(way = yield* wayTo(item, goal, interview, { needed: due, read: earlier }))) return "unsure";
  }
  return "undecided";
}

/** A required note is the usual way to refuse earlier answers. But one without a condition stops all in its group. */
export function deadEndAtNote(item: Item, interview: Interview): DeadEnd | undefined {
  const { parent } = item;
  const isOfAll = interview.shown(item) === interview.shown(parent) && interview.required(item) === TRUE;
  const hasQuestions = parent && interview.items.slice(parent.position, parent.end + 1).some(isQuestion);
  return isNote(item) && isOfAll && hasQuestions ? {} : undefined;
}

/** That the question has an answer which is accepted. `own` are the variables that the answer sets or may set. */
function answerTo(item: Item, interview: Interview): { fits: Formula; own: Variable[] } {
  const accepted = interview.accepted(item);
  const names = interview.rulesOf(item, "accept").flatMap(({ meaning }) => meaning.names);
  // Calculations on the answer, and questions beside it on its screen, change with it.
  const changing = [...interview.coneOf(names)].filter(
    (each) =>
      each !== item &&
      (each.reach >= item.position || (each.position > item.position && each.node?.verb === "ask")),
  );
  const parts = [
    filled(item.name),
    interview.formulaOf(interview.form.contentOf(item)),
    accepted,
    ...changing.flatMap((each) => interview.placingOf(each)?.formula ?? []),
  ];
  const ownNames = new Set([item, ...changing].map(({ name }) => name));
  const isOwn = ({ kind, name, definition }: Variable) => {
    const inside = definition ? variableNamesOf(definition.expression) : [name];
    return inside.length > 0 ? inside.some((each) => ownNames.has(each)) : kind !== "number";
  };
  const axioms = new Theory(parts).axiomsFor(parts).filter(({ variables }) => variables.some(isOwn));
  const fits = and([...parts, ...axioms]);
  // Terms go first: each is then put in terms of the answer, which goes last.
  const isAnswer = ({ name }: Variable) => Number(name === item.name);
  return { fits, own: fits.variables.filter(isOwn).sort((a, b) => isAnswer(a) - isAnswer(b)) };
}
