/** Small comforts. Losing one loses no work, so a failure to keep them is passed over. */

type Preference = "theme" | "side-width" | "open-set";

/** This tab's own choice comes first, so that a reload changes nothing. */
export function readPreference(name: Preference): string | null {
  try {
    return sessionStorage.getItem(keyOf(name)) ?? localStorage.getItem(keyOf(name));
  } catch {
    return null;
  }
}

export function writePreference(name: Preference, value: string): void {
  try {
    sessionStorage.setItem(keyOf(name), value);
    localStorage.setItem(keyOf(name), value);
  } catch {
    // Saving the rules meets the same failure, and reports it.
  }
}

const keyOf = (name: Preference) => `rulewright:${name}`;
