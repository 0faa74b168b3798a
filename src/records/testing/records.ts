import { finish } from "../../analysis/task";
import { Glpk } from "../../solver/arithmetic/glpk";
import { type DataOptions, readDataset } from "../dataset";
import { DEFAULT_SECONDS } from "../results";
import { Tester } from "../tester";
import { Trial } from "../trial";

const glpk = await Glpk.load();

/** A letter for each record, or each verdict on the whole table: T passes, F fails, ? is not judged. Or else why it was not run. */
export async function verdictsOn(
  text: string,
  csv: string,
  { tolerance, ...options }: DataOptions & { tolerance?: string } = {},
): Promise<string> {
  const dataset = await readDataset(Buffer.from(csv), options);
  const { rules } = finish(Trial.run(dataset, { text, tolerance, matches: [] }));
  const spelt = rules.map(({ truths, counts: { pass, fail, missing }, problem }) => {
    const onTable = "T".repeat(pass) + "F".repeat(fail) + "?".repeat(missing);
    return problem ?? ([...truths].map((truth) => "F?T"[truth]).join("") || onTable);
  });
  return spelt.join(" ");
}

/** Rules tried on a CSV text, with each record's results at hand. */
export async function tryRules(text, csv, { tolerance = undefined, matches = [], ...given } = {}) {
  const tester = await Tester.open(typeof csv === "string" ? Buffer.from(csv) : csv);
  const setup = { text, tolerance, matches };
  const options = { weights: [], seconds: DEFAULT_SECONDS, ...given };
  const records = () => finish(tester.list(setup, options, "all", [0, Infinity])).records;
  return {
    tester,
    setup,
    options,
    glpk,
    records,
    results: finish(tester.test(setup)),
    /** Null where the rules are refused. */
    locate() {
      if (finish(tester.locate(setup, options, glpk)).kind === "refused") return null;
      return records().map(({ location }) => location);
    },
  };
}
