import { type ReactNode, useState } from "react";

interface FoldProps {
  summary: ReactNode;
  startsOpen?: boolean;
  children: ReactNode;
}

/** Details that are drawn only while they are open. */
export function Fold({ summary, startsOpen = false, children }: FoldProps) {
  const [isOpen, setIsOpen] = useState(startsOpen);
  return (
    <details open={isOpen} onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && children}
    </details>
  );
}
