import { create } from "zustand";
import { useStore } from "./store";

/** A view's own state. It outlasts the view, which is mounted only while shown, and starts afresh with each rule set. */
export function perRuleSet<State extends object>(initial: State) {
  const store = create<State>(() => initial);
  useStore.subscribe((state, before) => {
    if (state.opening !== before.opening) store.setState(initial, true);
  });
  return store;
}
