/** Local storage with a quota, in characters. */
export class FakeStorage {
  readonly entries = new Map<string, string>();
  quota = Infinity;

  get length() {
    return this.entries.size;
  }

  get used() {
    return [...this.entries.values()].join("").length;
  }

  key(index: number) {
    return [...this.entries.keys()][index] ?? null;
  }

  getItem(key: string) {
    return this.entries.get(key) ?? null;
  }

  setItem(key: string, value: string) {
    if (this.used - (this.getItem(key)?.length ?? 0) + value.length > this.quota)
      throw new DOMException("Full", "QuotaExceededError");
    this.entries.set(key, value);
  }

  removeItem(key: string) {
    this.entries.delete(key);
  }
}
