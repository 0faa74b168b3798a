import { openDialog } from "../../store/navigation";
import { notify } from "../../store/notices";
import { downloadUnsaved, hasUnsaved } from "../../store/saving";
import { canSaveToFile, useStore } from "../../store/store";
import { downloadRuleSet } from "../../store/workspace";

/** Left to the browser, the habit of Ctrl+S would save the page and not the rules. */
export function answerSaveKey(): void {
  addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    event.preventDefault();
    if (canSaveToFile(useStore.getState())) return openDialog({ id: "save" });
    if (hasUnsaved()) return downloadUnsaved();
    notify({
      key: "saved",
      tone: "success",
      message: "Your rules are saved in this browser as you type.",
      action: { label: "Download a copy", run: downloadRuleSet },
    });
  });
}
