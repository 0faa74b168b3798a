/** Keeps the analysis in step with the text and the settings. A change cancels the run before it, so no stale answer lands. */
import { messageOf } from "../../common/words";
import { WorkerLost } from "../../worker/client";
import { engine } from "../../worker/engine";
import type { ProgressUpdate } from "../../worker/messages";
import { inputOf } from "./input";
import { LatestRun } from "./latest-run";
import { dismiss, notify } from "./notices";
import { type Analysed, useStore } from "./store";

/** Long enough to pass over the half-written rules between two quick keystrokes. */
const TYPING_PAUSE_MS = 120;
/** For this long the squiggles from before an edit stay, rather than vanish and come back one by one. */
const KEEP_OLD_FINDINGS_MS = 800;

const run = new LatestRun();

export function keepAnalysing(): void {
  useStore.subscribe((state, before) => {
    if (state.opening !== before.opening) {
      useStore.setState({ analysed: null, ruleNotes: null, selectedFinding: null });
      analyse();
    } else if ((["settings", "reading", "isLoading"] as const).some((key) => state[key] !== before[key])) {
      useStore.setState({ analysed: null });
      analyse();
    } else if (state.text !== before.text) {
      analyse({ delay: TYPING_PAUSE_MS });
    }
  });
  engine.onLoss(tellOfLoss);
  analyse();
}

/** An analyser that never started has lost nothing, and whoever called it shows the cause. */
function tellOfLoss({ reason }: WorkerLost): void {
  if (reason === "failed-to-start") return;
  const what = reason === "stuck" ? "stopped answering" : "broke down";
  const message = `The analyser ${what} and was restarted. Your rules are unharmed.`;
  notify({ key: "engine", tone: "warning", message });
}

/** The first assessment on the text as it is now; null if the analysis ends without one. */
export function currentAnalysis(): Promise<Analysed | null> {
  return new Promise((resolve) => {
    const check = () => {
      const { text, analysed, status } = useStore.getState();
      const isCurrent = analysed?.text === text;
      if (!isCurrent && status.kind === "analysing") return;
      unsubscribe();
      resolve(isCurrent ? analysed : null);
    };
    const unsubscribe = useStore.subscribe(check);
    check();
  });
}

export function stopAnalysis(): void {
  run.stop();
  useStore.setState({ status: { kind: "stopped" } });
}

export function analyse({ delay = 0, isRetry = false } = {}): void {
  const signal = run.start();
  useStore.setState({ status: { kind: "analysing", stage: "Reading the rules", fraction: 0 } });
  setTimeout(() => request(signal, isRetry), delay);
}

function request(signal: AbortSignal, isRetry: boolean): void {
  const { text, analysed, isLoading } = useStore.getState();
  if (isLoading) return;
  const showFrom = performance.now() + (analysed ? KEEP_OLD_FINDINGS_MS : 0);
  // Receiving a large assessment and drawing it are two tasks, so that a keystroke can come in between.
  const inNextTask =
    <Value>(handle: (value: Value) => void) =>
    (value: Value) =>
      setTimeout(() => signal.aborted || handle(value));
  const onProgress = inNextTask(({ stage, fraction, partial }: ProgressUpdate) => {
    const isShown = partial && performance.now() >= showFrom;
    const found = isShown && { analysed: { text, assessment: partial, isComplete: false } };
    useStore.setState({ status: { kind: "analysing", stage, fraction }, ...found });
  });
  engine.call("analyse", [inputOf(text)], { signal, onProgress }).then(
    inNextTask((assessment) =>
      useStore.setState({ status: { kind: "done" }, analysed: { text, assessment, isComplete: true } }),
    ),
    inNextTask((error) => recover(error, isRetry)),
  );
}

/** A new worker gets one try at the text that its forerunner was lost on. */
function recover(error: unknown, isRetry: boolean): void {
  const hasStarted = !(error instanceof WorkerLost && error.reason === "failed-to-start");
  if (hasStarted && !isRetry) return analyse({ isRetry: true });
  // The status takes over from the notice, since the restart did not help.
  dismiss("engine");
  const what = hasStarted ? "The analysis broke off." : "The analyser could not start.";
  useStore.setState({ status: { kind: "failed", message: `${what} ${messageOf(error)}` }, analysed: null });
}
