/** Reads the records and the further tables, and says what could not be made of them. */
import { count, list, quote } from "../../common/words";
import { locate } from "../../formats/file-error";
import { DATA_FILE_LIMITS } from "../../formats/limits";
import type { DataSummary, TrialResults, Unmatched } from "../../records/results";
import type { Tester } from "../../records/tester";
import { describeAmbiguity, describeCell, describeUnreadable } from "../../records/wording";
import { readBytes } from "../disk";
import type { Terminal } from "../terminal";
import type { TrialOptions } from "./options";

const MOST_CELLS_SHOWN = 5;

export async function openRecords(dataPath: string, { data, tables }: TrialOptions): Promise<Tester> {
  const { Tester } = await import("../../records/tester");
  const tester = await reading(dataPath, (bytes) => Tester.open(bytes, data));
  for (const [name, path] of tables) await reading(path, (bytes) => tester.openTable(name, bytes));
  return tester;
}

const reading = <Result>(path: string, open: (bytes: Uint8Array) => Promise<Result>) =>
  open(readBytes(path, DATA_FILE_LIMITS)).catch((error) => Promise.reject(locate(path, error)));

export function sayHowRead(
  path: string,
  summary: DataSummary,
  results: TrialResults,
  terminal: Terminal,
): void {
  for (const note of [...summary.notes, ...results.notes]) terminal.say("info", `${path}: ${note}`);
  for (const warning of warningsOf(results)) terminal.say("warning", `${path}: ${warning}`);
}

function describeUnmatched({ variable, suggestion, isTable }: Unmatched): string {
  if (isTable) return `There is no table ${quote(variable)}. Give it with --tables ${variable}=FILE.`;
  const hint = suggestion === null ? "" : ` Did you mean ${quote(suggestion)}? Say so with --columns.`;
  return `There is no column ${quote(variable)}.${hint}`;
}

function warningsOf({ unmatched, ambiguous, unreadable }: TrialResults): string[] {
  return [
    ...unmatched.map(describeUnmatched),
    ...ambiguous.map(
      (each) => `${describeAmbiguity(each)} Say so with --data-dates day-first or month-first.`,
    ),
    ...unreadable.map((each) => {
      const cells = each.cells.slice(0, MOST_CELLS_SHOWN).map(describeCell);
      const rest = each.count > cells.length ? [`${count(each.count - cells.length)} more`] : [];
      return `${describeUnreadable(each)} See ${list([...cells, ...rest])}.`;
    }),
  ];
}
