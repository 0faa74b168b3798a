/** The one door to the records. Plain data goes in and comes out, and the records stay here. */
import type { Task } from "../analysis/task";
import type { Glpk } from "../solver/arithmetic/glpk";
import { compareTrials } from "./comparison";
import { type DataOptions, type Dataset, readDataset } from "./dataset";
import { listingOf, lookOf, selected } from "./listing";
import { Locations } from "./localisation/locations";
import type {
  DataSummary,
  Listing,
  Locating,
  LocatingOptions,
  LocatingResults,
  RecordComparison,
  RecordSelection,
  RuleText,
  Setup,
  TrialResults,
} from "./results";
import { countsAsCsv, differencesAsCsv, recordsAsCsv } from "./results-file";
import { Trial } from "./trial";
import { trialResultsOf } from "./trial-results";

const areSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** Keeps the last verdicts, so after an edit only the changed rules are evaluated. */
export class Tester {
  private latest?: { setup: Setup; trial: Trial };
  private locations?: Locations;

  private constructor(
    private dataset: Dataset,
    private readonly dateOrder: DataOptions["dateOrder"],
  ) {}

  /** Rejects with a `FileError` for a file that can't be read as records. */
  static async open(bytes: Uint8Array, options?: DataOptions): Promise<Tester> {
    return new Tester(await readDataset(bytes, options), options?.dateOrder);
  }

  get summary(): DataSummary {
    const { size, columns, sheets, sheet, separator, notes } = this.dataset;
    return {
      size,
      columns: columns.map(({ name }) => name),
      looks: columns.map(lookOf),
      sheets,
      sheet,
      separator,
      notes,
    };
  }

  /** Adds a table that rules may look values up in. Rejects as `open` does. */
  async openTable(name: string, bytes: Uint8Array): Promise<void> {
    const table = await readDataset(bytes, { dateOrder: this.dateOrder });
    this.useTables([...this.dataset.tables, [name, table]]);
  }

  closeTable(name: string): void {
    this.useTables([...this.dataset.tables].filter(([each]) => each !== name));
  }

  *test(setup: Setup): Task<TrialResults> {
    return trialResultsOf(yield* this.trialOf(setup));
  }

  /** Goes on where it was dropped, given the same rules and options. */
  *locate(setup: Setup, options: LocatingOptions, glpk: Glpk): Task<Locating> {
    const trial = yield* this.trialOf(setup);
    this.locations = this.locationsFor(trial, options) ?? new Locations(trial, options);
    return yield* this.locations.find(glpk);
  }

  /** What `locate` has found so far, if it has run on these rules with these options. */
  *located(setup: Setup, options: LocatingOptions): Task<LocatingResults | null> {
    return this.locationsFor(yield* this.trialOf(setup), options)?.results() ?? null;
  }

  /** The selected records from one place in their list up to another. */
  *list(
    setup: Setup,
    options: LocatingOptions,
    selection: RecordSelection,
    stretch: [number, number],
  ): Task<Listing> {
    const trial = yield* this.trialOf(setup);
    const locations = this.locationsFor(trial, options);
    return listingOf(trial, selected(trial, selection, locations), stretch, locations);
  }

  /** Either text may be that of the setup. */
  *compare(setup: Setup, older: RuleText, newer: RuleText): Task<RecordComparison> {
    return compareTrials(...(yield* this.trialsOf(setup, older, newer)));
  }

  /** The records that the two judge differently. */
  *differencesAsCsv(setup: Setup, older: RuleText, newer: RuleText): Task<string> {
    return yield* differencesAsCsv(...(yield* this.trialsOf(setup, older, newer)));
  }

  *countsAsCsv(setup: Setup): Task<string> {
    return countsAsCsv(yield* this.trialOf(setup));
  }

  *recordsAsCsv(setup: Setup, options: LocatingOptions, selection: RecordSelection): Task<string> {
    const trial = yield* this.trialOf(setup);
    const locations = this.locationsFor(trial, options);
    return yield* recordsAsCsv(trial, selected(trial, selection, locations), locations);
  }

  private useTables(tables: [string, Dataset][]): void {
    this.dataset = { ...this.dataset, tables: new Map(tables) };
    this.latest = this.locations = undefined;
  }

  private *trialOf(setup: Setup): Task<Trial> {
    if (this.latest && areSame(this.latest.setup, setup)) return this.latest.trial;
    const trial = yield* Trial.run(this.dataset, setup, this.latest?.trial);
    this.latest = { setup, trial };
    return trial;
  }

  private *trialsOf(setup: Setup, older: RuleText, newer: RuleText): Task<[Trial, Trial]> {
    const own = yield* this.trialOf(setup);
    const run = ({ text, asRead }: RuleText) => Trial.run(this.dataset, { ...setup, text, asRead }, own);
    return [yield* run(older), yield* run(newer)];
  }

  private locationsFor(trial: Trial, options: LocatingOptions): Locations | undefined {
    const { locations } = this;
    return locations?.holdFor(trial) && areSame(locations.options, options) ? locations : undefined;
  }
}
