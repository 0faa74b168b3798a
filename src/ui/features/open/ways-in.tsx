/** The two ways in for files, the button and a drop anywhere on the page, and the way back. */
import { FileUp, FolderOpen, Save } from "lucide-react";
import { useEffect, useState } from "react";
import { Button } from "../../components/button";
import { FileButton } from "../../components/file-button";
import { droppedWithHandles } from "../../storage/disk";
import { openDialog } from "../../store/navigation";
import { canSaveToFile, useStore } from "../../store/store";
import { openFiles } from "./open-files";
import "./ways-in.css";

export const OpenButton = () => (
  <FileButton variant="quiet" icon={FolderOpen} withHandles onFiles={openFiles}>
    Open
  </FileButton>
);

export const SaveButton = () =>
  useStore(canSaveToFile) && (
    <Button variant="quiet" icon={Save} onClick={() => openDialog({ id: "save" })}>
      Save
    </Button>
  );

/** Takes every drop outside a `DropZone`. */
export function DropTarget() {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    const handle = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      const isTaken = event.target instanceof Element && event.target.closest("[data-takes-files]") !== null;
      setIsOver(!isTaken && event.type === "dragover");
      if (isTaken) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.type === "drop" && event.dataTransfer.files.length > 0)
        void droppedWithHandles(event.dataTransfer).then(openFiles);
    };
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const)
      window.addEventListener(type, handle, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  if (!isOver) return null;
  return (
    <div className="drop-target">
      <FileUp size={32} aria-hidden />
      Drop to open as a new rule set
    </div>
  );
}
