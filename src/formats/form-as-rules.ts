/** A text with the steps of a form, put as ordinary rules for a format that has no steps. */
import { groupBy, present } from "../common/collections";
import { writeAnnotation } from "../language/annotations";
import { dataRulesOf } from "../language/form/collected";
import { ALWAYS } from "../language/form/conditions";
import type { Step } from "../language/form/form";
import { parse } from "../language/parser";
import { print, printName } from "../language/printer";
import { type Rule, rulesOf } from "../language/rules";
import { WORDS_STYLE } from "../language/style";
import { LINE_BREAK, slice } from "../language/text";
import { type Expression } from "../language/tree";
import { GROUP } from "./entries/entry";
import { entriesOf, type WrittenEntry } from "./entries/from-text";
import { closedOff } from "./entries/to-text";
import type { Loss, Writing } from "./formats";

const ON_RECORDS =
  "The form is written as rules on the data that it collects. They need a column for each question, under its own name, and the choices of one answer together in it with spaces between.";

const ON_REPEATS =
  "The rules of a repeat are in a group with its name. They need a record for each instance, joined with the answers around it.";

const CAUSE =
  "it hangs on what the data do not show, such as the day of the interview or a part that is not analysed.";

/** Calls `write` with the ordinary rules, or with the text itself if it has no steps. Losses name the lines of `text`. */
export async function writeAsRules(
  text: string,
  write: (rules: string) => Writing | Promise<Writing>,
): Promise<Writing> {
  const document = parse(text);
  const rules = groupBy(rulesOf(document), ({ statement }) => statement);
  const all = [...rules.values()].flat();
  const steps = present(all.map(({ step }) => step));
  if (steps.length === 0) return write(text);
  const { entries, below } = entriesOf(document);
  const losses: Loss[] = [];
  const lines = entries.flatMap((entry) => {
    const [rule] = rules.get(entry.statement) ?? [];
    const isNeeded = entry.statement.kind !== "definition" || steps.length < all.length;
    const own = rule?.step
      ? linesOfStep(rule.step, entry, losses)
      : isNeeded
        ? linesOf(text, entry, rule)
        : [];
    return [...entry.above, ...own].flatMap((each) =>
      each.split(LINE_BREAK).map((line) => ({ line, entry })),
    );
  });
  const writing = await write([...lines.map(({ line }) => line), ...below, ""].join("\n"));
  for (const loss of writing.losses)
    losses.push({ ...loss, line: lines[loss.line - 1]?.entry.line ?? loss.line });
  return {
    ...writing,
    losses: losses.sort((a, b) => a.line - b.line),
    notes: present([ON_RECORDS, steps.some(({ item }) => item.repeat) && ON_REPEATS, ...writing.notes]),
  };
}

const inWords = (expression: Expression) => print(expression, { style: WORDS_STYLE, expand: true });

function linesOfStep(step: Step, { line, source }: WrittenEntry, losses: Loss[]): string[] {
  const { statement, repeat } = step.item;
  const annotations = present([
    ...statement.annotations.map(({ key, value }) => key === "label" && writeAnnotation(key, value)),
    repeat && writeAnnotation(GROUP, repeat.name),
  ]);
  return dataRulesOf(step).flatMap(({ name, expression, isWeaker }) => {
    const isLost = expression === ALWAYS;
    if (isWeaker)
      losses.push({
        line,
        rule: source,
        reason: `${isLost ? "Left out" : "Checked in part"}, since ${CAUSE}`,
      });
    return isLost ? [] : [...annotations, `${printName(name)}: ${inWords(expression)}`];
  });
}

/** An ordinary rule among steps may speak of a choice in the form's way, which is then spelled out. */
function linesOf(text: string, { statement }: WrittenEntry, rule: Rule | undefined): string[] {
  const head = slice(text, {
    start: statement.annotations[0]?.start ?? statement.start,
    end: statement.sourceStart,
  });
  return [
    head + (rule?.expression && !rule.isMember ? inWords(rule.expression) : closedOff(statement.source)),
  ];
}
