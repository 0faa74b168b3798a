import { useEffect, useRef, useState } from "react";
import { messageOf } from "../../common/words";
import type { WorkerClient } from "../../worker/client";
import type { Methods, ResultOf } from "../../worker/messages";

type Outcome<Result> =
  | { status: "idle" | "stopped" }
  | { status: "working"; stage: string; fraction: number }
  | { status: "done"; result: Result }
  | { status: "failed"; message: string };

export type Answer<Result> = Outcome<Result> & {
  /** The last result, even if it is for earlier arguments. Show it, dimmed, to spare the user a flicker. */
  latest: Result | undefined;
  stop(): void;
  retry(): void;
};

/**
 * Asks a worker, and asks again when the arguments change, cancelling the call before.
 * Arguments are compared as JSON. With null it asks nothing.
 */
export function useAnswer<M extends Methods<M>, Name extends keyof M & string>(
  client: WorkerClient<M>,
  method: Name,
  args: Parameters<M[Name]> | null,
  { delay = 0 } = {},
): Answer<ResultOf<M[Name]>> {
  type Result = ResultOf<M[Name]>;
  const [attempt, setAttempt] = useState(0);
  const question = args && JSON.stringify({ method, args, attempt });
  const [known, setKnown] = useState<{ question: string; outcome: Outcome<Result>; latest?: Result }>();
  const stop = useRef(() => {});

  useEffect(() => {
    if (!question) return;
    const call = new AbortController();
    const { signal } = call;
    const tell = (outcome: Outcome<Result>) => {
      if (signal.aborted) return;
      setKnown((old) => ({
        question,
        outcome,
        latest: outcome.status === "done" ? outcome.result : old?.latest,
      }));
    };
    stop.current = () => {
      tell({ status: "stopped" });
      call.abort();
    };
    setTimeout(() => {
      client
        .call(method, JSON.parse(question).args, {
          signal,
          onProgress: ({ stage, fraction }) => tell({ status: "working", stage, fraction }),
        })
        .then(
          (result) => tell({ status: "done", result }),
          (error) => tell({ status: "failed", message: messageOf(error) }),
        );
    }, delay);
    return () => call.abort();
  }, [client, method, question, delay]);

  const waiting: Outcome<Result> = question
    ? { status: "working", stage: "Working", fraction: 0 }
    : { status: "idle" };
  return {
    ...(known?.question === question ? known.outcome : waiting),
    latest: known?.latest,
    stop: () => stop.current(),
    retry: () => setAttempt(attempt + 1),
  };
}
