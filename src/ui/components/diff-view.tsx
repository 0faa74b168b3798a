import { useEffect, useRef } from "react";
import { type DiffEditor, mountDiffEditor } from "../../editor/diff-editor";

interface DiffViewProps {
  before: string;
  after: string;
  /** Whether the texts are those of a user's file, and not rules. */
  isFile?: boolean;
  /** False where rules are cited by their place in a file, and these lines are not the file's. */
  isNumbered?: boolean;
  /** Scrolls there whenever this is a new object. */
  reveal?: { line: number; side: "before" | "after" };
}

/** Fills its parent, which needs a height. */
export function DiffView({ before, after, isFile = false, isNumbered = true, reveal }: DiffViewProps) {
  const container = useRef<HTMLDivElement>(null);
  const editor = useRef<DiffEditor>(null);
  useEffect(() => {
    editor.current = container.current && mountDiffEditor(container.current, isFile);
    return () => editor.current?.dispose();
  }, [isFile]);
  useEffect(() => editor.current?.show(before, after), [before, after, isFile]);
  useEffect(() => editor.current?.showLineNumbers(isNumbered), [isNumbered, isFile]);
  useEffect(() => reveal && editor.current?.revealLine(reveal.line, reveal.side), [reveal]);
  return <div ref={container} className="editor-mount" />;
}
