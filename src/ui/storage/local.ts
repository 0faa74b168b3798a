/** Reading from local storage. Where it is blocked it reads as empty, and the first write tells the user. */

type Area = "localStorage" | "sessionStorage";

/** Every key of ours starts with this. */
export const keyOf = (name: string): string => `rulewright:${name}`;

export function read(key: string, area: Area = "localStorage"): string | null {
  try {
    return globalThis[area].getItem(key);
  } catch {
    return null;
  }
}

/** Without the prefix. */
export function keysUnder(prefix: string): string[] {
  try {
    const keys = Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index) ?? "");
    return keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
  } catch {
    return [];
  }
}

export const isStorageFull = (error: unknown): boolean =>
  error instanceof DOMException && error.name === "QuotaExceededError";

/** `randomUUID` is missing on a host without HTTPS. */
export const newId = (): string => crypto.getRandomValues(new Uint32Array(3)).join("-");
