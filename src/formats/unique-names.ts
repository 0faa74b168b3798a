/** Numbers a name that is taken. No two differ only in letter case. */
export class UniqueNames {
  private readonly taken = new Set<string>();
  private readonly copies = new Map<string, number>();

  /** `fit` joins a name and its suffix within the length that the format allows. */
  constructor(private readonly fit = (name: string, suffix: string) => name + suffix) {}

  fresh(wanted: string): string {
    const base = this.fit(wanted, "");
    let name = base;
    while (this.taken.has(name.toLowerCase())) {
      const copy = (this.copies.get(base) ?? 1) + 1;
      this.copies.set(base, copy);
      name = this.fit(base, `_${copy}`);
    }
    this.taken.add(name.toLowerCase());
    return name;
  }
}
