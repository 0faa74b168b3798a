/** What the analyser is given: a text, with the open set's settings. Groups are apart unless the user pools them. */
import type { Input } from "../../analysis/input";
import { type AsRead, asReadIn } from "../../language/places";
import { type State, useStore } from "./store";

export const asReadOf = ({ reading }: Pick<State, "reading">): AsRead | undefined =>
  reading && asReadIn(reading);

export function inputOf(
  text: string,
  state: Pick<State, "settings" | "reading"> = useStore.getState(),
): Exclude<Input, string> {
  return { eachGroup: true, ...state.settings, asRead: asReadOf(state), text };
}

export function useInput(text: string): Exclude<Input, string> {
  const settings = useStore((state) => state.settings);
  const reading = useStore((state) => state.reading);
  return inputOf(text, { settings, reading });
}
