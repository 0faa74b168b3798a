/** Small comforts. Losing one loses no work, so a failure to keep them is passed over. */
import { keyOf, read } from "./local";

type Preference = "theme" | "side-width" | "open-set";

/** This tab's own choice comes first, so that a reload changes nothing. */
export const readPreference = (name: Preference): string | null =>
  read(keyOf(name), "sessionStorage") ?? read(keyOf(name));

export function writePreference(name: Preference, value: string): void {
  try {
    sessionStorage.setItem(keyOf(name), value);
    localStorage.setItem(keyOf(name), value);
  } catch {
    // Saving the rules meets the same failure, and reports it.
  }
}
