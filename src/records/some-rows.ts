import type { SomeRows } from "./results";

const MOST_ROWS = 200;

export const noRows = (): SomeRows => ({ count: 0, rows: [] });

export function addRecord(some: SomeRows, record: number): void {
  if (++some.count <= MOST_ROWS) some.rows.push(record + 1);
}
