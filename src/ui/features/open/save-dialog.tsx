/** Writes the rules in the editor to the file that they came from, once the user has seen what that changes. */
import { Save } from "lucide-react";
import { useState } from "react";
import { list, messageOf } from "../../../common/words";
import { AnswerStatus } from "../../components/answer-status";
import { Button } from "../../components/button";
import { Callout } from "../../components/callout";
import { Dialog } from "../../components/dialog";
import { PatchPreview } from "../../components/patch-preview";
import { ChangedOnDisk, type Handles, overwrite, readAgain } from "../../storage/disk";
import { keptOf } from "../../storage/origin";
import { closeDialog, openDialog } from "../../store/navigation";
import { notify } from "../../store/notices";
import { useStore } from "../../store/store";
import { type Patched, usePatch } from "../../store/use-patch";
import { changeBelongings } from "../../store/workspace";
import { openFiles } from "./open-files";

const changedIn = (patch?: Patched) => patch?.files.filter(({ isChanged }) => isChanged) ?? [];

async function save(patch: Patched, handles: Handles): Promise<void> {
  const { reading, opening } = useStore.getState();
  const changed = changedIn(patch);
  await overwrite(changed, reading ? [reading.original.file, ...reading.original.others] : [], handles);
  // From here on, places and differences are those of the saved file.
  if (useStore.getState().opening === opening) changeBelongings({ reading: keptOf(patch.reading) });
  closeDialog();
  notify({ key: "saved", tone: "success", message: `Saved to ${list(changed.map(({ name }) => name))}.` });
}

export default function SaveDialog() {
  const fileName = useStore((state) => state.reading?.original.file.name);
  const handles = useStore((state) => state.handles) ?? {};
  const answer = usePatch(useStore((state) => state.text));
  const patch = answer.result?.kind === "patched" ? answer.result : undefined;
  const [isSaving, setIsSaving] = useState(false);
  const [failure, setFailure] = useState<unknown>();
  const confirm = () => {
    if (!patch) return;
    setIsSaving(true);
    save(patch, handles)
      .catch(setFailure)
      .finally(() => setIsSaving(false));
  };
  const problem = answer.result?.kind === "refused" ? answer.result.reason : failure && inWords(failure);
  const footer = (
    <>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button
        variant="primary"
        icon={Save}
        disabled={isSaving || changedIn(patch).length === 0}
        onClick={confirm}
      >
        Save
      </Button>
    </>
  );
  return (
    <Dialog title={`Save to ${fileName}`} size="large" footer={footer}>
      <AnswerStatus answer={answer} />
      {typeof problem === "string" && (
        <Callout tone="error">
          <p>{problem} Your rules are safe in this browser.</p>
          <div className="row">
            {failure instanceof ChangedOnDisk && (
              <Button small onClick={() => readAgain(handles).then(openFiles, setFailure)}>
                Open the changed file as a new set
              </Button>
            )}
            <Button small onClick={() => openDialog({ id: "export" })}>
              Export instead
            </Button>
          </div>
        </Callout>
      )}
      {patch && <PatchPreview patch={patch} />}
    </Dialog>
  );
}

/** Our own messages are for users already. */
function inWords(failure: unknown): string {
  if (!(failure instanceof DOMException)) return messageOf(failure);
  return failure.name === "NotFoundError"
    ? "The file has been moved or deleted."
    : `The browser could not write the file. Close it if another program has it open (${failure.name}).`;
}
