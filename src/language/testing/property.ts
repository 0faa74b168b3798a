import fc from "fast-check";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 1);
const SEED = Number(process.env.PROPERTY_SEED ?? 1);

/** Shrinking a case that Z3 judges can take many minutes. After this, the smallest so far is reported. */
const MOST_SHRINKS = 400;

/** PROPERTY_RUNS multiplies the number of cases, and PROPERTY_SEED picks others. */
export function forAll<Case>(cases: fc.Arbitrary<Case>, runs: number, holds: (each: Case) => void): void {
  fc.assert(
    fc.property(fc.limitShrink(cases, MOST_SHRINKS), (each) => void holds(each)),
    { seed: SEED, numRuns: Math.ceil(runs * RUNS), includeErrorInReport: true },
  );
}
