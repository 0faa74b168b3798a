/** What a table is, and how its figures are written. */
import type { Subject } from "./subject";

export interface Table {
  title: string;
  columns: string[];
  /** Undefined for a set that the table is not about. */
  row(subject: Subject, all: Subject[]): (string | number)[] | undefined;
}

export const NONE = "–";

export const time = (milliseconds?: number) =>
  milliseconds === undefined
    ? NONE
    : milliseconds < 10_000
      ? `${Math.round(milliseconds).toLocaleString("en")} ms`
      : `${Math.round(milliseconds / 1000)} s`;

export const marked = (figure: string | number, isMet: boolean) => `${figure}${isMet ? "" : " (missed)"}`;

export const ratio = (top: number | undefined, bottom: number | undefined, target: number) =>
  top && bottom ? marked((top / bottom).toFixed(2), top / bottom <= target) : NONE;
