/** What a table is, and how its figures are written. */
import type { Subject } from "./subject";

export type Row = (string | number)[];

export interface Table {
  title: string;
  columns: string[];
  /** Undefined for a set that the table is not about. */
  row?(subject: Subject): Row | undefined;
  /** Rows that are about no one set, each with its heading. */
  moreRows?(all: Subject[]): Iterable<Row>;
}

export const NONE = "–";

export const time = (milliseconds?: number) =>
  milliseconds === undefined
    ? NONE
    : milliseconds < 1000
      ? `${Math.round(milliseconds)} ms`
      : `${(milliseconds / 1000).toFixed(milliseconds < 100_000 ? 1 : 0)} s`;

export const marked = (figure: string | number, isMet: boolean) => `${figure}${isMet ? "" : " (missed)"}`;

export const ratio = (top: number | undefined, bottom: number | undefined, target: number) =>
  top && bottom ? marked((top / bottom).toPrecision(2), top / bottom <= target) : NONE;
