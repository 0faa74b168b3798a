/** The tables that the benchmark prints, as Markdown. A figure that misses its target is marked. */
import { present } from "../../src/common/collections";
import { RECORD_TABLES } from "../records/tables";
import { FAMILIES } from "./families";
import { marked, NONE, ratio, type Table, time } from "./figures";
import { runJob } from "./jobs";
import type { Run } from "./rulewright";
import { MOST_SECONDS } from "./subject";
import { highest, median } from "./timing";

const warmed = (times: number[]) => median(times.slice(1));

const within = (milliseconds: number | undefined, target: number) =>
  milliseconds === undefined ? NONE : marked(time(milliseconds), milliseconds <= target);

function agreement(own?: Run, z3?: { redundant: number[] | null }): string {
  if (!own || !z3?.redundant) return `${own?.redundant.length ?? NONE}`;
  return `${own.redundant.length}, ${own.redundant.join() === z3.redundant.join() ? "as Z3" : "NOT AS Z3"}`;
}

const survey: Table = {
  title: "Survey size, against Z3's WebAssembly build",
  columns: [
    "Rules",
    "Redundant",
    "Z3",
    "Whole analysis",
    "÷ Z3 (≤ 0.5)",
    "Z3, warmed up",
    "Whole, warmed up",
  ],
  row(subject) {
    if (subject.isLarge) return undefined;
    const [own, z3] = [subject.runs().map((run) => run.whole), subject.z3().map((run) => run.time)];
    return [
      subject.rules,
      agreement(subject.runs()[0], subject.z3()[0]),
      time(z3[0]),
      time(own[0]),
      ratio(own[0], z3[0], 0.5),
      time(warmed(z3)),
      time(warmed(own)),
    ];
  },
};

const large: Table = {
  title: "Large sets, against native Z3",
  columns: [
    "Rules",
    "Redundant",
    "Z3",
    "Squiggles",
    "÷ Z3 (≤ 0.1)",
    "Whole analysis",
    "÷ Z3 (≤ 0.25)",
    "Undecided (0)",
    "Peak memory (< 500 MB)",
  ],
  row(subject) {
    if (!subject.isLarge) return undefined;
    const [[run], z3] = [subject.runs(), subject.nativeZ3()];
    if (!run) return [subject.rules, marked("not done", false)];
    return [
      subject.rules,
      agreement(run, z3),
      `${z3?.redundant === null ? "over " : ""}${time(z3?.time)}`,
      time(run.squiggles),
      ratio(run.squiggles, z3?.time, 0.1),
      time(run.whole),
      ratio(run.whole, z3?.time, 0.25),
      marked(run.undecided, run.undecided === 0),
      marked(`${Math.round(run.peakMegabytes)} MB`, run.peakMegabytes < 500),
    ];
  },
  *moreRows(all) {
    const runs = all.filter(({ name }) => name.startsWith("tenfold ")).map((subject) => subject.runs()[0]);
    if (runs.length < 2 || runs.includes(undefined)) return;
    for (const [name, summary] of [
      ["Median seed", median],
      ["Worst seed", highest],
    ] as const) {
      const of = (figure: "squiggles" | "whole") => time(summary(present(runs).map((run) => run[figure])));
      yield [name, "", "", "", of("squiggles"), "", of("whole"), "", "", ""];
    }
  },
};

const edits: Table = {
  title: "After an edit",
  columns: [
    "Cold",
    "Squiggles, median",
    "÷ cold (≤ 0.01)",
    "Slowest",
    "Longest step (≤ 100 ms)",
    "Searches for a comment (0)",
  ],
  row(subject) {
    if (!subject.isLarge) return undefined;
    const [cold, comment, ...rules] = subject.edits();
    const times = rules.map(({ squiggles }) => squiggles);
    return [
      time(cold?.whole),
      time(median(times)),
      ratio(median(times), cold?.whole, 0.01),
      time(highest(times)),
      within(highest(rules.map(({ longestStep }) => longestStep)), 100),
      comment ? marked(comment.searches, comment.searches === 0) : NONE,
    ];
  },
};

const growth: Table = {
  title: "Ten times as long",
  columns: ["Length", "Whole analysis", "Ten times as long", "÷ (≤ 15)"],
  *moreRows() {
    for (const { name, length, text } of FAMILIES) {
      const [short, long] = [length, 10 * length].map(
        (each) => runJob("analyse", { text: text(each), runs: 1 }, MOST_SECONDS)[0]?.whole,
      );
      yield [name, length, time(short), time(long), ratio(long, short, 15)];
    }
  },
};

const bigM: Table = {
  title: "Redundant rules by big M",
  columns: ["Time", "Answered", "Missed", "Wrongly redundant"],
  row(subject) {
    if (subject.isLarge) return undefined;
    const all = subject.bigM();
    const count = (outcome: (typeof all)[number]["outcome"]) =>
      all.filter((each) => each.outcome === outcome).length;
    return [
      all.length < subject.questions
        ? `over ${subject.capSeconds} s`
        : time(all.reduce((sum, each) => sum + each.time, 0)),
      `${all.length - count("gave up")} of ${subject.questions}`,
      count("missed"),
      count("wrongly redundant"),
    ];
  },
};

export const PARTS: Record<string, Table[]> = {
  survey: [survey],
  large: [large],
  edits: [edits],
  growth: [growth],
  "big-m": [bigM],
  records: RECORD_TABLES,
};
