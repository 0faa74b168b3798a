/** Where the statements of a text stand in the file that it was read from. They are followed through any edits. */
import { alignStatements } from "./alignment";
import { parse } from "./parser";
import type { Placement, ReadingWarning, Source } from "./placement";
import type { Document, Statement } from "./tree";

/** A text as its file gave it. */
export interface AsRead {
  text: string;
  /** One for each of its statements. */
  placements: Placement[];
  /** Whether its lines are the file's. The edited text is then what the file will be, and its own lines count. */
  isVerbatim?: boolean;
}

/** Without the rest of a reading. The file's bytes would be copied to a worker, or compared, with each question. */
export const asReadIn = ({ text, placements, isVerbatim }: AsRead): AsRead => ({
  text,
  placements,
  isVerbatim,
});

export class Places {
  private readonly original: Document;
  private readonly statements: Statement[];
  /** For each statement, its index in the original. */
  private readonly indexes: (number | undefined)[];

  constructor(
    document: Document,
    private readonly asRead: AsRead,
    before?: Places,
  ) {
    const known = [document, before?.original].find((each) => each?.text === asRead.text);
    this.original = known ?? parse(asRead.text);
    this.statements = document.statements;
    this.indexes =
      known === document ? [...document.statements.keys()] : alignStatements(this.original, document);
  }

  /** Of the statement at this offset. Null if the file lacks it, and undefined where the text's own line counts. */
  sourceAt(offset: number): Source | null | undefined {
    return this.asRead.isVerbatim
      ? undefined
      : (this.asRead.placements[this.indexAt(offset)]?.source ?? null);
  }

  /** They hold for as long as the statement is as it was read. */
  warningsOn({ start, source }: Statement): ReadingWarning[] {
    const index = this.indexAt(start);
    const linesOf = (text = "") => text.replace(/\r\n?/g, "\n");
    const warnings = this.asRead.placements[index]?.warnings ?? [];
    return warnings.length > 0 && linesOf(this.original.statements[index]?.source) === linesOf(source)
      ? warnings
      : [];
  }

  /** In the original, or -1. */
  private indexAt(offset: number): number {
    let [low, high] = [0, this.statements.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.statements[middle]?.start ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return this.indexes[low] ?? -1;
  }
}

/** Undefined where there is nothing to know, which spares the work of following the statements. */
export function placesIn(
  document: Document,
  asRead: AsRead | undefined,
  before?: Places,
): Places | undefined {
  const isTelling =
    asRead && (!asRead.isVerbatim || asRead.placements.some(({ warnings }) => warnings?.length));
  return isTelling ? new Places(document, asRead, before) : undefined;
}
