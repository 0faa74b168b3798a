/** The tables that the benchmark prints, as Markdown. A figure that misses its target is marked. */
import { basename } from "node:path";
import { RECORD_TABLES } from "../records/tables";
import { marked, NONE, ratio, type Table, time } from "./figures";
import type { Subject } from "./subject";
import { median } from "./timing";

type Summary = (times: number[]) => number | undefined;

const first: Summary = (times) => times[0];
const warmed: Summary = (times) => median(times.slice(1));

const wholes = (runs: { whole: number }[]) => runs.map(({ whole }) => whole);
const z3Times = (subject: Subject) => subject.z3().map((run) => run.time);

const againstZ3 = (title: string, summary: Summary): Table => ({
  title,
  columns: ["Rules", "Z3, redundancy", "Redundancy", "÷ Z3 (≤ 0.5)", "Whole analysis", "÷ Z3 (≤ 2)"],
  row(subject) {
    if (subject.isLarge) return undefined;
    const z3 = summary(z3Times(subject));
    const redundancy = summary(subject.runs().map((run) => run.redundancy));
    const whole = summary(wholes(subject.runs()));
    return [
      subject.rules,
      time(z3),
      time(redundancy),
      ratio(redundancy, z3, 0.5),
      time(whole),
      ratio(whole, z3, 2),
    ];
  },
});

function agreementOf(subject: Subject): string {
  const [[own], [z3]] = [subject.runs(), subject.z3()];
  if (!own || !z3) return `${own?.redundant.length ?? NONE}, Z3 not done`;
  return `${own.redundant.length}, ${own.redundant.join() === z3.redundant.join() ? "as Z3" : "NOT AS Z3"}`;
}

const answers: Table = {
  title: "Redundant rules found",
  columns: ["Rulewright", "Big M: time", "Answered", "Missed", "Wrongly redundant"],
  row(subject) {
    const all = subject.bigM();
    const count = (outcome: (typeof all)[number]["outcome"]) =>
      all.filter((each) => each.outcome === outcome).length;
    return [
      agreementOf(subject),
      all.length < subject.questions
        ? `over ${subject.capSeconds} s`
        : time(all.reduce((sum, each) => sum + each.time, 0)),
      `${all.length - count("gave up")} of ${subject.questions}`,
      count("missed"),
      count("wrongly redundant"),
    ];
  },
};

const edits: Table = {
  title: "After an edit",
  columns: [
    "Cold, warmed up",
    "Edits",
    "Median",
    "÷ cold (≤ 0.1)",
    "Slowest",
    "Comment or spacing",
    "Its searches (0)",
  ],
  row(subject) {
    if (subject.isLarge) return undefined;
    const cold = warmed(wholes(subject.runs()));
    const timesOf = (kind: string) =>
      subject.edits().flatMap((edit) => (edit.kind === kind ? [edit.time] : []));
    const [rules, comments] = [timesOf("rule"), timesOf("comment")];
    const searches = subject
      .edits()
      .reduce((sum, edit) => sum + (edit.kind === "comment" ? edit.searches : 0), 0);
    return [
      time(cold),
      rules.length,
      time(median(rules)),
      ratio(median(rules), cold, 0.1),
      rules.length > 0 ? time(Math.max(...rules)) : NONE,
      time(median(comments)),
      comments.length > 0 ? marked(searches, searches === 0) : NONE,
    ];
  },
};

const tenfold: Table = {
  title: "Ten times the size, first run",
  columns: [
    "Rules",
    "Whole analysis",
    "÷ survey size (≤ 25)",
    "Z3, redundancy (slower)",
    "Undecided (0)",
    "Peak memory (< 500 MB)",
  ],
  row(subject, all) {
    if (!subject.isLarge) return undefined;
    const [run] = subject.runs();
    if (!run) return [subject.rules, marked("not done", false), NONE, NONE, NONE, NONE];
    const small = all.find(({ name, isLarge }) => !isLarge && basename(name) === basename(subject.name));
    const z3 = first(z3Times(subject));
    return [
      subject.rules,
      time(run.whole),
      ratio(run.whole, small?.runs()[0]?.whole, 25),
      z3 ? marked(time(z3), run.whole < z3) : `over ${Math.floor(subject.z3Seconds)} s`,
      marked(run.undecided, run.undecided === 0),
      marked(`${Math.round(run.peakMegabytes)} MB`, run.peakMegabytes < 500),
    ];
  },
};

const copies: Table = {
  title: "Ten unconnected copies",
  columns: ["First run", "÷ one copy (≤ 12)", "Warmed up", "÷ one copy (≤ 12)"],
  row(subject) {
    if (subject.isLarge) return undefined;
    const [ten, one] = [wholes(subject.copies()), wholes(subject.runs())];
    return [first, warmed].flatMap((summary) => [time(summary(ten)), ratio(summary(ten), summary(one), 12)]);
  },
};

export const PARTS: Record<string, Table[]> = {
  speed: [againstZ3("Survey size, first run", first), againstZ3("Survey size, warmed up", warmed)],
  edits: [edits],
  copies: [copies],
  tenfold: [tenfold],
  answers: [answers],
  records: RECORD_TABLES,
};
