/** Gives the open set a codebook, which is saved with it. */
import { messageOf } from "../../common/words";
import { codebookOfNames } from "../../formats/codebook/names";
import { ruleFiles } from "../../worker/rule-files";
import { dismiss, notify } from "./notices";
import { useData } from "./records-state";
import { useStore } from "./store";
import { changeSettings } from "./workspace";

const NOTICE = "codebook";

export async function openCodebook(file: File): Promise<void> {
  const { opening } = useStore.getState();
  dismiss(NOTICE);
  try {
    const { codebook, notes } = await ruleFiles.call("readCodebook", [file]);
    if (useStore.getState().opening !== opening) return;
    changeSettings({ codebook });
    if (notes.length > 0) notify({ key: NOTICE, tone: "info", message: `${file.name}: ${notes.join(" ")}` });
  } catch (error) {
    notify({ key: NOTICE, tone: "error", message: `${file.name} could not be read. ${messageOf(error)}` });
  }
}

/** Only the names are kept, and none of the records. */
export function takeNamesFromRecords(): void {
  const { file, summary } = useData.getState();
  if (file && summary) changeSettings({ codebook: codebookOfNames(file.name, summary.columns) });
}

export function removeCodebook(): void {
  const { codebook } = useStore.getState().settings;
  changeSettings({ codebook: undefined });
  notify({
    key: NOTICE,
    tone: "info",
    message: "The codebook was taken out of this set.",
    action: { label: "Undo", run: () => changeSettings({ codebook }) },
    lapsesOnEdit: true,
  });
}
