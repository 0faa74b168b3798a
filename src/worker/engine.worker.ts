import { Analyser } from "../analysis/analyser";
import type { Input } from "../analysis/input";
import type { CleaningOptions } from "../analysis/results";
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
    async report(input: Input, title: string, cleaning: CleaningOptions) {
      const { writeReport } = await import("../report/report");
      return writeReport(analyser, input, { title, date: new Date(), cleaning });
    },
  };
}

export type EngineMethods = Awaited<ReturnType<typeof load>>;

serve(self, load);
