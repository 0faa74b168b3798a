/** Reads the records and the further tables, and says what could not be made of them. */
import { present } from "../../common/collections";
import { count, list, quote } from "../../common/words";
import { locate } from "../../formats/file-error";
import type { Reading } from "../../formats/formats";
import { DATA_FILE_LIMITS } from "../../formats/limits";
import { asReadIn } from "../../language/places";
import type { DataSummary, RuleText, TrialResults, Unmatched } from "../../records/results";
import type { Tester } from "../../records/tester";
import { describeAmbiguity, describeCell, describeUnreadable } from "../../records/wording";
import { isSameFile, readBytes, STANDARD_STREAM } from "../disk";
import { UsageError } from "../flags";
import type { Terminal } from "../terminal";
import type { TrialOptions } from "./options";

const MOST_CELLS_SHOWN = 5;

export function checkPaths(inputs: (string | undefined)[], outputs: (string | undefined)[]): void {
  if (inputs.filter((path) => path === STANDARD_STREAM).length > 1)
    throw new UsageError("Only one of the files can be standard input.");
  const isInput = (output: string) =>
    output === STANDARD_STREAM || present(inputs).some((path) => isSameFile(path, output));
  if (present(outputs).some(isInput))
    throw new UsageError("The output must be a file other than those that are read.");
}

export const ruleTextOf = (reading: Reading): RuleText => ({ text: reading.text, asRead: asReadIn(reading) });

export async function openRecords(dataPath: string, { data, tables }: TrialOptions): Promise<Tester> {
  const { Tester } = await import("../../records/tester");
  const tester = await reading(dataPath, (bytes) => Tester.open(bytes, data));
  for (const [name, path] of tables) await reading(path, (bytes) => tester.openTable(name, bytes));
  return tester;
}

const reading = <Result>(path: string, open: (bytes: Uint8Array) => Promise<Result>) =>
  open(readBytes(path, DATA_FILE_LIMITS)).catch((error) => Promise.reject(locate(path, error)));

/** What several versions of the rules have to say is said once. */
export function sayHowRead(
  path: string,
  summary: DataSummary,
  results: TrialResults[],
  terminal: Terminal,
): void {
  for (const note of new Set([summary, ...results].flatMap(({ notes }) => notes)))
    terminal.say("info", `${path}: ${note}`);
  for (const warning of new Set(results.flatMap(warningsOf))) terminal.say("warning", `${path}: ${warning}`);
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
