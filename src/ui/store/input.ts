/** What the analyser is given: a text, with the open set's settings. Groups are apart unless the user pools them. */
import type { Input } from "../../analysis/input";
import { type State, useStore } from "./store";

const inputFrom = (text: string, settings: State["settings"]): Input => ({
  eachGroup: true,
  ...settings,
  text,
});

export const inputOf = (text: string): Input => inputFrom(text, useStore.getState().settings);

export const useInput = (text: string): Input =>
  inputFrom(
    text,
    useStore((state) => state.settings),
  );
