import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll } from "../../language/testing/property";
import type { Assessment } from "../results";
import { finish, type Task } from "../task";
import { coldAnalyser } from "../testing/analyser";
import { ruleSets } from "../testing/generate";
import type { Statement } from "../testing/model";
import { expectTrueAssessment, isDecided } from "../testing/assessment-claims";
import { writeSet } from "../testing/write";

const STEPS = 6;

const steps = fc.array(
  fc.record({
    edit: fc.constantFrom("add", "change", "delete", "move", "keep", "undo"),
    at: fc.nat(8),
    task: fc.constantFrom("analyse", "analyse", "explain", "clean"),
    /** How many pauses the task gets before it is dropped. */
    pauses: fc.option(fc.nat(40), { nil: Infinity, freq: 2 }),
  }),
  { minLength: 1, maxLength: STEPS },
);

function edited(history: Statement[][], edit: string, at: number, more: Statement[]): Statement[] {
  const statements = history.at(-1)!;
  const place = at % Math.max(1, statements.length);
  const chosen = statements.slice(place, place + 1);
  if (edit === "undo") return history.at(-2) ?? statements;
  if (edit === "move") return [...statements.toSpliced(place, 1), ...chosen];
  if (edit === "keep")
    return statements.toSpliced(place, 1, ...chosen.map((each) => ({ ...each, isKept: !each.isKept })));
  return statements.toSpliced(place, edit === "add" ? 0 : 1, ...(edit === "delete" ? [] : more));
}

function runFor(task: Task<unknown>, pauses: number): void {
  for (let done = false; !done && pauses-- > 0;) done = task.next().done!;
}

/** A claim may have several proofs, and which is given depends on the evidence at hand. */
const meaningOf = ({ feasible, rules, variables, findings, repair }: Assessment) => ({
  feasible,
  repair,
  variables,
  rules: rules.map((rule) => ({
    ...rule,
    impliedBy: [],
    gapRecord: rule.gapRecord && {},
    coveredBy: rule.coveredBy && [],
  })),
  findings: findings
    .map(({ code, key }) => (["fixed-variable", "never-filled"].includes(code) ? key.split(":").at(-1) : key))
    .sort(),
});

test("after any series of edits, with tasks dropped midway, the findings are those of a cold analysis", () => {
  forAll(fc.tuple(ruleSets(STEPS, 7), steps), 30, ([[set, ...more], series]) => {
    const analyser = coldAnalyser();
    const history = [set.statements];
    finish(analyser.analyse(set.text));
    for (const [index, { edit, at, task, pauses }] of series.entries()) {
      const statements = edited(history, edit, at, more[index].statements);
      const text = writeSet(statements);
      history.push(statements);
      runFor(task === "explain" ? analyser.explainRule(text, 1) : analyser[task](text), pauses);
      const isLast = index === series.length - 1;
      if (pauses < Infinity && !isLast) continue;
      const warm = finish(analyser.analyse(text));
      if (!isDecided(warm)) return expectTrueAssessment(warm, { statements, text });
      const cold = finish(coldAnalyser().analyse(text));
      if (isDecided(cold)) expect(meaningOf(warm), text).toEqual(meaningOf(cold));
      if (!isLast) continue;
      expectTrueAssessment(warm, { statements, text });
      expect(finish(analyser.clean(text)), text).toEqual(finish(coldAnalyser().clean(text)));
    }
  });
});

test("two analyses that take turns on one analyser each answer for their own text", () => {
  forAll(fc.tuple(ruleSets(1, 6), fc.nat(30), fc.nat(30)), 20, ([[set, more], first, second]) => {
    const analyser = coldAnalyser();
    const texts = [set.text, set.text + more.text];
    const tasks = texts.map((text) => analyser.analyse(text));
    const results = [first, second].map((pauses, index) => {
      let step = tasks[index].next();
      while (!step.done && pauses-- > 0) step = tasks[index].next();
      return step;
    });
    texts.forEach((text, index) => {
      const assessment = results[index].done ? results[index].value : finish(tasks[index]);
      const cold = finish(coldAnalyser().analyse(text));
      if (isDecided(assessment) && isDecided(cold)) expect(meaningOf(assessment)).toEqual(meaningOf(cold));
    });
  });
});

test("a change to comments or spacing asks the solver nothing", () => {
  forAll(ruleSets(), 70, ([{ text }]) => {
    const analyser = coldAnalyser();
    // A question that ran out of budget may be asked again.
    fc.pre(isDecided(finish(analyser.analyse(text))));
    const { effort } = analyser;
    for (const changed of [
      `# Heading\n\n${text}`,
      text.replace(/^[^#].*$/gm, "  $& # why"),
      text.replaceAll(" ", "  "),
    ]) {
      finish(analyser.analyse(changed));
      expect(analyser.effort, changed).toEqual(effort);
    }
  });
});
