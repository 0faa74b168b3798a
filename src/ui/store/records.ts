/** Opens records, and keeps their results in step with the rules, also while the tab is out of sight. */
import { messageOf } from "../../common/words";
import type { DataOptions } from "../../records/dataset";
import type { DataSummary, Setup } from "../../records/results";
import { records } from "../../worker/records";
import { showRuleNotes } from "./editing";
import { asReadOf } from "./input";
import { LatestRun } from "./latest-run";
import { dropLocating } from "./locating";
import { notify } from "./notices";
import { NO_RESULTS, setTable, showDataView, useData } from "./records-state";
import { notesFor } from "./rule-notes";
import { useStore } from "./store";

const TYPING_PAUSE_MS = 200;

const opening = new LatestRun();
const testing = new LatestRun();

export function keepTryingRules(): void {
  useStore.subscribe((state, before) => {
    if (state.text !== before.text || state.opening !== before.opening || state.reading !== before.reading)
      testAfter(TYPING_PAUSE_MS);
  });
  useData.subscribe((state, before) => {
    const inputs = ["summary", "tolerance", "matches", "options", "tables"] as const;
    if (inputs.some((input) => state[input] !== before[input])) testAfter(0);
  });
  records.onLoss(({ message }) => {
    if (useData.getState().file) fail(`The work on the records broke off. ${message}`);
  });
}

/** Ending the worker gives back all memory that the records took. */
export function closeRecords(): void {
  opening.stop();
  testing.stop();
  dropLocating();
  useData.setState({ ...NO_RESULTS, file: null });
  records.end();
  showRuleNotes("", []);
}

export function openRecords(file: File, reading: DataOptions = {}): void {
  // Another file opens on the view that says what could not be read of it.
  if (file !== useData.getState().file) showDataView("rules");
  closeRecords();
  useData.setState({ file, reading });
  const signal = opening.start();
  read(file, reading, signal).then(
    (summary) => useData.setState(({ matches }) => ({ summary, matches: stillNeeded(matches, summary) })),
    (error) => signal.aborted || fail(messageOf(error)),
  );
}

async function read(file: File, reading: DataOptions, signal: AbortSignal): Promise<DataSummary> {
  const summary = await records.call("open", [file, reading], { signal });
  for (const [name, table] of useData.getState().tables)
    if (!(await sendTable(name, table, signal))) setTable(name);
  return summary;
}

export async function openTable(name: string, file: File): Promise<void> {
  dropLocating();
  if (await sendTable(name, file)) setTable(name, file);
}

export async function closeTable(name: string): Promise<void> {
  dropLocating();
  await records.call("closeTable", [name]);
  setTable(name);
}

/** Whether it could be read. The records stay as they are if not. */
async function sendTable(name: string, file: File, signal?: AbortSignal): Promise<boolean> {
  try {
    await records.call("openTable", [name, file], { signal });
    return true;
  } catch (error) {
    signal?.throwIfAborted();
    notify({ key: "data", tone: "error", message: `${file.name} could not be read. ${messageOf(error)}` });
    return false;
  }
}

/** A match made for an earlier file must not hide a column that this one has under the variable's own name. */
const stillNeeded = (matches: Setup["matches"], { columns }: DataSummary) =>
  matches.filter(([variable, column]) => columns.includes(column) && !columns.includes(variable));

function fail(failure: string): void {
  useData.setState({ ...NO_RESULTS, failure });
  showRuleNotes("", []);
}

async function test(signal: AbortSignal): Promise<void> {
  const { tolerance, matches, options } = useData.getState();
  const state = useStore.getState();
  const setup = { text: state.text, asRead: asReadOf(state), tolerance, matches };
  const results = await records.call("test", [setup], { signal });
  const located = await records.call("located", [setup, options], { signal });
  // Locating may have been started on the rules as they were.
  dropLocating();
  useData.setState(({ selection, tried }) => {
    // After an edit, a rule's number may be another rule's.
    const textIn = ({ rules } = results) => typeof selection === "object" && rules[selection.rule - 1]?.text;
    const stays = textIn(tried?.results) === textIn(results);
    return { tried: { setup, results }, located, selection: stays ? selection : "failing" };
  });
  showRuleNotes(setup.text, notesFor(results));
}

function testAfter(delay: number): void {
  if (!useData.getState().summary) return;
  dropLocating();
  const signal = testing.start();
  setTimeout(() => test(signal).catch((error) => signal.aborted || fail(messageOf(error))), delay);
}
