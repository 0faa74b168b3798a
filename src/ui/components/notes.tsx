import { Callout } from "./callout";

export function Notes({ notes, isWarning = false }: { notes: string[]; isWarning?: boolean }) {
  if (notes.length === 0) return null;
  return (
    <Callout tone={isWarning ? "warning" : "info"}>
      {notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
    </Callout>
  );
}
