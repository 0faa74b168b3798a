/** Looking variables up in a codebook. */
import { ensure } from "../../common/collections";
import { asRName } from "../../common/r-name";
import type { Codebook, CodebookVariable } from "./codebook";

const indexes = new WeakMap<Codebook, Map<string, CodebookVariable>>();

/** By its own name, or by the one that R gives its column. */
export function entryOf(codebook: Codebook | undefined, name: string): CodebookVariable | undefined {
  if (!codebook) return undefined;
  const byName = (spell: (name: string) => string) =>
    codebook.variables.map((entry) => [spell(entry.name), entry] as const);
  return ensure(indexes, codebook, () => new Map([...byName(asRName), ...byName(String)])).get(name);
}

/** The codebook's variables that go by none of these names. */
export function entriesBesides(codebook: Codebook, names: Iterable<string>): CodebookVariable[] {
  const named = new Set([...names].map((name) => entryOf(codebook, name)));
  return codebook.variables.filter((entry) => !named.has(entry));
}
