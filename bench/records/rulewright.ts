/** Rulewright on generated records: counting, and error localisation. */
import { Analyser } from "../../src/analysis/analyser";
import { finish } from "../../src/analysis/task";
import { DATA_FILE_LIMITS } from "../../src/formats/limits";
import { readTables } from "../../src/formats/tables/table-reader";
import { readDataset } from "../../src/records/dataset";
import { Localiser } from "../../src/records/localisation/localiser";
import { DEFAULT_SECONDS } from "../../src/records/results";
import { Tester } from "../../src/records/tester";
import { Trial } from "../../src/records/trial";
import { Glpk } from "../../src/solver/arithmetic/glpk";
import { cpuTime, timed } from "../engine/timing";
import { type Sample, withErrors } from "./generate";

export interface Workload {
  text: string;
  sample: Sample;
  size: number;
}

/** One record's time, and how many fields it is to change. Null where that was not proved the fewest. */
export interface Located {
  time: number;
  fields: number | null;
}

const setupOf = (text: string) => ({ text, matches: [] });

/** From the bytes of the file to its cells. */
export async function parseRecords({ sample, size }: Workload, tell: (time: number) => void): Promise<void> {
  const bytes = withErrors(sample, size);
  const start = cpuTime();
  (await readTables(bytes, DATA_FILE_LIMITS)).sheets[0]?.rows();
  tell(cpuTime() - start);
}

/** From the bytes of the file to the counts, so parsing is part of it. */
export async function countRecords(
  { text, sample, size }: Workload,
  tell: (run: { time: number; peakMegabytes: number }) => void,
): Promise<void> {
  const bytes = withErrors(sample, size);
  const start = cpuTime();
  finish((await Tester.open(bytes)).test(setupOf(text)));
  tell({ time: cpuTime() - start, peakMegabytes: process.resourceUsage().maxRSS / 1024 });
}

export async function cleanRules({ text }: { text: string }, tell: (text: string) => void): Promise<void> {
  const cleaning = finish((await Analyser.create()).clean(text));
  if (cleaning.kind === "cleaned") tell(cleaning.text);
}

/** The first record's time includes trying the rules on all records, and preparing them. */
export async function locateErrors(
  { text, sample, size }: Workload,
  tell: (record: Located) => void,
): Promise<void> {
  const [dataset, glpk] = [await readDataset(withErrors(sample, size)), await Glpk.load()];
  const [preparing, localiser] = timed(() => {
    const trial = finish(Trial.run(dataset, setupOf(text)));
    return finish(Localiser.prepare(trial, { weights: [], seconds: DEFAULT_SECONDS }, glpk));
  });
  if (!localiser) throw new Error("The rules contradict each other.");
  for (let record = 0; record < size; record++) {
    const [
      time,
      {
        location: { status, change },
      },
    ] = timed(() => finish(localiser.locate(record)));
    tell({
      time: time + (record === 0 ? preparing : 0),
      fields: status === "smallest" ? change.length : null,
    });
  }
}
