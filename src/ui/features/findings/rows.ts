/** The sections and entries of the findings as one flat list, which is drawn only as far as it is in view. */
import type { Finding } from "../../../analysis/results";
import type { Entry, Section } from "../../../display/findings";

export type Row = { key: string; isOpen: boolean } & (
  | { kind: "section"; section: Section }
  | { kind: "repeats"; entry: Entry }
  | { kind: "finding"; finding: Finding; isRepeat: boolean }
);

/** `chosen` says, by key, which rows the user has opened or closed. Whatever holds the selected finding is open. */
export function rowsOf(
  sections: Section[],
  chosen: ReadonlyMap<string, boolean>,
  selected: string | null,
): Row[] {
  const holdsSelected = (entry: Entry) => entry.some(({ key }) => key === selected);
  const rowFor =
    (isRepeat: boolean) =>
    (finding: Finding): Row => ({
      kind: "finding",
      key: finding.key,
      isOpen: finding.key === selected,
      finding,
      isRepeat,
    });
  const rowsFor = (entry: Entry): Row[] => {
    if (entry.length === 1) return entry.map(rowFor(false));
    const key = entry[0].cause;
    const isOpen = holdsSelected(entry) || (chosen.get(key) ?? false);
    return [{ kind: "repeats", key, isOpen, entry }, ...(isOpen ? entry.map(rowFor(true)) : [])];
  };
  return sections.flatMap((section): Row[] => {
    const { concern: key, entries } = section;
    const isOpen = entries.some(holdsSelected) || (chosen.get(key) ?? !section.startsFolded);
    return [{ kind: "section", key, isOpen, section }, ...(isOpen ? entries.flatMap(rowsFor) : [])];
  });
}
