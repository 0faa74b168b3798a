import type { DragEvent, ReactNode } from "react";

interface DropZoneProps {
  className: string;
  onFiles(files: [File, ...File[]]): void;
  children: ReactNode;
}

/** A part of the page that takes dropped files itself. Elsewhere they open as rule sets. */
export function DropZone({ className, onFiles, children }: DropZoneProps) {
  const drop = (event: DragEvent) => {
    event.preventDefault();
    const [first, ...others] = event.dataTransfer.files;
    if (first) onFiles([first, ...others]);
  };
  return (
    <div className={className} data-takes-files onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      {children}
    </div>
  );
}
