/** Work of which only the newest run counts. */
export class LatestRun {
  private controller?: AbortController;

  /** Calls off the run before. The signal tells when this one is called off in turn. */
  start(): AbortSignal {
    this.stop();
    this.controller = new AbortController();
    return this.controller.signal;
  }

  stop(): void {
    this.controller?.abort();
  }
}
