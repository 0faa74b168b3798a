import type { Change, Cleaning } from "../analysis/results";
import { some } from "../common/words";

const matter = (changes: Change[]) => changes.filter(({ mattersWithGaps }) => mattersWithGaps).length;

/** What is proved of a cleaning. */
export const describeProof = ({ holdsWithGaps, changes }: Extract<Cleaning, { kind: "cleaned" }>): string =>
  holdsWithGaps
    ? "Exactly the same records are rejected, with or without gaps."
    : `Exactly the same complete records pass. For records with gaps, ${some(matter(changes), "change matters", "changes matter")}.`;
