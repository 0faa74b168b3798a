import { checkSize, DATA_FILE_LIMITS } from "../formats/limits";
import type { DataOptions } from "../records/dataset";
import type { LocatingOptions, Setup } from "../records/results";
import { Tester } from "../records/tester";
import { serve } from "./serve";

let tester: Tester | undefined;

function opened(): Tester {
  if (!tester) throw new Error("No records are open.");
  return tester;
}

const methods = {
  async open(file: Blob, options: DataOptions) {
    checkSize(file.size, DATA_FILE_LIMITS);
    tester = await Tester.open(new Uint8Array(await file.arrayBuffer()), options);
    return tester.summary;
  },
  async openTable(name: string, file: Blob) {
    checkSize(file.size, DATA_FILE_LIMITS);
    await opened().openTable(name, new Uint8Array(await file.arrayBuffer()));
  },
  closeTable: async (name: string) => opened().closeTable(name),
  async locate(setup: Setup, options: LocatingOptions) {
    // Each run has a solver of its own, since an error may leave one in any state.
    const glpk = await (await import("../solver/arithmetic/glpk")).Glpk.load();
    return opened().locate(setup, options, glpk);
  },
  test: (...args: Parameters<Tester["test"]>) => opened().test(...args),
  located: (...args: Parameters<Tester["located"]>) => opened().located(...args),
  list: (...args: Parameters<Tester["list"]>) => opened().list(...args),
  compare: (...args: Parameters<Tester["compare"]>) => opened().compare(...args),
  differencesAsCsv: (...args: Parameters<Tester["differencesAsCsv"]>) => opened().differencesAsCsv(...args),
  countsAsCsv: (...args: Parameters<Tester["countsAsCsv"]>) => opened().countsAsCsv(...args),
  recordsAsCsv: (...args: Parameters<Tester["recordsAsCsv"]>) => opened().recordsAsCsv(...args),
};

export type RecordsMethods = typeof methods;

serve(self, async () => methods);
