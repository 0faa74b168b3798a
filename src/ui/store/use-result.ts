import { useEffect, useState } from "react";
import { messageOf } from "../../common/words";

interface Settled<Result> {
  result?: Result;
  problem?: string;
}

/** Runs `work` whenever it changes, so memoise it. The last outcome stays until the next is there, against flicker. */
export function useResult<Result>(
  work: (() => Promise<Result>) | undefined,
): Settled<Result> & { isCurrent: boolean } {
  const [settled, setSettled] = useState<Settled<Result> & { work?: unknown }>({});
  useEffect(() => {
    let isWanted = true;
    work?.().then(
      (result) => isWanted && setSettled({ work, result }),
      (error: unknown) => isWanted && setSettled({ work, problem: messageOf(error) }),
    );
    return () => void (isWanted = false);
  }, [work]);
  return {
    result: settled.result,
    problem: settled.problem,
    isCurrent: work !== undefined && settled.work === work,
  };
}
