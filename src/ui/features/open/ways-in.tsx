/** The two ways in for files: the button, and a drop anywhere on the page. */
import { FileUp, FolderOpen } from "lucide-react";
import { useEffect, useState } from "react";
import { FileButton } from "../../components/file-button";
import { openFiles } from "./open-files";
import "./ways-in.css";

export const OpenButton = () => (
  <FileButton variant="quiet" icon={FolderOpen} onFiles={openFiles}>
    Open
  </FileButton>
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
      const files = [...event.dataTransfer.files];
      if (event.type === "drop" && files.length > 0) void openFiles(files);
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
