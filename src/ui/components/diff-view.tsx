import { useEffect, useRef } from "react";
import { type DiffEditor, mountDiffEditor } from "../../editor/diff-editor";

interface DiffViewProps {
  before: string;
  after: string;
  /** Scrolls there whenever this is a new object. */
  reveal?: { line: number; side: "before" | "after" };
}

/** Fills its parent, which needs a height. */
export function DiffView({ before, after, reveal }: DiffViewProps) {
  const container = useRef<HTMLDivElement>(null);
  const editor = useRef<DiffEditor>(null);
  useEffect(() => {
    editor.current = container.current && mountDiffEditor(container.current);
    return () => editor.current?.dispose();
  }, []);
  useEffect(() => editor.current?.show(before, after), [before, after]);
  useEffect(() => reveal && editor.current?.revealLine(reveal.line, reveal.side), [reveal]);
  return <div ref={container} className="editor-mount" />;
}
