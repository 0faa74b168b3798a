import { UniqueNames } from "./unique-names";

/** Names for formats that take only ASCII letters, digits and a few signs. No two differ only in letter case. */
export class PlainNames {
  private readonly names = new UniqueNames(
    (name, suffix) => name.slice(0, this.length - suffix.length) + suffix,
  );

  constructor(
    /** Matches each character that the format does not allow. */
    private readonly forbidden: RegExp,
    /** Matches a name that needs an underscore before it. */
    private readonly badStart: RegExp,
    private readonly length: number,
  ) {}

  /** Names that are fine as they stand go first, so that no changed name takes the place of one. */
  assign(names: readonly string[]): Map<string, string> {
    const isFine = (name: string) => Number(this.plain(name) === name);
    return new Map(names.toSorted((a, b) => isFine(b) - isFine(a)).map((name) => [name, this.fresh(name)]));
  }

  fresh(wanted: string): string {
    return this.names.fresh(this.plain(wanted));
  }

  private plain(name: string): string {
    const plain = name.normalize("NFD").replace(/\p{M}/gu, "").replace(this.forbidden, "_");
    return (plain === "" || this.badStart.test(plain) ? `_${plain}` : plain).slice(0, this.length);
  }
}
