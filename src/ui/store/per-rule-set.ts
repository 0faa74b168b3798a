import { create } from "zustand";
import { useStore } from "./store";

/** State that each rule set has for itself until the page is reloaded. It outlasts the views that show it. */
export function perRuleSet<State extends object>(initial: State) {
  const useAll = create<Partial<Record<string, State>>>(() => ({}));
  const get = (): State => useAll.getState()[useStore.getState().openedId] ?? initial;
  const set = (changes: Partial<State>): void =>
    useAll.setState({ [useStore.getState().openedId]: { ...get(), ...changes } });
  function useOfOpenSet(): State {
    const id = useStore((state) => state.openedId);
    return useAll((all) => all[id] ?? initial);
  }
  return [useOfOpenSet, set, get] as const;
}
