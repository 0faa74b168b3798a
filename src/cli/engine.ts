/** Loads the solver, which takes longer than starting does. */
export async function startAnalyser() {
  const { Analyser } = await import("../analysis/analyser");
  return Analyser.create();
}
