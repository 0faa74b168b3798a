import { finish } from "../../analysis/task";
import { Glpk } from "../../solver/arithmetic/glpk";
import { DEFAULT_SECONDS } from "../results";
import { Tester } from "../tester";

const glpk = await Glpk.load();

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
