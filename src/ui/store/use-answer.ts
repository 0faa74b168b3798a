import { useEffect, useRef, useState } from "react";
import { messageOf } from "../../common/words";
import type { WorkerClient } from "../../worker/client";
import type { Methods, ResultOf } from "../../worker/messages";
import { useSteady } from "./use-steady";

type Outcome<Result> =
  | { status: "idle" | "stopped"; result?: undefined }
  | { status: "working"; stage: string; fraction: number; result?: undefined }
  | { status: "done"; result: Result }
  | { status: "failed"; message: string; result?: undefined };

export type Answer<Result> = Outcome<Result> & {
  /** The last result, even if it is for earlier arguments. Show it, dimmed, to spare the user a flicker. */
  latest: Result | undefined;
  stop(): void;
  retry(): void;
};

interface AnswerOptions {
  delay?: number;
  /** What the answer depends on besides its arguments. */
  basis?: unknown;
}

/** Asks a worker, and asks again when the arguments change, cancelling the call before. With null it asks nothing. */
export function useAnswer<M extends Methods<M>, Name extends keyof M & string>(
  client: WorkerClient<M>,
  method: Name,
  args: Parameters<M[Name]> | null,
  { delay = 0, basis }: AnswerOptions = {},
): Answer<ResultOf<M[Name]>> {
  type Result = ResultOf<M[Name]>;
  const [attempt, setAttempt] = useState(0);
  const question = useSteady(args && { method, args, basis, attempt });
  const [known, setKnown] = useState<{ question: unknown; outcome: Outcome<Result>; latest?: Result }>();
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
        .call(question.method, question.args, {
          signal,
          onProgress: ({ stage, fraction }) => tell({ status: "working", stage, fraction }),
        })
        .then(
          (result) => tell({ status: "done", result }),
          (error) => tell({ status: "failed", message: messageOf(error) }),
        );
    }, delay);
    return () => call.abort();
  }, [client, question, delay]);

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
