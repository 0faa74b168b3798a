import { Analyser } from "../analyser";

const { glpk } = await Analyser.create();

/** An analyser with no evidence yet. All share one glpk.js, which is slow to load. */
export const coldAnalyser = (): Analyser => new Analyser(glpk);
