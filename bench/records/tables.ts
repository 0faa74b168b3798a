/** The benchmark's tables on records. They are about the generated sets of survey size. */
import { ensure } from "../../src/common/collections";
import { marked, NONE, ratio, type Table, time } from "../engine/figures";
import { runJob } from "../engine/jobs";
import type { Subject } from "../engine/subject";
import type { Sample } from "./generate";
import type { Located, Workload } from "./rulewright";

/** Table 2 of Daalmans's paper has the first two. */
const SIZES = new Map([
  ["sales", 614],
  ["maintenance", 197],
  ["health-care", 197],
]);

const JOB_SECONDS = 300;

const samples = new Map<Subject, Sample | undefined>();
const runs = new Map<string, Located[]>();

function workloadOf(subject: Subject, size = SIZES.get(subject.name)): Workload | undefined {
  const { name, text } = subject;
  if (!SIZES.has(name)) return undefined;
  const sample = ensure(samples, subject, () => runJob("soundRecords", { text }, JOB_SECONDS)[0]);
  return sample && size ? { text, sample, size } : undefined;
}

const located = (workload: Workload) =>
  ensure(runs, workload.text, () => runJob("locateErrors", workload, JOB_SECONDS));

const total = (records: Located[]) => records.reduce((sum, record) => sum + record.time, 0);

const slowest = (records: Located[]) => Math.max(...records.map((record) => record.time));

const counting: Table = {
  title: "Counting on 100,000 records",
  columns: [
    "Parsing",
    "Parsing and counting",
    "÷ parsing (≤ 3)",
    "÷ 10,000 records (≤ 12)",
    "Peak memory (< 1,000 MB)",
  ],
  row(subject) {
    const [small, large] = [workloadOf(subject, 10_000), workloadOf(subject, 100_000)];
    if (!small || !large) return undefined;
    const [parsing] = runJob("parseRecords", large, JOB_SECONDS);
    const [few, many] = [small, large].map((workload) => runJob("countRecords", workload, JOB_SECONDS)[0]);
    return [
      time(parsing),
      time(many?.time),
      ratio(many?.time, parsing, 3),
      ratio(many?.time, few?.time, 12),
      many ? marked(`${Math.round(many.peakMegabytes)} MB`, many.peakMegabytes < 1000) : NONE,
    ];
  },
};

const afterCleaning: Table = {
  title: "Error localisation, original and cleaned rules",
  columns: [
    "Records",
    "Original: time",
    "Slowest",
    "Proved in 10 s",
    "Cleaned: time",
    "Slowest",
    "Proved in 10 s",
    "Same fewest fields",
  ],
  row(subject) {
    const workload = workloadOf(subject);
    const [text] = workload ? runJob("cleanRules", workload, JOB_SECONDS) : [];
    if (!workload || text === undefined) return undefined;
    const [original, cleaned] = [located(workload), located({ ...workload, text })];
    const figures = (records: Located[]) => [
      time(total(records)),
      time(slowest(records)),
      records.filter(({ fields }) => fields !== null).length,
    ];
    return [workload.size, ...figures(original), ...figures(cleaned), agreement(original, cleaned)];
  },
};

const againstZ3: Table = {
  title: "Error localisation against Z3's optimiser",
  columns: ["Records", "Z3", "Rulewright", "÷ Z3 (≤ 1)", "Same fewest fields"],
  row(subject) {
    const workload = workloadOf(subject);
    if (!workload) return undefined;
    // Where the cap ends Z3's run, both are measured on the records that it has done.
    const z3 = runJob("locateOnZ3", workload, subject.capSeconds);
    const own = located(workload).slice(0, z3.length);
    return [
      z3.length,
      time(total(z3)),
      time(total(own)),
      ratio(total(own), total(z3), 1),
      agreement(z3, own),
    ];
  },
};

function agreement(first: Located[], second: Located[]): string {
  const same = first.filter(({ fields }, record) => fields !== null && fields === second[record]?.fields);
  return marked(`${same.length} of ${first.length}`, same.length === first.length);
}

export const RECORD_TABLES = [counting, afterCleaning, againstZ3];
