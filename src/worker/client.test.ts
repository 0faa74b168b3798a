import { afterEach, expect, test, vi } from "vitest";
import { WorkerClient } from "./client";
import { serve } from "./serve";

afterEach(() => vi.useRealTimers());

/** A client whose workers are served in this thread. */
function connect(load, options = {}) {
  const workers = [];
  const client = new WorkerClient(
    () => {
      const port = { onmessage: null, postMessage: (data) => worker.isSilent || worker.onmessage({ data }) };
      const worker = {
        isSilent: false,
        postMessage: (data) => queueMicrotask(() => port.onmessage({ data })),
        terminate: vi.fn(() => (worker.isSilent = true)),
      };
      serve(port, load);
      workers.push(worker);
      return worker;
    },
    { patienceMs: 1000, ...options },
  );
  return { client, workers };
}

const steps = { taken: 0 };
const methods = async () => ({
  *double(amount) {
    yield { stage: "Doubling", fraction: 0 };
    return 2 * amount;
  },
  half: async (amount) => amount / 2,
  *endless() {
    for (;;) yield { stage: "Going on", fraction: 0.5, snapshot: () => ++steps.taken };
  },
  *broken() {
    yield { stage: "Starting", fraction: 0 };
    throw new Error("Out of order");
  },
});

test("a newer call is answered during a long one, which tells its progress until cancelled", async () => {
  const { client } = connect(methods);
  const call = new AbortController();
  const onProgress = vi.fn();
  const endless = client.call("endless", [], { signal: call.signal, onProgress });
  await new Promise((resolve) => onProgress.mockImplementation(resolve));
  expect(onProgress).toHaveBeenCalledWith({ stage: "Going on", fraction: 0.5, partial: 1 });
  expect(await client.call("double", [21])).toBe(42);

  call.abort(new Error("Enough"));
  await expect(endless).rejects.toThrow("Enough");
  const told = onProgress.mock.calls.length;
  expect(await client.call("double", [1])).toBe(2);
  expect(onProgress).toHaveBeenCalledTimes(told);
});

test("a task that throws fails its own call alone", async () => {
  const { client, workers } = connect(methods);
  await expect(client.call("broken", [])).rejects.toThrow("Out of order");
  expect(await client.call("double", [2])).toBe(4);
  expect(workers).toHaveLength(1);
});

test("a method may give its result without a task", async () => {
  expect(await connect(methods).client.call("half", [42])).toBe(21);
});

test("where errors count as crashes, one in any call is a loss, and cancelling is not", async () => {
  const { client, workers } = connect(methods, { crashesOnError: true });
  const onLoss = vi.fn();
  client.onLoss(onLoss);
  const call = new AbortController();
  const cancelled = client.call("endless", [], { signal: call.signal });
  call.abort();
  await expect(cancelled).rejects.toThrow();
  expect(await client.call("double", [2])).toBe(4);
  expect(onLoss).not.toHaveBeenCalled();

  const loss = { reason: "crashed", message: "The browser reported “Out of order”." };
  const outcomes = await Promise.allSettled([client.call("double", [1]), client.call("broken", [])]);
  expect(outcomes).toMatchObject([{ reason: loss }, { reason: loss }]);
  expect(onLoss).toHaveBeenCalledOnce();
  expect(await client.call("double", [3])).toBe(6);
  expect(workers).toHaveLength(2);
});

test("ending a worker stops its calls, and is no loss", async () => {
  const { client, workers } = connect(methods);
  const onLoss = vi.fn();
  client.onLoss(onLoss);
  const call = client.call("double", [1]);
  client.end();
  await expect(call).rejects.toThrow("stopped");
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(onLoss).not.toHaveBeenCalled();
});

test("a worker that fails to start is tried anew at the next call", async () => {
  const { client } = connect(vi.fn(methods).mockRejectedValueOnce(new Error("No WebAssembly")));
  await expect(client.call("double", [1])).rejects.toMatchObject({
    reason: "failed-to-start",
    message: "The browser reported “No WebAssembly”.",
  });
  expect(await client.call("double", [1])).toBe(2);
});

test("a worker that is stuck in a cancelled call is ended, and one that heard the cancelling is not", async () => {
  const { client, workers } = connect(methods);
  await client.call("double", [1]);
  vi.useFakeTimers();
  for (const isSilent of [false, true]) {
    workers[0].isSilent = isSilent;
    const call = new AbortController();
    const endless = client.call("endless", [], { signal: call.signal });
    call.abort();
    await expect(endless).rejects.toThrow();
    await vi.advanceTimersByTimeAsync(1000);
    expect(workers[0].terminate).toHaveBeenCalledTimes(Number(isSilent));
  }
});

test("a silent worker is replaced, however many calls come in meanwhile", async () => {
  const { client, workers } = connect(methods);
  await client.call("double", [1]);
  const onLoss = vi.fn();
  client.onLoss(onLoss);
  vi.useFakeTimers();
  workers[0].isSilent = true;
  const reasons = [];
  for (const wait of [600, 400]) {
    client.call("double", [1]).catch(({ reason }) => reasons.push(reason));
    await vi.advanceTimersByTimeAsync(wait);
  }
  expect(reasons).toEqual(["stuck", "stuck"]);
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(onLoss).toHaveBeenCalledOnce();
  expect(await client.call("double", [3])).toBe(6);
});
