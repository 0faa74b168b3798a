/** The two ways in for files: the button, and a drop anywhere on the page. */
import { FileUp, FolderOpen } from "lucide-react";
import { useEffect, useState } from "react";
import { FileButton } from "../../components/file-button";
import { openDialog } from "../../store/navigation";

function open(files: File[]): void {
  if (files.length > 0) openDialog({ id: "open", files });
}

export const OpenButton = () => (
  <FileButton variant="quiet" icon={FolderOpen} onFiles={open}>
    Open
  </FileButton>
);

/** A part of the page that takes files itself carries the attribute `data-takes-files`. */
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
      if (event.type === "drop") open([...event.dataTransfer.files]);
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
