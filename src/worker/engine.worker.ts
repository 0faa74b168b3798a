import { Analyser } from "../analysis/analyser";
import { serve } from "./serve";

async function load() {
  const analyser = await Analyser.create();
  return {
    analyse: analyser.analyse.bind(analyser),
    derive: analyser.derive.bind(analyser),
    explainRule: analyser.explainRule.bind(analyser),
    explainVariable: analyser.explainVariable.bind(analyser),
    clean: analyser.clean.bind(analyser),
    whatIf: analyser.whatIf.bind(analyser),
    guarantee: analyser.guarantee.bind(analyser),
    compare: analyser.compare.bind(analyser),
  };
}

export type EngineMethods = Awaited<ReturnType<typeof load>>;

serve(self, load);
