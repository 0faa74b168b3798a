/** Opens each file as a rule set of its own. It asks only where something was guessed or went wrong. */
import { list, messageOf } from "../../../common/words";
import { type Reading, withoutExtension } from "../../../formats/formats";
import { ruleFiles } from "../../../worker/rule-files";
import { handlesOf } from "../../storage/disk";
import { keptOf, originOf } from "../../storage/origin";
import { closeDialog, openDialog } from "../../store/navigation";
import { dismiss, notify } from "../../store/notices";
import { openRuleSet } from "../../store/workspace";

/** Quicker reading goes by without a word. */
const SLOW_MS = 400;

export const UNCHANGED = "Your open rules are as they were.";

export async function openFiles(files: File[]): Promise<void> {
  closeDialog();
  const call = new AbortController();
  const stop = () => {
    call.abort();
    // Reading never pauses, so it would not hear of the cancelling.
    ruleFiles.end();
  };
  const message = `Reading ${list(files.map(({ name }) => name))}…`;
  const telling = setTimeout(
    () => notify({ key: "open", tone: "info", message, action: { label: "Stop", run: stop } }),
    SLOW_MS,
  );
  try {
    const { sources, main } = await ruleFiles.call("readFiles", [files], { signal: call.signal });
    const questions = [];
    for (const each of main) {
      const { reading } = each.attempt;
      if (reading && !reading.table && !reading.wants && reading.notes.length === 0)
        openReading(reading, files);
      else questions.push(each);
    }
    if (questions.length > 0) openDialog({ id: "open", files, sources, questions });
  } catch (error) {
    if (!call.signal.aborted) openDialog({ id: "not-opened", problem: messageOf(error) });
  } finally {
    clearTimeout(telling);
    dismiss("open");
  }
}

/** `picked` are all the files that were opened together. */
export function openReading(reading: Reading, picked: File[]): void {
  const { text, codebook, original } = reading;
  const { name } = original.file;
  const { group } = original.options;
  const names = [name, ...original.others.map((other) => other.name)];
  const handles = handlesOf(picked.filter((file) => names.includes(file.name)));
  openRuleSet({
    name: withoutExtension(name) + (group === undefined ? "" : ` ${group}`),
    text,
    origin: originOf(name, reading),
    file: {
      reading: keptOf(reading),
      handles: name in handles ? handles : undefined,
      ...(codebook && { codebook }),
    },
  });
}
