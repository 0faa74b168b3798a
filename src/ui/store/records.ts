/** Opens records, and keeps their results in step with the rules, also while the tab is out of sight. */
import { messageOf } from "../../common/words";
import type { DataOptions } from "../../records/dataset";
import { records } from "../../worker/records";
import { showRuleNotes } from "./editing";
import { NO_RESULTS, useData } from "./records-state";
import { notesFor } from "./rule-notes";
import { useStore } from "./store";

const TYPING_PAUSE_MS = 200;
/** How often the fields found so far are shown while more are being located. */
const REFRESH_MS = 1500;

let opening = new AbortController();
let testing = new AbortController();
let locating = new AbortController();

/** Ending the worker gives back all memory that the records took. */
export function closeRecords(): void {
  for (const work of [opening, testing, locating]) work.abort();
  useData.setState({ ...NO_RESULTS, file: null });
  records.end();
  showRuleNotes("", []);
}

export function openRecords(file: File, reading: DataOptions = {}): void {
  closeRecords();
  useData.setState({ file, reading });
  const { signal } = (opening = new AbortController());
  records.call("open", [file, reading], { signal }).then(
    (summary) => useData.setState({ summary }),
    (error) => signal.aborted || fail(messageOf(error)),
  );
}

function fail(failure: string): void {
  useData.setState({ ...NO_RESULTS, failure });
  showRuleNotes("", []);
}

async function test(signal: AbortSignal): Promise<void> {
  const { tolerance, matches, options } = useData.getState();
  const setup = { text: useStore.getState().text, tolerance, matches };
  const report = await records.call("test", [setup], { signal });
  const located = await records.call("located", [setup, options], { signal });
  // Locating may have been started on the rules as they were.
  locating.abort();
  useData.setState(({ selection, tried }) => {
    // After an edit, a rule's number may be another rule's.
    const textIn = ({ rules } = report) => typeof selection === "object" && rules[selection.rule - 1]?.text;
    const stays = textIn(tried?.report) === textIn(report);
    return { tried: { setup, report }, located, locating: null, selection: stays ? selection : "failing" };
  });
  showRuleNotes(setup.text, notesFor(report));
}

function testAfter(delay: number): void {
  if (!useData.getState().summary) return;
  testing.abort();
  locating.abort();
  useData.setState({ locating: null, locatingFailure: null });
  const { signal } = (testing = new AbortController());
  setTimeout(() => test(signal).catch((error) => signal.aborted || fail(messageOf(error))), delay);
}

export async function locate(): Promise<void> {
  const { tried, options } = useData.getState();
  if (!tried) return;
  const { signal } = (locating = new AbortController());
  useData.setState({ locating: { stage: "Starting", fraction: 0 }, locatingFailure: null });
  const refreshing = setInterval(showLocated, REFRESH_MS);
  try {
    const outcome = await records.call("locate", [tried.setup, options], {
      signal,
      onProgress: ({ stage, fraction }) => useData.setState({ locating: { stage, fraction } }),
    });
    if (outcome.kind === "located") useData.setState({ located: outcome.report, locating: null });
    else useData.setState({ locatingFailure: outcome.reason, locating: null });
  } catch (error) {
    if (!signal.aborted) useData.setState({ locating: null, locatingFailure: messageOf(error) });
  } finally {
    clearInterval(refreshing);
  }
}

export function stopLocating(): void {
  locating.abort();
  useData.setState({ locating: null });
  showLocated();
}

/** If this call fails, so does the work that it asks about, and that is shown. */
function showLocated(): void {
  const { tried, options } = useData.getState();
  if (!tried) return;
  records.call("located", [tried.setup, options], { signal: testing.signal }).then(
    (located) => useData.setState({ located }),
    () => {},
  );
}

useStore.subscribe(({ text, opening }, before) => {
  if (text !== before.text || opening !== before.opening) testAfter(TYPING_PAUSE_MS);
});

useData.subscribe((state, before) => {
  const inputs = ["summary", "tolerance", "matches", "options"] as const;
  if (inputs.some((input) => state[input] !== before[input])) testAfter(0);
});

records.onLoss(({ message }) => {
  if (useData.getState().file) fail(`The work on the records broke off. ${message}`);
});
