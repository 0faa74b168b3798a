/** Finds the fields to blame in the records that fail. */
import { messageOf } from "../../common/words";
import { records } from "../../worker/records";
import { LatestRun } from "./latest-run";
import { useData } from "./records-state";

/** How often the fields found so far are shown while more are being located. */
const REFRESH_MS = 1500;

const locating = new LatestRun();
const showing = new LatestRun();

export async function locate(): Promise<void> {
  const { tried, options } = useData.getState();
  if (!tried) return;
  const signal = locating.start();
  useData.setState({ locating: { stage: "Starting", fraction: 0 }, locatingFailure: null });
  const refreshing = setInterval(showLocated, REFRESH_MS);
  try {
    const outcome = await records.call("locate", [tried.setup, options], {
      signal,
      onProgress: ({ stage, fraction }) => useData.setState({ locating: { stage, fraction } }),
    });
    if (outcome.kind === "located") useData.setState({ located: outcome.results, locating: null });
    else useData.setState({ locatingFailure: outcome.reason, locating: null });
  } catch (error) {
    if (!signal.aborted) useData.setState({ locating: null, locatingFailure: messageOf(error) });
  } finally {
    clearInterval(refreshing);
  }
}

/** What was found so far stays on show. */
export function stopLocating(): void {
  dropLocating();
  showLocated();
}

export function dropLocating(): void {
  locating.stop();
  showing.stop();
  useData.setState({ locating: null, locatingFailure: null });
}

/** If this call fails, so does the work that it asks about, and that is shown. */
function showLocated(): void {
  const { tried, options } = useData.getState();
  if (!tried) return;
  records.call("located", [tried.setup, options], { signal: showing.start() }).then(
    (located) => useData.setState({ located }),
    () => {},
  );
}
