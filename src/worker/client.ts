/** The page's side of a worker: typed calls with progress and cancelling. A dead or stuck worker is replaced. */
import { quote } from "../common/words";
import type { FromWorker, Methods, ProgressUpdate, ResultOf, ToWorker } from "./messages";

export interface CallOptions {
  /** Aborting drops the task at its next pause, and rejects the call with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (update: ProgressUpdate) => void;
}

/** The worker is gone, with all that it held. The next call starts a new one. */
export class WorkerLost extends Error {
  constructor(
    readonly reason: "crashed" | "stuck" | "failed-to-start",
    message: string,
  ) {
    super(message);
  }
}

interface ClientOptions {
  /** A worker that has work and says nothing for this long counts as stuck. */
  patienceMs?: number;
  /** For a worker whose methods never throw on purpose: after an error, its memory may be in any state. */
  crashesOnError?: boolean;
}

const PATIENCE_MS = 45_000;

/** A file is read or written in one go, and the largest take a while. */
export const PATIENCE_WITH_FILES_MS = 120_000;

interface Call {
  resolve(result: never): void;
  reject(error: unknown): void;
  onProgress?: CallOptions["onProgress"];
}

export class WorkerClient<M extends Methods<M>> {
  private worker?: Worker;
  private readonly calls = new Map<number, Call>();
  private readonly lossListeners = new Set<(loss: WorkerLost) => void>();
  private lastId = 0;
  private isReady = false;
  private watchdog?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly createWorker: () => Worker,
    private readonly options: ClientOptions = {},
  ) {}

  call<Name extends keyof M & string>(
    method: Name,
    args: Parameters<M[Name]>,
    { signal, onProgress }: CallOptions = {},
  ): Promise<ResultOf<M[Name]>> {
    const id = ++this.lastId;
    const cancel = () => this.cancel(id, signal?.reason);
    return new Promise<ResultOf<M[Name]>>((resolve, reject) => {
      signal?.throwIfAborted();
      this.send({ kind: "call", id, method, args });
      this.calls.set(id, { resolve, reject, onProgress });
      signal?.addEventListener("abort", cancel);
      this.watch();
    }).finally(() => signal?.removeEventListener("abort", cancel));
  }

  /** Hears of each loss once, whatever calls the worker held. */
  onLoss(listener: (loss: WorkerLost) => void): void {
    this.lossListeners.add(listener);
  }

  /** Stops all work at once and gives back the worker's memory. That is no loss. */
  end(reason = new Error("The work was stopped.")): void {
    this.stopWatching();
    this.worker?.terminate();
    this.worker = undefined;
    this.isReady = false;
    for (const call of this.calls.values()) call.reject(reason);
    this.calls.clear();
  }

  /** The call stays open until the worker confirms, so that one which is stuck in it is still found out. */
  private cancel(id: number, reason: unknown): void {
    const call = this.calls.get(id);
    if (!call) return;
    call.onProgress = undefined;
    this.send({ kind: "cancel", id });
    call.reject(reason);
  }

  private send(message: ToWorker): void {
    if (!this.worker) {
      this.worker = this.createWorker();
      this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.receive(data);
      this.worker.onerror = ({ message }) =>
        this.lose(this.isReady ? "crashed" : "failed-to-start", message || "Its files could not be loaded.");
    }
    this.worker.postMessage(message);
  }

  private receive(message: FromWorker): void {
    if (message.kind === "failed-to-start") return this.lose(message.kind, message.message);
    if (message.kind === "error" && this.options.crashesOnError) return this.lose("crashed", message.message);
    if (message.kind === "ready") this.isReady = true;
    else this.answer(message);
    this.stopWatching();
    this.watch();
  }

  private answer(message: Extract<FromWorker, { id: number }>): void {
    const call = this.calls.get(message.id);
    if (message.kind === "progress") return call?.onProgress?.(message.update);
    this.calls.delete(message.id);
    if (message.kind === "result") call?.resolve(message.result as never);
    if (message.kind === "error") call?.reject(new Error(message.message));
  }

  /** Only word from the worker restarts the clock: typing must not keep a stuck one alive. */
  private watch(): void {
    if (!this.isReady || this.calls.size === 0) return;
    const { patienceMs = PATIENCE_MS } = this.options;
    this.watchdog ??= setTimeout(
      () => this.lose("stuck", `It gave no answer for ${patienceMs / 1000} seconds.`),
      patienceMs,
    );
  }

  private stopWatching(): void {
    clearTimeout(this.watchdog);
    this.watchdog = undefined;
  }

  private lose(reason: WorkerLost["reason"], message: string): void {
    const loss = new WorkerLost(reason, asSentence(message));
    this.end(loss);
    for (const listener of this.lossListeners) listener(loss);
  }
}

/** Our own messages are sentences. The browser's are not, and are quoted as its words. */
const asSentence = (message: string) =>
  message.endsWith(".") ? message : `The browser reported ${quote(message)}.`;
