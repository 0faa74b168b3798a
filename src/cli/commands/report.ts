import { basename } from "node:path";
import { finish } from "../../analysis/task";
import { CODEBOOK_FLAG, loadCodebook } from "../codebook";
import { defineCommand, faultsIn } from "../command";
import { isSameFile } from "../disk";
import { startAnalyser } from "../engine";
import { UsageError } from "../flags";
import { inputFrom, loadRules, READING_FLAGS } from "../input";
import { deliver, OUTPUT_FLAG } from "../output";
import { CLEANING_FLAGS, cleaningIn, usageIn } from "../usage-flags";

const HTML = { label: "HTML", extensions: ["html", "htm"] };

export const report = defineCommand({
  name: "report",
  summary: "Write the verdict, findings, ranges and changes as one printable HTML file",
  operands: ["FILE"],
  flags: {
    ...OUTPUT_FLAG,
    title: { value: "TEXT", help: "The title of the report, and otherwise the name of the file" },
    ...CODEBOOK_FLAG,
    ...CLEANING_FLAGS,
    ...READING_FLAGS,
  },
  async run([path], flags, terminal) {
    if (isSameFile(path, flags.output ?? ""))
      throw new UsageError("The report would take the place of the rules. Name another file with -o.");
    const reading = await loadRules(path, flags, terminal);
    const { writeReport } = await import("../../report/report");
    const analyser = await startAnalyser();
    const title = flags.title ?? basename(path);
    const codebook = (await loadCodebook(flags.codebook, terminal)) ?? reading.codebook;
    const input = { ...inputFrom(reading), codebook, ...usageIn(flags) };
    deliver(
      finish(writeReport(analyser, input, { title, date: new Date(), cleaning: cleaningIn(flags) })),
      HTML,
      flags.output,
      terminal,
    );
    return faultsIn(finish(analyser.analyse(input)).findings);
  },
});
