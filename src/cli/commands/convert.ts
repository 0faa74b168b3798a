import { placeOf } from "../../analysis/citing";
import { parse } from "../../language/parser";
import { placesIn } from "../../language/places";
import { rulesOf } from "../../language/rules";
import { LineIndex } from "../../language/text";
import { defineCommand } from "../command";
import { UsageError } from "../flags";
import { loadRules, READING_FLAGS } from "../input";
import { asksForOwnFile } from "../own-file";
import { emitRules, formatAskedFor, WRITING_FLAGS } from "../writing";

export const convert = defineCommand({
  name: "convert",
  summary: "Write the same rules in another format",
  operands: ["FILE"],
  flags: { ...WRITING_FLAGS, ...READING_FLAGS },
  details:
    "What the format can't hold is said on standard error. Example:\n  rulewright convert rules.xlsx --to yaml -o rules.yaml",
  async run([path], flags, terminal) {
    const asked = formatAskedFor(flags);
    if (!asked && !asksForOwnFile(path, flags))
      throw new UsageError("Say which format to write, as in --to yaml.");
    const reading = await loadRules(path, flags, terminal);
    const { text } = reading;
    const document = parse(text);
    const places = placesIn(document, reading);
    const problems = rulesOf(document).flatMap(({ problem }) => problem ?? []);
    const lines = new LineIndex(text);
    for (const { start, message } of problems)
      terminal.say(
        "error",
        `${placeOf({ line: lines.lineAt(start), source: places?.sourceAt(start) })}: ${message}`,
      );
    const hasErrors = problems.length > 0;
    const hasWarnings = await emitRules(
      { path, reading, text, format: asked ?? reading.format, flags, hasWarnings: hasErrors },
      terminal,
    );
    return { hasErrors, hasWarnings };
  },
});
