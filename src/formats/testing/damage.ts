/** Random damage to a text, for the fuzzing of readers and patchers. */
import fc from "fast-check";

/** At a place, so many characters give way to a piece. */
type Damage = [where: number, length: number, piece: string];

export const damagesWith = (pieces: string[], maxLength: number): fc.Arbitrary<Damage[]> =>
  fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom("", ...pieces)), { minLength: 1, maxLength });

export const damaged = (text: string, damages: Damage[]): string =>
  damages.reduce((result, [where, length, piece]) => {
    const at = where % (result.length + 1);
    return result.slice(0, at) + piece + result.slice(at + length);
  }, text);
