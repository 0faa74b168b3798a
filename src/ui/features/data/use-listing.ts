import type { Listing, RecordSelection, Setup } from "../../../records/results";
import { records } from "../../../worker/records";
import { useData } from "../../store/records-state";
import { type Answer, useAnswer } from "../../store/use-answer";

/** A stretch of the selected records. It is listed anew as more fields to blame are found. */
export function useListing(
  setup: Setup,
  selection: RecordSelection,
  stretch: [number, number],
): Answer<Listing> {
  const options = useData((state) => state.options);
  const located = useData((state) => state.located);
  return useAnswer(records, "list", [setup, options, selection, stretch], { basis: located });
}
