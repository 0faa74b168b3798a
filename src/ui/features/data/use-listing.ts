import { useEffect, useState } from "react";
import { messageOf } from "../../../common/words";
import type { Listing, RecordSelection, Setup } from "../../../records/report";
import { records } from "../../../worker/records";
import { notify } from "../../store/notices";
import { useData } from "../../store/records-state";

/** A stretch of the selected records. The last one stays until the next has come, so that nothing flickers. */
export function useListing(
  setup: Setup,
  selection: RecordSelection,
  from: number,
  to: number,
): Listing | undefined {
  const options = useData((state) => state.options);
  const located = useData((state) => state.located);
  const [listing, setListing] = useState<Listing>();
  useEffect(() => {
    const call = new AbortController();
    const { signal } = call;
    records.call("list", [setup, options, selection, [from, to]], { signal }).then(setListing, (error) => {
      if (signal.aborted || !useData.getState().tried) return;
      notify({ key: "data", tone: "error", message: `The records could not be listed. ${messageOf(error)}` });
    });
    return () => call.abort();
  }, [setup, options, selection, from, to, located]);
  return listing;
}
