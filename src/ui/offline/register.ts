import { useStore } from "../store/store";

/** Waits for the first analysis, so that fetching every file for later never holds up the first squiggle. */
export function prepareForOffline(): void {
  if (!import.meta.env.PROD) return;
  const unsubscribe = useStore.subscribe(async ({ status }) => {
    if (status.kind !== "done") return;
    unsubscribe();
    try {
      await navigator.serviceWorker.register("./service-worker.js");
    } catch {
      // A host without HTTPS, or a private window: the page works as before, but needs its host.
    }
  });
}
